using HyColor.Execution;
using HyColor.Sat;
using HyColor.Tests.Support;

namespace HyColor.Tests.Library;

/// <summary>Every problem, alone and with every constraint, against brute force.</summary>
public class ProblemTests
{
    private static readonly ColoringOptions Quick = new() { WorkLimit = 1_000_000, Threads = 1 };
    private static readonly ColoringOptions Checking = new() { SatSolver = new CpSatSolver() };

    /// <summary>The later kinds are not pairwise, and have <see cref="DerivativeTests"/>.</summary>
    public static TheoryData<ProblemKind> Kinds => [.. Enum.GetValues<ProblemKind>()[..(int)ProblemKind.Star]];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void FindsTheFewestColors(ProblemKind kind)
    {
        for (int seed = 0; seed < 100; seed++)
        {
            SmallProblem small = SmallProblem.Of(kind, seed);
            Assert.Equal(small.Fewest(Quick), SolveAndCheck(small, Quick).ColorCount);
            if (kind is ProblemKind.Columns or ProblemKind.Rows)
                Assert.Equal(small.ConflictCount, small.Problem.CountConflicts());
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void SettlesPinsAndLists(ProblemKind kind)
    {
        for (int seed = 0; seed < 150; seed++)
        {
            SmallProblem small = SmallProblem.Of(kind, seed);
            ColoringOptions options =
                small.WithConstraints(Checking with { Threads = 1, WorkLimit = 20_000_000 }, seed);
            ColoringResult result = SolveAndCheck(small, options);
            Assert.Equal(small.Fewest(options), result.HasColoring ? result.ColorCount : null);
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void OptionsCombine(ProblemKind kind)
    {
        for (int seed = 1000; seed < 1300; seed++)
        {
            var random = new Random(seed);
            SmallProblem small = SmallProblem.Of(kind, seed);
            Thresholds.Current = random.Next(3) switch
            {
                0 => new Thresholds { TableBytes = 0 },
                1 => new Thresholds { ChunkEntries = 16, ParallelEntries = seed % 10 == 0 ? 0 : 1000 },
                _ => new Thresholds(),
            };
            IEnumerable<int> items = Enumerable.Range(0, small.Count);
            ColoringOptions options = Quick with
            {
                Algorithm = (ColoringAlgorithm)random.Next(4),
                TimeLimit = random.Next(4) == 0 ? TimeSpan.Zero : null,
                TargetColors = random.Next(2) == 0 ? random.Next(7) : null,
                Start = random.Next(2) == 0 ? [.. items.Select(_ => random.Next(-1, 9))] : null,
                Balance = random.Next(2) == 0,
                Weights = random.Next(4) == 0 ? [.. items.Select(_ => random.Next(5) / 3.0)] : null,
            };
            SolveAndCheck(small, seed % 4 == 0 ? options : small.WithConstraints(options, seed));
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void IsNeverWorseThanItsStart(ProblemKind kind)
    {
        for (int seed = 0; seed < 60; seed++)
        {
            SmallProblem small = SmallProblem.Of(kind, seed);
            ColoringOptions options = seed % 2 == 0 ? Quick : small.WithConstraints(Quick, seed);
            ColoringResult first = GraphColoring.Solve(small.Problem, options);
            if (!first.HasColoring)
                continue;
            int[] start = [.. first.Colors.Select(color => options.HasLists ? color : int.MaxValue - 7 * color)];
            ColoringResult second = SolveAndCheck(small, options with { Start = start, TimeLimit = TimeSpan.Zero });
            Assert.InRange(second.ColorCount, 0, first.ColorCount);
            Assert.Empty(second.Warnings);
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void TheCheckerAgreesWithTheDefinition(ProblemKind kind)
    {
        int accepted = 0, rejected = 0;
        for (int seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            Thresholds.Current = new Thresholds { ParallelEntries = seed % 10 == 0 ? 0 : 1000 };
            SmallProblem small = SmallProblem.Of(kind, seed);
            ColoringOptions options = seed % 4 == 0 ? small.WithConstraints(Quick, seed) : Quick;
            int[] colors = [.. GraphColoring.Solve(small.Problem, options with { WorkLimit = 0 }).Colors];
            if (colors.Length > 0)
                colors[random.Next(colors.Length)] = seed % 9 == 0 ? int.MaxValue : random.Next(-1, 4);
            Verdict verdict = GraphColoring.Verify(small.Problem, colors, options);
            Assert.Equal(small.IsProper(colors, options), verdict.IsAccepted);
            _ = verdict.IsAccepted ? accepted++ : rejected++;
        }

        Assert.InRange(Math.Min(accepted, rejected), 50, 150);
    }

    /// <summary>Checks everything that a result says, whether or not the search got far.</summary>
    private static ColoringResult SolveAndCheck(SmallProblem small, ColoringOptions options)
    {
        var log = new StepLog();
        ColoringResult result = GraphColoring.Solve(small.Problem, options, log);
        Certificate proof = result.Certificate;
        Assert.True(result.HasColoring ? small.IsProper(result.Colors, options) : options.HasLists);
        Assert.Equal(result.Colors.DefaultIfEmpty(-1).Max() + 1, result.ColorCount);
        Assert.True(options.HasLists || result.Classes.All(items => items.Count > 0));
        Assert.True(proof.LowerBound == 0
            || !small.IsColorable(proof.Subgraph ?? proof.Clique, proof.LowerBound - 1, options));
        Assert.True(GraphColoring.Verify(small.Problem, proof, options with
        {
            SatSolver = Checking.SatSolver,
            TimeLimit = null,
            WorkLimit = null,
        }).IsAccepted);

        int target = options.TargetColors ?? 1000;
        ColoringStatus expected = !(proof.LowerBound <= target) ? ColoringStatus.Impossible
            : !result.HasColoring || result.ColorCount > target ? ColoringStatus.Undecided
            : result.ColorCount == proof.LowerBound ? ColoringStatus.Optimal
            : ColoringStatus.Feasible;
        Assert.Equal(expected, result.Status);
        Assert.Equal(expected is ColoringStatus.Impossible or ColoringStatus.Undecided, result.Reason is not null);
        if (result.HasColoring && log.Steps[^1] is var last)
            Assert.Equal((result.ColorCount, result.LowerBound), (last.ColorCount, last.LowerBound));
        return result;
    }
}
