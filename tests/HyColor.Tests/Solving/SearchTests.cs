using HyColor.Execution;
using HyColor.Model;
using HyColor.Search;
using HyColor.Storage;
using HyColor.Tests.Support;

namespace HyColor.Tests.Solving;

public class SearchTests
{
    public static TheoryData<string> Searches =>
        [nameof(WeightedPartialSearch), nameof(EdgeWeightingSearch), nameof(Memetic), nameof(Regrowth)];

    [Theory]
    [MemberData(nameof(Searches))]
    public void FindsAPlantedColoringFromNothingInManyShortTurns(string name)
    {
        for (int seed = 0; seed < 10; seed++)
        {
            Adjacency graph = TestGraphs.Planted(100, 6, 0.4, seed);
            Expect.Proper(graph, Search(name, graph, 6, seed, turns: 5000), 6);
        }
    }

    [Theory]
    [MemberData(nameof(Searches))]
    public void NeverClaimsAnImpossibleColoring(string name)
    {
        for (int colors = 3; colors <= 5; colors++)
            Assert.Null(Search(name, TestGraphs.Mycielski(colors), colors - 1, colors, turns: 200));
    }

    [Fact]
    public void IndependentSetSearchFindsTheMaximum()
    {
        for (int seed = 0; seed < 30; seed++)
        {
            Adjacency graph = TestGraphs.Random(40, 0.5, seed);
            var complement = new BitMatrix();
            complement.Reset(40);
            for (int u = 0; u < 40; u++)
            {
                foreach (int v in Enumerable.Range(0, u).Where(v => !graph.HasEdge(u, v)))
                    complement.AddEdge(u, v);
            }

            var search = new IndependentSetSearch(complement, new int[40], new Rng(seed));

            search.Run(new Budget().Allow(200_000));

            Expect.Clique(graph, [.. search.Best]);
            Assert.Equal(BruteForce.CliqueNumber(graph), search.Best.Count);
        }
    }

    [Fact]
    public void ExtractionFindsPlantedClasses()
    {
        Adjacency graph = TestGraphs.Planted(300, 10, 0.5, 1);
        var budget = new Budget();
        int[] colors = Coloring.Blank(graph.VertexCount);
        var extraction = new ClassExtraction(graph, colors, new Rng(1), budget);

        for (int color = 0; color < 10; color++)
        {
            extraction.Search(budget.Allow(1_000_000));
            extraction.TakeBest(color, budget);
        }

        Expect.Proper(graph, colors, 10);
    }

    private static int[]? Search(string name, Adjacency graph, int colorCount, int seed, int turns)
    {
        var rng = new Rng(seed);
        IColoringSearch search = name switch
        {
            nameof(WeightedPartialSearch) => new WeightedPartialSearch(rng),
            nameof(EdgeWeightingSearch) => new EdgeWeightingSearch(rng),
            nameof(Regrowth) => new Regrowth(rng, ColorLists.None, () => colorCount, seed),
            _ => new Memetic(rng),
        };
        var budget = new Budget();
        search.Begin(graph, Coloring.Blank(graph.VertexCount), colorCount, budget);
        return Enumerable.Range(0, turns)
            .Select(_ => search.Continue(budget.Allow(10_000)))
            .FirstOrDefault(colors => colors is not null);
    }
}
