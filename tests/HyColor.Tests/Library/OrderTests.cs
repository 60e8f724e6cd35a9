using HyColor.Execution;
using HyColor.Tests.Support;

namespace HyColor.Tests.Library;

public class OrderTests
{
    private static readonly ColoringOptions Brief = new() { WorkLimit = 30 * Budget.Millisecond, Threads = 1 };
    private static readonly Graph Triangle = Graph.FromEdges(3, [(0, 1), (1, 2), (0, 2)]);

    public static TheoryData<ColoringOptions, string> Contradictions => new()
    {
        { new() { Apart = 0 }, "distance must be from 1" },
        { new() { Apart = 2, ApartByWeight = true }, "not both" },
        { new() { ApartByWeight = true }, "these have none" },
        { new() { Apart = 2, TargetColors = 3, Relax = Relaxation.Clashes }, "cannot also be allowed to clash" },
        { new() { Spacing = [1, -1] }, "none may be negative" },
        { new() { Keep = [0] }, "1 colors for 3 items" },
        { new() { Before = [(0, 3)] }, "names item 3" },
        { new() { Apart = 2, Palette = [new("a") { Position = 2 }, new("b") { Position = 2 }] }, "must ascend" },
        { new() { Spacing = [1], Palette = [new("a") { Position = 2 }, new("b")] }, "'b' has no position" },
    };

    /// <summary>Without the exact search, the other techniques must be as right, and may only prove less.</summary>
    [Theory]
    [InlineData(0, 900, "")]
    [InlineData(1000, 400, "exact plan")]
    public void AnyMixOfDemandsIsAnsweredAsByBruteForce(int firstSeed, int count, string without)
    {
        List<string> faults = [];
        int optimal = 0;
        for (int seed = firstSeed; seed < firstSeed + count; seed++)
        {
            var problem = new SmallOrder(seed);
            long work = (without == "" ? 200 : 5) * Budget.Millisecond;
            try
            {
                ColoringResult result = GraphColoring.Solve(
                    problem.Problem,
                    problem.Options with { Seed = seed, Threads = 1, WorkLimit = work, Without = [without] });
                AssertTrue(problem, result, mustBeBest: without == "");
                optimal += result.Status == ColoringStatus.Optimal ? 1 : 0;
            }
            catch (Exception error)
            {
                faults.Add($"Seed {seed}, {problem}: {error.Message.ReplaceLineEndings(" ")}");
            }
        }

        Assert.True(faults.Count == 0, $"{faults.Count} faults:\n{string.Join('\n', faults.Take(6))}");
        Assert.InRange(optimal, count / 8, count);
    }

    [Fact]
    public void VerifyJudgesAnyColoringAndAnyClaimAsBruteForceDoes()
    {
        int accepted = 0;
        for (int seed = 0; seed < 400; seed++)
        {
            var problem = new SmallOrder(seed);
            var random = new Random(seed);
            int[] items = [.. Enumerable.Range(0, problem.Problem.ItemCount)];
            int colorCount = Math.Min(problem.Limit, problem.Options.TargetColors ?? 7);
            for (int i = 0; i < 30; i++)
            {
                int[] colors = Array.ConvertAll(items, _ => random.Next(i % 3 == 0 ? -1 : 0, colorCount));
                Verdict verdict = GraphColoring.Verify(problem.Problem, colors, problem.Options);
                SmallOrder.Measures? own = problem.Measure(colors);
                Assert.Equal(own?.Moved, verdict.IsAccepted ? verdict.Moved?.Count ?? 0 : null);
                Assert.Equal(own?.Spacing, verdict.IsAccepted ? verdict.SpacingCost ?? 0 : null);
                accepted += verdict.IsAccepted ? 1 : 0;
            }

            bool isConstrained = problem.Options is not { Apart: null, ApartByWeight: false, Before: null };
            for (int bound = 1; isConstrained && bound <= colorCount + 1; bound++)
            {
                var claim = new Certificate
                {
                    Problem = problem.Problem.Kind,
                    IsConstrained = true,
                    LowerBound = bound,
                    Clique = [],
                    Subgraph = items,
                };
                bool isTrue = !problem.All.Any(plan => plan.Loss == 0 && plan.Count < bound);
                string where = $"Seed {seed}, bound {bound}, {problem}";
                Assert.True(isTrue == GraphColoring.Verify(problem.Problem, claim, problem.Options).IsAccepted, where);

                // A proof goes through the formula alone, which does not count classes.
                Verdict byFormula = GraphColoring.WriteDrat(problem.Problem, claim, TextWriter.Null, problem.Options);
                Assert.True(isTrue == byFormula.IsAccepted
                    || (isTrue && problem.Options.ClassCount is not null), where);
            }
        }

        Assert.InRange(accepted, 800, int.MaxValue);
    }

    [Theory]
    [MemberData(nameof(Contradictions))]
    public void AContradictionGetsOneMessage(ColoringOptions options, string cause) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => GraphColoring.Solve(Triangle, options)).Message);

    [Fact]
    public void AnImpossibleOrderNamesItsCircleOrItsChain()
    {
        Graph free = Graph.FromEdges(5, []);
        Assert.Equal(
            "The order runs in a circle: vertex 2, vertex 3 and vertex 1 must each come before the next, "
            + "and the last before the first.",
            GraphColoring.Solve(free, Brief with { Before = [(0, 1), (1, 2), (2, 3), (3, 1)] }).Reason);
        Assert.Equal(
            "Vertex 4, vertex 2 and vertex 3 must each come before the next.",
            GraphColoring.Solve(free, Brief with { Before = [(4, 2), (2, 3)], TargetColors = 2 }).Reason);
    }

    /// <summary>
    /// Three new conflicts that share no item take three moves, and a spare color makes those enough.
    /// </summary>
    [Fact]
    public void AFewMovesAreProvedLeastOnALargeProblem()
    {
        var graph = new Graph(TestGraphs.Random(400, 0.02, 1));
        ColoringResult earlier = GraphColoring.Solve(graph, Brief with { WorkLimit = 0 });
        IEnumerable<(int, int)> edges =
            Enumerable.Range(0, 400).SelectMany(v => graph.Neighbors(v).ToArray(), (v, u) => (v, u));
        Graph changed =
            Graph.FromEdges(400, edges.Concat(earlier.Classes.Take(3).Select(items => (items[0], items[1]))));

        ColoringResult result =
            GraphColoring.Solve(changed, Brief with { Keep = earlier.Colors, TargetColors = earlier.ColorCount + 3 });

        Assert.Equal((3, ColoringStatus.Optimal), (result.Moved!.Count, result.Status));
    }

    /// <summary>Each five in a row conflict, so four steps of 3 are needed, and they suffice.</summary>
    [Fact]
    public void ACliqueBoundsTheDistancesOfALargeProblem()
    {
        Graph band = Graph.FromGroups(1004, Enumerable.Range(0, 1000).Select(first => Enumerable.Range(first, 5)));
        ColoringOptions options = Brief with { Apart = 3 };
        ColoringResult result = GraphColoring.Solve(band, options);

        Assert.Equal((13, ColoringStatus.Optimal), (result.ColorCount, result.Status));
        Assert.True(
            GraphColoring.Verify(band, result.Certificate with { LowerBound = 14 }, options) is { IsAccepted: false });
    }

    /// <summary>All pairs of nine stations on a ring go either way round. Twenty cross a cut, over two links.</summary>
    [Fact]
    public void RoutesOnARingAreBoundedByACut()
    {
        const int Stations = 9;
        int[] links = [.. TestGraphs.Pairs(Stations)
            .Select(pair => (1 << Math.Max(pair.U, pair.V)) - (1 << Math.Min(pair.U, pair.V)))
            .SelectMany(oneWay => new[] { oneWay, ~oneWay & ((1 << Stations) - 1) })];
        Graph routes = Graph.FromEdges(
            links.Length, TestGraphs.Pairs(links.Length).Where(pair => (links[pair.U] & links[pair.V]) != 0));
        ColoringOptions options = Brief with { OneOf = Enumerable.Range(0, links.Length).Chunk(2).ToArray() };
        ColoringResult result = GraphColoring.Solve(routes, options);

        Assert.Equal((10, ColoringStatus.Optimal), (result.ColorCount, result.Status));
        Assert.True(GraphColoring.Verify(routes, result.Certificate, options).IsAccepted);
        Assert.False(GraphColoring.Verify(routes, result.Certificate with { Heaviest = 1 }, options).IsAccepted);
    }

    [Fact]
    public void SpacingRepeatsWithAndWithoutVectorsAndBeatsItsStart()
    {
        var graph = new Graph(TestGraphs.Random(90, 0.15, 2));
        ColoringOptions options = Brief with { TargetColors = 18, Spacing = [16, 8, 4, 2, 1], WorkLimit = 10_000_000 };
        ColoringResult fast = GraphColoring.Solve(graph, options);
        Thresholds.Current = Thresholds.Current with { UseVectors = false };

        Assert.Equal(fast.Colors, GraphColoring.Solve(graph, options).Colors);
        Assert.True(3 * fast.SpacingCost < GraphColoring.Solve(graph, options with { WorkLimit = 0 }).SpacingCost);
    }

    private static void AssertTrue(SmallOrder problem, ColoringResult result, bool mustBeBest)
    {
        Assert.True(GraphColoring.Verify(problem.Problem, result.Certificate, problem.Options).IsAccepted);
        Assert.DoesNotContain(
            problem.All, plan =>
                result.Certificate.LowerBound is null || (plan.Loss == 0 && plan.Count < result.LowerBound));
        if (problem.All.Count == 0)
        {
            Assert.True(result.Status == ColoringStatus.Impossible
                || (!mustBeBest && result.Status == ColoringStatus.Undecided));
            return;
        }

        Assert.True(result.HasColoring || !mustBeBest, result.Reason);
        if (!result.HasColoring || result.Status == ColoringStatus.Undecided)
            return;
        SmallOrder.Measures? own = problem.Measure(result.Colors);
        Assert.NotNull(own);
        Assert.Equal((own.Count, own.Moved, own.Spacing),
            (result.ColorCount, result.Moved?.Count ?? 0, result.SpacingCost ?? 0));
        if (mustBeBest || (result.Status == ColoringStatus.Optimal && problem.HasSoftGoals))
            Assert.Equal(problem.All.Min(problem.Rank), problem.Rank(own));
    }
}
