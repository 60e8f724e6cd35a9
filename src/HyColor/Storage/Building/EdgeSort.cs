using System.Runtime.CompilerServices;
using HyColor.Execution;

namespace HyColor.Storage;

/// <summary>
/// Brings edges that came in any order into the ascending runs that <see cref="ReverseEdgeSort"/> needs. A counting
/// sort groups them by their lower end, and each group is then sorted alone, within the cache.
/// </summary>
internal static class EdgeSort
{
    /// <summary>Each thread counts in an array of its own, at 4 bytes a vertex.</summary>
    private const int MaxThreads = 4;

    /// <summary>So many edges wait for memory together.</summary>
    private const int Batch = 64;

    /// <summary>Up to this length, calling the framework's sort costs more than sorting.</summary>
    private const int ShortRow = 24;

    /// <summary>The edges as ascending runs under their lower ends, without repeats.</summary>
    public static List<Runs> ByLowerEnd(int vertexCount, List<Runs> pieces, long listed, CancellationToken canceled)
    {
        int threads = Slices.CountFor(listed, MaxThreads);
        AdjacencyBuilder.RequireRoom(
            vertexCount, listed, Adjacency.BytesFor(vertexCount, listed) + 4L * (threads + 2) * vertexCount);
        var cursors = new int[threads][];
        Slices.Run(threads, t => cursors[t] = LargeArray.Filled(vertexCount, 0));
        ForEachPiece(CountLowerEnds);
        var rows = new Adjacency(CountsToCursors(cursors));
        ForEachPiece((piece, cursor) => PlaceHigherEnds(piece, cursor, rows));

        int ranges = (int)Math.Min(vertexCount, listed / Math.Max(1, Runs.PieceLength) + 1);
        var sorted = new List<Runs>[ranges];
        Slices.ForEach(ranges, listed, (_, r) => sorted[r] = ToRuns(rows, Start(r), Start(r + 1)), canceled);
        var all = new List<Runs>();
        foreach (List<Runs> part in sorted)
            all.AddRange(part);
        return all;

        int Start(int range) => (int)((long)vertexCount * range / ranges);

        // Each thread takes a stretch of pieces, so that what was in order stays so.
        void ForEachPiece(Action<Runs, int[]> visit) => Slices.Run(threads, t =>
        {
            for (int p = pieces.Count * t / threads; p < pieces.Count * (t + 1) / threads; p++)
            {
                canceled.ThrowIfCancellationRequested();
                visit(pieces[p], cursors[t]);
            }
        });
    }

    /// <summary>Sorts a row, moves its distinct numbers to its start, and counts them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SortDistinct(Span<int> row)
    {
        int ascending = 1;
        while (ascending < row.Length && row[ascending - 1] < row[ascending])
            ascending++;
        if (ascending >= row.Length)
            return row.Length;

        if (row.Length <= ShortRow)
            SortShort(row, ascending);
        else
            row.Sort();
        int kept = 1;
        for (int i = 1; i < row.Length; i++)
        {
            if (row[i] != row[kept - 1])
                row[kept++] = row[i];
        }

        return kept;
    }

    /// <summary>Sorts by insertion, beginning after the part that is already in order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SortShort(Span<int> row, int sorted)
    {
        for (; sorted < row.Length; sorted++)
        {
            int next = row[sorted];
            int at = sorted;
            for (; at > 0 && row[at - 1] > next; at--)
                row[at] = row[at - 1];
            row[at] = next;
        }
    }

    /// <summary>
    /// Gives the lower number without the branch of Math.Min, which would be mispredicted half of the time.
    /// </summary>
    private static int Lower(int u, int v) => v + ((u - v) & ((u - v) >> 31));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void CountLowerEnds(Runs piece, int[] counts)
    {
        int key = 0;
        foreach (int entry in piece.Entries)
        {
            if (entry < 0)
                key = ~entry;
            else
                counts[Lower(key, entry)]++;
        }
    }

    /// <summary>
    /// Turns each thread's counts into its first place in each row, and gives the lengths. Place 0 is for the key.
    /// </summary>
    private static int[] CountsToCursors(int[][] counts)
    {
        int[] lengths = LargeArray.Unset<int>(counts[0].Length);
        Slices.ForRanges(lengths.Length, lengths.Length, (from, to) =>
        {
            for (int v = from; v < to; v++)
            {
                int sum = 1;
                foreach (int[] count in counts)
                {
                    int ofThread = count[v];
                    count[v] = sum;
                    sum = checked(sum + ofThread);
                }

                lengths[v] = sum;
            }
        });
        return lengths;
    }

    /// <summary>
    /// Writes each edge's higher end into the row of its lower end. A batch goes through three loops, each of which
    /// asks for the memory that the next will need.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void PlaceHigherEnds(Runs piece, int[] cursors, Adjacency rows)
    {
        Span<(int Lower, int Higher, int Place)> batch = stackalloc (int, int, int)[Batch];
        ReadOnlySpan<int> entries = piece.Entries;
        for (int at = 0, key = 0; at < entries.Length;)
        {
            int count = 0;
            for (; count < Batch && at < entries.Length; at++)
            {
                if (entries[at] < 0)
                    key = ~entries[at++];
                int lower = Lower(key, entries[at]);
                batch[count++] = (lower, key + entries[at] - lower, 0);
                Prefetch.Line(ref cursors[lower]);
                rows.PrefetchPlace(lower);
            }

            foreach (ref (int Lower, int, int Place) edge in batch[..count])
            {
                edge.Place = cursors[edge.Lower]++;
                Prefetch.Line(ref rows.Row(edge.Lower)[edge.Place]);
            }

            foreach ((int lower, int higher, int place) in batch[..count])
                rows.Row(lower)[place] = higher;
        }
    }

    /// <summary>Sorts rows, and closes the gaps that repeats and empty rows leave, within each array.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<Runs> ToRuns(Adjacency rows, int from, int to)
    {
        var pieces = new List<Runs>();
        for (int v = from; v < to;)
        {
            (int[] array, int start) = rows.PlaceOf(v);
            int end = start;
            for (; v < to && rows.PlaceOf(v).Array == array; v++)
            {
                Span<int> higher = rows.Row(v)[1..];
                if (higher.IsEmpty)
                    continue;
                higher = higher[..SortDistinct(higher)];
                array[end++] = ~v;
                higher.CopyTo(array.AsSpan(end));
                end += higher.Length;
            }

            if (end > start)
                pieces.Add(new(array, start, end - start));
        }

        return pieces;
    }
}
