using HyColor.Execution;
using HyColor.Tests.Support;

namespace HyColor.Tests.Library;

/// <summary>The demands that speak of single pairs, on problems that are not given as their pairs.</summary>
public class PricedPairTests
{
    private const int Size = 20_000;

    private static readonly ColoringOptions Brief = new() { WorkLimit = 30 * Budget.Millisecond, Threads = 1 };
    private static readonly Graph HugeGroup = Graph.FromGroups(Size, [Enumerable.Range(0, Size)]);

    [Fact]
    public void AHugeGroupIsSetApartWithoutItsPairs()
    {
        ColoringResult result = SolveHugeGroup(Brief with { Apart = 3 });
        ColoringResult dropping = SolveHugeGroup(Brief with { Apart = 3, TargetColors = 30, Relax = Relaxation.Drop });

        Assert.Equal(3 * (Size - 1) + 1, result.ColorCount);
        Assert.Equal(Size - 10, dropping.GivenUp.Count);
    }

    [Fact]
    public void AHugeGroupClashesEvenlyWithoutItsPairs()
    {
        ColoringResult result = SolveHugeGroup(Brief with { TargetColors = Size / 4, Relax = Relaxation.Clashes });

        Assert.Equal(Size / 4 * 6, result.GivenUp.Count);
    }

    [Fact]
    public void TheSpacingOfAHugeGroupIsCountedAndNotCalledLeast()
    {
        ColoringResult result = SolveHugeGroup(Brief with { TargetColors = 2 * Size, Spacing = [2, 1] });

        Assert.Equal((2.0 * (Size - 1) + (Size - 2), ColoringStatus.Feasible), (result.SpacingCost, result.Status));
    }

    [Fact]
    public void AHugeGroupInTooFewColorsIsImpossibleWithoutItsPairs() => Assert.Equal(
        ColoringStatus.Impossible,
        GraphColoring.Solve(HugeGroup, Brief with { TargetColors = Size - 1, Spacing = [1] }).Status);

    [Fact]
    public void GroupsAndComplementsAreSpacedAndSetApartAsTheirPairsAre()
    {
        const int Count = 9;
        int[] items = [.. Enumerable.Range(0, Count)];
        for (int seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            int[][] groups = [.. Enumerable.Range(0, 4).Select(_ => random.GetItems(items, 3).Distinct().ToArray())];
            (int U, int V)[] pairs = [.. TestGraphs.Pairs(Count).Where(pair => Shared(pair) > 0)];
            Graph grouped = Graph.FromGroups(Count, groups);
            Graph complement = Graph.FromEdges(Count, TestGraphs.Pairs(Count).Except(pairs)).Complement();
            int[] colors = [.. items.Select(item => 2 * item + random.Next(2))];
            random.Shuffle(colors);

            var spacing = new ColoringOptions { Spacing = [4, 2, 1] };
            Assert.Equal(
                pairs.Sum(pair => Shared(pair) * Cost(pair)),
                GraphColoring.Verify(grouped, colors, spacing).SpacingCost);
            Assert.Equal(pairs.Sum(Cost), GraphColoring.Verify(complement, colors, spacing).SpacingCost);
            foreach (Graph graph in (Graph[])[grouped, complement])
            {
                Verdict verdict = GraphColoring.Verify(graph, colors, new ColoringOptions { Apart = 3 });
                Assert.Equal(pairs.All(pair => Distance(pair) >= 3), verdict.IsAccepted);
            }

            int Shared((int U, int V) pair) => groups.Count(group => group.Contains(pair.U) && group.Contains(pair.V));
            int Distance((int U, int V) pair) => Math.Abs(colors[pair.U] - colors[pair.V]);
            int Cost((int U, int V) pair) => 8 >> Distance(pair);
        }
    }

    /// <summary>One distance for all only stretches a plain coloring, so the plain searches must reach it.</summary>
    [Fact]
    public void ATargetUnderOneDistanceIsReachedAsItsPlainColoringIs()
    {
        var graph = new Graph(TestGraphs.Random(450, 0.5, 3));
        int plain = GraphColoring.Solve(graph, Brief).ColorCount;
        int target = 5 * (plain - 1) + 1;
        ColoringOptions options = Brief with { Apart = 5, TargetColors = target, WorkLimit = 10 * Brief.WorkLimit };

        Assert.InRange(GraphColoring.Solve(graph, options).ColorCount, 1, target);
    }

    private static ColoringResult SolveHugeGroup(ColoringOptions options)
    {
        ColoringResult result = GraphColoring.Solve(HugeGroup, options);
        Assert.Contains("too large", Assert.Single(result.Warnings));
        return result;
    }
}
