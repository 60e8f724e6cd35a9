using System.Diagnostics;
using System.Runtime.CompilerServices;
using HyColor.Execution;
using HyColor.Kernels;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// TabuCol (Hertz and de Werra 1987, with the tenure of Galinier and Hao 1999): every vertex has a color, and each
/// move recolors the conflicting vertex that leaves the fewest conflicts, never back to a color that it just left.
/// </summary>
/// <remarks>
/// The table of neighbors per color is stored by color, so a move is one vector pass over two of its rows. The
/// conflicting vertices keep a copy by vertex in <see cref="MoveRows{T}"/>. A vertex's own color and its tabu colors
/// carry <see cref="MoveRows{T}.Forbidden"/> in both, so the scan needs no test, at the price of aspiration.
/// </remarks>
internal sealed class TabuCol
{
    private const short Forbidden = 1 << 14;
    private const int MaxTenure = 1023;
    private const int NoSlot = -1;

    private readonly Lanes lanes = new();
    private readonly BitMatrix graph;
    private readonly Rng rng;
    private readonly int colorCount;
    private readonly int rowLength;
    private readonly int stride;
    private readonly AlignedBuffer<short> table;
    private readonly ulong[] classes;
    private readonly MoveRows<short> conflicting;
    private readonly int[] slotOf;
    private readonly int[] colors;

    // Bans, in a ring by the move that made them, and chained by the move that lifts them.
    private readonly (int Vertex, int Color, int Next)[] bans = new (int, int, int)[MaxTenure + 1];
    private readonly int[] firstToLift = new int[MaxTenure + 1];
    private int tenureSpread;

    public TabuCol(BitMatrix graph, int colorCount, Rng rng)
    {
        (this.graph, this.colorCount, this.rng) = (graph, colorCount, rng);
        int n = graph.VertexCount;
        rowLength = Lanes.Padded<short>(n);

        // An odd number of cache lines, so that a column does not fall into a few cache sets.
        stride = rowLength | Lanes.Padded<short>(1);
        table = new AlignedBuffer<short>(colorCount * stride);
        classes = new ulong[colorCount * graph.Words];
        conflicting = new MoveRows<short>(n, colorCount);
        (slotOf, colors, Best) = (new int[n], new int[n], new int[n]);
    }

    /// <summary>The last of the colorings with the fewest conflicts since <see cref="Load"/>.</summary>
    public int[] Best { get; }

    public int BestConflicts { get; private set; }

    public long Moves { get; private set; }

    private int Conflicts { get; set; }

    /// <summary>Whether the counts fit 16 bits and the tables their cap.</summary>
    public static bool Fits(Adjacency graph, int colorCount) =>
        graph.MaxDegree < Forbidden / 2 && BitMatrix.Fits(graph.VertexCount)
        && 4L * graph.VertexCount * colorCount <= Thresholds.Current.TableBytes;

    /// <summary>Starts from a partial coloring, whose gaps get the color that conflicts least.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(ReadOnlySpan<int> start, Budget budget)
    {
        table.Span.Clear();
        Array.Clear(classes);
        Array.Fill(firstToLift, -1);
        Array.Fill(slotOf, NoSlot);
        conflicting.Clear();
        (Conflicts, Moves) = (0, 0);

        // The usual spread suits random graphs, and a short one those with many overlapping cliques.
        tenureSpread = rng.Next(2) == 0 ? 3 : 10;
        for (int v = 0; v < start.Length; v++)
        {
            if (start[v] != Coloring.None)
                Place(v, start[v]);
        }

        for (int v = 0; v < start.Length; v++)
        {
            if (start[v] == Coloring.None)
                Place(v, LeastConflictingColor(v));
        }

        for (int v = 0; v < start.Length; v++)
        {
            if (table[colors[v] * stride + v] > Forbidden)
                Enter(v);
        }

        SaveBest();
        budget.Spend(start.Length * (40L + rowLength / 32 + colorCount / 2));
    }

    /// <summary>Moves until no conflict is left, <see cref="Moves"/> reaches the limit or the budget ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(long moveLimit, Budget budget)
    {
        int moveWork = 80 + rowLength / 24 + colorCount;
        while (Conflicts > 0 && Moves < moveLimit
            && budget.Spend(moveWork + conflicting.ScanWork + 2 * conflicting.Count))
        {
            LiftBans();
            (int slot, int color, short change) = conflicting.FindBest(rng);
            if (slot != NoSlot)
            {
                Move(conflicting.Vertices[slot], color);
                Conflicts += change;
                if (Conflicts <= BestConflicts)
                    SaveBest();
            }

            Moves++;
        }

        CheckConflictCount();
    }

    private Span<short> NeighborsIn(int color) => table.Slice(color * stride, rowLength);

    private Span<ulong> Class(int color) => classes.AsSpan(color * graph.Words, graph.Words);

    private void Place(int vertex, int color)
    {
        colors[vertex] = color;
        Bits.Add(Class(color), vertex);
        Conflicts += NeighborsIn(color)[vertex];
        NeighborsIn(color)[vertex] += Forbidden;
        lanes.AddWhere(NeighborsIn(color), graph[vertex], 1);
    }

    private int LeastConflictingColor(int vertex)
    {
        int slot = Enter(vertex), color = lanes.PickEqual(conflicting.Row(slot), lanes.Min(conflicting.Row(slot)), rng);
        Leave(slot);
        return color;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(int vertex, int to)
    {
        int from = colors[vertex];
        ReadOnlySpan<ulong> neighbors = graph[vertex];
        Ban(vertex, from, Math.Min(1 + rng.Next(tenureSpread) + 3 * conflicting.Count / 5, MaxTenure));
        colors[vertex] = to;
        Bits.Remove(Class(from), vertex);
        Bits.Add(Class(to), vertex);

        int ownSlot = slotOf[vertex];
        conflicting.Gain(ownSlot) = conflicting.Cost(ownSlot, to);
        conflicting.Cost(ownSlot, to) += Forbidden;
        table[to * stride + vertex] += Forbidden;
        if (conflicting.Gain(ownSlot) == 0)
            Leave(ownSlot);

        ReadOnlySpan<int> slotted = conflicting.Vertices;
        for (int slot = 0; slot < slotted.Length; slot++)
        {
            short isNeighbor = (short)Bits.Get(neighbors, slotted[slot]);
            conflicting.Cost(slot, from) -= isNeighbor;
            conflicting.Cost(slot, to) += isNeighbor;
        }

        lanes.MoveWhere(NeighborsIn(from), NeighborsIn(to), neighbors);
        foreach (int u in Bits.Common(neighbors, Class(from)))
        {
            if (--conflicting.Gain(slotOf[u]) == 0)
                Leave(slotOf[u]);
        }

        foreach (int u in Bits.Common(neighbors, Class(to)))
        {
            if (slotOf[u] == NoSlot)
                Enter(u);
            else
                conflicting.Gain(slotOf[u])++;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Enter(int vertex)
    {
        int slot = slotOf[vertex] = conflicting.Add(vertex);
        Span<short> row = conflicting.Row(slot)[..colorCount], counts = table.Span;
        for (int c = 0, at = vertex, step = stride; c < row.Length; c++, at += step)
            row[c] = counts[at];
        conflicting.Gain(slot) = (short)(row[colors[vertex]] - Forbidden);
        return slot;
    }

    private void Leave(int slot)
    {
        int vertex = conflicting.Vertices[slot];
        slotOf[conflicting.Remove(slot)] = slot;
        slotOf[vertex] = NoSlot;
    }

    /// <summary>The color stays forbidden, as it was while the vertex had it, for so many more moves.</summary>
    private void Ban(int vertex, int color, int tenure)
    {
        int made = (int)Moves & MaxTenure, lifted = (made + tenure) & MaxTenure;
        bans[made] = (vertex, color, firstToLift[lifted]);
        firstToLift[lifted] = made;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void LiftBans()
    {
        ref int first = ref firstToLift[(int)Moves & MaxTenure];
        while (first >= 0)
        {
            (int vertex, int color, int next) = bans[first];
            first = next;
            table[color * stride + vertex] -= Forbidden;
            if (slotOf[vertex] != NoSlot)
                conflicting.Cost(slotOf[vertex], color) -= Forbidden;
        }
    }

    private void SaveBest()
    {
        BestConflicts = Conflicts;
        colors.AsSpan().CopyTo(Best);
    }

    [Conditional("DEBUG")]
    private void CheckConflictCount()
    {
        int ends = 0;
        for (int v = 0; v < colors.Length; v++)
        {
            foreach (int u in Bits.Members(graph[v]))
                ends += colors[u] == colors[v] ? 1 : 0;
        }

        Debug.Assert(ends == 2 * Conflicts, "The moves kept count of the conflicts.");
    }
}
