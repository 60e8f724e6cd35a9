using HyColor.Execution;
using HyColor.Tests.Support;

namespace HyColor.Tests.Library;

public class LongRunTests
{
    private static readonly Graph Dense = new(TestGraphs.Random(150, 0.5, 1));
    private static readonly ColoringOptions Brief = new() { WorkLimit = 25 * Budget.Millisecond, Threads = 2 };

    public static TheoryData<ColoringOptions> Demands =>
    [
        Brief,
        Brief with { Pins = new Dictionary<int, int> { [0] = 3 }, Balance = true },
        Brief with { TargetColors = 14, Relax = Relaxation.Clashes },
    ];

    [Theory]
    [MemberData(nameof(Demands))]
    public void CheckpointsAreTrueAndGetBetterAndChangeNothing(ColoringOptions options)
    {
        var saved = new Results();
        ColoringResult last = GraphColoring.Solve(
            Dense, options with { Checkpoints = saved, CheckpointInterval = TimeSpan.Zero });

        Assert.All(saved, result => Assert.True(GraphColoring.Verify(Dense, result.Colors, options).IsAccepted));
        Assert.All(saved, result => Assert.True(GraphColoring.Verify(Dense, result.Certificate, options).IsAccepted));
        (int, int)[] ranks = [.. saved.Select(result => (result.GivenUp.Count, result.ColorCount))];
        Assert.Equal(ranks.OrderDescending(), ranks);
        Assert.NotEqual(ranks[0], ranks[^1]);
        Assert.Equal((last.GivenUp.Count, last.ColorCount), ranks[^1]);
        Assert.Equal(GraphColoring.Solve(Dense, options).Colors, last.Colors);
    }

    [Fact]
    public void OnlyTheFirstCheckpointComesBeforeTheInterval()
    {
        var saved = new Results();
        GraphColoring.Solve(Dense, Brief with { Checkpoints = saved, CheckpointInterval = TimeSpan.FromHours(1) });
        Assert.True(Assert.Single(saved).HasColoring);
    }

    [Fact]
    public void ThePapersAlgorithmWarnsWhenDemandsReplaceIt()
    {
        ColoringOptions paper = Brief with { Algorithm = ColoringAlgorithm.HyColor, WorkLimit = Budget.Millisecond };

        Assert.Empty(GraphColoring.Solve(Dense, paper with { Balance = true }).Warnings);
        Assert.Contains(
            "default search", Assert.Single(GraphColoring.Solve(Dense, paper with { Capacity = 9 }).Warnings));
        Assert.Single(GraphColoring.Solve(Dense, paper with { Pins = new Dictionary<int, int> { [0] = 1 } }).Warnings);
    }

    private sealed class Results : List<ColoringResult>, IProgress<ColoringResult>
    {
        public void Report(ColoringResult value) => Add(value);
    }
}
