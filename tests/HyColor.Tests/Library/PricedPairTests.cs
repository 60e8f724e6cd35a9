using System.Text;
using HyColor.Execution;
using HyColor.Tests.Support;

namespace HyColor.Tests.Library;

/// <summary>The demands that speak of single pairs: clashes, distances and spacing.</summary>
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
    public void SettingAHugeGroupApartKeepsItsLists()
    {
        ColoringOptions options = Brief with
        {
            Apart = 3,
            TargetColors = 30,
            Relax = Relaxation.Drop,
            Allowed = new Dictionary<int, int[]> { [5] = [1, 2] },
        };

        Assert.Contains(SolveHugeGroup(options).Colors[5], (int[])[-1, 1, 2]);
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
    public void LookingForWeightsInAFileDoesNotListItsHugeGroup()
    {
        using var file = new MemoryStream(Encoding.ASCII.GetBytes(string.Join(' ', Enumerable.Range(1, Size))));
        Graph graph = Graph.Load(file, new LoadOptions { Format = GraphFormat.Groups, KeepListedEdges = true });
        long before = GC.GetAllocatedBytesForCurrentThread();

        GraphColoring.Solve(graph, Brief with { Spacing = [1] });

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 100 << 20);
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

    /// <summary>Pairs get only distances that a hidden coloring keeps, so its colors suffice.</summary>
    [Fact]
    public void HiddenChannelsAreFoundAlikeWithAndWithoutVectors()
    {
        const int Channels = 40;
        var random = new Random(1);
        int[] hidden = [.. Enumerable.Range(0, 80).Select(_ => random.Next(Channels))];
        Graph masts =
            Graph.FromEdges(80, TestGraphs.Pairs(80).Where(pair => Gap(pair.U, pair.V) > 0 && random.Next(4) == 0));
        ColoringOptions options = Brief with
        {
            ApartByWeight = true,
            ClashWeight = (one, other) => Math.Min(Gap(one, other), 1 + (one + other) % 12),
            TargetColors = Channels,
            Without = ["exact plan", "plan SAT"],
        };
        ColoringResult fast = GraphColoring.Solve(masts, options);
        Thresholds.Current = Thresholds.Current with { UseVectors = false };

        Assert.InRange(GraphColoring.Solve(masts, options with { WorkLimit = 0 }).ColorCount, Channels + 1, 200);
        Assert.InRange(fast.ColorCount, 1, Channels);
        Assert.Equal(fast.Colors, GraphColoring.Solve(masts, options).Colors);

        int Gap(int one, int other) => Math.Abs(hidden[one] - hidden[other]);
    }

    /// <summary>Each clique has one item too many for the colors, and one pair that weighs least.</summary>
    [Fact]
    public void WeightingAloneFindsTheLightestClashesWithinTheLists()
    {
        Graph cliques = Graph.FromGroups(240, Enumerable.Range(0, 240).Chunk(6));
        ColoringOptions options = Brief with
        {
            TargetColors = 5,
            Relax = Relaxation.Clashes,
            ClashWeight = (low, high) => low % 6 == 1 && high % 6 == 2 ? 0.5 : 3.25,
            Pins = new Dictionary<int, int> { [1] = 0, [2] = 1 },
            Without = ["annealing"],
        };

        Assert.Equal(3.25 + 39 * 0.5, GraphColoring.Solve(cliques, options).GivenUp.Sum(clash => clash.Weight));
    }

    /// <summary>In a sum with a heavy item, a light one is lost to rounding.</summary>
    [Fact]
    public void LightItemsAmongVeryHeavyOnesAreStillKeptFromConflicts()
    {
        var graph = new Graph(TestGraphs.Random(300, 0.2, 1));
        double[] weights = [.. Enumerable.Range(0, 300).Select(item => item % 2 == 0 ? 1 : 1e-18)];
        ColoringOptions options = Brief with { TargetColors = 6, Relax = Relaxation.Drop, Weights = weights };

        Assert.Equal(ColoringStatus.Relaxed, GraphColoring.Solve(graph, options).Status);
    }

    private static ColoringResult SolveHugeGroup(ColoringOptions options)
    {
        ColoringResult result = GraphColoring.Solve(HugeGroup, options);
        Assert.Contains("too large", Assert.Single(result.Warnings));
        return result;
    }
}
