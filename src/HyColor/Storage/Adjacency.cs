using System.Diagnostics;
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

    /// <summary>A pass prefetches a row so many rows before it reads it, which hides the wait for memory.</summary>
    public const int WarmDistance = 8;

    // One long per row holds chunk, offset and length, so that finding a row costs one cache miss.
    private const int FieldBits = 28;
    private const long FieldMask = (1 << FieldBits) - 1;
    private const int MaxChunks = 1 << (64 - 2 * FieldBits);

    private readonly long[] rows;
    private readonly int[][] chunks;

    /// <summary>Makes room for rows of these lengths. The caller fills every one through <see cref="Row"/>.</summary>
    public Adjacency(ReadOnlySpan<int> lengths)
    {
        int capacity = Thresholds.Current.ChunkEntries;
        int used = 0;
        int longest = 0;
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
        EntryCount = entries;
        MaxDegree = longest;
    }

    private Adjacency(long[] rows, int[][] chunks, long entryCount, int maxDegree)
    {
        this.rows = rows;
        this.chunks = chunks;
        EntryCount = entryCount;
        MaxDegree = maxDegree;
    }

    public int VertexCount => rows.Length;

    /// <summary>The sum of all row lengths.</summary>
    public long EntryCount { get; }

    public long EdgeCount => EntryCount / 2;

    public int MaxDegree { get; }

    /// <summary>The neighbors of a vertex.</summary>
    public ReadOnlySpan<int> this[int vertex] => Row(vertex);

    /// <summary>The start of an ascending row, up to the first number that is not below the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<int> Below(ReadOnlySpan<int> ascending, int limit)
    {
        int place = ascending.BinarySearch(limit);
        return ascending[..(place < 0 ? ~place : place)];
    }

    public static long BytesFor(long vertices, long entries) => sizeof(long) * vertices + sizeof(int) * entries;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Degree(int vertex) => (int)(rows[vertex] & FieldMask);

    /// <summary>Searches the shorter of the two rows.</summary>
    public bool HasEdge(int u, int v) =>
        Degree(u) <= Degree(v) ? this[u].BinarySearch(v) >= 0 : this[v].BinarySearch(u) >= 0;

    /// <summary>
    /// The subgraph on the first vertices. It shares this graph's memory, since rows only get shorter.
    /// </summary>
    public Adjacency Prefix(int vertexCount)
    {
        Debug.Assert(vertexCount <= VertexCount, "A prefix is no larger than its graph.");
        if (vertexCount == VertexCount)
            return this;
        long[] shortened = new long[vertexCount];
        long entries = 0;
        int longest = 0;
        for (int v = 0; v < vertexCount; v++)
        {
            int length = Below(this[v], vertexCount).Length;
            shortened[v] = rows[v] & ~FieldMask | (uint)length;
            entries += length;
            longest = Math.Max(longest, length);
        }

        return new Adjacency(shortened, chunks, entries, longest);
    }

    /// <summary>Cuts the rows to these lengths, while building. The result takes this one's place.</summary>
    public Adjacency CutTo(ReadOnlySpan<int> lengths)
    {
        long entries = 0;
        int longest = 0;
        for (int v = 0; v < lengths.Length; v++)
        {
            Debug.Assert(lengths[v] <= Degree(v), "A row only gets shorter.");
            rows[v] = rows[v] & ~FieldMask | (uint)lengths[v];
            entries += lengths[v];
            longest = Math.Max(longest, lengths[v]);
        }

        return new Adjacency(rows, chunks, entries, longest);
    }

    /// <summary>Cuts one row into parts with these ends, for <see cref="Divided"/>, and gives the longest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Divide(int row, ReadOnlySpan<int> ends, Span<long> parts)
    {
        long place = rows[row] & ~FieldMask;
        int start = 0;
        int longest = 0;
        for (int i = 0; i < parts.Length; i++)
        {
            int length = ends[i] - start;
            Debug.Assert(length >= 0, "The ends of the parts ascend.");
            parts[i] = place + ((long)start << FieldBits) | (uint)length;
            longest = Math.Max(longest, length);
            start = ends[i];
        }

        return longest;
    }

    /// <summary>The same entries, with the parts that <see cref="Divide"/> made of all rows as the rows.</summary>
    public Adjacency Divided(long[] parts, int longest) => new(parts, chunks, EntryCount, longest);

    /// <summary>Where a row lies. Rows that were made from their lengths follow each other within an array.</summary>
    public (int[] Array, int Start) PlaceOf(int row) =>
        (chunks[rows[row] >>> 2 * FieldBits], (int)(rows[row] >> FieldBits & FieldMask));

    /// <summary>Asks for the memory that tells where a row lies.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PrefetchPlace(int row) => Prefetch.Line(ref rows[row]);

    /// <summary>Asks for the memory of a row's two ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PrefetchRow(int vertex)
    {
        if (Row(vertex) is { Length: > 0 } row)
        {
            Prefetch.Line(ref row[0]);
            Prefetch.Line(ref row[^1]);
        }
    }

    /// <summary>
    /// Call it at each place of a pass in this order, which would otherwise wait for memory twice for each row.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WarmAhead(ReadOnlySpan<int> order, int place)
    {
        if (place + 2 * WarmDistance < order.Length)
            PrefetchPlace(order[place + 2 * WarmDistance]);
        if (place + WarmDistance < order.Length)
            PrefetchRow(order[place + WarmDistance]);
    }

    /// <summary>Call it before a pass from this place on, for the rows that <see cref="WarmAhead"/> skips.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StartWarming(ReadOnlySpan<int> order, int place)
    {
        for (int before = place - 2 * WarmDistance; before < place; before++)
        {
            if (before + WarmDistance >= 0)
                WarmAhead(order, before);
        }
    }

    /// <summary>A row for writing, while the adjacency is being built.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> Row(int vertex)
    {
        long row = rows[vertex];
        return new(chunks[row >>> 2 * FieldBits], (int)(row >> FieldBits & FieldMask), (int)(row & FieldMask));
    }
}
