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

    [Fact]
    public void DSaturStopsWithItsBudget() =>
        Assert.Null(DSatur.Color(TestGraphs.Random(200, 0.5, seed: 1), new Budget(limit: 10_000).AllowAll()));
}
