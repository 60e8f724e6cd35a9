using HyColor.Model;
using static System.FormattableString;

namespace HyColor.Verification;

/// <summary>The phrases from which each checker makes its sentence, in the words of the input.</summary>
internal static class ClaimWords
{
    private const int MaxNamedPins = 3;

    /// <summary>Accepts the claim.</summary>
    /// <param name="claim">The claim.</param>
    /// <param name="cause">What proves it, as a clause that can stand alone.</param>
    public static Verdict ProvedBy(this Claim claim, string cause) =>
        Verdict.Proved(char.ToUpperInvariant(cause[0]) + cause[1..], claim.Certificate.LowerBound);

    /// <summary>Such as "5 exams".</summary>
    public static string Items(this Claim claim, int count) => claim.Kind.Wording.Item.Counted(count);

    /// <summary>Where the input has words of its own, such as exams, a color is a slot.</summary>
    public static Noun Slot(this Claim claim) => new(claim.Kind.Memberships is null ? "color" : "slot");

    /// <summary>A load, such as "30 students", "4 exams" or "a weight of 2.5".</summary>
    public static string Amount(this Claim claim, double weight)
    {
        if (claim.Demands.Options.WeighMembers)
            return claim.Kind.Wording.Group.Counted(weight);
        return claim.Demands.Weights is null
            ? claim.Kind.Wording.Item.Counted(weight)
            : Invariant($"a weight of {weight:G12}");
    }

    /// <summary>A block as the subject of a sentence.</summary>
    public static string Describe(this Claim claim, Block block) =>
        claim.Kind.Describe(block.Items[0]) + (block.Items.Length > 1 ? ", with all that share its color," : "");

    /// <summary>Such as "a, b and c", or with fewer names than the count, "a, b and 7 more".</summary>
    public static string List(IEnumerable<string> names, int count)
    {
        List<string> parts = [.. names];
        if (count > parts.Count)
            parts.Add(Invariant($"{count - parts.Count:N0} more"));
        return parts.Count < 2 ? string.Concat(parts) : $"{string.Join(", ", parts[..^1])} and {parts[^1]}";
    }

    /// <summary>Such as "exam Art is pinned to color 5", or null if the item has no pin.</summary>
    public static string? PinOf(this Claim claim, int item) =>
        claim.Demands.Options.Pins?.TryGetValue(item, out int color) == true
            ? $"{claim.Kind.Describe(item)} is pinned to {claim.Demands.Describe(color)}"
            : null;

    /// <summary>Such as " while exam Art is pinned to color 5", or nothing if the subgraph has no pins.</summary>
    public static string WhilePinned(this Claim claim)
    {
        int[] pinned = [.. (claim.Certificate.Subgraph ?? []).Where(claim.Demands.IsPinned)];
        IEnumerable<string> pins = pinned.Take(MaxNamedPins).Select(item => claim.PinOf(item)!);
        if (pinned.Length > MaxNamedPins)
            return $" while {string.Join(", ", pins)}, and so on";
        return pinned.Length == 0 ? "" : $" while {List(pins, pinned.Length)}";
    }
}
