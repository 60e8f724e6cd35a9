using HyColor.Bounds;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Sat;
using HyColor.Search;
using HyColor.Storage;
using HyColor.Tests.Support;
using HyColor.Verification;

namespace HyColor.Tests.Solving;

public class BoundTests
{
    [Fact]
    public void ExactSearchesFindTheMaximumClique()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            Adjacency graph = seed % 2 == 0 ? TestGraphs.Random(30, 0.6, seed) : TestGraphs.Random(280, 0.08, seed);
            int expected = BruteForce.CliqueNumber(graph);
            var budget = new Budget();

            int[]? whole = new CliqueBranchAndBound().FindLargerThan(0, BitMatrix.Of(graph, budget), budget.AllowAll());
            int[] byVertex = [0];
            for (var search = new MaximumClique(graph); !search.IsFinished;)
                byVertex = search.FindLargerThan(byVertex.Length, 1000, budget) ?? byVertex;

            Expect.Clique(graph, whole);
            Expect.Clique(graph, byVertex);
            Assert.Equal((expected, expected), (whole!.Length, byVertex.Length));
        }
    }

    [Fact]
    public void TabuSearchFindsTheMaximumCliqueAlikeWithOrWithoutVectors()
    {
        for (int seed = 0; seed < 1000; seed++)
        {
            Adjacency graph = seed % 50 == 0 ? TestGraphs.Random(300, 0.1, seed)
                : TestGraphs.Random(1 + seed % 19, seed % 11 / 10.0, seed);

            int[]?[] found = Array.ConvertAll([true, false], useVectors =>
            {
                Thresholds.Current = new() { UseVectors = useVectors };
                long work = 100L * graph.VertexCount * (100 + graph.VertexCount);
                return new CliqueTabu(graph, new Rng(seed)).FindLargerThan(0, new Budget().Allow(work));
            });

            Expect.Clique(graph, found[0]);
            Assert.Equal(BruteForce.CliqueNumber(graph), found[0]!.Length);
            Assert.Equal(found[0], found[1]);
        }
    }

    [Fact]
    public void ExactlbClimbsToACliqueAwayFromTheHub()
    {
        Adjacency graph = TestGraphs.Of(
            40, [.. TestGraphs.Pairs(6), (5, 6), (6, 7), .. Enumerable.Range(8, 32).Select(leaf => (7, leaf))]);
        Assert.Equal([0, 1, 2, 3, 4, 5], Exactlb.FindLargerThan(2, graph, new Budget())!.Order());
        Assert.Null(Exactlb.FindLargerThan(6, graph, new Budget()));
    }

    [Fact]
    public void SolverThatIsOutOfWorkOrCanceledDecidesNothing()
    {
        Formula hard = new RefutationEvidence([], [], TestGraphs.Mycielski(7), ColorLists.None, 6).Encode(new Budget());
        List<int> clauses = [];
        hard.ForEachClause(clause => clauses.AddRange([.. clause, 0]));
        using var soon = new CancellationTokenSource(TimeSpan.FromMilliseconds(50));
        var solver = new CpSatSolver();

        Assert.Null(solver.Solve(hard.VariableCount, [.. clauses], long.MaxValue, soon.Token).IsSatisfiable);
        Assert.Null(
            solver.Solve(hard.VariableCount, [.. clauses], long.MaxValue, new CancellationToken(true)).IsSatisfiable);
        Assert.Null(solver.Solve(hard.VariableCount, [.. clauses], Budget.Millisecond, default).IsSatisfiable);
    }

    [Fact]
    public void ShrinkingLeavesOnlyWhatTheProofNeeds()
    {
        // A five-cycle and a six-cycle that share the edge 0-1. Only the odd one needs a third color.
        Adjacency graph =
            TestGraphs.Of(9, (0, 1), (1, 2), (2, 3), (3, 4), (4, 0), (1, 5), (5, 6), (6, 7), (7, 8), (8, 0));
        var proof = new RefutationEvidence([0, 1], [.. Enumerable.Range(0, 9)], graph, ColorLists.None, 2);

        var shrinking = new ProofShrinking(graph, ColorLists.None, Checked, new Rng(1), new Budget());

        RefutationEvidence shrunk = shrinking.Shrink(proof, 100 * Budget.Millisecond);

        Assert.Equal([0, 1, 2, 3, 4], shrunk.Subgraph);
    }

    [Fact]
    public void UnderListsTheSolverAgreesWithTheExactSearch()
    {
        int refuted = 0;
        for (int seed = 0; seed < 600; seed++)
        {
            var random = new Random(seed);
            Adjacency graph = TestGraphs.Random(2 + seed % 8, 0.5, seed);
            int[] all = [.. Enumerable.Range(0, graph.VertexCount)];
            var lists = new ColorLists(Array.ConvertAll(all, v => v > 0 && random.Next(3) == 0
                ? null
                : Enumerable.Range(0, 5).Where(color => color == v % 3 || random.Next(3) == 0).ToArray()));
            var budget = new Budget();
            int[]? exact =
                new ExactColoring(BitMatrix.Of(graph, budget), lists, 3, 0, budget).Continue(budget.AllowAll());

            SubgraphQuestion question = SubgraphQuestion.About(graph, lists, all, 0, 3, budget)!;
            question.Prove(Checked, long.MaxValue, budget);

            Assert.Equal(exact is null, question.Refutation is not null);
            refuted += exact is null ? 1 : 0;
            if (exact is null)
                continue;
            Expect.Proper(graph, question.Colors, 3);
            Assert.True(lists.AreKeptBy(question.Colors!));
        }

        Assert.InRange(refuted, 100, 500);
    }

    private static CheckedProver Checked(Formula formula) => new(formula, new ClauseLearning(formula));
}
