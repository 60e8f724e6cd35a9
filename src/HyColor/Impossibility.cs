using HyColor.Model;
using HyColor.Verification;
using static System.FormattableString;

namespace HyColor;

/// <summary>Says in the user's terms why the demands cannot be met.</summary>
internal static class Impossibility
{
    private const int MaxNamedItems = 8;

    /// <param name="claim">A checked claim that rules out every answer.</param>
    /// <param name="innerConflicts">Conflicting items that must share a color.</param>
    public static string Explain(Claim claim, List<(int, int)> innerConflicts)
    {
        ItemKind kind = claim.Kind;
        Certificate proof = claim.Certificate;
        Demands demands = claim.Given;
        if (innerConflicts is [(int a, int b), ..] && demands.Relax == Relaxation.None)
            return $"No coloring exists: {kind.Describe(a)} and {kind.Describe(b)} conflict, and must share a color.";

        // The user has the colors of the goal in mind, and not those of the bound.
        Claim asked = proof.LowerBound is null
            ? claim
            : new(kind, demands, proof with { LowerBound = demands.MostColors + 1 });
        Verdict? counted = CountingCheck.Confirm(asked) ?? PackingCheck.Confirm(asked) ?? OrderCheck.Confirm(asked);
        if (counted is not null)
            return $"{counted.Cause}.";
        if (demands.HasCapacity && SidesIn(asked) is { } sides)
            return $"{sides.Cause}.";

        IReadOnlyList<int> items = proof.Subgraph ?? proof.Clique;
        string named = ClaimWords.List(items.Take(MaxNamedItems).Select(kind.Describe), items.Count);
        if (proof.LowerBound is null)
            return $"No coloring exists: {demands.Name} cannot all be kept for {named}.";
        return Invariant($"No {demands.MostColors}-coloring exists: {WhyTooFew(asked, proof, named)}.");
    }

    private static Verdict? SidesIn(Claim asked)
    {
        if (asked.Certificate is not { IsConstrained: true, Subgraph: not null, Weights: null })
            return null;
        var part = new Subproblem(asked);
        return part.Relaxed.HasTooLargeClique ? null : SidesCheck.Confirm(part);
    }

    private static string WhyTooFew(Claim asked, Certificate proof, string named)
    {
        if (proof is { Subgraph: null, Clique.Count: > 1 })
        {
            bool areTooMany = proof.Clique.Count > asked.ColorCount;
            return $"{named} all conflict with each other{(areTooMany ? "" : ", and cannot keep their distances")}";
        }

        if (proof.Subgraph is [int item] && asked.ChoiceOf(item) is [{ List.Count: 0 } block])
            return DeadEndCheck.WhyNoColorSuits(asked, block);
        string demands = proof.IsConstrained ? $" under {asked.Given.Name}" : "";
        return Invariant($"it takes {proof.LowerBound} to color {named}{demands}");
    }
}
