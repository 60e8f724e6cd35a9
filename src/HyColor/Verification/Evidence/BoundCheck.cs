using HyColor.Execution;
using HyColor.Model;

namespace HyColor.Verification;

/// <summary>
/// Checks a bound before it is returned. The certificate alone is enough for the kinds of evidence that take no search,
/// so those go the way of any certificate. The others have checkers that use what the search has kept.
/// </summary>
internal static class BoundCheck
{
    /// <summary>Some ten times what the search may spend on a proof that has to be repeated here.</summary>
    private const long RepeatWork = 2000 * Budget.Millisecond;

    /// <summary>Undecided only for evidence that <see cref="Evidence.NeedsSearch"/>.</summary>
    /// <param name="claim">The claim.</param>
    /// <param name="evidence">The evidence that the search has for it.</param>
    /// <param name="itemOf">An item for each of the search's vertices.</param>
    /// <param name="clock">Ends a search.</param>
    public static Verdict Check(Claim claim, Evidence evidence, Func<int, int> itemOf, Clock clock)
    {
        if (CertificateCheck.CheckForm(claim) is { } verdict)
            return verdict;

        var budget = new Budget(RepeatWork, () => clock.IsPastLimit);
        if (claim.Kind.Entries is not null)
            return DerivativeBoundCheck.Check(claim, evidence, budget);
        if (evidence is WeightsEvidence weights)
            return WeightsCheck.Check(claim, weights, budget);

        var part = new Subproblem(claim);
        return CertificateCheck.ConfirmWithoutSearch(part) ?? evidence switch
        {
            RefutationEvidence refuted => RefutationCheck.Check(part, refuted, itemOf),
            PlanRefutationEvidence refuted => PlanSearchCheck.Check(part, refuted),
            PlanSearchEvidence => PlanSearchCheck.Check(part, budget),
            _ => Verdict.Rejected($"The evidence does not prove the bound."),
        };
    }
}
