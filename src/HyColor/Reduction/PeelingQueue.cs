using System.Diagnostics;
using System.Runtime.CompilerServices;
using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Reduction;

/// <summary>
/// Deletes the vertices whose degree is at most a level, in waves: all that are queued, then all that those let fall.
/// A large wave goes on several threads and sorts the next, so the order is the same on any number of them.
/// </summary>
/// <remarks>The hot loops first copy fields into locals, which the compiler can then keep in registers.</remarks>
internal sealed class PeelingQueue
{
    /// <summary>Each thread of a wave keeps a tally of its own, at a byte a vertex.</summary>
    private const int MaxThreads = 8;

    /// <summary>A neighbor's tally is asked for so many entries before it is counted.</summary>
    private const int WarmDistance = 24;

    /// <summary>At this count a tally starts again from 0.</summary>
    private const int FullTally = byte.MaxValue + 1;

    /// <summary>Finding a vertex's degree costs about as much as reading so many entries.</summary>
    private const int EntriesPerVertex = 4;

    /// <summary>A wave is cut into so many parts, since degrees are uneven.</summary>
    private const int WaveParts = 64;

    private readonly Adjacency graph;
    private readonly long largeWave = Thresholds.Current.WaveEntries;
    private readonly long parallelVertices = Thresholds.Current.ParallelEntries / EntriesPerVertex;

    /// <summary>
    /// How many neighbors each vertex has left. A queued vertex is counted down too: it only sinks further.
    /// </summary>
    private readonly int[] degree;

    /// <summary>
    /// Its first <see cref="listedCount"/> entries are all vertices above the level, ascending, and some that have
    /// fallen since.
    /// </summary>
    private readonly int[] listed;
    private byte[][]? tallies;
    private int listedCount;
    private int queueEnd;
    private long unpeeledEntries;

    public PeelingQueue(Adjacency graph, int level)
    {
        int n = graph.VertexCount;
        this.graph = graph;
        Level = level;
        unpeeledEntries = graph.EntryCount;
        degree = LargeArray.Unset<int>(n);
        listed = LargeArray.Unset<int>(n);
        Order = LargeArray.Unset<int>(n);
        Unpeeled = n;

        // Each part first counts what it will queue, and so learns where the next one writes.
        int parts = Slices.CountFor(n);
        int[] queuedBefore = new int[parts + 1];
        Slices.Run(parts, part => queuedBefore[part + 1] = CopyDegrees(Start(part), Start(part + 1)));
        for (int part = 0; part < parts; part++)
            queuedBefore[part + 1] += queuedBefore[part];
        Slices.Run(parts, part => QueueOrList(Start(part), Start(part + 1), queuedBefore[part]));
        listedCount = n - queuedBefore[parts];
        queueEnd = listedCount;

        int Start(int part) => (int)((long)n * part / parts);
    }

    /// <summary>The vertices, last peeled first. It is filled from its end and doubles as the queue.</summary>
    public int[] Order { get; }

    public int Level { get; private set; }

    public int Unpeeled { get; private set; }

    /// <summary>Peels until all that is left is above the level.</summary>
    public void PeelLevel()
    {
        while (Unpeeled > queueEnd)
        {
            int from = queueEnd;
            int to = Unpeeled;
            long entries = EntriesOf(from, to);
            Debug.Assert(entries <= unpeeledEntries, "No vertex is peeled twice.");
            Unpeeled = from;
            unpeeledEntries -= entries;
            if (entries <= largeWave)
            {
                CountDown(from, to);
                continue;
            }

            // A large wave takes whichever of three ways reads the least memory.
            if (entries > unpeeledEntries + listedCount)
                CountAnew();
            else if (2 * entries > listedCount)
                CountDownByTallies(from, to);
            else
                CountDown(from, to);
            SortByDegree(Order.AsSpan(queueEnd..from));
        }
    }

    /// <summary>Goes to the next level that has a vertex, if any is left.</summary>
    public void RaiseLevel()
    {
        int peeled = Level;
        Level++;
        int lowest = QueueListed(peeled);
        if (queueEnd == Unpeeled && Unpeeled > 0)
        {
            Level = lowest;
            QueueListed(peeled);
        }
    }

    /// <summary>Copies the degrees of a range of vertices, and says how many are at most the level.</summary>
    private int CopyDegrees(int from, int to)
    {
        Adjacency rows = graph;
        int[] degrees = degree;
        int level = Level;
        int low = 0;
        for (int v = from; v < to; v++)
        {
            int count = rows.Degree(v);
            degrees[v] = count;
            low += count <= level ? 1 : 0;
        }

        return low;
    }

    private void QueueOrList(int from, int to, int queuedBefore)
    {
        int[] list = listed;
        int[] degrees = degree;
        int[] order = Order;
        int level = Level;
        int end = order.Length - queuedBefore;
        int kept = from - queuedBefore;
        for (int v = from; v < to; v++)
        {
            if (degrees[v] <= level)
                order[--end] = v;
            else
                list[kept++] = v;
        }
    }

    /// <summary>Moves the vertices whose degree is at most the level from the list to the queue.</summary>
    /// <param name="above">Those of this degree or less are in the queue already, and only leave the list.</param>
    /// <returns>The lowest degree that stays.</returns>
    private int QueueListed(int above)
    {
        int[] list = listed;
        int[] degrees = degree;
        int[] order = Order;
        int level = Level;
        int count = listedCount;
        int kept = 0;
        int end = queueEnd;
        uint lowest = uint.MaxValue;
        for (int i = 0; i < count && end > 0; i++)
        {
            // The vertex is written to both and kept by counting, since these branches are hard to predict.
            int v = list[i];
            int left = degrees[v];
            list[kept] = v;
            order[end - 1] = v;
            end -= (left <= level ? 1 : 0) & (left > above ? 1 : 0);
            kept += left > level ? 1 : 0;

            // Without a sign, a degree at or below the level is too large to be the lowest.
            uint excess = (uint)(left - level - 1);
            if (excess < lowest)
                lowest = excess;
        }

        listedCount = kept;
        queueEnd = end;
        return (int)lowest + level + 1;
    }

    /// <summary>
    /// Sorts a wave so that its lowest degrees are peeled first, as in smallest-last, which saves colors. Ties keep
    /// their order.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortByDegree(Span<int> wave)
    {
        int[] places = new int[Level + 1];
        int[] copy = wave.ToArray();
        foreach (int v in copy)
            places[degree[v]]++;
        int start = 0;
        for (int left = Level; left >= 0; left--)
        {
            int count = places[left];
            places[left] = start;
            start += count;
        }

        foreach (int v in copy)
            wave[places[degree[v]]++] = v;
    }

    private long EntriesOf(int from, int to)
    {
        if (to - from < parallelVertices)
            return SumOfDegrees(from, to);
        long entries = 0;
        Slices.ForRanges(to - from, (long)EntriesPerVertex * (to - from), (first, end) =>
            Interlocked.Add(ref entries, SumOfDegrees(from + first, from + end)));
        return entries;
    }

    private long SumOfDegrees(int from, int to)
    {
        Adjacency rows = graph;
        int[] order = Order;
        long sum = 0;
        for (int i = from; i < to; i++)
            sum += rows.Degree(order[i]);
        return sum;
    }

    /// <summary>
    /// Counts down the neighbors of a wave, and queues those that fall to the level. It is the plain twin of <see
    /// cref="CountDownByTallies"/> and <see cref="CountAnew"/>.
    /// </summary>
    private void CountDown(int from, int to)
    {
        int[] order = Order;
        int[] degrees = degree;
        int level = Level;
        int end = queueEnd;
        for (int i = to - 1; i >= from; i--)
        {
            if (i - Adjacency.WarmDistance >= from)
                graph.PrefetchRow(order[i - Adjacency.WarmDistance]);
            foreach (int u in graph[order[i]])
            {
                int left = --degrees[u];
                if (left == level)
                    order[--end] = u;
            }
        }

        queueEnd = end;
    }

    /// <summary>
    /// Each thread tallies the neighbors that a vertex loses in one byte, which stays in the cache where the degrees
    /// would not. The tallies of peeled vertices are never read.
    /// </summary>
    private void CountDownByTallies(int from, int to)
    {
        tallies ??= Array.ConvertAll(
            new int[Slices.CountFor(long.MaxValue, MaxThreads)], _ => LargeArray.Grown<byte>([], Order.Length));
        List<int>[] fallen = Array.ConvertAll(tallies, _ => new List<int>());
        int taken = -1;
        Slices.Run(tallies.Length, thread =>
        {
            for (int part = Interlocked.Increment(ref taken); part < WaveParts; part = Interlocked.Increment(ref taken))
                Tally(PartOf(Order.AsSpan(from..to), part, WaveParts), tallies[thread], fallen[thread]);
        });
        Slices.Run(tallies.Length, thread =>
            SubtractTallies(PartOf(listed.AsSpan(0, listedCount), thread, tallies.Length), fallen[thread]));

        foreach (List<int> part in fallen)
        {
            queueEnd -= part.Count;
            part.CopyTo(Order, queueEnd);
        }

        Array.Sort(Order, queueEnd, from - queueEnd);

        static Span<int> PartOf(Span<int> all, long part, int parts) =>
            all[(int)(all.Length * part / parts)..(int)(all.Length * (part + 1) / parts)];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Tally(ReadOnlySpan<int> wave, byte[] lost, List<int> fallen)
    {
        for (int i = 0; i < wave.Length; i++)
        {
            graph.WarmAhead(wave, i);
            ReadOnlySpan<int> row = graph[wave[i]];
            for (int at = TallyUntilFull(row, 0, lost); at < row.Length; at = TallyUntilFull(row, at + 1, lost))
            {
                int left = Interlocked.Add(ref degree[row[at]], -FullTally);
                if (HasJustFallen(left, FullTally))
                    fallen.Add(row[at]);
            }
        }
    }

    /// <summary>
    /// Tallies a row from a place on, and gives the place at which a tally wrapped around, or else the row's length.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static int TallyUntilFull(ReadOnlySpan<int> row, int at, byte[] lost)
    {
        for (; (uint)at < (uint)row.Length; at++)
        {
            if ((uint)(at + WarmDistance) < (uint)row.Length)
                Prefetch.Line(ref lost[row[at + WarmDistance]]);
            byte tally = ++lost[row[at]];
            if (tally == 0)
                break;
        }

        return at;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SubtractTallies(ReadOnlySpan<int> vertices, List<int> fallen)
    {
        int[] degrees = degree;
        byte[][] all = tallies!;
        foreach (int v in vertices)
        {
            int sum = 0;
            foreach (byte[] lost in all)
            {
                sum += lost[v];
                lost[v] = 0;
            }

            int left = degrees[v] - sum;
            degrees[v] = left;
            if (HasJustFallen(left, sum))
                fallen.Add(v);
        }
    }

    /// <summary>Whether the degree is at most the level, and was above it before this loss.</summary>
    private bool HasJustFallen(int left, int loss) => (uint)(Level - left) < (uint)loss;

    /// <summary>
    /// Where a wave takes most of the graph, counting what stays is less work, as in the breadth-first search of
    /// Beamer, Asanović and Patterson (2012).
    /// </summary>
    private void CountAnew()
    {
        QueueListed(above: Level);

        // The part of the order that is not yet filled has just the room for the new degrees.
        Slices.ForRanges(listedCount, unpeeledEntries, CountStaying);
        for (int i = 0; i < listedCount; i++)
            degree[listed[i]] = Order[i];
        QueueListed(int.MinValue);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountStaying(int from, int to)
    {
        int[] degrees = degree;
        int level = Level;
        for (int i = from; i < to; i++)
        {
            graph.WarmAhead(listed.AsSpan(0, to), i);
            int count = 0;
            foreach (int u in graph[listed[i]])
                count += degrees[u] > level ? 1 : 0;
            Order[i] = count;
        }
    }
}
