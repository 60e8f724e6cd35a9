using HyColor.Execution;
using HyColor.Model;
using HyColor.Scheduling;
using HyColor.Verification;

namespace HyColor;

/// <summary>
/// Turns the solver's bound into a claim about the problem's own items, once the checker has passed it.
/// </summary>
internal static class CheckedBound
{
    /// <summary>A bound that is slow to check, once the checker has passed it. Null if the budget ends first.</summary>
    public static Bound? Confirmed(UnitProblem problem, Bound bound, Budget budget)
    {
        if (bound.Evidence is RefutationEvidence { Branching: { } branching } refuted)
        {
            return BranchingReplay.Of(refuted, branching, budget) is { } receipt
                ? bound with { Evidence = refuted with { Branching = null, Receipt = receipt } }
                : null;
        }

        if (bound.Evidence is CliqueEvidence)
            return bound;
        var claim = new Claim(problem.Items, problem.Demands, CertificateOf(problem, bound));
        Verdict verdict = CertificateCheck.CheckForm(claim) ?? (bound.Evidence is EntrySearchEvidence
            ? EntrySearchCheck.Search(claim, budget)
            : WeightsCheck.Search(claim, budget));
        if (verdict.IsUndecided)
            return null;
        CheckedResult.Passed(verdict);
        if (bound.Evidence is EntrySearchEvidence searched)
            return bound with { Evidence = searched with { Confirmed = claim.Certificate } };
        return bound with { Evidence = (WeightsEvidence)bound.Evidence with { Confirmed = claim.Certificate } };
    }

    /// <summary>The formula whose refutation shows that some units have no plan in so many colors.</summary>
    public static PlanFormula? FormulaAbout(UnitProblem problem, int[] units, int colorCount)
    {
        Certificate certificate = CertificateOf(problem, new Bound(colorCount + 1, new PlanSearchEvidence(units)));
        var claim = new Claim(problem.Items, problem.Demands, certificate);
        return PlanEncoding.Of(new Subproblem(claim));
    }

    /// <summary>The claim, and in one sentence what proves it.</summary>
    public static (Claim Claim, string Proof) ClaimOf(SolveContext context, Bound bound)
    {
        try
        {
            return Check(context, bound);
        }
        catch (OutOfMemoryException) when (bound.Evidence is SubgraphEvidence && context.Best.Solution is not null)
        {
            // The coloring must not be lost for want of room to check a bound.
            context.Warn(SolveContext.ShortOfMemory);
            return Check(context, Bound.OfClique([]));
        }
    }

    private static (Claim Claim, string Proof) Check(SolveContext context, Bound bound)
    {
        UnitProblem problem = context.Problem;
        var claim = new Claim(problem.Items, problem.Demands, CertificateOf(problem, bound));
        Verdict verdict = BoundCheck.Check(claim, bound.Evidence, unit => problem.ItemsOf(unit)[0], context.Clock);
        if (verdict.IsUndecided && bound.Fallback is { } earlier)
            return ClaimOf(context, earlier);
        return (claim, $"{CheckedResult.Passed(verdict).Cause}.");
    }

    private static Certificate CertificateOf(UnitProblem problem, Bound bound)
    {
        Evidence evidence = bound.Evidence;
        bool restsOnMerging = problem.IsMerged && evidence is not GroupEvidence
            && Array.Exists(evidence.Vertices, unit => problem.ItemsOf(unit).Length > 1);
        bool restsOnDemands = problem.Demands.Options.HasLists || problem.Demands.OneOf is not null
            || evidence.RestsOnPlan || restsOnMerging;
        var certificate = new Certificate
        {
            Problem = problem.Items.Kind,
            IsComplement = problem.Items.Graph?.IsComplement == true,
            IsConstrained = restsOnDemands,
            LowerBound = bound.Value == Demands.Endless ? null : bound.Value,
            Clique = CliqueOf(problem, evidence),
            Subgraph = restsOnMerging || evidence is SubgraphEvidence ? ItemsOf(problem, evidence.Vertices) : null,
        };

        return evidence switch
        {
            WeightsEvidence weights => WithWeights(certificate, problem, weights),
            OddSetEvidence edges => certificate with
            {
                Weights = Array.ConvertAll(edges.Subgraph, _ => 1),
                Heaviest = edges.EndCount / 2,
            },
            _ => certificate,
        };
    }

    private static int[] CliqueOf(UnitProblem problem, Evidence evidence)
    {
        if (evidence is GroupEvidence group)
            return group.Items;

        // Merged units may conflict through different items, so only single ones are sure to form a clique.
        return problem.IsMerged
            ? ItemsOf(problem, Array.FindAll(evidence.Clique, unit => problem.ItemsOf(unit).Length == 1))
            : evidence.Clique;
    }

    private static int[] ItemsOf(UnitProblem problem, int[] units) =>
        problem.IsMerged ? [.. units.SelectMany(unit => problem.ItemsOf(unit).ToArray())] : units;

    /// <summary>Of a merged unit, the first item carries the weight.</summary>
    private static Certificate WithWeights(Certificate certificate, UnitProblem problem, WeightsEvidence evidence)
    {
        Dictionary<int, int> weightOf =
            evidence.Subgraph.Select(unit => problem.ItemsOf(unit)[0]).Zip(evidence.Weights).ToDictionary();
        return certificate with
        {
            Weights = certificate.Subgraph!.Select(item => weightOf.GetValueOrDefault(item)).ToArray(),
            Heaviest = evidence.Heaviest,
        };
    }
}
