using HyColor.Execution;
using HyColor.Model;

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
        (IReadOnlyList<int>? weights, long? heaviest) = (claim.Certificate.Weights, claim.Certificate.Heaviest);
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

    /// <summary>Accepts weights on edges if their ends allow no more. Null leaves it to the search.</summary>
    public static Verdict? CountEdges(Claim claim)
    {
        (ItemKind kind, Certificate certificate) = (claim.Kind, claim.Certificate);
        if (!kind.HasEdgeItems || claim.Demands.OneOf is not null)
            return null;

        HashSet<int> ends = [];
        int edges = 0;
        foreach ((int item, int weight) in certificate.Subgraph!.Zip(certificate.Weights!))
        {
            if (weight == 0)
                continue;
            if (weight > 1 || kind.EndsOf(item) is not (int source, >= 0 and int target) || source == target)
                return null;
            ends.Add(source);
            ends.Add(target);
            edges++;
        }

        // Edges of one color share no end.
        return ends.Count / 2 <= certificate.Heaviest ? Proofs.OfOddSet(claim, edges, ends.Count) : null;
    }

    /// <summary>Looks for a set that is heavier than the claim allows, once its form has been checked.</summary>
    /// <exception cref="InsufficientMemoryException">The subgraph is too large.</exception>
    public static Verdict Search(Claim claim, Budget budget, CancellationToken stop)
    {
        Certificate certificate = claim.Certificate;
        var part = new Subproblem(claim, stop);
        int[][] neighbors = new RelaxedListColoring(part).Neighbors;
        budget.AllowAll().Spend(WorkPerConflict * neighbors.Sum(others => (long)others.Length));

        // Items that are tied together get one color, and so weigh as one.
        long[] weights = new long[neighbors.Length];
        foreach ((int item, int weight) in certificate.Subgraph!.Zip(certificate.Weights!))
            weights[part.ChoiceWith(item)] += weight;

        if (new HeavierSet(neighbors, weights).Find(certificate.Heaviest!.Value, budget) is not { } set)
        {
            return budget.HasLeft
                ? Proofs.OfWeights(claim)
                : Verdict.Undecided($"The weights were not checked within the limit.");
        }

        int[] items = [.. set.Select(choice => part.Blocks[part.Choices[choice][0]].Items[0]).Order()];
        string names = string.Join(", ", items.Take(MaxNamed).Select(claim.Kind.NameOf))
            + (items.Length > MaxNamed ? ", ..." : "");
        return Verdict.Rejected(
            $"One color can hold a weight of {set.Sum(choice => weights[choice])}, not just {certificate.Heaviest}: {names}.");
    }
}
