using HyColor.Construction;
using HyColor.Execution;
using HyColor.Storage;
using HyColor.Tests.Support;

namespace HyColor.Tests.Solving;

public class SprintTests
{
    [Theory]
    [InlineData(500, 0.1)]
    [InlineData(300, 0.5)]
    [InlineData(250, 0.9)]
    public void AMillisecondOfWorkBeatsDSatur(int vertexCount, double density)
    {
        Adjacency adjacency = TestGraphs.Random(vertexCount, density, seed: 1);
        Graph graph = Graph.FromEdges(vertexCount, TestGraphs.Edges(adjacency));

        ColoringResult result = GraphColoring.Solve(graph, new() { WorkLimit = Budget.Millisecond, Threads = 1 });

        Assert.InRange(result.ColorCount, 1, DSatur.Color(adjacency).Count - 1);
    }

    /// <summary>DSatur is exact on a bipartite graph, but only if it always takes a most saturated vertex.</summary>
    [Fact]
    public void DSaturColorsACrownInTwo()
    {
        IEnumerable<(int U, int V)> pairs = TestGraphs.Pairs(200);
        Adjacency crown = TestGraphs.Of(200, pairs.Where(pair => pair.U % 2 != pair.V % 2 && pair.U / 2 != pair.V / 2));

        Assert.Equal(2, DSatur.Color(crown).Count);
    }

    [Fact]
    public void DSaturStopsWithItsBudget() =>
        Assert.Null(DSatur.Color(TestGraphs.Random(200, 0.5, seed: 1), new Budget(limit: 10_000).AllowAll()));
}
