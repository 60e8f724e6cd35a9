using HyColor.Execution;
using HyColor.Model;
using static System.FormattableString;

namespace HyColor.Verification;

/// <summary>
/// Checks a bound by weights: the colors at hand cannot carry the total, if none carries more than the heaviest.
/// </summary>
internal static class WeightsCheck
{
    /// <summary>What it takes to read a conflict from the problem.</summary>
    private const int WorkPerConflict = 25;

    private const int MaxNamed = 100;

    /// <summary>Checks the arithmetic, if there are weights.</summary>
    public static Verdict? FaultInForm(Claim claim) =>
        claim.Certificate is { Weights: null, Heaviest: null } ? null : FaultInArithmetic(claim);

    // A method of its own, since Int128 keeps it from being precompiled.
    private static Verdict? FaultInArithmetic(Claim claim)
    {
        IReadOnlyList<int>? weights = claim.Certificate.Weights;
        long? heaviest = claim.Certificate.Heaviest;
        if (weights is null || heaviest is null)
            return Verdict.Rejected($"The certificate must have both the weights and the heaviest, or neither.");
        if (weights.Count != claim.Certificate.Subgraph?.Count)
        {
            return Verdict.Rejected(
                $"There are {weights.Count} weights for a subgraph of {claim.Certificate.Subgraph?.Count ?? 0}.");
        }

        if (heaviest < 1 || weights.Any(weight => weight < 0))
            return Verdict.Rejected($"No weight may be negative, and the heaviest must be at least 1.");
        if (claim.Certificate.LowerBound is not int bound)
            return Verdict.Rejected($"Weights prove a number of colors, and the certificate names none.");

        long total = weights.Sum(weight => (long)weight);
        return total > (Int128)heaviest.Value * (bound - 1)
            ? null
            : Verdict.Rejected(
                $"A total weight of {total} at {heaviest} a color does not prove the lower bound {bound}.");
    }

    /// <summary>Searches, unless these very weights were confirmed when they were found.</summary>
    public static Verdict Check(Claim claim, WeightsEvidence evidence, Budget budget)
    {
        Certificate certificate = claim.Certificate;
        bool isConfirmed = evidence.Confirmed is { Subgraph: { } subgraph, Weights: { } weights } earlier
            && earlier.Heaviest == certificate.Heaviest
            && subgraph.SequenceEqual(certificate.Subgraph!)
            && weights.SequenceEqual(certificate.Weights!);
        return isConfirmed ? Accept(claim) : Search(claim, budget);
    }

    /// <summary>Looks for a set that is heavier than the claim allows, once its form has been checked.</summary>
    /// <exception cref="InsufficientMemoryException">The subgraph is too large.</exception>
    public static Verdict Search(Claim claim, Budget budget, CancellationToken stop = default)
    {
        Certificate certificate = claim.Certificate;
        var part = new Subproblem(claim, stop);

        // Only one block of a choice gets a color, so its blocks count as conflicting, and each has its whole weight.
        int[][] neighbors = [.. part.Neighbors.Select((others, block) =>
            others.Concat(part.Choices[part.ChoiceOf[block]].Where(other => other != block)).ToArray())];
        budget.AllowAll().Spend(WorkPerConflict * neighbors.Sum(others => (long)others.Length));

        // Items that are tied together get one color, and so weigh as one.
        long[] weights = new long[neighbors.Length];
        foreach ((int item, int weight) in certificate.Subgraph!.Zip(certificate.Weights!))
        {
            foreach (int block in part.Choices[part.ChoiceWith(item)])
                weights[block] += weight;
        }

        if (new HeavierSet(neighbors, weights).Find(certificate.Heaviest!.Value, budget) is not { } set)
        {
            return budget.HasLeft
                ? Accept(claim)
                : Verdict.Undecided($"The weights were not checked within the limit.");
        }

        int[] items = [.. set.Select(block => part.Blocks[block].Items[0]).Order()];
        string names = string.Join(", ", items.Take(MaxNamed).Select(claim.Kind.NameOf))
            + (items.Length > MaxNamed ? ", ..." : "");
        long found = set.Sum(block => weights[block]);
        return Verdict.Rejected($"One color can hold a weight of {found}, not just {certificate.Heaviest}: {names}.");
    }

    /// <summary>Equal weights are just a count, and others are called points.</summary>
    private static Verdict Accept(Claim claim)
    {
        int[] weights = [.. claim.Certificate.Weights!.Where(weight => weight > 0)];
        long heaviest = claim.Certificate.Heaviest!.Value;
        string items = claim.Items(weights.Length);
        string limit = $"no {claim.Slot().One} can hold more than";
        if (weights.Length > 0 && Array.TrueForAll(weights, weight => weight == weights[0]))
            return claim.ProvedBy(Invariant($"there are {items} of which {limit} {heaviest / weights[0]:N0}"));

        long total = weights.Sum(weight => (long)weight);
        return claim.ProvedBy(
            Invariant($"{total:N0} points can be shared out among {items} so that {limit} {heaviest:N0} points"));
    }
}
