using System.Numerics;
using System.Runtime.CompilerServices;
using HyColor.Execution;

namespace HyColor.Storage;

/// <summary>
/// Makes a graph of sorted runs, by giving each edge to its other end too. Writing straight to that end's row would
/// wait for memory each time. So, as in a radix sort, edges first go to the room of their bucket of vertices, in the
/// graph's own arrays, and then each bucket is put in order within the cache. Rows come out ascending.
/// </summary>
internal sealed class ReverseEdgeSort
{
    /// <summary>A bucket of so many edges fits a core's own cache twice.</summary>
    private const int BucketEdges = 1 << 15;

    /// <summary>A core can keep about so many places to write to in its cache.</summary>
    private const int MaxBucketsLog = 10;

    /// <summary>An edge waits as one number, with the low bits of both its ends.</summary>
    private const int MaxShift = 16;

    private readonly List<SortedRuns> stretches;
    private readonly Bucket[] buckets;
    private readonly int shift;
    private readonly long edges;
    private readonly Listing listing;

    private ReverseEdgeSort(List<SortedRuns> stretches, int bucketCount, int shift)
    {
        (this.stretches, this.shift, buckets) = (stretches, shift, new Bucket[bucketCount]);
        long rising = 0;
        foreach (SortedRuns stretch in stretches)
        {
            (edges, rising) = (edges + stretch.Edges, rising + stretch.Rising);
            buckets[stretch.FirstKey >> shift].Own += stretch.Edges;

            // From here on, the counts are the places where the stretch writes.
            int[] counts = stretch.Counts;
            for (int b = 0; b < counts.Length; b++)
                (counts[b], buckets[b].Mirrored) = ((int)buckets[b].Mirrored, buckets[b].Mirrored + counts[b]);
        }

        listing = rising == edges ? Listing.ByLowerEnd : rising == 0 ? Listing.ByHigherEnd : Listing.ByBothEnds;
    }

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
            if (Cut(pieces, listed, shift, bucketCount, canceled) is not { } stretches)
                return null;
            var mirror = new ReverseEdgeSort(stretches, bucketCount, shift);
            if (mirror.listing == Listing.ByBothEnds && Array.Exists(mirror.buckets, each => each.Own != each.Mirrored))
                return null;
            int capacity = Thresholds.Current.ChunkEntries;
            if (shift == 0 || Array.TrueForAll(mirror.buckets, bucket => mirror.SizeOf(bucket) < capacity))
                return mirror.Build(vertexCount, canceled);
        }
    }

    private static List<SortedRuns>? Cut(
        List<Runs> pieces, long listed, int shift, int bucketCount, CancellationToken canceled)
    {
        var cut = new List<SortedRuns>?[pieces.Count];
        bool ascends = true;
        Slices.ForEach(pieces.Count, listed, (_, i) =>
        {
            if (ascends && (cut[i] = SortedRuns.Cut(pieces[i], shift, bucketCount)) is null)
                ascends = false;
        }, canceled);
        if (!ascends)
            return null;

        var all = new List<SortedRuns>();
        foreach (List<SortedRuns>? part in cut)
            all.AddRange(part!);
        for (int i = 1; i < all.Count; i++)
            ascends &= all[i - 1].Precedes(all[i]);
        return ascends ? all : null;
    }

    private long SizeOf(Bucket bucket) => bucket.Mirrored + (listing == Listing.ByBothEnds ? 0 : bucket.Own);

    private Adjacency? Build(int vertexCount, CancellationToken canceled)
    {
        long entries = listing == Listing.ByBothEnds ? edges : 2 * edges;
        AdjacencyBuilder.RequireRoom(vertexCount, entries / 2, Adjacency.BytesFor(vertexCount, entries));
        var rooms = new Adjacency(Array.ConvertAll(buckets, bucket => (int)SizeOf(bucket)));
        (int[][] arrays, int[] starts) = (new int[buckets.Length][], new int[buckets.Length]);
        for (int b = 0; b < buckets.Length; b++)
            (arrays[b], starts[b]) = rooms.PlaceOf(b);
        Slices.ForEach(stretches.Count, edges, (_, s) => Distribute(stretches[s], arrays, starts), canceled);

        long[] rows = LargeArray.Unset<long>(vertexCount);
        var sorters = new Sorter?[Slices.CountFor(edges)];
        Slices.ForEach(
            buckets.Length, edges, (thread, b) => (sorters[thread] ??= new(this, rooms, rows)).Sort(b), canceled);
        int maxDegree = 0;
        foreach (Sorter? sorter in sorters)
        {
            if (sorter is { FoundOneSidedEdge: true })
                return null;
            maxDegree = Math.Max(maxDegree, sorter?.MaxDegree ?? 0);
        }

        return rooms.Divided(rows, maxDegree);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Distribute(SortedRuns stretch, int[][] arrays, int[] starts)
    {
        (int[] counts, int bits, int lowBits, int key) = (stretch.Counts, shift, (1 << shift) - 1, 0);
        for (int b = 0; b < counts.Length; b++)
            counts[b] += starts[b];
        foreach (int entry in stretch.Runs.Entries)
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
    private record struct Bucket(long Own, long Mirrored);

    /// <summary>Turns the rooms of buckets into rows, on one thread.</summary>
    private sealed class Sorter(ReverseEdgeSort mirror, Adjacency rooms, long[] rows)
    {
        private readonly int shift = mirror.shift;
        private readonly int lowBits = (1 << mirror.shift) - 1;

        // For each vertex of the bucket, where its mirrored edges start and end. One more start closes the last row.
        private readonly int[] starts = new int[(1 << mirror.shift) + 1];
        private readonly int[] ends = new int[1 << mirror.shift];
        private int[] waiting = [];

        public int MaxDegree { get; private set; }

        public bool FoundOneSidedEdge { get; private set; }

        public void Sort(int bucket)
        {
            Span<int> room = rooms.Row(bucket);
            int mirrored = (int)mirror.buckets[bucket].Mirrored;
            if (waiting.Length < mirrored)
                waiting = LargeArray.Unset<int>(mirrored + mirrored / 4);
            room[..mirrored].CopyTo(waiting);
            Count(mirrored);

            List<SortedRuns> own = mirror.stretches.FindAll(stretch => stretch.FirstKey >> shift == bucket);
            LayOut(room, mirror.listing == Listing.ByBothEnds ? [] : own);
            Place(room, bucket);
            FoundOneSidedEdge |= mirror.listing == Listing.ByBothEnds && !HasAll(room, own);
            WriteRows(bucket);
        }

        /// <summary>Counts each vertex's mirrored edges, for now in <see cref="ends"/>.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Count(int mirrored)
        {
            (int[] counts, int mask) = (ends, lowBits);
            Array.Clear(counts);
            foreach (int edge in waiting.AsSpan(0, mirrored))
                counts[edge & mask]++;
        }

        /// <summary>Copies the vertices' own runs, and leaves gaps for their mirrored edges before or after.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void LayOut(Span<int> room, List<SortedRuns> own)
        {
            (int[] gaps, int[] counts, int at, int next) = (starts, ends, 0, 0);
            int gapComesFirst = mirror.listing == Listing.ByLowerEnd ? 1 : 0;
            foreach (SortedRuns stretch in own)
            {
                foreach (int entry in stretch.Runs.Entries)
                {
                    if (entry >= 0)
                    {
                        room[at++] = entry;
                        continue;
                    }

                    for (int end = (~entry & lowBits) + gapComesFirst; next < end; at += counts[next++])
                        gaps[next] = at;
                }
            }

            for (; next < counts.Length; at += counts[next++])
                gaps[next] = at;
            gaps[next] = at;
            Array.Copy(gaps, ends, ends.Length);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Place(Span<int> room, int bucket)
        {
            int from = 0;
            foreach (SortedRuns stretch in mirror.stretches)
            {
                int to = stretch.Counts[bucket];
                if (to > from)
                    Place(room, waiting.AsSpan(from, to - from), stretch.FirstKey & ~lowBits);
                from = to;
            }
        }

        // A method of its own, so that all its variables get registers.
        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        private void Place(Span<int> room, ReadOnlySpan<int> edges, int highBits)
        {
            (int[] places, int bits, int mask) = (ends, shift, lowBits);
            foreach (int edge in edges)
                room[places[edge & mask]++] = highBits | edge >>> bits;
        }

        /// <summary>Whether the mirrored edges are the bucket's own, of which there are as many.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private bool HasAll(ReadOnlySpan<int> room, List<SortedRuns> own)
        {
            int at = 0, start = 0, end = 0;
            foreach (SortedRuns stretch in own)
            {
                foreach (int entry in stretch.Runs.Entries)
                {
                    if (entry < 0)
                        (start, end) = (starts[~entry & lowBits], ends[~entry & lowBits]);
                    else if (at < start || at >= end || room[at++] != entry)
                        return false;
                }
            }

            return true;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void WriteRows(int bucket)
        {
            Span<long> part = rows.AsSpan(bucket << shift, Math.Min(ends.Length, rows.Length - (bucket << shift)));
            ReadOnlySpan<int> rowEnds = mirror.listing == Listing.ByHigherEnd ? ends : starts.AsSpan(1);
            MaxDegree = Math.Max(MaxDegree, rooms.Divide(bucket, rowEnds, part));
        }
    }
}
