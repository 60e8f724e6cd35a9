using HyColor.Execution;
using HyColor.Storage;
using HyColor.Tests.Support;

namespace HyColor.Tests.Solving;

public class AdjacencyTests
{
    [Theory]
    [InlineData(1 << 28, 1 << 19)]
    [InlineData(40, 0)]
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

            Adjacency graph = TestGraphs.Of(n, edges);

            for (int v = 0; v < n; v++)
            {
                IEnumerable<int> expected = edges
                    .Where(edge => edge.U != edge.V && (edge.U == v || edge.V == v))
                    .Select(edge => edge.U + edge.V - v);
                Assert.Equal(expected.Distinct().Order(), graph[v].ToArray());
            }
        }
    }
}
