using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace HyColor.Search;

/// <summary>
/// Different sets of vertices, one after the other in one array, so that weighing them all is one pass through memory.
/// </summary>
internal sealed class SetPool
{
    private readonly HashSet<ulong> known = [];
    private List<ushort> members = [];
    private List<int> starts = [0];
    private List<ushort> spareMembers = [];
    private List<int> spareStarts = [];

    public int Count => starts.Count - 1;

    /// <summary>The sizes of all sets together.</summary>
    public int EntryCount => members.Count;

    public ReadOnlySpan<ushort> this[int set] => CollectionsMarshal.AsSpan(members)[starts[set]..starts[set + 1]];

    /// <summary>Adds a set unless it is there already, in whatever order.</summary>
    public void Add(ReadOnlySpan<ushort> set)
    {
        if (!known.Add(Fingerprint(set)))
            return;
        members.AddRange(set);
        starts.Add(members.Count);
    }

    /// <summary>
    /// Keeps the sets whose total is at least so much, and orders them by size: the processor then foresees where
    /// each ends.
    /// </summary>
    public void Keep(ReadOnlySpan<float> totals, float least)
    {
        var bySize = new List<List<int>>();
        for (int set = 0; set < Count; set++)
        {
            while (bySize.Count <= this[set].Length)
                bySize.Add([]);
            if (totals[set] >= least)
                bySize[this[set].Length].Add(set);
            else
                known.Remove(Fingerprint(this[set]));
        }

        spareMembers.Clear();
        spareStarts.Clear();
        spareStarts.Add(0);
        foreach (List<int> sets in bySize)
        {
            foreach (int set in sets)
            {
                spareMembers.AddRange(this[set]);
                spareStarts.Add(spareMembers.Count);
            }
        }

        (members, spareMembers) = (spareMembers, members);
        (starts, spareStarts) = (spareStarts, starts);
    }

    /// <summary>Adds up the weights of each set, and gives the highest total.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float Weigh(ReadOnlySpan<float> weights, Span<float> totals)
    {
        ReadOnlySpan<ushort> all = CollectionsMarshal.AsSpan(members);
        ReadOnlySpan<int> bounds = CollectionsMarshal.AsSpan(starts);
        float heaviest = 0;
        for (int set = 0; set < bounds.Length - 1; set++)
        {
            float total = 0;
            foreach (ushort v in all[bounds[set]..bounds[set + 1]])
                total += weights[v];
            totals[set] = total;
            if (total > heaviest)
                heaviest = total;
        }

        return heaviest;
    }

    /// <summary>Gives each vertex the sum of the shares of its sets.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Spread(ReadOnlySpan<float> shares, Span<float> cover)
    {
        ReadOnlySpan<ushort> all = CollectionsMarshal.AsSpan(members);
        ReadOnlySpan<int> bounds = CollectionsMarshal.AsSpan(starts);
        cover.Clear();
        for (int set = 0; set < bounds.Length - 1; set++)
        {
            float share = shares[set];
            foreach (ushort v in all[bounds[set]..bounds[set + 1]])
                cover[v] += share;
        }
    }

    /// <summary>Two sets that collide only cost the pool one of them.</summary>
    private static ulong Fingerprint(ReadOnlySpan<ushort> set)
    {
        ulong sum = 0;
        foreach (ushort v in set)
        {
            ulong mixed = (v + 1UL) * 0x9E3779B97F4A7C15;
            sum += (mixed ^ mixed >> 29) * 0xBF58476D1CE4E5B9;
        }

        return sum;
    }
}
