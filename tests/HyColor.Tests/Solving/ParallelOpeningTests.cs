using HyColor.Construction;
using HyColor.Execution;
using HyColor.Reduction;
using HyColor.Storage;
using HyColor.Tests.Support;

namespace HyColor.Tests.Solving;

public class ParallelOpeningTests
{
    [Fact]
    public void CoresAreThoseOfTheDefinitionAndTheirOrderIgnoresTheThreads()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            Adjacency graph = Uneven(seed);
            int floor = seed % 3 * seed / 4;
            Thresholds.Current = new() { ParallelEntries = 0, WaveEntries = 5 * (seed % 10) };
            var cores = new CoreDecomposition(graph, floor);
            using (Slices.Limit(1))
                Assert.Equal(cores.Order, new CoreDecomposition(graph, floor).Order);
            Thresholds.Current = new();

            Assert.Equal(Enumerable.Range(0, graph.VertexCount), cores.Order.Order());
            int[] place = [.. cores.Order.Index().OrderBy(each => each.Item).Select(each => each.Index)];
            int[] before = [.. cores.Order.Select(v => graph[v].ToArray().Count(u => place[u] < place[v]))];
            HashSet<int> core = [.. cores.Order];
            for (int k = floor; core.Count > 0; k++)
            {
                while (core.RemoveWhere(v => graph[v].ToArray().Count(core.Contains) < k) > 0)
                {
                }

                Assert.Equal(core.Order(), cores.Order[..cores.CoreSize(k)].Order());
                Assert.DoesNotContain(before[core.Count..], count => count >= k);
            }
        }
    }

    [Fact]
    public void AHubMayLoseMoreNeighborsInOneWaveThanATallyHolds()
    {
        // Each hub has many leaves and 0 to 6 neighbors in a clique, which is large enough to make the wave a minority.
        const int Clique = 200;
        const int Hubs = 7;
        int[] leaves = [256, 255, 257, 1024, 1023, 700, 512];
        List<(int, int)> edges = [.. TestGraphs.Edges(TestGraphs.Random(Clique, 1, 1))];
        int n = Clique + Hubs;
        for (int hub = 0; hub < Hubs; hub++)
        {
            edges.AddRange(Enumerable.Range(0, hub).Select(v => (v, Clique + hub)));
            edges.AddRange(Enumerable.Range(n, leaves[hub]).Select(v => (v, Clique + hub)));
            n += leaves[hub];
        }

        Adjacency graph = TestGraphs.Of(n, edges);
        foreach (int threads in (int[])[1, 2])
        {
            Thresholds.Current = new() { ParallelEntries = 0, WaveEntries = 0 };
            using Slices.Scope limit = Slices.Limit(threads);
            var cores = new CoreDecomposition(graph);
            Assert.Equal(Enumerable.Range(0, n), cores.Order.Order());
            Assert.Equal([205, 204, 203, 202, 201, 200], Enumerable.Range(2, 6).Select(cores.CoreSize));
        }
    }

    [Fact]
    public void TheGreedyColoringIgnoresTheThreads()
    {
        for (int seed = 0; seed < 30; seed++)
        {
            Adjacency graph = seed % 3 == 0 ? TestGraphs.Random(150, 0.4 + seed / 50.0, seed) : Uneven(seed);
            int[] order = [.. Enumerable.Range(0, graph.VertexCount)];
            new Random(seed).Shuffle(order);
            Coloring plain = Greedy.Complete(graph, Coloring.Blank(order.Length), order);

            Thresholds.Current = new() { ParallelEntries = 10 * seed };
            Coloring parallel = ParallelGreedy.Color(graph, order);
            Thresholds.Current = new();

            Assert.Equal(plain.Colors, parallel.Colors);
            Assert.Equal(plain.Count, parallel.Count);
        }
    }

    [Fact]
    public void TheGreedyColoringTellsApartPlacesThatShareASummary()
    {
        // A band whose rows are long, colored nearly from end to end, so that near places are often neighbors.
        const int Count = 40_000;
        var random = new Random(1);
        Adjacency graph = TestGraphs.Of(Count, Enumerable.Range(0, 50 * Count)
            .Select(i => (i % Count, (i + random.Next(1, 90)) % Count)));
        int[] order = [.. Enumerable.Range(0, Count).OrderBy(v => v + random.Next(20))];
        Assert.Equal(
            Greedy.Complete(graph, Coloring.Blank(Count), order).Colors, ParallelGreedy.Color(graph, order).Colors);
    }

    /// <summary>Low vertices are hubs, so that there are many levels, with gaps between them.</summary>
    private static Adjacency Uneven(int seed)
    {
        var random = new Random(seed);
        int n = random.Next(1, 200);
        return TestGraphs.Of(n, Enumerable.Range(0, random.Next(15 * n)).Select(_ => (Skewed(), Skewed())));

        int Skewed() => random.Next(1 + random.Next(1 + random.Next(n)));
    }
}
