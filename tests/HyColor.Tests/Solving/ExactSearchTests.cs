using HyColor.Bounds;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Scheduling;
using HyColor.Storage;
using HyColor.Tests.Library;
using HyColor.Tests.Support;

namespace HyColor.Tests.Solving;

/// <summary>What the library proves on small graphs, mostly by its exact search.</summary>
public class ExactSearchTests
{
    private static readonly ColoringOptions Ample = new() { Threads = 1, WorkLimit = 1000 * Budget.Millisecond };

    [Fact]
    public void ThousandsOfSmallGraphsAreSolvedExactly()
    {
        int beyondClique = 0;
        for (int seed = 0; seed < 3000; seed++)
        {
            Adjacency graph = seed % 5 == 0
                ? TestGraphs.Random(17, 0.2 + seed % 7 / 10.0, seed)
                : TestGraphs.Small(seed);
            ColoringResult result = Proved(new Graph(graph), Ample with { Seed = seed });

            Assert.Equal(BruteForce.ChromaticNumber(graph), result.ColorCount);
            beyondClique += result.Certificate.Subgraph is null ? 0 : 1;
        }

        Assert.InRange(beyondClique, 100, 1000);
    }

    [Fact]
    public void TheExactSearchNeedsNoOtherTechnique()
    {
        var alone = Ample with { Without = [.. Portfolio.TechniqueNames.Except(["exact search"])] };
        for (int seed = 0; seed < 3000; seed++)
            Proved(new Graph(TestGraphs.Random(30, 0.1 + seed % 9 / 10.0, seed)), alone);
    }

    [Theory]
    [MemberData(nameof(ProblemTests.Kinds), MemberType = typeof(ProblemTests))]
    public void PinsAndListsAreSolvedExactly(ProblemKind kind)
    {
        for (int seed = 0; seed < 400; seed++)
        {
            SmallProblem small = SmallProblem.Of(kind, seed);
            ColoringOptions options = small.WithConstraints(Ample, seed);

            ColoringResult result = GraphColoring.Solve(small.Problem, options);

            int? fewest = small.Fewest(options);
            Assert.Equal((fewest, fewest ?? 0), (result.Certificate.LowerBound, result.ColorCount));
            Assert.True(GraphColoring.Verify(small.Problem, result.Certificate, options).IsAccepted);
        }
    }

    [Fact]
    public void StepsThatDidNotFitInMemoryAreTakenAgainForTheChecker()
    {
        Thresholds.Current = new() { TableBytes = 0 };
        var alone = Ample with { Without = [.. Portfolio.TechniqueNames.Except(["exact search"])] };
        Assert.Equal(6, Proved(new Graph(TestGraphs.Mycielski(6)), alone).LowerBound);
    }

    [Fact]
    public void ComponentsAreSolvedApart()
    {
        // Taken together, every try to color the last part would be repeated for each coloring of the others.
        Adjacency[] parts =
            [.. Enumerable.Range(0, 200).Select(seed => TestGraphs.Planted(23, 4, 0.5, seed)), TestGraphs.Mycielski(5)];
        Graph graph = Graph.FromEdges(23 * parts.Length, parts.SelectMany(
            (part, i) => TestGraphs.Edges(part).Select(edge => (23 * i + edge.U, 23 * i + edge.V))));

        ColoringResult result = Proved(graph, Ample);

        Assert.Equal((5, 23), (result.ColorCount, result.Certificate.Subgraph!.Count));
    }

    [Theory]
    [InlineData(5)]
    [InlineData(100_001)]
    public void AnOddRingOfAnySizeIsProvedWithoutASearch(int length)
    {
        Graph ring = Graph.FromEdges(length, Enumerable.Range(0, length).Select(v => (v, (v + 1) % length)));

        ColoringResult result = Proved(ring, Ample with { WorkLimit = 0 });

        Assert.Equal(3, result.ColorCount);
        Assert.Contains("ring of odd length", GraphColoring.Verify(ring, result.Certificate).Reason);
    }

    [Fact]
    public void TwoColorsAreFoundOrRefuted()
    {
        for (int seed = 0; seed < 3000; seed++)
        {
            Adjacency graph = TestGraphs.Random(14, 0.15, seed);

            (int[]? colors, Bound? cycle) = OddCycle.Find(graph, [.. Enumerable.Range(0, 14)]);

            Assert.Equal(BruteForce.IsColorable(graph, 2), cycle is null);
            if (cycle is null)
                Expect.Proper(graph, colors, 2);
            else
                Expect.Proved(graph, cycle);
        }
    }

    [Theory]
    [InlineData(15)]
    [InlineData(31)]
    public void ARoundRobinOfAnOddNumberOfTeamsIsProvedByCounting(int teams)
    {
        var games = ColoringProblem.Edges(Graph.FromEdges(teams, TestGraphs.Pairs(teams)));

        ColoringResult result = Proved(games, Ample with { WorkLimit = 0 });

        Assert.Equal((teams, teams / 2), (result.ColorCount, result.Certificate.Heaviest));
    }

    [Fact]
    public void CountingEdgesNeverExceedsTheChromaticIndex()
    {
        int counted = 0;
        for (int seed = 0; seed < 2000; seed++)
        {
            var random = new Random(seed);
            (int U, int V)[] edges = [.. TestGraphs.Edges(TestGraphs.Random(random.Next(3, 7), 0.8, seed))];
            Adjacency conflicts = TestGraphs.Of(edges.Length, TestGraphs.Pairs(edges.Length).Where(pair =>
                new[] { edges[pair.U].U, edges[pair.U].V }.Intersect([edges[pair.V].U, edges[pair.V].V]).Any()));

            if (OddSet.FindAbove(0, ColoringProblem.Edges(Graph.FromEdges(6, edges)).Items) is not { } bound)
                continue;

            Assert.InRange(bound.Value, 1, BruteForce.ChromaticNumber(conflicts));
            counted += bound.Value > bound.Clique.Length ? 1 : 0;
        }

        Assert.InRange(counted, 100, 2000);
    }

    [Fact]
    public void CancelingAtAnyPollLeavesATrueBound()
    {
        for (int seed = 0; seed < 6; seed++)
        {
            Adjacency graph = seed == 0 ? TestGraphs.Mycielski(4) : TestGraphs.Random(18, 0.5, seed);
            int chromatic = BruteForce.ChromaticNumber(graph);
            ColoringResult? result = null;
            for (int poll = 0; result?.Status != ColoringStatus.Optimal; poll++)
            {
                Thresholds.Current = new() { StopAtPoll = poll };
                result = GraphColoring.Solve(new Graph(graph), Ample);
                Assert.InRange(chromatic, result.LowerBound, result.ColorCount);
                Assert.InRange(poll, 0, 20_000);
            }
        }
    }

    private static ColoringResult Proved(ColoringProblem problem, ColoringOptions options)
    {
        ColoringResult result = GraphColoring.Solve(problem, options);
        Assert.Equal(ColoringStatus.Optimal, result.Status);
        Assert.True(GraphColoring.Verify(problem, result.Certificate).IsAccepted);
        return result;
    }
}
