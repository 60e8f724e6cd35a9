using HyColor.Execution;

namespace HyColor.Tests.Library;

public class PackingTests
{
    private static readonly ColoringOptions Brief = new() { WorkLimit = 300 * Budget.Millisecond, Threads = 1 };

    /// <summary>Only classes of 4, 3 and 3 are full, and no single move leads there from those of first fit.</summary>
    [Theory]
    [InlineData(6)]
    [InlineData(70)]
    public void ItemsThatJustFitAreSwappedIntoPlace(int classes)
    {
        double[] weights = [.. Enumerable.Repeat(4.0, classes), .. Enumerable.Repeat(3.0, 2 * classes)];
        ColoringResult result = GraphColoring.Solve(
            Graph.FromEdges(weights.Length, []),
            Brief with { Weights = weights, Capacity = 10, Without = ["exact plan"] });

        Assert.Equal(classes, result.ColorCount);
        Assert.Equal(ColoringStatus.Optimal, result.Status);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void APlantedTimetableWithNoSeatToSpareIsFound(int seed)
    {
        const int Slots = 8;
        const int Seats = 60;
        var random = new Random(seed);
        List<(int Slot, double Weight)> exams = [];
        for (int slot = 0; slot < Slots; slot++)
        {
            for (int left = Seats; left > 0; left -= (int)exams[^1].Weight)
                exams.Add((slot, Math.Min(left, random.Next(5, 20))));
        }

        Graph graph = Graph.FromEdges(exams.Count, Support.TestGraphs.Pairs(exams.Count)
            .Where(pair => exams[pair.U].Slot != exams[pair.V].Slot && random.NextDouble() < 0.15));
        ColoringOptions options = Brief with { Weights = [.. exams.Select(exam => exam.Weight)], Capacity = Seats };

        Assert.Equal(Slots, GraphColoring.Solve(graph, options with { Without = ["exact plan"] }).ColorCount);
    }

    [Theory]
    [InlineData(1_000_000_000.75, 1_000_000_000.75, 2e9, 2)]
    [InlineData(1e12, 1e12 + 0.125, 2e12, 2)]
    [InlineData(0.1, 0.2, 0.3, 1)]
    [InlineData(1.1, 2.2, 3.3, 1)]
    public void ALoadMayPassItsCapacityByRoundingOnly(double one, double other, double capacity, int colors)
    {
        Graph graph = Graph.FromEdges(2, []);
        ColoringOptions options = Brief with { Weights = [one, other], Capacity = capacity };

        Assert.Equal(colors, GraphColoring.Solve(graph, options).ColorCount);
        Assert.Equal(colors == 1, GraphColoring.Verify(graph, [0, 0], options).IsAccepted);
    }

    [Fact]
    public void AnItemThatWeighsNothingIsStillEvicted()
    {
        var graph = new Graph(Support.TestGraphs.Random(60, 0.5, 1));
        double[] weights = [.. Enumerable.Range(0, 60).Select(item => item == 0 ? 1.0 : item < 6 ? 0 : 1000)];
        ColoringOptions options = Brief with
        {
            Weights = weights,
            TargetColors = 5,
            Relax = Relaxation.Drop,
            WorkLimit = 5 * Budget.Millisecond,
        };

        ColoringResult result = GraphColoring.Solve(graph, options with { Without = ["exact plan"] });

        Assert.True(GraphColoring.Verify(graph, result.Colors, options).IsAccepted);
    }

    [Fact]
    public void ManyFractionsFitTheirSum()
    {
        ColoringOptions options = Brief with { Weights = [.. Enumerable.Repeat(0.1, 3000)], Capacity = 300 };
        Assert.Equal(1, GraphColoring.Solve(Graph.FromEdges(3000, []), options).ColorCount);
    }
}
