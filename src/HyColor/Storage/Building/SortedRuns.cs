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

    /// <summary>Cuts runs into parts of one bucket each, or gives null if their edges do not ascend.</summary>
    /// <param name="runs">The runs.</param>
    /// <param name="shift">A vertex is in the bucket <c>vertex >> shift</c>.</param>
    /// <param name="buckets">The number of buckets.</param>
    public static List<SortedRuns>? Cut(Runs runs, int shift, int buckets)
    {
        var parts = new List<SortedRuns>();
        int length = runs.Entries.Length;
        for (int from = 0; from < length; from += parts[^1].Runs.Entries.Length)
        {
            if (TakeFirst(runs.Slice(from, length), shift, new int[buckets]) is not { } next)
                return null;
            parts.Add(next);
        }

        return parts;
    }

    public bool Precedes(SortedRuns next) =>
        LastKey == next.FirstKey ? Runs.Entries[^1] < next.Runs.Entries[1] : LastKey < next.FirstKey;

    /// <summary>
    /// Takes the runs up to the first key of another bucket. The loop sees every edge of a file, so it reads signs
    /// where a comparison would be a branch.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static SortedRuns? TakeFirst(Runs runs, int shift, int[] counts)
    {
        ReadOnlySpan<int> entries = runs.Entries;
        int key = runs.FirstKey;
        int last = -1;
        int keys = 0;
        int rising = 0;
        int at = 0;
        for (; at < entries.Length; at++)
        {
            int entry = entries[at];
            if (entry > last)
            {
                counts[entry >> shift]++;
                rising += (key - entry) >>> 31;
                last = entry;
                continue;
            }

            // Here the entry is a key, or else another end that does not ascend and so gives a negative key.
            int nextKey = ~entry;
            if (nextKey < key)
                return null;
            if ((nextKey ^ key) >> shift != 0)
                break;

            // Under a higher key the other ends start over. Under the same one they must go on ascending.
            last |= (key - nextKey) >> 31;
            key = nextKey;
            keys++;
        }

        return new(runs.Slice(0, at), counts, at - keys, rising, key);
    }
}
