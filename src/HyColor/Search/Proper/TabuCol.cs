using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using HyColor.Execution;
using HyColor.Kernels;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// TabuCol (Hertz and de Werra 1987, with the tenure of Galinier and Hao 1999): every vertex has a color, and each
/// move recolors the conflicting vertex that leaves the fewest conflicts, never back to a color that it just left.
/// </summary>
/// <remarks>
/// The table of neighbors per color has a byte for each, stored by color, so a move is a vector pass over two rows.
/// A vertex's own color and its tabu colors carry <see cref="ConflictLanes.Forbidden"/>, so the scan needs no test.
/// That rules out aspiration, which saved no moves. The table only guides: conflicts are counted on the bits, so a
/// count that wraps around can cost a poor move but never the truth.
/// </remarks>
internal sealed class TabuCol
{
    private const byte Forbidden = ConflictLanes.Forbidden;

    /// <summary>
    /// This is one less than a power of two, so that it masks a move's number into the rings of bans.
    /// </summary>
    private const int MaxTenure = 1023;

    // A ban lasts a random number of moves below the range, plus one for every so many conflicting vertices.
    private const int UsualTenureRange = 10;
    private const int UsualConflictsPerTenure = 2;
    private const int ShortTenureRange = 3;
    private const int ShortConflictsPerTenure = 5;

    private readonly ByteLanes kernels = new();
    private readonly Rng rng;
    private readonly int words;
    private readonly AlignedBuffer<ulong> matrix;
    private readonly int[] colors;
    private readonly int[] conflictsOf;
    private readonly int[] sharedWords;

    // A row of the table has an odd number of cache lines, so that a column does not fall into a few cache sets.
    private readonly int stride;

    // The bans lie in a ring by the move that made them, and are chained by the move that lifts them.
    private readonly (int Vertex, int Color, int Next)[] bans = new (int, int, int)[MaxTenure + 1];
    private readonly int[] firstToLift = new int[MaxTenure + 1];

    private AlignedBuffer<byte> table;
    private ConflictLanes conflicting = null!;
    private ulong[] classes = [];
    private int colorCount;
    private int conflicts;

    public TabuCol(Adjacency graph, Rng rng, Budget budget)
    {
        int n = graph.VertexCount;
        this.rng = rng;
        words = WordsFor(n);
        stride = 64 * words + ByteLanes.Width;
        matrix = new AlignedBuffer<ulong>(n * words);
        for (int v = 0; v < n; v++)
        {
            Span<ulong> row = Neighbors(v);
            foreach (int u in graph[v])
                Bits.Add(row, u);
            budget.Spend(2L * graph.Degree(v) + words);
        }

        colors = new int[n];
        conflictsOf = new int[n];
        Best = new int[n];
        sharedWords = new int[words];
    }

    /// <summary>The last of the colorings with the fewest conflicts since <see cref="Load"/>.</summary>
    public int[] Best { get; }

    public int BestConflicts { get; private set; }

    public long Moves { get; private set; }

    /// <summary>
    /// Bans of about a third the length save a color on queen graphs, and cost several on random ones.
    /// </summary>
    public bool HasShortTenure { get; set; }

    /// <summary>Whether the counts mostly fit seven bits, and the tables their cap.</summary>
    public static bool Fits(Adjacency graph, int colorCount)
    {
        bool countsFit = graph.MaxDegree < Forbidden / 2L * colorCount;
        bool tablesFit = 2L * graph.VertexCount * colorCount <= Thresholds.Current.TableBytes;
        return countsFit && tablesFit && BitMatrix.Fits(graph.VertexCount);
    }

    /// <summary>Starts from a partial coloring, whose gaps get the color that conflicts least.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(ReadOnlySpan<int> start, int colorCount, Budget budget)
    {
        Debug.Assert(start.Length == colors.Length, "The start has an entry for every vertex.");
        Clear(colorCount);
        for (int v = 0; v < start.Length; v++)
        {
            if (start[v] != Coloring.None)
                Place(v, start[v]);
        }

        for (int v = 0; v < start.Length; v++)
        {
            if (start[v] == Coloring.None)
                Place(v, LeastConflictingColor(v));
        }

        for (int v = 0; v < start.Length; v++)
        {
            if (conflictsOf[v] > 0)
                conflicting.SetConflicts(v, conflictsOf[v], table.Span, stride);
        }

        BestConflicts = conflicts;
        colors.CopyTo(Best, 0);
        budget.Spend(start.Length * (15L + words + colorCount / 8));
    }

    /// <summary>Moves until no conflict is left, <see cref="Moves"/> reaches the limit or the budget ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(long moveLimit, Budget budget)
    {
        int moveWork = 100 + 2 * words + 2 * colorCount / 3;
        for (; conflicts > 0 && Moves < moveLimit; Moves++)
        {
            if (!budget.Spend(moveWork + conflicting.ScanWork))
                break;
            LiftBans();
            if (!conflicting.FindBest(rng, out int vertex, out int color) || color == colors[vertex])
                continue;

            // The best coloring is copied only as the search climbs away from it.
            int before = conflicts;
            int from = colors[vertex];
            Move(vertex, from, color);
            if (before == BestConflicts && conflicts > before)
            {
                colors.CopyTo(Best, 0);
                Best[vertex] = from;
            }

            BestConflicts = Math.Min(BestConflicts, conflicts);
        }

        if (conflicts == BestConflicts)
            colors.CopyTo(Best, 0);
        CheckConflictCount();
    }

    private static int WordsFor(int vertexCount) => Bits.PaddedWordsFor(vertexCount, ByteLanes.BitWidth / 64);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<ulong> Neighbors(int vertex) => matrix.Slice(vertex * words, words);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Costs(int color) => table.Slice(color * stride, stride);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<ulong> Class(int color) => classes.AsSpan(color * words, words);

    private void Clear(int newColorCount)
    {
        if (colorCount != newColorCount)
        {
            colorCount = newColorCount;
            table = new AlignedBuffer<byte>(ConflictLanes.RowsFor(colorCount) * stride);
            table.Span.Fill(Forbidden);
            classes = new ulong[colorCount * words];
            conflicting = new ConflictLanes(colors.Length, colorCount);
        }

        table.Slice(0, colorCount * stride).Clear();
        Array.Clear(classes);
        Array.Clear(conflictsOf);
        Array.Fill(firstToLift, -1);
        conflicting.Clear();
        conflicts = 0;
        Moves = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Place(int vertex, int color)
    {
        foreach (int u in Bits.Common(Neighbors(vertex), Class(color)))
        {
            conflictsOf[u]++;
            conflictsOf[vertex]++;
            conflicts++;
        }

        colors[vertex] = color;
        Bits.Add(Class(color), vertex);
        Costs(color)[ByteLanes.PlaceOf(vertex)] += Forbidden;
        kernels.AddWhere(Costs(color), Neighbors(vertex), 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int LeastConflictingColor(int vertex)
    {
        int best = 0;
        int least = int.MaxValue;
        int ties = 0;
        for (int color = 0, at = ByteLanes.PlaceOf(vertex); color < colorCount; color++, at += stride)
        {
            if (table[at] < least)
            {
                best = color;
                least = table[at];
                ties = 1;
            }
            else if (table[at] == least)
            {
                ties++;
                if (rng.Next(ties) == 0)
                    best = color;
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(int vertex, int from, int to)
    {
        ReadOnlySpan<ulong> neighbors = Neighbors(vertex);
        int tenure = HasShortTenure
            ? rng.Next(ShortTenureRange) + conflicting.Count / ShortConflictsPerTenure
            : rng.Next(UsualTenureRange) + conflicting.Count / UsualConflictsPerTenure;
        Ban(vertex, from, Math.Min(1 + tenure, MaxTenure));
        colors[vertex] = to;
        Span<byte> left = Costs(from);
        Span<byte> joined = Costs(to);
        kernels.AddWhere(left, neighbors, -1);
        kernels.AddWhere(joined, neighbors, 1);
        joined[ByteLanes.PlaceOf(vertex)] += Forbidden;

        conflicts -= Recount(neighbors, Class(from), -1);
        conflicting.Refresh(from, left, to, joined);
        conflictsOf[vertex] = Recount(neighbors, Class(to), 1);
        conflicts += conflictsOf[vertex];
        conflicting.SetConflicts(vertex, conflictsOf[vertex], table.Span, stride);
        Bits.Remove(Class(from), vertex);
        Bits.Add(Class(to), vertex);
    }

    /// <summary>Changes the conflicts of the neighbors in a class, and gives their number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Recount(ReadOnlySpan<ulong> neighbors, ReadOnlySpan<ulong> members, int change)
    {
        // The words that hold a neighbor are listed without a branch, since they cannot be predicted.
        Span<int> shared = sharedWords;
        int sharedCount = 0;
        int found = 0;
        for (int i = 0; i < neighbors.Length; i++)
        {
            shared[sharedCount] = i;
            sharedCount += (neighbors[i] & members[i]) != 0 ? 1 : 0;
        }

        foreach (int i in shared[..sharedCount])
        {
            for (ulong word = neighbors[i] & members[i]; word != 0; word &= word - 1, found++)
            {
                int u = 64 * i + BitOperations.TrailingZeroCount(word);
                int count = conflictsOf[u] + change;
                conflictsOf[u] = count;
                conflicting.SetConflicts(u, count, table.Span, stride);
            }
        }

        return found;
    }

    /// <summary>The color stays forbidden, as it was while the vertex had it, for so many more moves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Ban(int vertex, int color, int tenure)
    {
        int made = (int)Moves & MaxTenure;
        int lifted = (made + tenure) & MaxTenure;
        bans[made] = (vertex, color, firstToLift[lifted]);
        firstToLift[lifted] = made;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void LiftBans()
    {
        ref int first = ref firstToLift[(int)Moves & MaxTenure];
        while (first >= 0)
        {
            (int vertex, int color, int next) = bans[first];
            first = next;
            ref byte cost = ref table[color * stride + ByteLanes.PlaceOf(vertex)];
            cost -= Forbidden;
            conflicting.Refresh(vertex, color, cost);
        }
    }

    [Conditional("DEBUG")]
    private void CheckConflictCount()
    {
        int ends = 0;
        for (int v = 0; v < colors.Length; v++)
        {
            foreach (int u in Bits.Members(Neighbors(v)))
                ends += colors[u] == colors[v] ? 1 : 0;
        }

        Debug.Assert(ends == 2 * conflicts, "The moves kept count of the conflicts.");
    }
}
