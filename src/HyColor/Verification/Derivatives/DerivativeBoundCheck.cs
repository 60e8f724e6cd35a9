using HyColor.Execution;
using HyColor.Model;

namespace HyColor.Verification;

/// <summary>
/// Checks a bound for star, acyclic or bidirectional coloring. A valid coloring stays valid on any part of the matrix,
/// so a part that needs so many colors is a proof: by a clique, by counting its entries, or by trying every coloring.
/// </summary>
internal static class DerivativeBoundCheck
{
    /// <summary>Checks a well-formed claim as far as that takes no search. Null leaves its subgraph to one.</summary>
    public static Verdict? WithoutSearch(Claim claim)
    {
        Certificate certificate = claim.Certificate;
        if (certificate.Weights is not null)
            return Verdict.Rejected($"Weights prove no bound for the problem '{ProblemNames.Of(claim.Kind.Kind)}'.");

        // A column or row may stay blank, so not even a clique of one needs a color.
        bool mayUseClique = !claim.Kind.Entries!.IsBidirectional || certificate.LowerBound == 0;
        if (mayUseClique && CliqueCheck.Confirm(claim) is { } confirmed)
            return confirmed;
        return certificate.Subgraph is null
            ? Verdict.Rejected($"The clique does not prove the lower bound {certificate.LowerBound}.")
            : EntryCountCheck.Confirm(claim, new MatrixPart(claim));
    }

    /// <summary>Checks the subgraph of a claim that the search has made, unless that has been done.</summary>
    public static Verdict Check(Claim claim, Evidence evidence, Budget budget)
    {
        bool isConfirmed = evidence is EntrySearchEvidence { Confirmed: { } confirmed }
            && confirmed.LowerBound == claim.Certificate.LowerBound
            && confirmed.Subgraph!.SequenceEqual(claim.Certificate.Subgraph!);
        return isConfirmed ? EntrySearchCheck.Accept(claim) : EntrySearchCheck.Search(claim, budget);
    }
}
