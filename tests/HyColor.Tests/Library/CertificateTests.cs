using HyColor.Bounds;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Sat;
using HyColor.Tests.Support;
using HyColor.Verification;

namespace HyColor.Tests.Library;

public class CertificateTests
{
    private static readonly ColoringOptions WithSat = new() { SatSolver = new CpSatSolver() };
    private static readonly Graph Ring = new(TestGraphs.Of(5, (0, 1), (1, 2), (2, 3), (3, 4), (4, 0)));
    private static readonly Certificate OddRing = new() { LowerBound = 3, Clique = [0, 1], Subgraph = [0, 1, 2, 3, 4] };

    public static TheoryData<Certificate, string> Forgeries => new()
    {
        { OddRing with { LowerBound = 4 }, "has a 3-coloring" },
        { OddRing with { LowerBound = int.MaxValue }, "-coloring" },
        { OddRing with { LowerBound = null }, "no lower bound" },
        { OddRing with { LowerBound = -1 }, "negative" },
        { OddRing with { Subgraph = [0, 1, 2, 3] }, "has a 2-coloring" },
        { OddRing with { Subgraph = null }, "does not prove" },
        { OddRing with { Subgraph = [1, 2, 3, 4] }, "lacks vertex 0" },
        { OddRing with { Subgraph = [0, 1, 2, 3, 5] }, "does not exist" },
        { OddRing with { Clique = [0, 2], Subgraph = [0, 1, 2] }, "vertex 0 and vertex 2 do not conflict" },
        { OddRing with { Clique = [0, 1, 0] }, "twice" },
        { OddRing with { Problem = ProblemKind.Edge }, "'edge', not 'vertex'" },
        { OddRing with { IsComplement = true }, "complement" },
        { OddRing with { IsConstrained = true }, "none are given" },
    };

    [Theory]
    [MemberData(nameof(Forgeries))]
    public void AForgeryIsRejectedWithTheReason(Certificate forged, string reason)
    {
        Verdict verdict = GraphColoring.Verify(Ring, forged, WithSat);
        Assert.False(verdict.IsAccepted || verdict.IsUndecided);
        Assert.Contains(reason, verdict.Reason);
    }

    [Theory]
    [MemberData(nameof(ProblemTests.Kinds), MemberType = typeof(ProblemTests))]
    public void AnyClaimIsJudgedAsBruteForceJudgesIt(ProblemKind kind)
    {
        int proved = 0;
        for (int seed = 0; seed < 250; seed++)
        {
            var random = new Random(seed);
            SmallProblem small = SmallProblem.Of(kind, seed);
            ColoringOptions options = seed % 2 == 0 ? new() : small.WithConstraints(new(), seed);
            int[] subgraph = [.. Enumerable.Range(0, small.Count).Where(_ => random.Next(8) > 0)];
            random.Shuffle(subgraph);
            List<int> clique = [];
            foreach (int item in subgraph.Reverse().Take(random.Next(4)))
                clique.AddRange(clique.All(other => small.Conflict(item, other)) ? [item] : []);

            int? fewest = small.Fewest(options);
            foreach (int? bound in (int?[])[fewest, fewest + 1 ?? 4])
            {
                var claim = new Certificate
                {
                    Problem = kind,
                    IsConstrained = options.HasLists,
                    LowerBound = bound,
                    Clique = clique,
                    Subgraph = subgraph,
                };
                bool isTrue = bound == 0 || !small.IsColorable(subgraph, bound - 1, options);
                Verdict verdict = GraphColoring.Verify(small.Problem, claim, options);
                Assert.Equal((isTrue, false), (verdict.IsAccepted, verdict.IsUndecided));
                Assert.Equal(!isTrue, SolveWrittenCnf(small.Problem, claim, options));
                Assert.Equal(isTrue, HasDratProof(small.Problem, claim, options));
                proved += isTrue ? 1 : 0;
            }
        }

        Assert.InRange(proved, 100, 400);
    }

    [Fact]
    public void ACliqueUnderListsKeepsItsFreedom()
    {
        // With vertex 0 fixed to color 0, the claim would look true.
        var options = WithSat with { Pins = new Dictionary<int, int> { [2] = 1 } };
        var claim = new Certificate { IsConstrained = true, LowerBound = 3, Clique = [0, 1], Subgraph = [0, 1, 2] };
        Assert.Contains("has a 2-coloring", GraphColoring.Verify(Ring, claim, options).Reason);
    }

    [Fact]
    public void ListsDoNotHideAProofThatNeedsNone()
    {
        // A ring of five joined to a clique of 20 needs 23 colors. Lists make that a pigeonhole problem.
        Graph graph = Graph.FromEdges(25, TestGraphs.Pairs(25).Where(pair => pair.U < 20 || pair.V - pair.U is 1 or 4));
        int[] all = [.. Enumerable.Range(0, 25)];
        var claim = new Certificate { IsConstrained = true, LowerBound = 23, Clique = all[..22], Subgraph = all };
        var options = WithSat with { Allowed = all.ToDictionary(v => v, v => Array.FindAll(all, c => c != v)) };
        Assert.True(GraphColoring.Verify(graph, claim, options with { WorkLimit = 100_000_000 }).IsAccepted);
    }

    [Fact]
    public void WhatIsNotDecidedIsNotAccepted()
    {
        var hard = new Graph(TestGraphs.Mycielski(8));
        var claim =
            new Certificate { LowerBound = 8, Clique = [0, 1], Subgraph = [.. Enumerable.Range(0, hard.VertexCount)] };
        Assert.All(
            [
                GraphColoring.Verify(hard, claim, WithSat with { TimeLimit = TimeSpan.FromMilliseconds(50) }),
                GraphColoring.Verify(hard, claim, WithSat with { WorkLimit = 1000 }),
                GraphColoring.Verify(hard, claim, WithSat, new CancellationToken(canceled: true)),
                GraphColoring.Verify(hard, claim,
                    new ColoringOptions { SatSolver = new AbsentSolver(), WorkLimit = 150_000_000 }),
                GraphColoring.Verify(hard, claim, new ColoringOptions { WorkLimit = 1_000_000 }),
            ],
            verdict => Assert.Equal((false, true), (verdict.IsAccepted, verdict.IsUndecided)));
    }

    [Fact]
    public void ACertificateOfTheComplementHoldsOnlyThere()
    {
        Graph graph = Graph.FromEdges(3, []);
        Certificate certificate = GraphColoring.Solve(graph.Complement()).Certificate;
        Assert.Equal((true, 3), (certificate.IsComplement, certificate.LowerBound));
        Assert.True(GraphColoring.Verify(graph.Complement(), certificate).IsAccepted);
        Assert.False(GraphColoring.Verify(graph, certificate).IsAccepted);
    }

    [Fact]
    public void ARefutationMustBeAboutTheProblem()
    {
        // The ring alone would not do, since the checker refutes two colors by itself.
        Graph wheel = Graph.FromEdges(6, TestGraphs.Pairs(6).Where(pair => pair.V == 5 || pair.V - pair.U is 1 or 4));
        var certificate = new Certificate { LowerBound = 4, Clique = [0, 1], Subgraph = [0, 1, 2, 3, 4, 5] };
        var honest = new RefutationEvidence([0, 1], [0, 1, 2, 3, 4, 5], wheel.Adjacency, ColorLists.None, 3);
        Formula formula = honest.Encode(new Budget());
        var receipt = new CheckedProver(formula, new ClauseLearning(formula));
        Assert.False(Passes(honest with { Receipt = receipt }));
        receipt.Continue(new Budget().AllowAll());
        honest = honest with { Receipt = receipt };
        Assert.True(Passes(honest));
        Assert.All<Evidence>(
            [
                new DeadEndEvidence(honest.Clique, honest.Subgraph),
                new OddRingEvidence(honest.Subgraph),
                honest with { Lists = new([[0], null, null, null, null, null]) },
                honest with { Graph = TestGraphs.Of(6, TestGraphs.Pairs(4)) },
                honest with { Subgraph = [0, 1, 2, 3, 4, ~0] },
                honest with { ColorCount = 2 },
                honest with { ColorCount = 4 },
                honest with { Receipt = null },
                honest with { Receipt = new ClauseLearning(formula) },
            ],
            evidence => Assert.False(Passes(evidence)));

        bool Passes(Evidence evidence)
        {
            ItemKind kind = ColoringProblem.Vertices(wheel).Items;
            var claim = new Claim(kind, new Demands(kind, WithSat), certificate);
            return BoundCheck.Check(claim, evidence, v => v, new Clock(null, default)).IsAccepted;
        }
    }

    internal static bool? SolveWrittenCnf(ColoringProblem problem, Certificate certificate, ColoringOptions options)
    {
        using var text = new StringWriter();
        GraphColoring.WriteCnf(problem, certificate, text, options);
        string[] lines =
            [.. text.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries).Where(line => line[0] != 'c')];
        int[] header = [.. lines[0].Split(' ')[2..].Select(int.Parse)];
        int[] literals = [.. lines[1..].SelectMany(line => line.Split(' ')).Select(int.Parse)];
        Assert.Equal(header[1], literals.Count(literal => literal == 0));
        return WithSat.SatSolver!.Solve(header[0], literals, long.MaxValue, default).IsSatisfiable;
    }

    /// <summary>Whether a proof is written. If so, it must pass a checker that knows only the two texts.</summary>
    internal static bool HasDratProof(ColoringProblem problem, Certificate certificate, ColoringOptions options)
    {
        using StringWriter question = new(), proof = new();
        GraphColoring.WriteCnf(problem, certificate, question, options);
        Verdict verdict = GraphColoring.WriteDrat(problem, certificate, proof, options);
        Assert.Equal(verdict.IsAccepted, DratCheck.Accepts(question.ToString(), proof.ToString()));
        return verdict.IsAccepted;
    }

    private sealed class AbsentSolver : ISatSolver
    {
        public SatResult Solve(
            int variableCount, ReadOnlySpan<int> clauses, long workLimit, CancellationToken cancellationToken) =>
            throw new NotSupportedException("It is not installed.");
    }
}
