using HyColor.Execution;
using HyColor.Model;

namespace HyColor.Verification;

/// <summary>Confirms that a small problem has no plan, by trying every one again or by a replayed refutation.</summary>
internal static class PlanSearchCheck
{
    public static Verdict Check(Subproblem part, PlanRefutationEvidence evidence) =>
        PlanEncoding.Of(part) is { } asked && CheckedProver.HasRefuted(evidence.Receipt, asked.Formula)
            ? RefutationCheck.Accept(part.Claim)
            : Verdict.Rejected($"The formula of the subgraph was not refuted.");

    public static Verdict Check(Subproblem part, Budget budget) =>
        Exhaustion.IsColorable(part, budget.AllowAll()) switch
        {
            null => Verdict.Undecided($"The search was not repeated within the limit."),
            true => Verdict.Rejected($"The subgraph has a coloring."),
            false => RefutationCheck.Accept(part.Claim),
        };
}
