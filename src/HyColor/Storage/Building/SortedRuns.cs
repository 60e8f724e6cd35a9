using System.Runtime.CompilerServices;

namespace HyColor.Storage;

/// <summary>Runs whose edges ascend by key and then by other end, and whose keys are all in one bucket.</summary>
/// <param name="Runs">The runs.</param>
/// <param name="Counts">For each bucket, how many of the other ends are in it.</param>
/// <param name="Edges">The number of other ends.</param>
/// <param name="Rising">How many of them are above their key.</param>
/// <param name="LastKey">The key of the last run.</param>
internal sealed record SortedRuns(Runs Runs, int[] Counts, int Edges, int Rising, int LastKey)
{
    public int FirstKey { get; } = Runs.FirstKey;

    /// <summary>Cuts runs into stretches, or gives null if their edges do not ascend.</summary>
    /// <param name="runs">The runs.</param>
    /// <param name="shift">A vertex is in the bucket <c>vertex >> shift</c>.</param>
    /// <param name="buckets">The number of buckets.</param>
    public static List<SortedRuns>? Cut(Runs runs, int shift, int buckets)
    {
        var stretches = new List<SortedRuns>();
        for (int from = 0, length = runs.Entries.Length; from < length; from += stretches[^1].Runs.Entries.Length)
        {
            if (TakeFirst(runs.Slice(from, length), shift, new int[buckets]) is not { } next)
                return null;
            stretches.Add(next);
        }

        return stretches;
    }

    public bool Precedes(SortedRuns next) =>
        LastKey < next.FirstKey || LastKey == next.FirstKey && Runs.Entries[^1] < next.Runs.Entries[1];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static SortedRuns? TakeFirst(Runs runs, int shift, int[] counts)
    {
        ReadOnlySpan<int> entries = runs.Entries;
        int key = runs.FirstKey, last = -1, keys = 0, rising = 0, at = 0;
        for (; at < entries.Length; at++)
        {
            int entry = entries[at];
            if (entry > last)
            {
                counts[entry >> shift]++;
                rising += key - entry >>> 31;
                last = entry;
                continue;
            }

            // A key that descends, or another end that does not ascend.
            if (~entry < key)
                return null;
            if ((~entry ^ key) >> shift != 0)
                break;
            last |= key - ~entry >> 31;
            key = ~entry;
            keys++;
        }

        return new(runs.Slice(0, at), counts, at - keys, rising, key);
    }
}
