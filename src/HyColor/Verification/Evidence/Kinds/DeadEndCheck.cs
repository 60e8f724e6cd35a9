namespace HyColor.Verification;

/// <summary>Confirms that the pins and lists, followed step by step, leave some item no color.</summary>
internal static class DeadEndCheck
{
    /// <summary>Accepts the claim, or gives null.</summary>
    public static Verdict? Confirm(Subproblem part)
    {
        if (part.Relaxed.DeadEnd is not int choice)
            return null;

        Claim claim = part.Claim;
        Block block = part.Blocks[part.Choices[choice][0]];
        if (part.Choices[choice].Length == 1 && part.Relaxed.Lists[choice] is { Count: 0 })
            return claim.ProvedBy(WhyNoColorSuits(claim, block));

        string subject = part.Choices[choice].Length == 1
            ? claim.Describe(block)
            : $"the one-of group of {claim.Kind.Describe(block.Items[0])}";
        string colors = claim.Certificate.LowerBound is null ? "" : FormattableString.Invariant(
            $" out of {claim.ColorCount:N0}");
        string pins = claim.WhilePinned();
        string cause = pins.Length > 0 ? pins : $" under {claim.Demands.Name}";
        return claim.ProvedBy($"{subject} has no {claim.Slot().One} left{colors}{cause}");
    }

    /// <summary>Names the pin or the list that keeps a block from all the colors at hand.</summary>
    public static string WhyNoColorSuits(Claim claim, Block block)
    {
        foreach (int item in block.Items)
        {
            if (claim.Demands.Lists[item] is [int lowest, ..] && lowest >= claim.ColorCount)
            {
                return claim.PinOf(item)
                    ?? $"{claim.Kind.Describe(item)} is allowed nothing before {claim.Demands.Describe(lowest)}";
            }
        }

        return $"{claim.Describe(block)} may take none of the colors at hand{claim.WhilePinned()}";
    }
}
