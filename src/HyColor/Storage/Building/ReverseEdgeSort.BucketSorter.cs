using System.Diagnostics;
using System.Runtime.CompilerServices;
using HyColor.Execution;

namespace HyColor.Storage;

internal sealed partial class ReverseEdgeSort
{
    /// <summary>
    /// The second pass, on one thread: it turns the room of a bucket into rows, by a counting sort that stays within
    /// the cache. A row is the vertex's own run, with its reversed edges before or after it.
    /// </summary>
    private sealed class BucketSorter(ReverseEdgeSort sort, Adjacency rooms, long[] rows)
    {
        private readonly int shift = sort.shift;
        private readonly int lowBits = (1 << sort.shift) - 1;

        // For each vertex of the bucket, where its reversed edges start and end. One more start closes the last row.
        private readonly int[] starts = new int[(1 << sort.shift) + 1];
        private readonly int[] ends = new int[1 << sort.shift];
        private int[] waiting = [];

        public int MaxDegree { get; private set; }

        public bool FoundOneSidedEdge { get; private set; }

        public void Sort(int bucket)
        {
            Span<int> room = rooms.Row(bucket);
            int reversed = (int)sort.buckets[bucket].Reversed;
            if (waiting.Length < reversed)
                waiting = LargeArray.Unset<int>(reversed + reversed / 4);
            room[..reversed].CopyTo(waiting);
            Count(reversed);

            List<SortedRuns> own = sort.parts.FindAll(part => part.FirstKey >> shift == bucket);
            LayOut(room, sort.listing == Listing.ByBothEnds ? [] : own);
            Place(room, bucket);
            FoundOneSidedEdge |= sort.listing == Listing.ByBothEnds && !HasAll(room, own);
            WriteRows(bucket);
        }

        /// <summary>Counts each vertex's reversed edges, for now in <see cref="ends"/>.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Count(int reversed)
        {
            int[] counts = ends;
            int mask = lowBits;
            Array.Clear(counts);
            foreach (int edge in waiting.AsSpan(0, reversed))
                counts[edge & mask]++;
        }

        /// <summary>Copies the vertices' own runs, and leaves gaps for their reversed edges before or after.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void LayOut(Span<int> room, List<SortedRuns> own)
        {
            int[] gaps = starts;
            int[] counts = ends;
            int at = 0;
            int next = 0;
            int gapComesFirst = sort.listing == Listing.ByLowerEnd ? 1 : 0;
            foreach (SortedRuns part in own)
            {
                foreach (int entry in part.Runs.Entries)
                {
                    if (entry >= 0)
                    {
                        room[at++] = entry;
                        continue;
                    }

                    int end = (~entry & lowBits) + gapComesFirst;
                    for (; next < end; next++)
                    {
                        gaps[next] = at;
                        at += counts[next];
                    }
                }
            }

            for (; next < counts.Length; next++)
            {
                gaps[next] = at;
                at += counts[next];
            }

            Debug.Assert(at == room.Length, "The rows fill the bucket's room.");
            gaps[next] = at;
            Array.Copy(gaps, ends, ends.Length);
        }

        /// <summary>
        /// Fills the gaps with the reversed edges, part by part, since a part's keys share their high bits.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Place(Span<int> room, int bucket)
        {
            int from = 0;
            foreach (SortedRuns part in sort.parts)
            {
                int to = part.Counts[bucket];
                if (to > from)
                    Place(room, waiting.AsSpan(from, to - from), part.FirstKey & ~lowBits);
                from = to;
            }
        }

        // This is a method of its own, so that all its variables get registers.
        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        private void Place(Span<int> room, ReadOnlySpan<int> edges, int highBits)
        {
            int[] places = ends;
            int bits = shift;
            int mask = lowBits;
            foreach (int edge in edges)
                room[places[edge & mask]++] = highBits | edge >>> bits;
        }

        /// <summary>Whether the reversed edges are the bucket's own, of which there are as many.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private bool HasAll(ReadOnlySpan<int> room, List<SortedRuns> own)
        {
            int at = 0;
            int start = 0;
            int end = 0;
            foreach (SortedRuns part in own)
            {
                foreach (int entry in part.Runs.Entries)
                {
                    if (entry < 0)
                    {
                        start = starts[~entry & lowBits];
                        end = ends[~entry & lowBits];
                        continue;
                    }

                    if (at < start || at >= end || room[at] != entry)
                        return false;
                    at++;
                }
            }

            return true;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void WriteRows(int bucket)
        {
            int first = bucket << shift;
            Span<long> bucketRows = rows.AsSpan(first, Math.Min(ends.Length, rows.Length - first));
            ReadOnlySpan<int> rowEnds = sort.listing == Listing.ByHigherEnd ? ends : starts.AsSpan(1);
            MaxDegree = Math.Max(MaxDegree, rooms.Divide(bucket, rowEnds, bucketRows));
        }
    }
}
