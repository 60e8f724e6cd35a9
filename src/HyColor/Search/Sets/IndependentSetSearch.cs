using System.Diagnostics;
using System.Runtime.CompilerServices;
using HyColor.Execution;
using HyColor.Kernels;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// A tabu search for a large independent set. Each step brings in a vertex with the fewest neighbors in the set, and
/// throws those out: an addition, a swap or a setback.
/// </summary>
internal sealed class IndependentSetSearch
{
    /// <summary>A vertex is ruled out by adding this to its count.</summary>
    private const short Barred = 1 << 14;

    /// <summary>One in so many steps takes a random vertex, which sends the search to another region.</summary>
    private const int StepsPerKick = 200;

    private readonly Lanes lanes = new();
    private readonly BitMatrix graph;
    private readonly Rng rng;

    // Each vertex's neighbors in the set, plus Barred while it is a member, tabu or excluded.
    private readonly AlignedBuffer<short> obstacles;
    private readonly ulong[] members;
    private readonly TabuCalendar tabu;
    private readonly int[] values;
    private int size;
    private long value;
    private long bestValue;

    /// <param name="graph">The graph.</param>
    /// <param name="values">Among sets of one size, the one whose values add up highest is best.</param>
    /// <param name="rng">Breaks ties.</param>
    public IndependentSetSearch(BitMatrix graph, int[] values, Rng rng)
    {
        this.graph = graph;
        this.values = values;
        this.rng = rng;
        obstacles = new AlignedBuffer<short>(Lanes.Padded<short>(graph.VertexCount));
        obstacles.Span[graph.VertexCount..].Fill(Barred);
        members = new ulong[graph.Words];
        tabu = new TabuCalendar(rng);
    }

    /// <summary>The best set since the last <see cref="ExcludeBest"/>.</summary>
    public List<int> Best { get; } = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(Budget budget)
    {
        Span<short> counts = obstacles.Span;
        while (budget.Spend(60 + counts.Length / 12))
        {
            foreach (int freed in tabu.Advance())
                counts[freed] -= Barred;
            int v = rng.Next(StepsPerKick) == 0
                ? rng.Next(graph.VertexCount)
                : lanes.PickEqual(counts, lanes.Min(counts), rng);
            if (counts[v] < Barred)
                BringIn(v);
        }
    }

    /// <summary>Takes the best set out of the graph for good, and starts afresh.</summary>
    public void ExcludeBest()
    {
        foreach (int v in Bits.Members(members))
            ThrowOut(v);
        tabu.FreeAll(v => obstacles[v] -= Barred);
        foreach (int v in Best)
            obstacles[v] += Barred;
        Best.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BringIn(int vertex)
    {
        Debug.Assert(Bits.Get(members, vertex) == 0, "A member is barred, and so never brought in.");
        foreach (int u in Bits.Common(members, graph[vertex]))
            ThrowOut(u);
        Bits.Add(members, vertex);
        lanes.AddWhere(obstacles.Span, graph[vertex], 1);
        obstacles[vertex] += Barred;
        size++;
        value += values[vertex];
        bool isBetter = size == Best.Count ? value > bestValue : size > Best.Count;
        if (!isBetter)
            return;

        bestValue = value;
        Best.Clear();
        foreach (int v in Bits.Members(members))
            Best.Add(v);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ThrowOut(int vertex)
    {
        Bits.Remove(members, vertex);
        lanes.AddWhere(obstacles.Span, graph[vertex], -1);
        size--;
        value -= values[vertex];
        tabu.Bar(vertex);
    }
}
