using HyColor.Execution;
using HyColor.Tests.Support;

namespace HyColor.Tests.Library;

/// <summary>Star, acyclic and bidirectional coloring, against the definitions in <see cref="SmallMatrix"/>.</summary>
public class DerivativeTests
{
    private static readonly ColoringOptions Ample = new() { WorkLimit = 2_000_000_000, Threads = 1 };
    private static readonly ColoringOptions Brief = new() { WorkLimit = 5_000_000, Threads = 2 };
    private static readonly ColoringOptions AtOnce = new() { TimeLimit = TimeSpan.Zero };

    public static TheoryData<ProblemKind> Kinds => [ProblemKind.Star, ProblemKind.Acyclic, ProblemKind.Bidirectional];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void SmallOnesAreSolvedAndProved(ProblemKind kind)
    {
        for (int seed = 0; seed < 150; seed++)
        {
            SmallMatrix small = Tiny(kind, seed);
            ColoringResult result = GraphColoring.Solve(small.Problem, Ample);
            Assert.True(small.IsValid(result.Colors));
            Assert.Equal((small.Fewest(), ColoringStatus.Optimal), (result.ColorCount, result.Status));
            Assert.True(GraphColoring.Verify(small.Problem, result.Certificate).IsAccepted);
            if (result.ColorCount > 0)
            {
                ColoringOptions tooFew = Ample with { TargetColors = result.ColorCount - 1 };
                Assert.Equal(ColoringStatus.Impossible, GraphColoring.Solve(small.Problem, tooFew).Status);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void ACertificateIsAcceptedExactlyIfItIsTrue(ProblemKind kind)
    {
        for (int seed = 200; seed < 350; seed++)
        {
            SmallMatrix small = Tiny(kind, seed);
            int fewest = small.Fewest();
            int[] all = [.. Enumerable.Range(0, small.Problem.ItemCount)];
            foreach (int bound in (int[])[.. Enumerable.Range(0, fewest + 3), int.MaxValue])
            {
                var claim =
                    new Certificate { Problem = kind, LowerBound = bound, Clique = [.. all.Take(1)], Subgraph = all };
                Verdict verdict = GraphColoring.Verify(small.Problem, claim);
                Assert.Equal((bound <= fewest, false), (verdict.IsAccepted, verdict.IsUndecided));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void ASpoiledColoringIsRejectedAndRepairedAsAStart(ProblemKind kind)
    {
        int rejected = 0;
        for (int seed = 0; seed < 400; seed++)
        {
            var random = new Random(seed);
            var small = new SmallMatrix(kind, seed, largestSide: 14);
            int[] colors = [.. GraphColoring.Solve(small.Problem, AtOnce).Colors];
            for (int changes = colors.Length == 0 ? 0 : 1 + random.Next(3); changes > 0; changes--)
                colors[random.Next(colors.Length)] = random.Next(8) == 0 ? -1 : colors[random.Next(colors.Length)];

            Verdict verdict = GraphColoring.Verify(small.Problem, colors);
            Assert.Equal(small.IsValid(colors), verdict.IsAccepted);
            ColoringResult repaired =
                GraphColoring.Solve(small.Problem, AtOnce with { Start = colors, TargetColors = 99 });
            Assert.True(small.IsValid(repaired.Colors));
            Assert.Equal(verdict.IsAccepted, repaired.Warnings.Count == 0);
            if (verdict.IsAccepted)
                Assert.Equal(verdict.ColorCount, repaired.ColorCount);
            rejected += verdict.IsAccepted ? 0 : 1;
        }

        Assert.InRange(rejected, 100, 350);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void TheSearchSavesColorsRepeatsAndKeepsItsStart(ProblemKind kind)
    {
        int saved = 0;
        for (int seed = 0; seed < 12; seed++)
        {
            ColoringProblem problem = new SmallMatrix(kind, seed, largestSide: 120).Problem;
            ColoringResult result = GraphColoring.Solve(problem, Brief);
            saved += GraphColoring.Solve(problem, AtOnce).ColorCount - result.ColorCount;
            Assert.Equal(result.Colors, GraphColoring.Solve(problem, Brief).Colors);
            Assert.True(GraphColoring.Verify(problem, result.Certificate).IsAccepted);
            ColoringResult resumed = GraphColoring.Solve(problem, AtOnce with { Start = result.Colors });
            Assert.InRange(resumed.ColorCount, result.LowerBound, result.ColorCount);
        }

        Assert.InRange(saved, 6, 1000);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void ACallThatIsCanceledAtAnyPollGivesAValidColoring(ProblemKind kind)
    {
        SmallMatrix matrix = Enumerable.Range(0, 99)
            .Select(seed => new SmallMatrix(kind, seed, largestSide: 60))
            .First(candidate => candidate.Pattern.EntryCount > 250);
        for (long poll = 0; poll < 100_000; poll = 1 + poll * 3)
        {
            Thresholds.Current = new Thresholds { StopAtPoll = poll };
            var endless = new ColoringOptions { TimeLimit = Timeout.InfiniteTimeSpan, Threads = 1 + (int)(poll % 2) };
            Assert.True(matrix.IsValid(GraphColoring.Solve(matrix.Problem, endless).Colors));
        }
    }

    [Fact]
    public void NoProblemIsWorseThanAStricterOne()
    {
        for (int seed = 0; seed < 40; seed++)
        {
            var hessian = new SmallMatrix(ProblemKind.Star, seed, largestSide: 80);
            Graph graph = hessian.Problem.Graph!;
            SparsePattern full = Square(graph.VertexCount, v => [v, .. graph.Neighbors(v)]);
            Assert.InRange(
                First(hessian.Problem), First(ColoringProblem.Acyclic(graph)), First(ColoringProblem.Columns(full)));

            SparsePattern jacobian = new SmallMatrix(ProblemKind.Rows, seed, largestSide: 80).Pattern;
            int oneSided = Math.Min(First(ColoringProblem.Columns(jacobian)), First(ColoringProblem.Rows(jacobian)));
            Assert.InRange(First(ColoringProblem.Bidirectional(jacobian)), 0, oneSided);
        }

        static int First(ColoringProblem problem) => GraphColoring.Solve(problem, AtOnce).ColorCount;
    }

    [Fact]
    public void ADenseRowDoesNotMakeTheFirstColoringQuadratic()
    {
        const int Size = 200_000;
        Graph arrow = Graph.FromEdges(Size, Enumerable.Range(0, Size - 1).Select(v => (v, Size - 1)));
        Assert.Equal(2, GraphColoring.Solve(ColoringProblem.Star(arrow), AtOnce).ColorCount);
        Assert.Equal(2, GraphColoring.Solve(ColoringProblem.Acyclic(arrow), AtOnce).ColorCount);

        SparsePattern jacobian = Square(Size, row => row > 0 ? [0, row] : [.. Enumerable.Range(0, Size)]);
        Assert.Equal(3, GraphColoring.Solve(ColoringProblem.Bidirectional(jacobian), AtOnce).ColorCount);
    }

    [Fact]
    public void TheFirstColoringsHoldBeyondOneWordOfColors()
    {
        Graph dense = Graph.FromEdges(300, TestGraphs.Edges(TestGraphs.Random(300, 0.3, seed: 1)));
        SparsePattern pattern = Square(300, v => [.. dense.Neighbors(v)]);
        foreach (ColoringProblem problem in (ColoringProblem[])
            [ColoringProblem.Star(dense), ColoringProblem.Acyclic(dense), ColoringProblem.Bidirectional(pattern)])
        {
            int[] start = [.. Enumerable.Range(0, problem.ItemCount).Select(item => item % 200)];
            Assert.InRange(GraphColoring.Solve(problem, AtOnce with { Start = start }).ColorCount, 65, 300);
        }
    }

    [Fact]
    public void WhatDoesNotSuitIsRefusedWithItsCause()
    {
        var wide = SparsePattern.FromCsr(3, [0, 1, 2], [0, 2]);
        ArgumentException notSquare = Assert.Throws<ArgumentException>(() => ColoringProblem.Star(wide));
        Assert.Contains("2 rows and 3 columns", notSquare.Message);

        var problem = ColoringProblem.Bidirectional(wide);
        ColoringOptions[] demands =
        [
            new() { Capacity = 3 },
            new() { Balance = true },
            new() { Pins = new Dictionary<int, int> { [0] = 0 } },
            new() { TargetColors = 1, Relax = Relaxation.Drop },
        ];
        Assert.All(demands, options => Assert.Contains(
            "no other demands", Assert.Throws<ArgumentException>(() => GraphColoring.Solve(problem, options)).Message));
    }

    private static SparsePattern Square(int size, Func<int, int[]> columnsOf)
    {
        List<int> starts = [0];
        List<int> columns = [];
        for (int row = 0; row < size; row++)
        {
            columns.AddRange(columnsOf(row));
            starts.Add(columns.Count);
        }

        return SparsePattern.FromCsr(size, [.. starts], [.. columns]);
    }

    private static SmallMatrix Tiny(ProblemKind kind, int seed) =>
        new(kind, seed, largestSide: kind == ProblemKind.Bidirectional ? 5 : 8);
}
