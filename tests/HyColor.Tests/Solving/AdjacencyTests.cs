using HyColor.Execution;
using HyColor.Storage;
using HyColor.Tests.Support;

namespace HyColor.Tests.Solving;

public class AdjacencyTests
{
    [Theory]
    [InlineData(1 << 28, 1 << 19)]
    [InlineData(40, 0)]
    [InlineData(1 << 28, 100)]
    public void RowsAreTheSortedDistinctNeighbors(int chunkEntries, long parallelEntries)
    {
        Thresholds.Current = new() { ChunkEntries = chunkEntries, ParallelEntries = parallelEntries };
        for (int seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            int n = random.Next(1, 60);
            (int U, int V)[] edges =
                [.. Enumerable.Range(0, random.Next(900)).Select(_ => (random.Next(n), random.Next(n)))];
            if (seed % 3 > 0)
                edges = [.. edges.OrderBy(edge => seed % 3 == 1 ? edge.U : edge.V)];

            AssertRows(n, edges, TestGraphs.Of(n, edges));
        }
    }

    [Theory]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(true, true)]
    public void SortedListsMakeAGraphWithoutSorting(bool rising, bool falling)
    {
        for (int seed = 0; seed < 16; seed++)
        {
            Thresholds.Current = new() { ChunkEntries = seed % 4 < 2 ? 300 : 1 << 28, ParallelEntries = 40 * seed };
            int n = 100 + 17 * seed;
            (int U, int V)[] once = [.. TestGraphs.Edges(TestGraphs.Random(n, 0.1, seed))];
            (int U, int V)[] edges =
                [.. once.Where(_ => rising).Concat(once.Where(_ => falling).Select(edge => (edge.V, edge.U))).Order()];

            // The sorted column is the first, or else the second, as in Matrix Market.
            var buffer = new EdgeBuffer();
            foreach ((int U, int V)[] lines in edges.Chunk(300))
            {
                long[] ends =
                    [.. lines.SelectMany(e => seed % 2 == 0 ? (long[])[e.U + 1, e.V + 1] : [e.V + 1, e.U + 1])];
                if (!buffer.TryAddPairs(ends, n))
                    Array.ForEach([.. ends.Chunk(2)], pair => buffer.Add((int)pair[0] - 1, (int)pair[1] - 1));
            }

            Adjacency? graph = ReverseEdgeSort.TryBuild(n, buffer.TakePieces(), edges.Length);
            AssertRows(n, edges, Assert.IsType<Adjacency>(graph));
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    [InlineData(16)]
    public void ArcsThatOnlyBalanceAreNotTakenForBothDirections(long parallelEntries)
    {
        Thresholds.Current = new() { ParallelEntries = parallelEntries };
        for (int seed = 0; seed < 100; seed++)
        {
            // Around a directed triangle, each vertex is as often the first end as the second.
            int[] corners = [.. Enumerable.Range(0, 20)];
            new Random(seed).Shuffle(corners);
            (int U, int V)[] edges =
            [
                .. TestGraphs.Edges(TestGraphs.Random(20, 0.2, seed)).SelectMany(BothWays)
                    .Union([(corners[0], corners[1]), (corners[1], corners[2]), (corners[2], corners[0])]).Order(),
            ];
            AssertRows(20, edges, TestGraphs.Of(20, edges));
        }
    }

    [Fact]
    public void VerticesOfManyBitsKeepThem()
    {
        Thresholds.Current = new() { ParallelEntries = 1000 };
        var random = new Random(1);
        int n = 1_000_003;
        (int U, int V)[] edges = [.. Enumerable.Range(0, 900).Select(_ => (random.Next(n), n - 1 - random.Next(99)))];
        AssertRows(n, edges, TestGraphs.Of(n, edges));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(11)]
    [InlineData((1L << 32) + 1)]
    public void PairsWithANumberOutOfRangeAreLeftOutWhole(long number)
    {
        long[] ends = [.. Enumerable.Range(0, 1000).Select(i => 1L + i % 10)];
        var buffer = new EdgeBuffer();
        Assert.True(buffer.TryAddPairs(ends, 10));
        ends[0] = ends[1];
        ends[^1] = number;
        Assert.False(buffer.TryAddPairs(ends, 10));
        Assert.Equal((500, 0), (buffer.Count, buffer.LoopCount));
    }

    [Fact]
    public void RunsHoldTheSameEdgesWithAndWithoutVectors()
    {
        for (int seed = 0; seed < 500; seed++)
        {
            var random = new Random(seed);
            int range = random.Next(1, 5);
            int column = seed % 2;
            long[] ends = [.. Enumerable.Range(0, 2 * random.Next(1, 40)).Select(_ => 1L + random.Next(range))];
            (int, int)[] edges = [.. ends.Chunk(2).Where(pair => pair[0] != pair[1])
                .Select(pair => ((int)pair[column] - 1, (int)pair[1 - column] - 1))];
            var writer = new RunWriter(first: 1, range, column);
            int[] fast = new int[ends.Length];
            int[] plain = new int[ends.Length];

            int fastLength = writer.WriteByVectors(ends, fast, out int fastLoops);
            int plainLength = writer.WritePlainly(ends, plain, out int plainLoops);

            Assert.Equal(edges, EdgesOf(fast[..fastLength]));
            Assert.Equal(edges, EdgesOf(plain[..plainLength]));
            Assert.Equal((ends.Length / 2 - edges.Length, plainLoops), (plainLoops, fastLoops));
            ends[random.Next(ends.Length)] = random.GetItems<long>([0, range + 1, (1L << 32) + 1], 1)[0];
            Assert.Equal((-1, -1), (writer.WriteByVectors(ends, fast, out _), writer.WritePlainly(ends, plain, out _)));
        }

        static IEnumerable<(int, int)> EdgesOf(int[] runs)
        {
            Assert.All(runs.Index().Where(entry => entry.Item < 0), key => Assert.True(runs[key.Index + 1] >= 0));
            return runs.Index().Where(entry => entry.Item >= 0)
                .Select(other => (~runs[..other.Index].Last(entry => entry < 0), other.Item));
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void BuildingObeysCancellation(bool isSorted)
    {
        Thresholds.Current = new() { ParallelEntries = 0 };
        var buffer = new EdgeBuffer();
        for (int v = 1; v < 100; v++)
            buffer.Add(0, isSorted ? v : 100 - v);
        Assert.Throws<OperationCanceledException>(() => AdjacencyBuilder.Build(100, buffer, new(canceled: true)));
    }

    private static (int U, int V)[] BothWays((int U, int V) edge) => [edge, (edge.V, edge.U)];

    private static void AssertRows(int n, (int U, int V)[] edges, Adjacency graph)
    {
        (int U, int V)[] expected = [.. edges.Where(edge => edge.U != edge.V).SelectMany(BothWays).Distinct().Order()];
        Assert.Equal(expected, Enumerable.Range(0, n).SelectMany(u => graph[u].ToArray().Select(v => (u, v))));
        Assert.Equal(
            (n, expected.Length, expected.CountBy(edge => edge.U).Select(row => row.Value).DefaultIfEmpty().Max()),
            (graph.VertexCount, graph.EntryCount, graph.MaxDegree));
    }
}
