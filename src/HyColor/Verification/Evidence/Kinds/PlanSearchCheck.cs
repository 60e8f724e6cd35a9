using HyColor.Execution;

namespace HyColor.Verification;

/// <summary>Confirms that a small problem has no plan, by trying every one again.</summary>
internal static class PlanSearchCheck
{
    public static Verdict Check(Subproblem part, Budget budget) =>
        Exhaustion.IsColorable(part, budget.AllowAll()) switch
        {
            null => Verdict.Undecided($"The search was not repeated within the limit."),
            true => Verdict.Rejected($"The subgraph has a coloring."),
            false => RefutationCheck.Accept(part.Claim),
        };
}
