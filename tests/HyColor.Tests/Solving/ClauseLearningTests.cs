using HyColor.Bounds;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;
using HyColor.Tests.Support;
using HyColor.Verification;

namespace HyColor.Tests.Solving;

public class ClauseLearningTests
{
    [Fact]
    public void FormulasWithAndWithoutAGraphAreDecidedAsByBruteForce()
    {
        int refuted = 0;
        for (int seed = 0; seed < 4000; seed++)
        {
            Formula formula = RandomFormula(seed);

            bool? hasModel = Checked(formula).Continue(new Budget().AllowAll());

            Assert.Equal(HasModel(formula), hasModel);
            refuted += hasModel == false ? 1 : 0;
        }

        Assert.InRange(refuted, 1000, 3000);
    }

    [Fact]
    public void TheEncodingHasAModelExactlyWhenBruteForceFindsAColoring()
    {
        for (int seed = 0; seed < 3000; seed++)
        {
            Adjacency graph = seed % 4 == 0 ? TestGraphs.Random(17, 0.5, seed) : TestGraphs.Small(seed);
            int colorCount = Math.Max(0, BruteForce.ChromaticNumber(graph) - seed % 3 + 1);
            Formula formula = Encoded(graph, colorCount);
            CheckedProver prover = Checked(formula);

            bool? hasModel = prover.Continue(new Budget().AllowAll());

            Assert.Equal(BruteForce.IsColorable(graph, colorCount), hasModel);
            if (hasModel == true)
                Expect.Proper(graph, formula.ColorsIn(prover.IsTrue), colorCount);
        }
    }

    /// <summary>
    /// Each triple of points has a triangle, whose corners are each joined to one of them. That has three colors
    /// exactly when the points have three such that no triple is all alike. The points are hubs to the corners.
    /// </summary>
    [Fact]
    public void LossesOfHubsAreLearnedSoundly()
    {
        int refuted = 0;
        for (int seed = 0; seed < 60; seed++)
        {
            const int Points = 7;
            var random = new Random(seed);
            int[][] triples =
            [
                .. from pair in TestGraphs.Pairs(Points)
                   from third in Enumerable.Range(0, Math.Min(pair.U, pair.V))
                   where random.Next(50) > 0
                   select new[] { pair.U, pair.V, third },
            ];
            int firstPoint = 3 * triples.Length;
            Adjacency graph = TestGraphs.Of(firstPoint + Points, Enumerable.Range(0, firstPoint).SelectMany(
                v => new[] { (v, v - v % 3 + (v + 1) % 3), (v, firstPoint + triples[v / 3][v % 3]) }));

            bool? hasModel = Checked(Encoded(graph, 3)).Continue(new Budget().AllowAll());

            // Three of seven points are always alike, and any one triple that is missing can be those three.
            Assert.Equal(triples.Length < 35, hasModel);
            refuted += hasModel == false ? 1 : 0;
        }

        Assert.InRange(refuted, 15, 45);
    }

    /// <summary>Both triangles have three more edges, but only the second takes two colors from one vertex.</summary>
    [Fact]
    public void OfEqualCliquesTheOneWhoseLossesMeetIsFixed()
    {
        (int, int)[] triangles = [(0, 1), (0, 2), (1, 2), (3, 4), (3, 5), (4, 5)];
        Adjacency atVertex = TestGraphs.Of(12, [.. triangles, (0, 6), (1, 7), (2, 8), (3, 9), (4, 10), (5, 10)]);
        Adjacency atEdge =
            TestGraphs.Of(12, [.. triangles, (0, 6), (1, 7), (2, 8), (3, 9), (4, 10), (5, 11), (10, 11)]);

        Assert.Contains(5, Best(atVertex));
        Assert.Equal([3, 4, 5], Best(atEdge));

        static int[] Best(Adjacency graph) =>
            CliqueSample.Of(graph, [0, 3], [0, 1, 2], Budget.Millisecond, new Rng(1), new Budget())[0];
    }

    /// <summary>This proof is long enough to restart, to forget clauses and to fill the log several times.</summary>
    [Fact]
    public void StoppingAtEveryPollChangesNoStep()
    {
        Formula formula = Encoded(TestGraphs.Mycielski(6), 5);
        var atOnce = new ClauseLearning(formula);
        var inTurns = new ClauseLearning(formula);
        var resumed = new CheckedProver(formula, inTurns);
        int turns = 1;

        Assert.False(new CheckedProver(formula, atOnce).Continue(new Budget().AllowAll()));
        while (resumed.Continue(new Budget(isInterrupted: () => true).AllowAll()) is null)
            turns++;

        Assert.True(CheckedProver.HasRefuted(resumed, formula));
        Assert.False(CheckedProver.HasRefuted(resumed, Encoded(TestGraphs.Mycielski(6), 6)));
        Assert.Equal(atOnce.Conflicts, inTurns.Conflicts);
        Assert.InRange(inTurns.Conflicts, 3000, turns);
    }

    [Fact]
    public void LoadingAFormulaKeepsToTheAllowance()
    {
        var formula = new Formula();
        for (int i = 0; i < 10_000; i++)
            formula.Add(formula.NewVariable());
        formula.Add(-1);
        var prover = new ClauseLearning(formula);

        Assert.Null(prover.Continue(new Budget().Allow(1000)));
        Assert.Equal(0, prover.Log.Length);
        Assert.False(new CheckedProver(formula, prover).Continue(new Budget().AllowAll()));
    }

    internal static Formula Encoded(Adjacency graph, int colorCount) =>
        new RefutationEvidence([], [], graph, ColorLists.None, colorCount).Encode(new Budget());

    private static bool HasModel(Formula formula)
    {
        List<(int Positive, int Negative)> clauses = [];
        formula.ForEachClause(clause => clauses.Add((MaskOf(clause, 1), MaskOf(clause, -1))));
        return Enumerable.Range(0, 1 << formula.VariableCount)
            .Any(values => clauses.TrueForAll(clause => (clause.Positive & values | clause.Negative & ~values) != 0));

        static int MaskOf(ReadOnlySpan<int> clause, int sign) =>
            clause.ToArray().Where(literal => literal * sign > 0).Aggregate(0, (mask, x) => mask | 1 << x * sign - 1);
    }

    /// <summary>Up to 13 variables, with clauses that may be empty or repeat a variable.</summary>
    internal static Formula RandomFormula(int seed)
    {
        var random = new Random(seed);
        Adjacency graph = TestGraphs.Random(seed % 5, 0.5, seed);
        int[] vertices = [.. Enumerable.Range(0, graph.VertexCount)];
        var formula = new Formula(
            Array.ConvertAll(vertices, v => graph[v].ToArray()),
            Array.ConvertAll(vertices, _ => Array.FindAll([0, 7, 900], _ => random.Next(5) > 0)));
        while (formula.VariableCount < 13 - seed % 4)
            formula.NewVariable();
        for (int left = random.Next(90 - 17 * graph.VertexCount); left > 0; left--)
        {
            int length = random.Next(40) == 0 ? random.Next(seed % 8 == 0 ? 0 : 1, 3) : 3;
            formula.Add([.. Enumerable.Range(0, length)
                .Select(_ => (1 + random.Next(formula.VariableCount)) * (2 * random.Next(2) - 1))]);
        }

        return formula;
    }

    private static CheckedProver Checked(Formula formula) => new(formula, new ClauseLearning(formula));
}
