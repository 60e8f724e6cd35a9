using HyColor.Execution;

namespace HyColor.Tests.Library;

/// <summary>Problems whose conflict graph, or palette, would have billions of edges.</summary>
public class HubTests
{
    private const int Spokes = 100_000;

    private static readonly ColoringOptions Quick = new() { WorkLimit = 1_000_000 };

    private static readonly Graph Wheel = Graph.FromEdges(
        Spokes + 1, Enumerable.Range(0, Spokes).SelectMany(v => new[] { (Spokes, v), (v, (v + 1) % Spokes) }));

    [Theory]
    [InlineData(ProblemKind.Edge, Spokes)]
    [InlineData(ProblemKind.Total, Spokes + 1)]
    [InlineData(ProblemKind.Distance2, Spokes + 1)]
    public void AWheelIsColoredOptimally(ProblemKind kind, int colors)
    {
        ColoringProblem problem = kind switch
        {
            ProblemKind.Edge => ColoringProblem.Edges(Wheel),
            ProblemKind.Total => ColoringProblem.Total(Wheel),
            _ => ColoringProblem.Distance2(Wheel),
        };
        var pinned = Quick with { Pins = new Dictionary<int, int> { [5] = 77, [900] = 3 }, Balance = true };
        Assert.All([Quick, pinned], options =>
        {
            ColoringResult result = GraphColoring.Solve(problem, options);
            Assert.Equal((colors, ColoringStatus.Optimal), (result.ColorCount, result.Status));
        });
    }

    [Fact]
    public void TheConflictsOfDenseRowsAreCounted()
    {
        // Two rows that overlap in one column, a small row within the first, and one across both.
        int[] columns = [.. Enumerable.Range(0, Spokes), .. Enumerable.Range(Spokes - 1, Spokes), 3, 4, 0, Spokes];
        SparsePattern pattern =
            SparsePattern.FromCsr(2 * Spokes, [0, Spokes, 2 * Spokes, 2 * Spokes + 2, 2 * Spokes + 4], columns);
        ColoringProblem problem = ColoringProblem.Columns(pattern);
        Assert.Equal(Spokes * (Spokes - 1L) + 1, problem.CountConflicts());
        Assert.Equal(Spokes, GraphColoring.Solve(problem, Quick).ColorCount);
    }

    [Fact]
    public void AHugeGroupNeedsNoPairs()
    {
        IEnumerable<int>[] groups = [[Spokes, 7], Enumerable.Range(0, Spokes), [3, 4], [Spokes, Spokes + 1, 9]];
        Graph[] graphs = [Graph.FromGroups(Spokes + 2, groups), Graph.FromGroups(groups)];
        Assert.All(graphs, graph =>
        {
            Assert.Equal(Spokes * (Spokes - 1L) / 2 + 4, graph.EdgeCount);
            ColoringResult result = GraphColoring.Solve(graph, Quick);
            Assert.Equal((Spokes, ColoringStatus.Optimal), (result.ColorCount, result.Status));
            Assert.True(GraphColoring.Verify(graph, result.Certificate).IsAccepted);

            int[] clashing = [.. result.Colors];
            clashing[50_000] = clashing[60_000];
            Assert.False(GraphColoring.Verify(graph, clashing).IsAccepted);
        });
    }

    [Fact]
    public void OverlappingGroupsSaveATenthOfTheColorsByTheBusiestItemsFirst()
    {
        var random = new Random(1);
        int[] vertices = [.. Enumerable.Range(0, 10_000)];
        int[][] groups = [.. Enumerable.Range(0, 200).Select(_ => random.GetItems(vertices, random.Next(200, 500)))];
        Graph graph = Graph.FromGroups(vertices.Length, groups);

        ColoringResult result = GraphColoring.Solve(graph, new ColoringOptions { TimeLimit = TimeSpan.Zero });

        int[] groupByGroup = Construction.ListGreedy.Color(graph.KeptGroups!, Model.ColorLists.None, suggested: []);
        Assert.InRange(result.ColorCount, result.LowerBound, 0.9 * groupByGroup.Max());
    }

    [Fact]
    public void TheLargestGroupIsTheFirstBoundAmongPairsToo()
    {
        // The hubs, at which a look for a clique starts, are all outside the group.
        var random = new Random(1);
        int[] hubs = [.. Enumerable.Range(40, 1000)];
        int[][] pairs = [.. Enumerable.Range(0, 100_000).Select(_ => random.GetItems(hubs, 2))];
        Graph graph = Graph.FromGroups(1040, [.. pairs, Enumerable.Range(0, 40)]);
        Assert.Equal(40, GraphColoring.Solve(graph, new ColoringOptions { TimeLimit = TimeSpan.Zero }).LowerBound);
    }

    [Theory]
    [InlineData(300, 150, 40)]
    [InlineData(5_000, 4_000, 14)]
    [InlineData(40_000, 900, 60)]
    public void TheCountOfOverlappingGroupsIsThatOfTheirPairs(int vertexCount, int largest, int groupCount)
    {
        var random = new Random(vertexCount);
        int[] vertices = [.. Enumerable.Range(0, vertexCount)];
        int[] sizes = [.. Enumerable.Range(0, groupCount).SelectMany(_ => new[] { random.Next(largest), 3 })];
        int[][] groups = Array.ConvertAll(sizes, size => random.GetItems(vertices, size));
        Graph graph = Graph.FromGroups(vertexCount, groups);

        long? counted = Model.ConflictCount.Of(Model.Conflicts.OfGroups(vertexCount, graph.Groups!));
        Assert.Equal(vertices.Sum(vertex => (long)graph.Neighbors(vertex).Length) / 2, counted);
        Assert.Equal(counted, graph.EdgeCount);
        Assert.Equal(
            groups.Where(group => group.Contains(groups[0][0])).SelectMany(group => group).Distinct().Order(),
            graph.Neighbors(groups[0][0]).ToArray().Append(groups[0][0]).Order());
    }

    [Fact]
    public void AConflictGraphThatIsTooLargeIsNotBuilt()
    {
        Thresholds.Current = new Thresholds { TableBytes = 0 };
        Graph ring = Graph.FromEdges(5, [(0, 1), (1, 2), (2, 3), (3, 4), (4, 0)]);
        ColoringResult result = GraphColoring.Solve(ColoringProblem.Distance2(ring), Quick);
        Assert.Equal((5, 3), (result.ColorCount, result.LowerBound));
        Assert.Contains("too large", Assert.Single(result.Warnings));
    }

    [Fact]
    public void AHighColorNeedsNoPalette()
    {
        Graph triangle = Graph.FromEdges(3, [(0, 1), (1, 2), (0, 2)]);
        ColoringResult pinned =
            GraphColoring.Solve(triangle, Quick with { Pins = new Dictionary<int, int> { [1] = 999_999 } });
        Assert.Equal((1_000_000, ColoringStatus.Optimal), (pinned.ColorCount, pinned.Status));

        int[] list = [0, 500_000, 999_999];
        var listed = Quick with { Allowed = new Dictionary<int, int[]> { [0] = list, [1] = list } };
        ColoringResult result = GraphColoring.Solve(triangle, listed);
        Assert.Equal((500_001, ColoringStatus.Optimal), (result.ColorCount, result.Status));
    }
}
