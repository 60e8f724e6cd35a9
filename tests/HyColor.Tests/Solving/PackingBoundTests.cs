using HyColor.Bounds;
using HyColor.Model;
using HyColor.Storage;
using HyColor.Tests.Support;
using HyColor.Verification;

namespace HyColor.Tests.Solving;

/// <summary>The bounds that capacities give without a search, and the sentences that name their causes.</summary>
public class PackingBoundTests
{
    private static readonly ColoringOptions AtOnce = new() { WorkLimit = 0, Threads = 1 };

    [Theory]
    [InlineData(1)]
    [InlineData(0.1)]
    public void NoBoundExceedsBruteForceAndTheCheckerAgreesWithEach(double unit)
    {
        int byPacking = 0;
        int bySides = 0;
        for (int seed = 0; seed < 1500; seed++)
        {
            var random = new Random(seed);
            int[] sides = [.. Enumerable.Range(0, random.Next(2, 9)).Select(_ => random.Next(1 + seed % 3))];
            (int, int)[] edges = [.. TestGraphs.Pairs(sides.Length)
                .Where(pair => sides[pair.U] != sides[pair.V] ? random.Next(20) > 0 : random.Next(20) == 0)];
            int[] weights = Array.ConvertAll(sides, _ => random.Next(seed % 5, 10));
            Graph graph = Graph.FromEdges(sides.Length, edges);
            double[] scaled = Array.ConvertAll(weights, weight => weight * unit);
            ColoringOptions options = AtOnce with { Capacity = 10 * unit, Weights = scaled };
            int fewest = FewestClasses(graph.Adjacency, weights, 10);

            ColoringResult result = GraphColoring.Solve(graph, options);

            Assert.InRange(result.LowerBound, 1, fewest);
            Assert.True(GraphColoring.Verify(graph, result.Certificate, options with { WorkLimit = null }).IsAccepted);
            Certificate forged = result.Certificate with { LowerBound = fewest + 1, IsConstrained = true };
            Assert.False(GraphColoring.Verify(graph, forged, options).IsAccepted);
            byPacking += result.Proof.Contains(" that holds ", StringComparison.Ordinal) ? 1 : 0;
            bySides += result.Proof.Contains("cannot mix", StringComparison.Ordinal) ? 1 : 0;
        }

        Assert.True(byPacking > 50 && bySides > 50, $"Only {byPacking} by packing and {bySides} by sides.");
    }

    [Fact]
    public void TheSearchAndTheCheckerCountWholeWeightsAlike()
    {
        ItemKind items = ColoringProblem.Vertices(Graph.FromEdges(0, [])).Items;
        var packing = new BinPacking(new Demands(items, new ColoringOptions { Capacity = 100 }));
        for (int seed = 0; seed < 2000; seed++)
        {
            var random = new Random(seed);
            double[] weights = new double[1 + seed % 60];
            foreach (ref double weight in weights.AsSpan())
                weight = random.Next(seed % 37, 40 + seed % 71);
            Assert.Equal(HeavyItems.Neediest(weights, 100).Colors, packing.FewestClasses(weights));
        }
    }

    [Theory]
    [InlineData(60, 35, 0, 0, 30, "No 3 of the 60 vertices fit together in a color that holds a weight of 100.")]
    [InlineData(9, 51, 5, 1, 9, "No 2 of the 9 heaviest vertices fit together")]
    [InlineData(10, 70, 20, 35, 20, "10 of the 30 vertices can share a color that holds a weight of 100 with no other")]
    public void HeavyItemsAreNamedAsTheCause(int count, int weight, int others, int theirs, int bound, string cause)
    {
        double[] weights = [.. Enumerable.Repeat(weight, count), .. Enumerable.Repeat(theirs, others)];
        ColoringOptions options = AtOnce with { Capacity = 100, Weights = weights };
        Graph graph = Graph.FromEdges(weights.Length, []);

        ColoringResult result = GraphColoring.Solve(graph, options);

        Assert.Equal(bound, result.LowerBound);
        Assert.StartsWith(cause, result.Proof);
        Assert.Equal(result.Proof, GraphColoring.Solve(graph, options with { TargetColors = bound - 1 }).Reason);
        ColoringOptions clashing = options with { TargetColors = bound - 1, Relax = Relaxation.Clashes };
        Assert.Equal(ColoringStatus.Impossible, GraphColoring.Solve(graph, clashing).Status);
    }

    [Theory]
    [InlineData(new[] { 11, 31 }, 0, 6, "Sides of 11 and 31 vertices cannot mix, and need 2 and 4 colors")]
    [InlineData(new[] { 11, 31 }, 7, 6, "Sides of 11 and 31 vertices cannot mix, and need 2 and 4 colors")]
    [InlineData(new[] { 1, 11, 11, 21 }, 5, 8, "Sides of 1, 11, 11 and 21 vertices cannot mix")]
    public void SidesAreFoundAmongOtherItems(int[] sizes, int strays, int bound, string cause)
    {
        int[] sideOf = [.. sizes.SelectMany((size, side) => Enumerable.Repeat(side, size))];
        IEnumerable<(int, int)> joined =
            TestGraphs.Pairs(sideOf.Length).Where(pair => sideOf[pair.U] != sideOf[pair.V]);
        Graph graph = Graph.FromEdges(
            sideOf.Length + strays, [.. joined, .. Enumerable.Range(0, strays).Select(v => (v, sideOf.Length + v))]);
        ColoringOptions options = AtOnce with { Capacity = 10 };

        ColoringResult result = GraphColoring.Solve(graph, options);

        Assert.Equal(bound, result.LowerBound);
        Assert.StartsWith(cause, result.Proof);
        Assert.StartsWith(cause, GraphColoring.Solve(graph, options with { TargetColors = bound - 1 }).Reason);
        Assert.False(GraphColoring.Verify(graph, result.Certificate, options with { Capacity = 11 }).IsAccepted);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(2.0)]
    public void APinThatForcesAColorIsNamed(double? capacity)
    {
        Graph graph = Graph.FromEdges(3, [(0, 1)]);
        ColoringOptions options = AtOnce with { Pins = new Dictionary<int, int> { [2] = 4 }, Capacity = capacity };
        string pin = $"ertex {graph.NameOf(2)} is pinned to color 5.";

        Assert.Equal("V" + pin, GraphColoring.Solve(graph, options).Proof);
        Assert.EndsWith(pin, GraphColoring.Solve(graph, options with { TargetColors = 4 }).Reason);
    }

    /// <summary>Tries every partition.</summary>
    private static int FewestClasses(Adjacency graph, int[] weights, int capacity)
    {
        int[] colors = new int[weights.Length];
        return Extend(0, 0);

        int Extend(int vertex, int used)
        {
            if (vertex == colors.Length)
                return used;
            int fewest = int.MaxValue;
            for (int color = 0; color <= used; color++)
            {
                int[] mates = [.. Enumerable.Range(0, vertex).Where(v => colors[v] == color)];
                if (mates.Any(v => graph.HasEdge(v, vertex)) || mates.Sum(v => weights[v]) + weights[vertex] > capacity)
                    continue;
                colors[vertex] = color;
                fewest = Math.Min(fewest, Extend(vertex + 1, Math.Max(used, color + 1)));
            }

            return fewest;
        }
    }
}
