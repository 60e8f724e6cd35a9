using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using HyColor.Execution;
using HyColor.Kernels;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// A tabu search for heavy independent sets. Each step brings in the vertex that gains most, and throws its neighbors
/// out. Weights are rounded to 16 bits, so that one vector updates 32 vertices.
/// </summary>
internal sealed class HeavySetSearch
{
    /// <summary>The heaviest known set weighs so much here. Sets of twice as much still fit the lanes.</summary>
    private const int Scale = 7000;

    /// <summary>A vertex is ruled out by adding this to its loss.</summary>
    private const short Barred = 1 << 14;

    private readonly Lanes lanes = new();
    private readonly BitMatrix graph;
    private readonly TabuCalendar tabu;

    // What bringing each vertex in would lose, plus Barred while it is a member or tabu.
    private readonly AlignedBuffer<short> losses;
    private readonly short[] weights;
    private readonly List<ushort> members = [];
    private int weight;

    public HeavySetSearch(BitMatrix graph, Rng rng)
    {
        this.graph = graph;
        tabu = new TabuCalendar(rng);
        weights = new short[graph.VertexCount];
        losses = new AlignedBuffer<short>(Lanes.Padded<short>(graph.VertexCount));
    }

    /// <summary>The work of one step.</summary>
    public long StepWork => 50 + losses.Length / 9;

    /// <summary>Takes these weights from the next start on.</summary>
    public void Weigh(ReadOnlySpan<float> exact, float heaviest)
    {
        for (int v = 0; v < weights.Length; v++)
            weights[v] = (short)Math.Clamp(exact[v] / heaviest * Scale + 0.5f, 1, Scale);
    }

    /// <summary>Searches from a set, and puts each heavy peak into the pool.</summary>
    /// <param name="start">An independent set.</param>
    /// <param name="first">A vertex that is brought in first, which sends the search to a region of its own.</param>
    /// <param name="steps">The length of the search.</param>
    /// <param name="least">The part of the heaviest known weight that a peak must reach.</param>
    /// <param name="pool">Takes the peaks.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Collect(ReadOnlySpan<ushort> start, int first, int steps, float least, SetPool pool)
    {
        Span<short> loss = losses.Span;
        int leastWeight = (int)(least * Scale);
        Reset();
        foreach (ushort v in start)
            BringIn(v);
        if (!start.Contains((ushort)first))
            BringIn(first);

        for (int i = 0; i < steps; i++)
        {
            foreach (int v in tabu.Advance())
                loss[v] -= Barred;

            short leastLoss = lanes.Min(loss);
            bool isPeak = leastLoss >= 0 || weight - leastLoss >= Barred;
            if (isPeak && weight >= leastWeight)
                pool.Add(CollectionsMarshal.AsSpan(members));
            if (leastLoss < Barred - Scale)
                BringIn(loss.IndexOf(leastLoss));
        }
    }

    private void Reset()
    {
        Span<short> loss = losses.Span;
        for (int v = 0; v < weights.Length; v++)
            loss[v] = (short)-weights[v];
        loss[weights.Length..].Fill(Barred);
        members.Clear();
        weight = 0;
        tabu.FreeAll();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BringIn(int vertex)
    {
        // A heavier set would overflow the lanes. One of nearly twice the scale is news enough for the pool.
        if (weight - losses[vertex] >= Barred)
            return;

        ReadOnlySpan<ulong> neighbors = graph[vertex];
        for (int i = members.Count - 1; i >= 0; i--)
        {
            int u = members[i];
            if (Bits.Get(neighbors, u) == 0)
                continue;
            members[i] = members[^1];
            members.RemoveAt(members.Count - 1);
            lanes.AddWhere(losses.Span, graph[u], (short)-weights[u]);
            weight -= weights[u];
            tabu.Bar(u);
        }

        members.Add((ushort)vertex);
        lanes.AddWhere(losses.Span, neighbors, weights[vertex]);
        losses[vertex] += Barred;
        weight += weights[vertex];
    }
}
