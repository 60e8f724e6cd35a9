using HyColor.Bounds;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;
using HyColor.Tests.Support;
using HyColor.Verification;

namespace HyColor.Tests.Solving;

/// <summary>The checker must refuse every proof of something false, however close it is to a real one.</summary>
public class ReplayTests
{
    [Fact]
    public void AProofOfOneFormulaNeverRefutesAWeakerOneThatHasAModel()
    {
        int tried = 0;
        for (int seed = 0; seed < 5000; seed++)
        {
            Formula formula = ClauseLearningTests.RandomFormula(seed);
            if (ProofOf(formula) is not { } proof)
                continue;
            Assert.True(Refutes(proof, formula));
            foreach (Formula weaker in Weakened(formula).Where(HasModel))
            {
                Assert.False(Refutes(proof, weaker));
                tried++;
            }
        }

        Assert.True(tried > 500, $"Only {tried} formulas had a model.");
    }

    [Theory]
    [InlineData("a literal is negated")]
    [InlineData("a literal does not exist")]
    [InlineData("a hint is missing")]
    [InlineData("a hint does not exist")]
    [InlineData("a clause is forgotten too soon")]
    [InlineData("the end is missing")]
    public void ASpoiledProofIsRejected(string fault)
    {
        Formula formula = ClauseLearningTests.Encoded(TestGraphs.Mycielski(5), 4);
        ProofLog proof = ProofOf(formula)!;
        var spoiled = new ProofLog();
        for (int position = 0; position < proof.Length;)
        {
            ProofLog.Step step = proof.Read(ref position);
            int[] literals = step.Literals.ToArray();
            int[] hints = step.Hints.ToArray();
            bool isHit = position > proof.Length / 2 && literals.Length > 1;
            if (isHit && fault == "the end is missing")
                break;
            if (isHit && fault.StartsWith("a literal", StringComparison.Ordinal))
                literals[0] = fault == "a literal is negated" ? -literals[0] : int.MinValue;
            if (isHit && fault.StartsWith("a hint", StringComparison.Ordinal))
                hints = fault == "a hint is missing" ? hints[..^1] : [int.MaxValue, .. hints];
            spoiled.Learn(step.Slot, literals, hints);
            if (isHit && fault == "a clause is forgotten too soon")
                spoiled.Forget(step.Slot);
        }

        Assert.True(Refutes(proof, formula));
        Assert.False(Refutes(spoiled, formula));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void AProverThatOnlyClaimsAnAnswerIsCaught(bool claimed)
    {
        var prover = new CheckedProver(ClauseLearningTests.Encoded(TestGraphs.Mycielski(4), 3), new Boaster(claimed));
        Assert.Throws<InvalidOperationException>(() => prover.Continue(new Budget().AllowAll()));
    }

    [Fact]
    public void TheTreeOfAnExactSearchRefutesNothingThatHasAColoring()
    {
        // This graph needs all its edges and vertices to need five colors.
        Adjacency graph = TestGraphs.Mycielski(5);
        var budget = new Budget();
        var search = new ExactColoring(BitMatrix.Of(graph, budget), ColorLists.None, 4, 0, budget);
        search.Continue(budget.AllowAll());
        var tree = new Branching([], [.. search.Steps.Select(v => (int)v)]);
        var question = new RefutationEvidence([], [], graph, ColorLists.None, 4);

        BranchingReplay receipt = BranchingReplay.Of(question, tree, budget)!;

        Assert.True(receipt.HasRefuted(question));
        Assert.False(receipt.HasRefuted(question with { ColorCount = 5 }));
        AssertFails(question with { ColorCount = 5 }, tree);
        AssertFails(question, tree with { Steps = tree.Steps.SkipLast(1) });
        foreach ((int, int) edge in TestGraphs.Edges(graph))
            AssertFails(question with { Graph = TestGraphs.Of(23, TestGraphs.Edges(graph).Except([edge])) }, tree);

        // If the listed color were taken for one like any other, the vertex would seem to have none.
        AssertFails(new RefutationEvidence([], [], TestGraphs.Of(1), new([[1]]), 2), new Branching([], [0]));

        void AssertFails(RefutationEvidence evidence, Branching branching) =>
            Assert.Throws<InvalidOperationException>(() => BranchingReplay.Of(evidence, branching, budget));
    }

    private static bool HasModel(Formula formula)
    {
        var prover = new ClauseLearning(formula);
        return prover.Continue(new Budget().AllowAll()) == true && formula.IsSatisfiedBy(prover.IsTrue);
    }

    private static ProofLog? ProofOf(Formula formula)
    {
        var prover = new ClauseLearning(formula);
        return prover.Continue(new Budget().AllowAll()) == false ? prover.Log : null;
    }

    private static bool Refutes(ProofLog proof, Formula formula)
    {
        var replay = new Replay(formula);
        return replay.Follow(proof, new Budget()) && replay.IsRefuted;
    }

    /// <summary>The formula without its edges, and with each of some clauses in turn made longer.</summary>
    private static IEnumerable<Formula> Weakened(Formula formula)
    {
        for (int changed = -1; changed < Math.Min(8, formula.ClauseCount); changed++)
        {
            int[][] neighbors = changed < 0 ? Array.ConvertAll(formula.Neighbors, _ => (int[])[]) : formula.Neighbors;
            var weaker = new Formula(neighbors, formula.Colors);
            while (weaker.VariableCount < formula.VariableCount)
                weaker.NewVariable();
            formula.ForEachOrdinaryClause(
                clause => weaker.Add(weaker.ClauseCount == changed ? [.. clause, -formula.VariableCount] : clause));
            yield return weaker;
        }
    }

    private sealed class Boaster(bool claimed) : ILoggingProver
    {
        public ProofLog Log { get; } = new();

        public bool? Continue(Budget budget) => claimed;

        public bool IsTrue(int variable) => true;
    }
}
