using System.Numerics;
using System.Runtime.CompilerServices;
using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Construction;

/// <summary>
/// The coloring of <see cref="Greedy"/>, on several threads. They take short blocks of the order in turn. As with Jones
/// and Plassmann (1993), a vertex is put off until its earlier neighbors have colors, so the threads change nothing.
/// </summary>
internal sealed class ParallelGreedy
{
    /// <summary>A block has so few entries that two seldom share an edge, and enough to repay taking one.</summary>
    private const int BlockEntries = 1 << 12;

    /// <summary>Finding a row costs about as much as reading so many entries.</summary>
    private const int EntriesPerRow = 4;

    /// <summary>
    /// Its threads wait for each other, so it needs so many times the entries of other parallel passes.
    /// </summary>
    private const int LeastSizeOverParallel = 4;

    /// <summary>Threads that wait for each other gain little from more.</summary>
    private const int MaxThreads = 8;

    /// <summary>The colors around a shorter row fit the bits of a word.</summary>
    private const int LongRow = 64;

    /// <summary>A neighbor's summary is asked for so many entries before it is read.</summary>
    private const int WarmDistance = 24;

    /// <summary>Summaries from this one on stand for places.</summary>
    private const int Uncolored = 0xC000;

    private readonly Adjacency graph;
    private readonly int[] order;

    /// <summary>Each vertex's color, or until then the bitwise complement of its place in the order.</summary>
    private readonly int[] colors;

    /// <summary>
    /// A copy of <see cref="colors"/> that takes half the cache, for scanning long rows: the color plus one, or <see
    /// cref="Uncolored"/> plus the high bits of the place. Empty where no row is long.
    /// </summary>
    private readonly ushort[] summaries;
    private readonly int placeShift;
    private readonly int blockEntries = (int)Math.Clamp(Thresholds.Current.ParallelEntries, 1, BlockEntries);
    private int taken;

    private ParallelGreedy(Adjacency graph, int[] order)
    {
        this.graph = graph;
        this.order = order;
        colors = LargeArray.Unset<int>(order.Length);
        summaries = LargeArray.Unset<ushort>(graph.MaxDegree < LongRow ? 0 : order.Length);
        while (order.Length >> placeShift > ushort.MaxValue - Uncolored)
            placeShift++;
    }

    /// <summary>
    /// Whether it repays its threads, and every color fits a summary. Greedy reaches k colors only in a graph of at
    /// least k(k-1) entries.
    /// </summary>
    public static bool Suits(Adjacency graph)
    {
        bool repaysThreads = graph.EntryCount >= LeastSizeOverParallel * Thresholds.Current.ParallelEntries;
        return repaysThreads && graph.EntryCount < Uncolored * (Uncolored - 1L);
    }

    /// <summary>Colors all vertices, each of which stands once in the order.</summary>
    public static Coloring Color(Adjacency graph, int[] order)
    {
        var greedy = new ParallelGreedy(graph, order);
        Slices.ForRanges(order.Length, order.Length, greedy.WritePlaces);

        // Allocated here, since a thread that failed would leave the others waiting.
        int[] counts = new int[Slices.CountFor(graph.EntryCount, MaxThreads)];
        int[][] seen = Array.ConvertAll(counts, _ => new int[graph.MaxDegree + 2]);
        Slices.Run(counts.Length, thread => counts[thread] = greedy.Work(seen[thread]));
        return new Coloring(greedy.colors, counts.Max());
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WritePlaces(int from, int to)
    {
        for (int place = from; place < to; place++)
            Write(order[place], ~place, Uncolored + (place >> placeShift));
    }

    /// <summary>Colors blocks until none is left, and gives one more than the highest color that it used.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Work(int[] seenAt)
    {
        Span<int> putOff = stackalloc int[BlockEntries / EntriesPerRow];
        int highest = Coloring.None;
        while (TakeBlock(out int from, out int to))
        {
            int waiting = 0;
            graph.StartWarming(order, from);
            for (int place = from; place < to; place++)
            {
                graph.WarmAhead(order.AsSpan(0, to), place);
                int color = TryColor(place, seenAt, mayWait: waiting == 0 && place == to - 1);
                if (color == Coloring.None)
                    putOff[waiting++] = place;
                highest = Math.Max(highest, color);
            }

            // The earliest block at work waits for nothing, so all come to an end.
            foreach (int place in putOff[..waiting])
                highest = Math.Max(highest, TryColor(place, seenAt, mayWait: true));
        }

        return highest + 1;
    }

    private bool TakeBlock(out int from, out int to)
    {
        do
        {
            from = Volatile.Read(ref taken);
            to = from;
            if (from == order.Length)
                return false;

            // Vertices that are near in an order by cores have about the same degree.
            to += Math.Clamp(blockEntries / (graph.Degree(order[from]) + EntriesPerRow), 1, order.Length - from);
        }
        while (Interlocked.CompareExchange(ref taken, to, from) != from);
        return true;
    }

    /// <summary>Gives a vertex its color, or returns <see cref="Coloring.None"/> if it would have to wait.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int TryColor(int place, int[] seenAt, bool mayWait)
    {
        ReadOnlySpan<int> row = graph[order[place]];
        int color = row.Length < LongRow
            ? LowestByBits(row, place, mayWait)
            : LowestByStamps(row, place, seenAt, mayWait);
        if (color != Coloring.None)
            Write(order[place], color, color + 1);
        return color;
    }

    /// <summary>The summary comes second, so it is never ahead of the color.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Write(int vertex, int color, int summary)
    {
        Volatile.Write(ref colors[vertex], color);
        if (summaries.Length > 0)
            Volatile.Write(ref summaries[vertex], (ushort)summary);
    }

    private int AwaitColor(int vertex)
    {
        SpinWait wait = default;
        while (true)
        {
            int color = Volatile.Read(ref colors[vertex]);
            if (color >= 0)
                return color;
            wait.SpinOnce(sleep1Threshold: -1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private int LowestByBits(ReadOnlySpan<int> row, int place, bool mayWait)
    {
        int[] colorOf = colors;
        ulong seen = 0;
        foreach (int u in row)
        {
            // As an unsigned number, the mark of an earlier place is above all colors and later places.
            uint color = (uint)colorOf[u];
            if (color > (uint)~place)
                return mayWait ? LowestByBitsAfter(u, row, place) : Coloring.None;
            seen |= (color < 64 ? 1UL : 0) << (int)color;
        }

        return BitOperations.TrailingZeroCount(~seen);
    }

    private int LowestByBitsAfter(int late, ReadOnlySpan<int> row, int place)
    {
        AwaitColor(late);
        return LowestByBits(row, place, mayWait: true);
    }

    /// <summary>
    /// Stamps go by color + 1, so that neighbors without a color need no branch. The wait for a late neighbor comes
    /// after the rest of the row, or else the hubs of a dense core would be colored one at a time.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int LowestByStamps(ReadOnlySpan<int> row, int place, int[] seenAt, bool mayWait)
    {
        int late = -1;
        for (int at = 0; ; at++)
        {
            at = StampUntilNear(row, at, place, seenAt);
            if (at >= row.Length)
                break;
            int color = Volatile.Read(ref colors[row[at]]);
            bool comesLater = color < ~place;
            if (comesLater)
                continue;
            if (color < 0 && !mayWait)
                return Coloring.None;
            if (late >= 0)
                seenAt[AwaitColor(late) + 1] = ~place;
            late = row[at];
        }

        if (late >= 0)
            seenAt[AwaitColor(late) + 1] = ~place;
        return seenAt.AsSpan(1).IndexOfAnyExcept(~place);
    }

    /// <summary>Stops at a neighbor without a color whose summary does not show that it comes later.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private int StampUntilNear(ReadOnlySpan<int> row, int at, int place, int[] seenAt)
    {
        ushort[] summaryOf = summaries;
        int stamp = ~place;
        uint near = (uint)(place >> placeShift);
        for (; (uint)at < (uint)row.Length; at++)
        {
            if ((uint)(at + WarmDistance) < (uint)row.Length)
                Prefetch.Line(ref summaryOf[row[at + WarmDistance]]);
            int summary = summaryOf[row[at]];
            if ((uint)(summary - Uncolored) <= near)
                break;

            // A later neighbor stamps place 0, which stands for no color. The mask spares a branch.
            int maskIfColored = (summary - Uncolored) >> 31;
            seenAt[summary & maskIfColored] = stamp;
        }

        return at;
    }
}
