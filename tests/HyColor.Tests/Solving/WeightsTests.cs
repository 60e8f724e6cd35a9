using HyColor.Bounds;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Search;
using HyColor.Storage;
using HyColor.Tests.Support;

namespace HyColor.Tests.Solving;

/// <summary>The bound by vertex weights, its check, and the extraction that shares the weights.</summary>
public class WeightsTests
{
    private const long Millisecond = Budget.Millisecond;

    private static readonly Graph Ring = Graph.FromEdges(5, [(0, 1), (1, 2), (2, 3), (3, 4), (4, 0)]);

    private static readonly Certificate OfRing =
        new() { LowerBound = 3, Clique = [0, 1], Subgraph = [0, 1, 2, 3, 4], Weights = [1, 1, 1, 1, 1], Heaviest = 2 };

    public static TheoryData<Certificate, string> Forgeries => new()
    {
        { OfRing with { LowerBound = 4 }, "does not prove the lower bound 4" },
        { OfRing with { LowerBound = 4, Weights = [5, 1, 5, 1, 1], Heaviest = 4 }, "not just 4" },
        { OfRing with { Weights = [5, 1, 5, 1, 1], Heaviest = 6 }, "a weight of 10, not just 6: 0, 2." },
        { OfRing with { Weights = [1, 1, 1, 1] }, "4 weights" },
        { OfRing with { Weights = [9, 1, 1, 1, -1] }, "negative" },
        { OfRing with { Heaviest = 0 }, "at least 1" },
        { OfRing with { Heaviest = long.MaxValue }, "does not prove" },
        { OfRing with { Heaviest = null }, "both" },
        { OfRing with { Weights = null }, "both" },
        { OfRing with { Subgraph = null }, "subgraph of 0" },
        { OfRing with { Weights = [.. Enumerable.Repeat(int.MaxValue, 5)], Heaviest = int.MaxValue }, "not just" },
    };

    [Theory]
    [MemberData(nameof(Forgeries))]
    public void ForgedWeightsAreRejectedWithTheReason(Certificate forged, string reason)
    {
        Verdict verdict = GraphColoring.Verify(Ring, forged);
        Assert.False(verdict.IsAccepted || verdict.IsUndecided);
        Assert.Contains(reason, verdict.Reason);
    }

    [Fact]
    public void TrueWeightsAreExplained() => Assert.Equal(
        "There are 5 vertices of which no color can hold more than 2, which proves the lower bound 3.",
        GraphColoring.Verify(Ring, OfRing).Reason);

    [Theory]
    [InlineData(new[] { 4, 4, 4, 4, 4 }, "There are 5 vertices of which no color can hold more than 2,")]
    [InlineData(new[] { 4, 4, 4, 4, 3 }, "19 points can be shared out among 5 vertices so that no color can hold")]
    public void WeightsAreACountOrElsePoints(int[] weights, string sentence)
    {
        Graph ring = Graph.FromEdges(5, [(0, 1), (1, 2), (2, 3), (3, 4), (4, 0)]);
        Assert.StartsWith(sentence, GraphColoring.Verify(ring, OfRing with { Weights = weights, Heaviest = 8 }).Reason);
    }

    [Fact]
    public void TheCheckerJudgesAsBruteForceDoes()
    {
        for (int seed = 0; seed < 2000; seed++)
        {
            (Adjacency graph, int[] weights) = Weighted(seed);
            long heaviest = BruteForce.HeaviestSet(graph, weights);
            var claim = new Certificate
            {
                LowerBound = 1,
                Clique = [],
                Subgraph = [.. Enumerable.Range(0, weights.Length)],
                Weights = weights,
            };

            Assert.True(GraphColoring.Verify(new Graph(graph), claim with { Heaviest = heaviest }).IsAccepted);
            Verdict forged = GraphColoring.Verify(new Graph(graph), claim with { Heaviest = heaviest - 1 });
            Assert.Contains($"can hold a weight of {heaviest},", forged.Reason);
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void TheSearchEndsWithWeightsThatKeepItsLimit(bool useVectors)
    {
        Thresholds.Current = new() { UseVectors = useVectors };
        for (int seed = 0; seed < 2000; seed++)
        {
            (Adjacency graph, int[] weights) = Weighted(seed);
            int heaviest = (int)BruteForce.HeaviestSet(graph, weights);
            int limit = heaviest - seed % 3 * (1 + heaviest / 9);
            var budget = new Budget();
            var search = new HeaviestSet(BitMatrix.Of(graph, budget), weights, limit = Math.Max(1, limit), budget);

            int found = 0;
            while (!search.IsFinished)
            {
                if (search.Continue(budget.Allow(500)) is not { } set)
                    continue;
                Assert.DoesNotContain(TestGraphs.Pairs(set.Length), pair => graph.HasEdge(set[pair.U], set[pair.V]));
                found++;
            }

            Assert.Equal(limit < heaviest, found > 0);
            Assert.InRange(BruteForce.HeaviestSet(graph, search.Weights()), 0, limit);
        }
    }

    [Fact]
    public void NoProofExceedsTheChromaticNumber()
    {
        int beyondClique = 0;
        for (int seed = 0; seed < 1000; seed++)
        {
            Adjacency graph = TestGraphs.Random(5 + seed % 12, 0.3 + seed % 7 / 10.0, seed);

            // Weights that are far from settled must give a true bound too.
            if (Prove(graph, rounds: seed % 10, seed) is not { } bound)
                continue;

            int[] weights = new int[graph.VertexCount];
            var evidence = (WeightsEvidence)bound.Evidence;
            foreach ((int v, int weight) in evidence.Subgraph.Zip(evidence.Weights))
                weights[v] = weight;
            Assert.InRange(BruteForce.HeaviestSet(graph, weights), 1, evidence.Heaviest);
            Assert.True(weights.Sum() > evidence.Heaviest * (bound.Value - 1));
            Assert.InRange(bound.Value, 1, BruteForce.ChromaticNumber(graph));
            beyondClique += bound.Value > BruteForce.CliqueNumber(graph) ? 1 : 0;
        }

        Assert.InRange(beyondClique, 10, 1000);
    }

    [Fact]
    public void TheBoundReachesTheFractionalChromaticNumber()
    {
        // The Kneser graph of the pairs from 13 has cliques of 6, and the fractional chromatic number 13 ÷ 2.
        (int U, int V)[] pairs = [.. TestGraphs.Pairs(13)];
        Adjacency kneser = TestGraphs.Of(pairs.Length, TestGraphs.Pairs(pairs.Length).Where(two =>
            new[] { pairs[two.U].U, pairs[two.U].V, pairs[two.V].U, pairs[two.V].V }.Distinct().Count() == 4));
        Assert.Equal(7, Prove(kneser, rounds: 60, seed: 1)?.Value);
    }

    [Fact]
    public void ADenseGraphIsBoundedCloselyWithACertificate()
    {
        var graph = new Graph(TestGraphs.Random(150, 0.9, 1));

        ColoringResult result = GraphColoring.Solve(graph, new() { Threads = 1, WorkLimit = 400 * Millisecond });

        Assert.NotNull(result.Certificate.Weights);
        Assert.InRange(result.ColorCount - result.LowerBound, 0, 2);
        Assert.True(GraphColoring.Verify(graph, result.Certificate).IsAccepted);
        Assert.True(GraphColoring.Verify(graph, result.Certificate, new() { WorkLimit = 1000 }).IsUndecided);
    }

    [Fact]
    public void CancelingAtAnyPollProvesNothingFalse()
    {
        Adjacency graph = TestGraphs.Random(70, 0.8, 1);
        int[] weights = [.. Enumerable.Range(100, 70)];
        int limit = (int)BruteForce.HeaviestSet(graph, weights) - 20;
        for (int last = 0, polls = 1; polls > last; last++)
        {
            polls = 0;
            var budget = new Budget(long.MaxValue, () => ++polls > last) { PollInterval = 1 };
            var search = new HeaviestSet(BitMatrix.Of(graph, new Budget()), weights, limit, budget);
            while (!search.IsFinished && !budget.IsExhausted)
                search.Continue(budget.AllowAll());

            Assert.True(search.IsFinished ? BruteForce.HeaviestSet(graph, search.Weights()) <= limit : polls > last);
        }
    }

    [Fact]
    public void GuidedExtractionFindsPlantedClasses()
    {
        Adjacency graph = TestGraphs.Planted(200, 20, 0.6, 1);
        var (budget, rng, colors) = (new Budget(), new Rng(1), Coloring.Blank(200));
        var fractional = new FractionalColoring(graph, [.. Enumerable.Range(0, 200)], null, rng, budget);
        var extraction = new GuidedExtraction(graph, colors, 0, fractional, rng);

        do
        {
            for (int round = 0; round < 10; round++)
                extraction.Settle(round / 9.0, budget);
        }
        while (extraction.Step(budget));

        Expect.Proper(graph, colors, 20);
    }

    /// <summary>Every tenth is wider than a word, and dense enough for brute force.</summary>
    private static (Adjacency Graph, int[] Weights) Weighted(int seed)
    {
        var random = new Random(seed);
        Adjacency graph = seed % 100 == 0 ? TestGraphs.Random(270, 0.85, seed)
            : seed % 10 == 0 ? TestGraphs.Random(random.Next(60, 140), 0.7, seed)
            : TestGraphs.Random(random.Next(1, 18), random.NextDouble(), seed);
        int most = seed % 4 == 1 ? 3 : 10_000;
        return (graph, [2, .. Enumerable.Range(1, graph.VertexCount - 1).Select(_ => random.Next(most))]);
    }

    private static Bound? Prove(Adjacency graph, int rounds, int seed)
    {
        var budget = new Budget();
        int[] all = [.. Enumerable.Range(0, graph.VertexCount)];
        var fractional = new FractionalColoring(graph, all, null, new Rng(seed), budget);
        for (int round = 0; round < rounds; round++)
            fractional.Improve(FractionalColoring.Sharpness((double)round / rounds, 400), budget);
        var proof = new WeightProof(fractional, budget);
        proof.Continue(budget.AllowAll());
        return proof.BoundAbove(0, budget);
    }
}
