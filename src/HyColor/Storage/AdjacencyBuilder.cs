using System.Globalization;
using System.Runtime.CompilerServices;
using HyColor.Execution;

namespace HyColor.Storage;

/// <summary>
/// Turns buffered edges into a graph in two counting sorts. The first files each edge under its lower end, where
/// repeats meet and are dropped. The second mirrors those half rows, which leaves every row ascending.
/// The buffers are released in between, so the edges are never held in full twice.
/// </summary>
internal static class AdjacencyBuilder
{
    /// <summary>Each thread counts in an array of its own, at 4 bytes a vertex.</summary>
    private const int MaxThreads = 4;

    /// <summary>Builds the graph and empties the buffers. Every buffered number is below the vertex count.</summary>
    /// <exception cref="InsufficientMemoryException">The graph does not fit.</exception>
    public static Adjacency Build(int vertexCount, params IReadOnlyList<EdgeBuffer> buffers)
    {
        long listed = 0;
        foreach (EdgeBuffer buffer in buffers)
            listed += buffer.Count;
        int threads = Slices.CountFor(listed, MaxThreads);
        RequireRoom(vertexCount, listed, Adjacency.BytesFor(vertexCount, listed) + 4L * (threads + 1) * vertexCount);

        var cursors = new int[threads][];
        for (int t = 0; t < threads; t++)
            cursors[t] = LargeArray.Filled(vertexCount, 0);
        int[] lengths = LargeArray.Filled(vertexCount, 0);
        Adjacency upper = FileUnderLowerEnd(buffers, cursors, lengths);
        if (listed >= Thresholds.Current.HugeEntries)
            Memory.ReleaseGarbage();

        long edges = DropRepeats(upper, lengths);
        RequireRoom(vertexCount, edges, Adjacency.BytesFor(vertexCount, 2 * edges) + 4L * vertexCount);
        return Mirror(upper, lengths, cursors);
    }

    /// <summary>About the most memory that is in use on the way from a file to a first coloring.</summary>
    public static long PeakBytes(long vertices, long edges) => 14 * edges + 32 * vertices + (32 << 20);

    private static void RequireRoom(int vertices, long edges, long bytes)
    {
        if (!Memory.HasRoomFor(bytes))
        {
            throw Memory.Shortage(
                PeakBytes(vertices, edges),
                string.Create(CultureInfo.InvariantCulture, $"The graph (vertices: {vertices:N0}, edges: {edges:N0})"));
        }
    }

    // Not inlined, so that no reference to the blocks outlives it.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Adjacency FileUnderLowerEnd(IReadOnlyList<EdgeBuffer> buffers, int[][] cursors, int[] lengths)
    {
        var blocks = new List<EdgeBuffer.Block>();
        foreach (EdgeBuffer buffer in buffers)
            blocks.AddRange(buffer.TakeBlocks());

        ForEachBlock(CountLowerEnds);
        CountsToCursors(cursors, lengths);
        var upper = new Adjacency(lengths);
        ForEachBlock((block, cursor) => PlaceUpperEnds(block, cursor, upper));
        blocks.Clear();
        return upper;

        // Each thread takes a stretch of blocks, so that the rows of a sorted file come out sorted.
        void ForEachBlock(Action<EdgeBuffer.Block, int[]> visit) => Slices.Run(cursors.Length, t =>
        {
            for (int b = blocks.Count * t / cursors.Length; b < blocks.Count * (t + 1) / cursors.Length; b++)
                visit(blocks[b], cursors[t]);
        });
    }

    private static void CountLowerEnds(EdgeBuffer.Block block, int[] counts)
    {
        int shared = 0;
        foreach (int entry in block.Entries)
        {
            if (entry < 0)
                shared = ~entry;
            else
                counts[Math.Min(shared, entry)]++;
        }
    }

    private static void PlaceUpperEnds(EdgeBuffer.Block block, int[] cursor, Adjacency upper)
    {
        int shared = 0;
        foreach (int entry in block.Entries)
        {
            if (entry < 0)
            {
                shared = ~entry;
                continue;
            }

            int lower = Math.Min(shared, entry);
            upper.Row(lower)[cursor[lower]++] = shared + entry - lower;
        }
    }

    /// <summary>Turns each thread's counts into its first place in each row, and adds them to the totals.</summary>
    private static void CountsToCursors(int[][] counts, int[] totals) =>
        Slices.ForRanges(totals.Length, totals.Length, (from, to) =>
        {
            for (int v = from; v < to; v++)
            {
                int sum = 0;
                foreach (int[] count in counts)
                    (count[v], sum) = (sum, checked(sum + count[v]));
                totals[v] += sum;
            }
        });

    private static long DropRepeats(Adjacency upper, int[] lengths)
    {
        long total = 0;
        Slices.ForRanges(upper.VertexCount, upper.EntryCount, (from, to) =>
        {
            long kept = 0;
            for (int v = from; v < to; v++)
                kept += lengths[v] = SortDistinct(upper.Row(v));
            Interlocked.Add(ref total, kept);
        });
        return total;
    }

    private static int SortDistinct(Span<int> row)
    {
        int ascending = 1;
        while (ascending < row.Length && row[ascending - 1] < row[ascending])
            ascending++;
        if (ascending >= row.Length)
            return row.Length;

        row.Sort();
        int kept = 1;
        foreach (int v in row[1..])
        {
            if (v != row[kept - 1])
                row[kept++] = v;
        }

        return kept;
    }

    private static Adjacency Mirror(Adjacency upper, int[] upperLengths, int[][] cursors)
    {
        int[] firstRow = SplitByEntries(upper, cursors.Length);
        Slices.Run(cursors.Length, t =>
        {
            int[] count = cursors[t];
            Array.Clear(count);
            for (int u = firstRow[t]; u < firstRow[t + 1]; u++)
            {
                foreach (int v in upper[u][..upperLengths[u]])
                    count[v]++;
            }
        });

        int[] degrees = LargeArray.Unset<int>(upperLengths.Length);
        upperLengths.CopyTo(degrees, 0);
        CountsToCursors(cursors, degrees);
        var graph = new Adjacency(degrees);
        Slices.Run(cursors.Length, t =>
        {
            var appender = new RowAppender(graph, cursors[t]);
            for (int u = firstRow[t]; u < firstRow[t + 1]; u++)
            {
                ReadOnlySpan<int> higher = upper[u][..upperLengths[u]];
                higher.CopyTo(graph.Row(u)[^higher.Length..]);
                foreach (int v in higher)
                    appender.Append(v, u);
            }

            appender.Finish();
        });
        return graph;
    }

    /// <summary>The first row of each of so many parts with about as many entries, and then the row count.</summary>
    private static int[] SplitByEntries(Adjacency rows, int parts)
    {
        int[] first = new int[parts + 1];
        long seen = 0;
        for (int part = 1, v = 0; part < parts; first[part++] = v)
        {
            while (seen < rows.EntryCount * part / parts)
                seen += rows.Degree(v++);
        }

        first[parts] = rows.VertexCount;
        return first;
    }
}
