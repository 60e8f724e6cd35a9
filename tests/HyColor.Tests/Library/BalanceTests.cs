using HyColor.Tests.Support;

namespace HyColor.Tests.Library;

public class BalanceTests
{
    private static readonly ColoringOptions Plain = new() { WorkLimit = 1_000_000, Threads = 1 };

    [Fact]
    public void ComesCloseToTheBestSpreadAndAddsNoColor()
    {
        int optimal = 0;
        for (int seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            var graph = new Graph(TestGraphs.Random(8, 0.3, seed));
            double[] weights = [.. Enumerable.Range(0, 8).Select(_ => seed % 2 == 0 ? 1.0 : random.Next(1, 20))];
            ColoringResult plain = GraphColoring.Solve(graph, Plain);
            ColoringResult even = GraphColoring.Solve(graph, Plain with { Weights = weights });
            Assert.Equal(plain.ColorCount, even.ColorCount);
            Assert.Equal(Spread(even.Colors, even.ColorCount, weights), even.Spread);

            double best = BestSpread(graph, even.ColorCount, weights, []);
            Assert.InRange(even.Spread, best, Spread(plain.Colors, plain.ColorCount, weights));
            optimal += even.Spread == best ? 1 : 0;
        }

        Assert.InRange(optimal, 130, 150);
    }

    [Fact]
    public void ASparseGraphGetsClassesOfOneSize()
    {
        var pins = new Dictionary<int, int> { [0] = 0, [1] = 0, [2] = 7 };
        var graph = new Graph(TestGraphs.Random(800, 0.01, 1));
        ColoringResult result = GraphColoring.Solve(graph, Plain with { Balance = true, Pins = pins });
        Assert.Equal(Enumerable.Repeat(100, 8), result.Classes.Select(items => items.Count));
        Assert.Equal([0, 0, 7], result.Colors.Take(3));
    }

    [Fact]
    public void WholeStarsTradeTheirColorsWhenNoVertexCanMove()
    {
        Graph stars = Graph.FromEdges(8, [(0, 1), (0, 2), (0, 3), (4, 5), (4, 6), (4, 7)]);
        Assert.Equal(
            0, GraphColoring.Solve(stars, Plain with { Balance = true, Start = [0, 1, 1, 1, 0, 1, 1, 1] }).Spread);
    }

    private static double Spread(IReadOnlyList<int> colors, int count, double[] weights)
    {
        double[] loads = new double[count];
        for (int v = 0; v < colors.Count; v++)
            loads[colors[v]] += weights[v];
        return loads.Max() - loads.Min();
    }

    private static double BestSpread(Graph graph, int count, double[] weights, int[] colors) =>
        colors.Length == graph.VertexCount
            ? Spread(colors, count, weights)
            : Enumerable.Range(0, Math.Min(count, colors.Length + 1))
                .Where(color => !graph.Neighbors(colors.Length).ToArray()
                    .Any(u => u < colors.Length && colors[u] == color))
                .Select(color => BestSpread(graph, count, weights, [.. colors, color]))
                .DefaultIfEmpty(double.MaxValue)
                .Min();
}
