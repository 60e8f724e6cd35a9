using HyColor.Execution;
using HyColor.Model;
using HyColor.Scheduling;
using HyColor.Verification;

namespace HyColor;

/// <summary>Turns the solver's bound into a claim about the problem's own items, once the checker has passed it.</summary>
internal static class CheckedBound
{
    /// <summary>A bound by weights once the checker has passed it, or null if the budget ends first.</summary>
    public static Bound? Confirmed(UnitProblem problem, Bound bound, Budget budget)
    {
        var claim = new Claim(problem.Items, problem.Demands, CertificateOf(problem, bound));
        Verdict verdict =
            CertificateCheck.CheckForm(claim) ?? WeightsCheck.Search(claim, budget, CancellationToken.None);
        if (verdict.IsUndecided)
            return null;
        CheckedResult.Passed(verdict);
        return bound with { Confirmed = claim.Certificate, NeedsSearch = false };
    }

    public static Claim ClaimOf(SolveContext context, Bound bound)
    {
        UnitProblem problem = context.Problem;
        var claim = new Claim(problem.Items, problem.Demands, CertificateOf(problem, bound));
        Verdict verdict = BoundCheck.Check(claim, bound, unit => problem.ItemsOf(unit)[0], context.Clock);
        if (verdict.IsUndecided && bound.Fallback is { } earlier)
            return ClaimOf(context, earlier);
        CheckedResult.Passed(verdict);
        return claim;
    }

    private static Certificate CertificateOf(UnitProblem problem, Bound bound)
    {
        (int[] clique, int[]? subgraph) = (bound.ItemClique ?? bound.Clique, bound.Subgraph);
        bool restsOnMerging = problem.IsMerged && bound.ItemClique is null
            && Array.Exists(subgraph ?? clique, unit => problem.ItemsOf(unit).Length > 1);
        if (problem.IsMerged && bound.ItemClique is null)
        {
            // Merged units may conflict through different items, so only single ones are sure to form a clique.
            subgraph = restsOnMerging || subgraph is not null ? ItemsOf(clique.Union(subgraph ?? [])) : null;
            clique = ItemsOf(clique.Where(unit => problem.ItemsOf(unit).Length == 1));
        }

        // Weights go with the subgraph in its own order. Of a merged unit, the first item carries it.
        Dictionary<int, int>? weights = bound.Weights?.Index()
            .ToDictionary(weight => problem.ItemsOf(bound.Subgraph![weight.Index])[0], weight => weight.Item);
        return new Certificate
        {
            Problem = problem.Items.Kind,
            IsComplement = problem.Items.Graph?.IsComplement == true,
            IsConstrained = problem.Demands.Options.HasLists || problem.Demands.OneOf is not null || bound.RestsOnPlan
                || restsOnMerging,
            LowerBound = bound.Value == Demands.Endless ? null : bound.Value,
            Clique = clique,
            Subgraph = subgraph,
            Weights = weights is null ? null : Array.ConvertAll(subgraph!, item => weights.GetValueOrDefault(item)),
            Heaviest = weights is null ? null : bound.Heaviest,
        };

        int[] ItemsOf(IEnumerable<int> units) => [.. units.SelectMany(unit => problem.ItemsOf(unit).ToArray())];
    }
}
