using System.Numerics;
using System.Runtime.CompilerServices;
using HyColor.Execution;
using HyColor.Kernels;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// A search for a large clique among all vertices, in many short tabu walks. A step adds a vertex if it can, or else
/// swaps one in, or else drops one. A walk begins by forcing a vertex into the peak of an earlier one. In geometric
/// graphs all that stays in one region, so it starts afresh elsewhere once the peaks stop rising.
/// </summary>
internal sealed class CliqueTabu
{
    /// <summary>A walk ends after so many steps without gain. Longer ones find less in the same time.</summary>
    private const int Patience = 40;

    /// <summary>A region is left after so many walks without gain.</summary>
    private const int WalksPerRegion = 60;

    /// <summary>The vertex that is forced in is the best fitting of so many.</summary>
    private const int Draws = 4;

    /// <summary>The next walk sets out from a peak that is at most this much lower than the last one.</summary>
    private const int Slack = 1;

    /// <summary>Walks return to the same few vertices, so only their rows are kept as bits.</summary>
    private const int CachedWords = 1 << 20;

    private readonly Adjacency graph;
    private readonly Rng rng;
    private readonly int words;
    private readonly ulong[] rows;
    private readonly int[] rowOwners;
    private readonly ulong[] emptySet;
    private readonly ulong[] leaving;
    private readonly int[] picksBefore;

    // These vertices are neither members nor tabu.
    private readonly ulong[] free;
    private readonly List<int> members = [];
    private readonly TabuCalendar tabu;

    // For each vertex, how many members are no neighbors of it. With none it can be added, and with one swapped in.
    private BitCounters rivalCounts;
    private int stepsLeft;
    private int walksLeft;

    // The largest clique of this walk, the clique that it set out from, and the size of the region's largest.
    private readonly List<int> peak = [];
    private int[] home = [];
    private int record;

    /// <param name="graph">The graph, with at least one vertex.</param>
    /// <param name="rng">Picks the starts and the steps.</param>
    public CliqueTabu(Adjacency graph, Rng rng)
    {
        this.graph = graph;
        this.rng = rng;
        tabu = new TabuCalendar(rng);
        words = Bits.PaddedWordsFor(graph.VertexCount, Bits.PerVector / 64);
        rowOwners = LargeArray.Filled(Math.Clamp(CachedWords / words, 1, graph.VertexCount), -1);
        rows = new ulong[rowOwners.Length * words];
        picksBefore = new int[words];
        rivalCounts = new BitCounters(words, 1);
        emptySet = new ulong[words];
        leaving = new ulong[words];
        free = new ulong[words];
        for (int v = 0; v < graph.VertexCount; v++)
            Bits.Add(free, v);
    }

    /// <summary>Searches on while the budget lasts. Gives the largest clique above the size that it met.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[]? FindLargerThan(int size, Budget budget)
    {
        int[]? best = null;
        while (budget.Spend(80 + members.Count / 2 + 2 * words + rivalCounts.ChangeWork))
        {
            stepsLeft--;
            foreach (int v in tabu.Advance())
                Free(v);
            if (stepsLeft < 0 || members.Count == 0)
                BeginWalk(budget);
            else if (Pick(rivalCounts.Zeros) is >= 0 and int addition)
                Add(addition, emptySet, budget);
            else if (Pick(rivalCounts.Ones) is >= 0 and int swap)
                Add(swap, Remove(RivalOf(swap, budget), budget), budget);
            else
                rivalCounts.Change(emptySet, Remove(rng.Next(members.Count), budget));

            if (members.Count <= peak.Count)
                continue;
            peak.Clear();
            peak.AddRange(members);
            stepsLeft = Patience;
            if (members.Count > size)
            {
                best = [.. members];
                size = members.Count;
            }
        }

        return best;
    }

    private void BeginWalk(Budget budget)
    {
        if (peak.Count > record)
        {
            record = peak.Count;
            walksLeft = WalksPerRegion;
        }

        walksLeft--;
        if (walksLeft < 0 || peak.Count < 2)
        {
            home = [];
            record = 0;
        }
        else if (peak.Count >= home.Length - Slack)
        {
            home = [.. peak];
        }

        tabu.FreeAll(Free);
        members.ForEach(Free);
        members.Clear();
        peak.Clear();
        rivalCounts.Clear();
        Add(home.Length == 0 ? rng.Next(graph.VertexCount) : Intruder(budget), emptySet, budget);
        foreach (int v in home)
        {
            if (Bits.Get(rivalCounts.Zeros, v) == 0)
                continue;
            Add(v, emptySet, budget);
            budget.Spend(20 + rivalCounts.ChangeWork);
        }
    }

    /// <summary>A neighbor of the home clique that is adjacent to much of it.</summary>
    private int Intruder(Budget budget)
    {
        int best = home[0];
        int fewest = int.MaxValue;
        for (int i = 0; i < Draws; i++)
        {
            ReadOnlySpan<int> neighbors = graph[home[rng.Next(home.Length)]];
            int v = neighbors[rng.Next(neighbors.Length)];
            int missed = 0;
            ReadOnlySpan<ulong> strangers = StrangersOf(v, budget);
            foreach (int member in home)
                missed += member == v ? home.Length : Bits.Get(strangers, member);
            if (missed < fewest)
            {
                best = v;
                fewest = missed;
            }
        }

        budget.Spend(Draws * (100L + home.Length));
        return best;
    }

    private void Free(int vertex) => Bits.Add(free, vertex);

    /// <summary>A random free one of the vertices, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Pick(ulong[] vertices)
    {
        Span<ulong> allowed = free.AsSpan(0, vertices.Length);
        Span<int> before = picksBefore.AsSpan(0, vertices.Length);
        int count = 0;
        for (int w = 0; w < vertices.Length; w++)
        {
            before[w] = count;
            count += BitOperations.PopCount(vertices[w] & allowed[w]);
        }

        if (count == 0)
            return -1;

        int skip = rng.Next(count);
        int at = before.LastIndexOfAnyInRange(0, skip);
        ulong word = vertices[at] & allowed[at];
        for (skip -= before[at]; skip > 0; skip--)
            word &= word - 1;
        return 64 * at + BitOperations.TrailingZeroCount(word);
    }

    /// <summary>The place of the one member that is no neighbor of the vertex.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int RivalOf(int vertex, Budget budget)
    {
        ReadOnlySpan<ulong> strangers = StrangersOf(vertex, budget);
        int place = 0;
        while (Bits.Get(strangers, members[place]) == 0)
            place++;
        return place;
    }

    /// <summary>
    /// Makes a vertex a member. In the same pass, the counters fall for the strangers of a member that has just left.
    /// </summary>
    private void Add(int vertex, ReadOnlySpan<ulong> strangersOfLeaver, Budget budget)
    {
        members.Add(vertex);
        Bits.Remove(free, vertex);
        bool countsFit = members.Count >> rivalCounts.Digits == 0;
        if (countsFit)
        {
            rivalCounts.Change(StrangersOf(vertex, budget), strangersOfLeaver);
            return;
        }

        rivalCounts = new BitCounters(words, rivalCounts.Digits + 1);
        foreach (int member in members)
            rivalCounts.Change(StrangersOf(member, budget), emptySet);
    }

    /// <summary>Makes a member tabu, and gives the vertices whose counters are to fall.</summary>
    private ulong[] Remove(int place, Budget budget)
    {
        int vertex = members[place];
        members[place] = members[^1];
        members.RemoveAt(members.Count - 1);
        tabu.Bar(vertex);
        StrangersOf(vertex, budget).CopyTo(leaving);
        return leaving;
    }

    /// <summary>The vertex and those that are no neighbors of it. The set holds until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<ulong> StrangersOf(int vertex, Budget budget)
    {
        int slot = vertex % rowOwners.Length;
        Span<ulong> row = rows.AsSpan(slot * words, words);
        if (rowOwners[slot] == vertex)
            return row;

        rowOwners[slot] = vertex;
        row.Fill(ulong.MaxValue);
        foreach (int u in graph[vertex])
            Bits.Remove(row, u);
        budget.Spend(100 + words / 2 + 2L * graph.Degree(vertex));
        return row;
    }
}
