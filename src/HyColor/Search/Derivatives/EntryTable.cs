using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// A star or bidirectional coloring that may hide some entries, with what any move would cost. A cell is an item and a
/// color, and holds the entries to the item's neighbors of that color. An entry is faulty if it shares its cell at both
/// ends, or if its ends have one color. Colors count from 1 here, on each side.
/// </summary>
internal sealed class EntryTable
{
    public const int Blank = 0;

    /// <summary>What the three tables take for each cell.</summary>
    public const int BytesPerCell = 3 * sizeof(int);

    /// <summary>A blank cell counts so many extra entries, so that none is ever alone or nearly alone in it.</summary>
    private const int BlankCrowd = 3;

    /// <summary>Rows are padded to the widest vector, so that memory does not depend on the processor.</summary>
    private const int Lanes = 16;

    private readonly Adjacency graph;
    private readonly bool needsProper;
    private readonly int[] starts;

    /// <summary>The entry at each place in the rows of the graph.</summary>
    private readonly int[] entryAt;
    private readonly Entry[] entries;
    private readonly int[] colors;
    private int stride;
    private int width;
    private int[] sizes = [];

    /// <summary>The exclusive or of each cell's entries, which names the last one, or the other of two.</summary>
    private int[] members = [];

    /// <summary>What joining a cell costs: the weight of its only entry, if that cannot be read elsewhere.</summary>
    private int[] risks = [];

    public EntryTable(EntryGraph problem)
    {
        graph = problem.Graph;
        needsProper = !problem.IsBidirectional;
        starts = problem.Starts;
        colors = new int[graph.VertexCount];
        entryAt = new int[graph.EntryCount];
        entries = new Entry[graph.EdgeCount];
        Faults = new FaultSet(entries.Length);
        int[] nextPlace = [.. starts];
        int entry = 0;
        for (int item = 0; item < graph.VertexCount; item++)
        {
            foreach (int other in graph[item][(nextPlace[item] - starts[item])..])
            {
                entries[entry] = new Entry { Low = item, High = other };
                entryAt[nextPlace[item]] = entry;
                entryAt[nextPlace[other]] = entry;
                nextPlace[item]++;
                nextPlace[other]++;
                entry++;
            }
        }
    }

    public FaultSet Faults { get; }

    /// <summary>What all entries weigh beyond their first weight.</summary>
    public long TotalBurden { get; private set; }

    public ReadOnlySpan<int> Colors => colors;

    /// <summary>The cells of an item, for so many colors and the blank.</summary>
    public static int StrideFor(int colorCount) => (colorCount + Lanes) / Lanes * Lanes;

    /// <summary>Takes over colors from 0, and gives every entry the weight 1.</summary>
    public void Reset(int[] start, int colorCount, Budget budget)
    {
        stride = StrideFor(colorCount);
        width = colorCount + 1;
        TotalBurden = 0;
        int cellCount = checked(stride * colors.Length);
        sizes = Cleared(sizes, cellCount);
        members = Cleared(members, cellCount);
        risks = Cleared(risks, cellCount);
        for (int item = 0; item < colors.Length; item++)
        {
            colors[item] = start[item] + 1;
            sizes[item * stride + Blank] = BlankCrowd;
        }

        budget.AllowAll().Spend(cellCount / 2);
        for (int entry = 0; entry < entries.Length && budget.Spend(5); entry++)
        {
            (int low, int high) = EndsOf(entry);
            entries[entry].Weight = 1;
            Toggle(CellOf(high, at: low), entry, 1);
            Toggle(CellOf(low, at: high), entry, 1);
        }

        for (int entry = 0; entry < entries.Length && budget.Spend(8); entry++)
            Refresh(entry);
    }

    public (int Low, int High) EndsOf(int entry) => (entries[entry].Low, entries[entry].High);

    /// <summary>A neighbor of one end that hides the entry there, or -1 if it is alone or in the blank cell.</summary>
    public int RivalOf(int entry, int at, Rng rng, Budget budget)
    {
        int item = OtherEnd(entry, at);
        int cell = CellOf(item, at);
        if (colors[item] == Blank || sizes[cell] == 1)
            return -1;
        if (sizes[cell] == 2)
            return OtherEnd(members[cell] ^ entry, at);

        ReadOnlySpan<int> others = graph[at];
        int place = rng.Next(others.Length);
        while (colors[others[place]] != colors[item] || others[place] == item)
            place = place + 1 < others.Length ? place + 1 : 0;
        budget.Spend(others.Length / sizes[cell]);
        return others[place];
    }

    /// <summary>Makes an entry weigh more.</summary>
    public void Burden(int entry, int amount = 1)
    {
        entries[entry].Weight += amount;
        TotalBurden += amount;
        Refresh(entry);
    }

    public void HalveBurdens(Budget budget)
    {
        for (int entry = 0; entry < entries.Length; entry++)
            Burden(entry, -(entries[entry].Weight / 2));
        budget.Spend(8L * entries.Length);
    }

    /// <summary>
    /// Writes the weight of the faults that an item would cause in each color, its own too. Where neighbors have one
    /// color it is only near the truth, which costs a poor move at worst.
    /// </summary>
    /// <param name="item">The item.</param>
    /// <param name="costs">Has room for <see cref="StrideFor"/> the colors.</param>
    public void Price(int item, Span<int> costs)
    {
        costs[..stride].Clear();
        int own = colors[item];
        int ownCost = 0;
        ReadOnlySpan<int> others = graph[item];
        ReadOnlySpan<int> ownEntries = entryAt.AsSpan(starts[item], others.Length);
        for (int i = 0; i < others.Length; i++)
        {
            int other = others[i];
            int entry = ownEntries[i];
            int weight = entries[entry].Weight;
            int weightIfShared = sizes[CellOf(other, at: item)] > 1 ? weight : 0;
            AddCosts(other * stride, weightIfShared, costs);
            if (needsProper)
                costs[colors[other]] += weight;

            int cell = other * stride + own;
            int weightIfHidden = sizes[cell] > 1 ? weightIfShared : 0;
            ownCost += IsClash(item, other) ? weight : weightIfHidden;
            if (sizes[cell] == 2 && Faults.Contains(members[cell] ^ entry))
                ownCost += entries[members[cell] ^ entry].Weight;
        }

        costs[own] = ownCost;
    }

    public void Move(int item, int color)
    {
        Debug.Assert(color != colors[item] && color < width, "A move takes another of the colors.");
        int earlier = colors[item];
        colors[item] = color;
        ReadOnlySpan<int> others = graph[item];
        ReadOnlySpan<int> ownEntries = entryAt.AsSpan(starts[item], others.Length);
        for (int i = 0; i < others.Length; i++)
        {
            int left = others[i] * stride + earlier;
            int joined = others[i] * stride + color;
            Toggle(left, ownEntries[i], -1);
            Toggle(joined, ownEntries[i], 1);
            risks[left] = 0;
            if (sizes[left] == 1)
                Refresh(members[left]);
            if (sizes[joined] == 2)
                Refresh(members[joined] ^ ownEntries[i]);
            Refresh(ownEntries[i]);
        }
    }

    /// <summary>Whether counting afresh gives the same cells, risks and faults. It is for assertions.</summary>
    public bool IsUpToDate()
    {
        int[] counted = new int[stride * colors.Length];
        for (int item = 0; item < colors.Length; item++)
        {
            counted[item * stride + Blank] += BlankCrowd;
            foreach (int other in graph[item])
                counted[CellOf(other, at: item)]++;
        }

        int[] keptRisks = risks[..counted.Length];
        int[] keptFaults = Faults.Members.ToArray();
        Array.Clear(risks);
        for (int entry = 0; entry < entries.Length; entry++)
            Refresh(entry);
        return sizes.StartsWith(counted) && risks.StartsWith(keptRisks) && Faults.Members.SequenceEqual(keptFaults);
    }

    private static int[] Cleared(int[] table, int length)
    {
        if (table.Length < length)
            return new int[length];
        Array.Clear(table, 0, length);
        return table;
    }

    /// <summary>Adds the cost of joining each cell of a neighbor. The sums are exact at any width of vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddCosts(int firstCell, int weightIfShared, Span<int> costs)
    {
        var shared = new Vector<int>(weightIfShared);
        for (int color = 0; color < width; color += Vector<int>.Count)
        {
            Vector<int> isTaken = Vector.GreaterThan(new Vector<int>(sizes, firstCell + color), Vector<int>.Zero);
            Vector<int> added = new Vector<int>(risks, firstCell + color) + (isTaken & shared);
            (new Vector<int>(costs[color..]) + added).CopyTo(costs[color..]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Refresh(int entry)
    {
        ref Entry ends = ref entries[entry];
        int atLow = CellOf(ends.High, at: ends.Low);
        int atHigh = CellOf(ends.Low, at: ends.High);
        bool isSharedAtLow = sizes[atLow] > 1;
        bool isSharedAtHigh = sizes[atHigh] > 1;
        risks[atLow] = isSharedAtHigh & !isSharedAtLow ? ends.Weight : 0;
        risks[atHigh] = isSharedAtLow & !isSharedAtHigh ? ends.Weight : 0;
        Faults.Set(entry, isSharedAtLow & isSharedAtHigh | IsClash(ends.Low, ends.High));
    }

    private bool IsClash(int a, int b) => needsProper && colors[a] == colors[b];

    private int CellOf(int item, int at) => at * stride + colors[item];

    private int OtherEnd(int entry, int end) => entries[entry].Low ^ entries[entry].High ^ end;

    private void Toggle(int cell, int entry, int change)
    {
        sizes[cell] += change;
        members[cell] ^= entry;
    }

    private struct Entry
    {
        public int Low;
        public int High;
        public int Weight;
    }
}
