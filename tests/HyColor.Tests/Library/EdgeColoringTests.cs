using HyColor.Tests.Support;

namespace HyColor.Tests.Library;

public class EdgeColoringTests
{
    private static readonly ColoringOptions NoSearch = new() { TimeLimit = TimeSpan.Zero };

    [Fact]
    public void NeverTakesMoreThanOneColorAboveTheDegree()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            double density = seed % 2 == 0 ? random.NextDouble() : 1 - 0.05 * random.NextDouble();
            var graph = new Graph(TestGraphs.Random(random.Next(2, seed % 20 == 1 ? 120 : 30), density, seed));
            Assert.InRange(ColorEdges(graph, NoSearch with { Seed = seed }) - graph.Adjacency.MaxDegree, 0, 1);
        }
    }

    [Fact]
    public void TakesExactlyTheDegreeOnBipartiteGraphs()
    {
        for (int seed = 0; seed < 100; seed++)
        {
            // A union of perfect matchings, under shuffled numbers: nearly every vertex has the top degree.
            var random = new Random(seed);
            int side = random.Next(1, 150);
            int[] name = [.. Enumerable.Range(0, 2 * side)];
            random.Shuffle(name);
            Graph graph = Graph.FromEdges(2 * side,
                from shift in Enumerable.Range(0, side).Where(_ => random.Next(100) <= seed).ToArray()
                from v in Enumerable.Range(0, side)
                select (name[v], name[side + (v + shift) % side]));
            Assert.Equal(graph.Adjacency.MaxDegree, ColorEdges(graph, NoSearch));
        }
    }

    [Theory]
    [InlineData(10)]
    [InlineData(20)]
    [InlineData(70)]
    public void AnEvenLeagueHasNoIdleRound(int teams) =>
        Assert.Equal(
            teams - 1, ColorEdges(Graph.FromEdges(teams, TestGraphs.Pairs(teams)), new() { WorkLimit = 1L << 32 }));

    [Fact]
    public void ParallelEdgesMergeWithAWarning()
    {
        ColoringResult result = GraphColoring.Solve(ColoringProblem.Edges(Graph.FromEdges(2, [(0, 1), (1, 0)])));
        Assert.Equal([0], result.Colors);
        Assert.Contains("Parallel", Assert.Single(result.Warnings));
    }

    private static int ColorEdges(Graph graph, ColoringOptions options)
    {
        ColoringProblem problem = ColoringProblem.Edges(graph);
        ColoringResult result = GraphColoring.Solve(problem, options);
        HashSet<(int Vertex, int Color)> seen = [];
        foreach ((int u, int v) in TestGraphs.Edges(graph.Adjacency))
        {
            int item = problem.IndexOf(v, u);
            Assert.Equal((u, v), problem.EndsOf(item));
            Assert.True(seen.Add((u, result.Colors[item])) && seen.Add((v, result.Colors[item])));
        }

        return result.ColorCount;
    }
}
