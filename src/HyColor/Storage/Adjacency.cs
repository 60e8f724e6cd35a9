using System.Runtime.CompilerServices;
using HyColor.Execution;

namespace HyColor.Storage;

/// <summary>
/// Rows of vertex numbers, in chunks of managed arrays so that the total can pass 2^31 entries.
/// As a graph, every row is ascending, has no loop or repeat, and every edge stands in both its rows.
/// </summary>
internal sealed class Adjacency
{
    /// <summary>The most rows, and so the most vertices: a row's length must fit its field.</summary>
    public const int MaxVertices = 250_000_000;

    /// <summary>How many rows are worth warming at once.</summary>
    public const int WarmBatch = 64;

    // One long per row holds chunk, offset and length, so that finding a row costs one cache miss.
    private const int FieldBits = 28;
    private const long FieldMask = (1 << FieldBits) - 1;
    private const int MaxChunks = 1 << (64 - 2 * FieldBits);

    private readonly long[] rows;
    private readonly int[][] chunks;

    /// <summary>Makes room for rows of these lengths. The caller fills every one through <see cref="Row"/>.</summary>
    public Adjacency(ReadOnlySpan<int> lengths)
    {
        int capacity = Thresholds.Current.ChunkEntries, used = 0, longest = 0;
        long entries = 0;
        var filled = new List<int[]>();
        rows = LargeArray.Unset<long>(lengths.Length);
        for (int v = 0; v < lengths.Length; v++)
        {
            int length = lengths[v];
            if (length > FieldMask || filled.Count == MaxChunks)
                throw new InsufficientMemoryException("The graph has more edges than HyColor can hold.");
            if (used > 0 && used + length >= capacity)
            {
                filled.Add(LargeArray.Unset<int>(used));
                used = 0;
            }

            rows[v] = (long)filled.Count << 2 * FieldBits | (long)used << FieldBits | (uint)length;
            used += length;
            entries += length;
            longest = Math.Max(longest, length);
        }

        chunks = [.. filled, LargeArray.Unset<int>(used)];
        (EntryCount, MaxDegree) = (entries, longest);
    }

    private Adjacency(long[] rows, int[][] chunks, long entryCount, int maxDegree) =>
        (this.rows, this.chunks, EntryCount, MaxDegree) = (rows, chunks, entryCount, maxDegree);

    public int VertexCount => rows.Length;

    /// <summary>The sum of all row lengths.</summary>
    public long EntryCount { get; }

    public long EdgeCount => EntryCount / 2;

    public int MaxDegree { get; }

    /// <summary>The neighbors of a vertex.</summary>
    public ReadOnlySpan<int> this[int vertex] => Row(vertex);

    public static long BytesFor(long vertices, long entries) => sizeof(long) * vertices + sizeof(int) * entries;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Degree(int vertex) => (int)(rows[vertex] & FieldMask);

    public bool HasEdge(int u, int v) =>
        Degree(u) <= Degree(v) ? this[u].BinarySearch(v) >= 0 : this[v].BinarySearch(u) >= 0;

    /// <summary>
    /// The subgraph on the first vertices. It shares this graph's memory, since rows only get shorter.
    /// </summary>
    public Adjacency Prefix(int vertexCount)
    {
        if (vertexCount == VertexCount)
            return this;
        long[] shortened = new long[vertexCount];
        (long entries, int longest) = (0, 0);
        for (int v = 0; v < vertexCount; v++)
        {
            int place = this[v].BinarySearch(vertexCount), length = place < 0 ? ~place : place;
            shortened[v] = rows[v] & ~FieldMask | (uint)length;
            entries += length;
            longest = Math.Max(longest, length);
        }

        return new Adjacency(shortened, chunks, entries, longest);
    }

    /// <summary>Call it at each place of a pass in this order: now and then it warms the next vertices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WarmAhead(ReadOnlySpan<int> order, int place)
    {
        if (place % WarmBatch == 0)
            Warm(order.Slice(place, Math.Min(WarmBatch, order.Length - place)));
    }

    /// <summary>
    /// Brings some rows into the cache. In these tight loops the waits for memory overlap, while a pass that jumps from
    /// row to row would wait twice for each. The sum is returned only so that the reads are not optimized away.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int Warm(ReadOnlySpan<int> vertices)
    {
        int sum = 0;
        foreach (int v in vertices)
            sum += Degree(v);
        foreach (int v in vertices)
        {
            if (Row(v) is { Length: > 0 } row)
                sum += row[0] + row[row.Length / 2] + row[^1];
        }

        return sum;
    }

    /// <summary>A row for writing, while the adjacency is being built.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> Row(int vertex)
    {
        long row = rows[vertex];
        return new(chunks[row >>> 2 * FieldBits], (int)(row >> FieldBits & FieldMask), (int)(row & FieldMask));
    }
}
