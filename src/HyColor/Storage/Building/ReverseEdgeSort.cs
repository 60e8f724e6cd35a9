using System.Numerics;
using System.Runtime.CompilerServices;
using HyColor.Execution;

namespace HyColor.Storage;

/// <summary>
/// Makes a graph of sorted runs, by giving each edge to its other end too. Writing straight to that end's row would
/// wait for memory each time. So, as in a radix sort, edges first go to the room of their bucket of vertices, in the
/// graph's own arrays, and then each bucket is put in order within the cache. Rows come out ascending.
/// </summary>
internal sealed partial class ReverseEdgeSort
{
    /// <summary>A bucket of so many edges fits a core's own cache twice.</summary>
    private const int BucketEdges = 1 << 15;

    /// <summary>A core can keep about so many places to write to in its cache.</summary>
    private const int MaxBucketsLog = 10;

    /// <summary>An edge waits as one number, with the low bits of both its ends.</summary>
    private const int MaxShift = 16;

    private readonly List<SortedRuns> parts;
    private readonly Bucket[] buckets;
    private readonly int shift;
    private readonly long edges;
    private readonly Listing listing;

    private ReverseEdgeSort(List<SortedRuns> parts, int bucketCount, int shift)
    {
        this.parts = parts;
        this.shift = shift;
        buckets = new Bucket[bucketCount];
        long rising = 0;
        foreach (SortedRuns part in parts)
        {
            edges += part.Edges;
            rising += part.Rising;
            buckets[part.FirstKey >> shift].Own += part.Edges;

            // From here on, the counts are the places in each bucket's room where this part writes.
            int[] counts = part.Counts;
            for (int b = 0; b < counts.Length; b++)
            {
                int count = counts[b];
                counts[b] = (int)buckets[b].Reversed;
                buckets[b].Reversed += count;
            }
        }

        if (rising == edges)
            listing = Listing.ByLowerEnd;
        else
            listing = rising == 0 ? Listing.ByHigherEnd : Listing.ByBothEnds;
    }

    /// <summary>Under which of its ends the input lists every edge.</summary>
    private enum Listing
    {
        ByLowerEnd,
        ByHigherEnd,
        ByBothEnds,
    }

    /// <summary>
    /// The graph, or null unless the edges ascend and are all listed by their lower end, by their higher, or by both.
    /// </summary>
    /// <param name="vertexCount">The number of vertices.</param>
    /// <param name="pieces">The edges, which are left as they are.</param>
    /// <param name="listed">About how many they are.</param>
    /// <param name="canceled">Polled between the parts of each pass.</param>
    public static Adjacency? TryBuild(
        int vertexCount, List<Runs> pieces, long listed, CancellationToken canceled = default)
    {
        long worthwhile = listed / Math.Min(BucketEdges, Thresholds.Current.ParallelEntries + 1);
        int bucketsLog = Math.Min(BitOperations.Log2((ulong)worthwhile), MaxBucketsLog);
        int vertexBits = BitOperations.Log2((uint)vertexCount - 1) + 1;
        for (int shift = Math.Clamp(vertexBits - bucketsLog, 0, MaxShift); ; shift--)
        {
            int bucketCount = (vertexCount - 1 >> shift) + 1;
            if (Cut(pieces, listed, shift, bucketCount, canceled) is not { } parts)
                return null;
            var sort = new ReverseEdgeSort(parts, bucketCount, shift);
            if (sort.listing == Listing.ByBothEnds && Array.Exists(sort.buckets, each => each.Own != each.Reversed))
                return null;

            // A bucket's room must fit one array. If one does not, the next round halves the buckets' size.
            int capacity = Thresholds.Current.ChunkEntries;
            if (shift == 0 || Array.TrueForAll(sort.buckets, bucket => sort.SizeOf(bucket) < capacity))
                return sort.Build(vertexCount, canceled);
        }
    }

    /// <summary>Cuts the pieces where their keys enter another bucket. Gives null unless all edges ascend.</summary>
    private static List<SortedRuns>? Cut(
        List<Runs> pieces, long listed, int shift, int bucketCount, CancellationToken canceled)
    {
        var cut = new List<SortedRuns>?[pieces.Count];
        bool ascends = true;
        Slices.ForEach(pieces.Count, listed, (_, i) =>
        {
            if (!ascends)
                return;
            cut[i] = SortedRuns.Cut(pieces[i], shift, bucketCount);
            if (cut[i] is null)
                ascends = false;
        }, canceled);
        if (!ascends)
            return null;

        var all = new List<SortedRuns>();
        foreach (List<SortedRuns>? ofPiece in cut)
            all.AddRange(ofPiece!);
        for (int i = 1; i < all.Count; i++)
            ascends &= all[i - 1].Precedes(all[i]);
        return ascends ? all : null;
    }

    private long SizeOf(Bucket bucket) => bucket.Reversed + (listing == Listing.ByBothEnds ? 0 : bucket.Own);

    private Adjacency? Build(int vertexCount, CancellationToken canceled)
    {
        long entries = listing == Listing.ByBothEnds ? edges : 2 * edges;
        AdjacencyBuilder.RequireRoom(vertexCount, entries / 2, Adjacency.BytesFor(vertexCount, entries));
        var rooms = new Adjacency(Array.ConvertAll(buckets, bucket => (int)SizeOf(bucket)));
        int[][] arrays = new int[buckets.Length][];
        int[] starts = new int[buckets.Length];
        for (int b = 0; b < buckets.Length; b++)
            (arrays[b], starts[b]) = rooms.PlaceOf(b);
        Slices.ForEach(parts.Count, edges, (_, i) => Distribute(parts[i], arrays, starts), canceled);

        long[] rows = LargeArray.Unset<long>(vertexCount);
        var sorters = new BucketSorter?[Slices.CountFor(edges)];
        Slices.ForEach(buckets.Length, edges, (thread, bucket) =>
        {
            sorters[thread] ??= new BucketSorter(this, rooms, rows);
            sorters[thread]!.Sort(bucket);
        }, canceled);
        int maxDegree = 0;
        foreach (BucketSorter? sorter in sorters)
        {
            if (sorter is { FoundOneSidedEdge: true })
                return null;
            maxDegree = Math.Max(maxDegree, sorter?.MaxDegree ?? 0);
        }

        return rooms.Divided(rows, maxDegree);
    }

    /// <summary>
    /// Writes each edge of a part into the room of its other end's bucket, as the low bits of both ends.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Distribute(SortedRuns part, int[][] arrays, int[] starts)
    {
        int[] counts = part.Counts;
        int bits = shift;
        int lowBits = (1 << shift) - 1;
        int key = 0;
        for (int b = 0; b < counts.Length; b++)
            counts[b] += starts[b];
        foreach (int entry in part.Runs.Entries)
        {
            if (entry < 0)
                key = (~entry & lowBits) << bits;
            else
                arrays[entry >> bits][counts[entry >> bits]++] = key | entry & lowBits;
        }

        for (int b = 0; b < counts.Length; b++)
            counts[b] -= starts[b];
    }

    /// <summary>How many edges have their key in a bucket, and how many their other end.</summary>
    private record struct Bucket(long Own, long Reversed);
}
