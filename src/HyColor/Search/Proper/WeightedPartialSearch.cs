using System.Diagnostics;
using System.Runtime.CompilerServices;
using HyColor.Execution;
using HyColor.Kernels;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// A search over proper partial colorings with vertex weights. Each move colors the uncolored vertex whose weight
/// most exceeds that of the neighbors it displaces. When no move gains, the uncolored vertices get heavier, so that
/// hard vertices come to keep their colors.
/// </summary>
/// <remarks>
/// Only uncolored vertices have a row of costs, and a move is two scans of neighbors. Once a <see cref="CostTable"/>
/// would have saved what it costs to build, the search builds one. The moves are the same either way.
/// </remarks>
internal sealed class WeightedPartialSearch(Rng rng, ColorLists? lists = null) : IGrowingSearch
{
    /// <summary>Uncolored vertices beyond so many wait for a slot, which keeps a move cheap on huge graphs.</summary>
    private const int Slots = 64;

    /// <summary>
    /// A displaced vertex may not return to its color for up to so many moves. A tenure of 10 costs a color or two.
    /// </summary>
    private const int Tenure = 70;

    /// <summary>All weight that was added stays below this, so that no cost looks forbidden.</summary>
    private const int MaxAddedWeight = 1 << 28;

    /// <summary>A table has room for so many more colors, which a growing search may add.</summary>
    private const int SpareColors = 8;

    /// <summary>It also has room for one more vertex to every so many that have been admitted.</summary>
    private const int AdmittedPerSpareVertex = 4;

    /// <summary>The shortest ban keeps a displaced vertex from taking its color back with the very next move.</summary>
    private const int LeastTenure = 2;

    private readonly ColorLists lists = lists ?? ColorLists.None;
    private readonly Stack<int> waiting = new();
    private readonly List<int> displaced = [];
    private Adjacency graph = null!;
    private MoveRows uncolored = null!;
    private Vertex[] vertices = [];
    private (int Color, long Until)[] bans = [];
    private TightPacking? packing;
    private CostTable? table;
    private int tableWork;
    private int colorCount;

    // The work that a table would have saved so far.
    private long missedSavings;

    private long moves;
    private long addedWeight;

    public int Admitted { get; private set; }

    /// <summary>Whether a new vertex with several free colors follows <see cref="TightPacking"/>.</summary>
    public bool PacksTightly { get; init; }

    public void Begin(Adjacency graph, int[] start, int colorCount, Budget budget) =>
        Load(graph, start, colorCount, graph.VertexCount, budget);

    public void BeginEmpty(Adjacency graph, int colorCount, Budget budget) =>
        Load(graph, Coloring.Blank(graph.VertexCount), colorCount, 0, budget);

    public void AddColor(Budget budget)
    {
        CostTable? kept = table?.ColorCount > colorCount ? table : null;
        Load(graph, Colors(), colorCount + 1, Admitted, budget);
        table = kept;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[]? Continue(Budget budget)
    {
        if (addedWeight > MaxAddedWeight / 2)
            ForgetWeights(budget);
        if (table is null)
            BuildTableIfDue(budget);
        for (; budget.Spend(40 + uncolored.ScanWork); moves++)
        {
            while (uncolored.Count < Slots && waiting.Count > 0)
                Uncolor(waiting.Pop(), budget);
            if (uncolored.Count == 0 && Admitted == vertices.Length)
                return Colors();
            if (uncolored.Count == 0 && Admit(budget))
                continue;

            LiftBans();
            (int slot, int color, int cost) = uncolored.FindBest(rng);
            if (slot >= 0)
                Color(slot, color, budget);
            if (cost >= 0)
                MakeUncoloredHeavier();
        }

        CheckCosts();
        return null;
    }

    /// <summary>Takes in the next vertex. True if it has a color already.</summary>
    private bool Admit(Budget budget)
    {
        if (Admitted == table?.VertexCount)
        {
            table = null;
            missedSavings = 0;
        }

        // No other vertex is uncolored, so the new one gets slot 0.
        Debug.Assert(uncolored.Count == 0, "A vertex is admitted only when all before it are colored.");
        int vertex = Admitted;
        Admitted++;
        Uncolor(vertex, budget);
        if (!PacksTightly || uncolored.Row(0).Count(0) < 2)
            return false;

        packing ??= new TightPacking(graph);
        int nearest = packing.Nearest(vertex, u => uncolored.Cost(0, vertices[u].Color) == 0, budget);
        if (nearest >= 0)
            Color(0, vertices[nearest].Color, budget);
        return nearest >= 0;
    }

    private int[] Colors() => Array.ConvertAll(vertices, vertex => Math.Max(vertex.Color, Coloring.None));

    private void Load(Adjacency graph, int[] start, int colorCount, int admitted, Budget budget)
    {
        this.graph = graph;
        this.colorCount = colorCount;
        Admitted = admitted;
        table = null;
        missedSavings = 0;
        uncolored = new MoveRows(Slots, colorCount);
        bans = new (int, long)[Slots];
        Array.Resize(ref vertices, graph.VertexCount);
        waiting.Clear();
        for (int v = 0; v < vertices.Length; v++)
        {
            vertices[v] = new Vertex { Color = start[v], Weight = Math.Max(1, vertices[v].Weight) };
            if (start[v] == Coloring.None && v < admitted)
                waiting.Push(v);
        }

        budget.Spend(4L * vertices.Length + Slots * colorCount);
    }

    /// <summary>Colors the vertex of a slot, and uncolors its neighbors of that color.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Color(int slot, int color, Budget budget)
    {
        int vertex = uncolored.Vertices[slot];
        int weight = vertices[vertex].Weight;
        Debug.Assert(vertices[vertex].Color == MarkOf(slot), "The vertex and its slot name each other.");
        int movedIntoSlot = uncolored.Remove(slot);
        vertices[movedIntoSlot].Color = MarkOf(slot);
        bans[slot] = bans[uncolored.Count];
        vertices[vertex].Color = color;

        displaced.Clear();
        budget.Spend(table is null ? EnterByScan(vertex, color, weight) : EnterByTable(table, vertex, color, weight));
        foreach (int u in displaced)
            Uncolor(u, budget);
    }

    /// <summary>Raises the costs of the uncolored neighbors, lists those that must yield, and gives the work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int EnterByScan(int vertex, int color, int weight)
    {
        ReadOnlySpan<Vertex> all = vertices.AsSpan(0, Admitted);
        ReadOnlySpan<int> neighbors = graph[vertex];
        int seen = 0;
        for (; seen < neighbors.Length; seen++)
        {
            // Rows ascend, so the first neighbor that is not yet admitted ends the scan.
            int u = neighbors[seen];
            if ((uint)u >= (uint)all.Length)
                break;
            int other = all[u].Color;
            if (other == color)
                displaced.Add(u);
            else if (other < Coloring.None)
                uncolored.Cost(SlotOf(other), color) += weight;
        }

        missedSavings = Math.Max(0, missedSavings + 2 * (seen - CostTable.WorkFor(Admitted, colorCount)));
        return seen;
    }

    /// <summary>Does the same as <see cref="EnterByScan"/>, and keeps the table up to date.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int EnterByTable(CostTable costs, int vertex, int color, int weight)
    {
        foreach (int u in Bits.Common(costs.Neighbors(vertex), costs.Class(color)))
            displaced.Add(u);
        costs.Enter(vertex, color, weight);
        AddToUncolored(costs.Neighbors(vertex), color, weight);
        return tableWork + uncolored.Count;
    }

    /// <summary>Fills the vertex's row, lowers the costs of its uncolored neighbors, and gives the work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int LeaveByScan(int vertex, int color, int weight, Span<int> row)
    {
        row.Clear();
        ReadOnlySpan<Vertex> all = vertices.AsSpan(0, Admitted);
        ReadOnlySpan<int> neighbors = graph[vertex];
        int seen = 0;
        for (; seen < neighbors.Length; seen++)
        {
            // Rows ascend, so the first neighbor that is not yet admitted ends the scan.
            int u = neighbors[seen];
            if ((uint)u >= (uint)all.Length)
                break;
            Vertex other = all[u];
            if ((uint)other.Color < (uint)row.Length)
                row[other.Color] += other.Weight;
            else if (other.Color < Coloring.None && color != Coloring.None)
                uncolored.Cost(SlotOf(other.Color), color) -= weight;
        }

        return seen;
    }

    /// <summary>Does the same as <see cref="LeaveByScan"/>, and keeps the table up to date.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int LeaveByTable(CostTable costs, int vertex, int color, int weight, Span<int> row)
    {
        costs.Read(vertex, row);
        if (color == Coloring.None)
            return row.Length;
        costs.Leave(vertex, color, weight);
        AddToUncolored(costs.Neighbors(vertex), color, -weight);
        return tableWork + uncolored.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddToUncolored(ReadOnlySpan<ulong> neighbors, int color, int weight)
    {
        ReadOnlySpan<int> inSlots = uncolored.Vertices;
        for (int slot = 0; slot < inSlots.Length; slot++)
            uncolored.Cost(slot, color) += weight * Bits.Get(neighbors, inSlots[slot]);
    }

    /// <summary>Builds the table once it would have saved its own cost, if it fits.</summary>
    private void BuildTableIfDue(Budget budget)
    {
        int size = Math.Min(vertices.Length, Admitted + Admitted / AdmittedPerSpareVertex);
        int colors = colorCount + SpareColors;
        tableWork = CostTable.WorkFor(size, colorCount);
        long buildWork = (long)size * (size + 2 * tableWork);
        if (missedSavings <= buildWork || !CostTable.Fits(size, colors))
            return;

        table = new CostTable(graph, size, colors, budget);
        for (int v = 0; v < Admitted; v++)
        {
            if (vertices[v].Color >= 0)
                table.Enter(v, vertices[v].Color, vertices[v].Weight);
            budget.Spend(tableWork);
        }
    }

    /// <summary>Takes the vertex's color, if it has one, and gives it a slot or a place among the waiting.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Uncolor(int vertex, Budget budget)
    {
        int color = vertices[vertex].Color;
        int weight = vertices[vertex].Weight;
        bool hasSlot = uncolored.Count < Slots;
        int slot = hasSlot ? uncolored.Add(vertex) : -1;
        Span<int> row = hasSlot ? uncolored.Row(slot)[..colorCount] : [];
        int work = table is null
            ? LeaveByScan(vertex, color, weight, row)
            : LeaveByTable(table, vertex, color, weight, row);
        budget.Spend(30 + work);
        vertices[vertex].Color = MarkOf(slot);
        if (!hasSlot)
        {
            waiting.Push(vertex);
            return;
        }

        if (!lists.IsEmpty)
        {
            lists.Bar(vertex, graph[vertex], row, MoveRows.Forbidden);
            budget.Spend(row.Length);
        }

        uncolored.Gain(slot) = weight;
        bool isBanned = color != Coloring.None && row[color] < MoveRows.Forbidden;
        bans[slot] = isBanned ? (color, moves + LeastTenure + rng.Next(Tenure)) : (0, long.MaxValue);
        if (isBanned)
            row[color] += MoveRows.Forbidden;
    }

    private void LiftBans()
    {
        for (int slot = 0; slot < uncolored.Count; slot++)
        {
            if (bans[slot].Until == moves)
                uncolored.Cost(slot, bans[slot].Color) -= MoveRows.Forbidden;
        }
    }

    private void MakeUncoloredHeavier()
    {
        for (int slot = 0; slot < uncolored.Count; slot++)
        {
            ref int weight = ref vertices[uncolored.Vertices[slot]].Weight;
            weight++;
            uncolored.Gain(slot) = weight;
        }

        addedWeight += uncolored.Count;
    }

    private void ForgetWeights(Budget budget)
    {
        int[] colors = Colors();
        vertices = [];
        addedWeight = 0;
        Load(graph, colors, colorCount, Admitted, budget);
    }

    [Conditional("DEBUG")]
    private void CheckCosts()
    {
        for (int slot = 0; slot < uncolored.Count; slot++)
        {
            int[] expected = new int[colorCount];
            foreach (int u in graph[uncolored.Vertices[slot]])
            {
                if (vertices[u].Color >= 0)
                    expected[vertices[u].Color] += vertices[u].Weight;
            }

            for (int color = 0; color < colorCount; color++)
            {
                int cost = uncolored.Cost(slot, color) & ~MoveRows.Forbidden;
                Debug.Assert(cost == expected[color], "The moves kept the costs.");
            }
        }
    }

    /// <summary>
    /// A vertex in a slot has this mark in place of a color. A vertex that waits for a slot has <see
    /// cref="Coloring.None"/>, which <see cref="SlotOf"/> reads as the slot -1.
    /// </summary>
    private static int MarkOf(int slot) => -2 - slot;

    private static int SlotOf(int mark) => -2 - mark;

    private struct Vertex
    {
        public int Color;
        public int Weight;
    }
}
