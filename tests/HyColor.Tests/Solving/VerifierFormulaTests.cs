using HyColor.Model;
using HyColor.Storage;
using HyColor.Tests.Library;
using HyColor.Tests.Support;
using HyColor.Verification;

namespace HyColor.Tests.Solving;

public class VerifierFormulaTests
{
    /// <summary>Here the verifier adds that every clique of that size uses all the colors.</summary>
    [Fact]
    public void ClaimsOneAboveAFullCliqueAreJudgedAsByBruteForce()
    {
        var options = new ColoringOptions();
        int accepted = 0;
        for (int seed = 0; seed < 400; seed++)
        {
            int size = 3 + seed % 2;
            Adjacency graph = TestGraphs.Of(
                12, [.. TestGraphs.Pairs(size), .. TestGraphs.Edges(TestGraphs.Random(12, 0.1 * size, seed))]);
            var claim = new Certificate
            {
                LowerBound = size + 1,
                Clique = [.. Enumerable.Range(0, size)],
                Subgraph = [.. Enumerable.Range(0, 12)],
            };

            Verdict verdict = GraphColoring.Verify(new Graph(graph), claim, options);

            Assert.Equal(!BruteForce.IsColorable(graph, size), verdict.IsAccepted);
            Assert.Equal(!verdict.IsAccepted, CertificateTests.SolveWrittenCnf(new Graph(graph), claim, options));
            Assert.Equal(verdict.IsAccepted, CertificateTests.HasDratProof(new Graph(graph), claim, options));
            accepted += verdict.IsAccepted ? 1 : 0;
        }

        Assert.InRange(accepted, 20, 380);
    }

    [Fact]
    public void LayingOutAFormulaEndsAtTheSignal()
    {
        ColoringProblem problem = new Graph(TestGraphs.Mycielski(4));
        var certificate = new Certificate { LowerBound = 4, Clique = [], Subgraph = [.. Enumerable.Range(0, 11)] };
        var claim = new Claim(problem.Items, new Demands(problem.Items, new ColoringOptions()), certificate);
        using var stop = new CancellationTokenSource();
        var part = new Subproblem(claim, stop.Token);
        Assert.Single(Questions.ToWrite(part).Formulas);

        stop.Cancel();

        Assert.Throws<OperationCanceledException>(() => Questions.ToWrite(part));
        Assert.Throws<OperationCanceledException>(() => PlanEncoding.Of(part));
    }
}
