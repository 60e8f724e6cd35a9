namespace HyColor.Verification;

/// <summary>
/// Confirms a claim by items that must each come before the next: a circle of them has no coloring at all, and a chain
/// takes a color for each. The certificate's subgraph lists them in their order.
/// </summary>
internal static class OrderCheck
{
    private const int MaxNamedItems = 8;

    public static Verdict? Confirm(Claim claim)
    {
        if (claim.Demands.Options.Before is not { Count: > 0 } pairs || claim.Certificate.Subgraph is not { } named)
            return null;
        int[] chain = [.. named.DistinctBy(claim.LeaderOf)];
        Block[][] choices = Array.ConvertAll(chain, claim.ChoiceOf);
        if (chain.Length == 0 || !Array.TrueForAll(choices, choice => choice.Length == 1 && claim.IsRequired(choice)))
            return null;

        HashSet<(int, int)> arcs = [.. pairs.Select(pair => (claim.LeaderOf(pair.First), claim.LeaderOf(pair.Second)))];
        if (!chain.Zip(chain.Skip(1)).All(step => Precedes(step.First, step.Second)))
            return null;
        string names = ClaimWords.List(chain.Take(MaxNamedItems).Select(claim.Kind.Describe), chain.Length);
        if (Precedes(chain[^1], chain[0]))
        {
            return claim.ProvedBy(chain.Length == 1
                ? $"the order asks {claim.Describe(choices[0][0])} to come before itself"
                : $"the order runs in a circle: {names} must each come before the next, and the last before the first");
        }

        return chain.Length > 1 && !Fits(choices, claim.ColorCount)
            ? claim.ProvedBy($"{names} must each come before the next{claim.WhilePinned()}")
            : null;

        bool Precedes(int first, int second) => arcs.Contains((claim.LeaderOf(first), claim.LeaderOf(second)));
    }

    /// <summary>
    /// Whether the chain fits, if each takes the first color on its list after that of the one before.
    /// </summary>
    private static bool Fits(Block[][] chain, int colorCount)
    {
        int color = -1;
        foreach (Block[] choice in chain)
        {
            color = choice[0].List?.FirstOrDefault(listed => listed > color, int.MaxValue) ?? color + 1;
            if (color >= colorCount)
                return false;
        }

        return true;
    }
}
