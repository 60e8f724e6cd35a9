namespace HyColor.Verification;

/// <summary>Confirms a bound by items, or by sets of tied items, that all conflict with each other.</summary>
internal static class CliqueCheck
{
    /// <summary>The size of the certificate's clique. An item that may go without a color proves nothing.</summary>
    public static int SizeOf(Claim claim) =>
        claim.Certificate.Clique.Count(item => claim.Demands.OneOf?.IsAlone(item) != false);

    /// <summary>Accepts a claim whose clique, which has been found to be one, is large enough. Else null.</summary>
    public static Verdict? Confirm(Claim claim)
    {
        int size = SizeOf(claim);
        if (claim.Certificate.LowerBound is not int bound || bound > size)
            return null;
        return claim.ProvedBy(size switch
        {
            0 => "no number of colors is below zero",
            1 => $"one {claim.Kind.Wording.Item.One} needs a {claim.Slot().One}",
            _ => $"{claim.Items(size)} all conflict with each other",
        });
    }

    /// <summary>The same for a subgraph that begins with a clique, once its tied items count as one.</summary>
    public static Verdict? ConfirmTied(Subproblem part)
    {
        Claim claim = part.Claim;
        RelaxedListColoring question = part.Relaxed;
        if (!question.HasTooLargeClique)
            return null;
        string many = claim.Kind.Wording.Item.Many;
        if (question.CliqueSize == 1)
            return claim.ProvedBy($"some of the {many} must have a {claim.Slot().One}");

        string count = FormattableString.Invariant($"{question.CliqueSize:N0}");
        if (claim.Demands.OneOf is not null)
            return claim.ProvedBy($"{count} choices among {many} all conflict with each other, whatever is chosen");
        return claim.ProvedBy(claim.Demands.Together is null
            ? $"{count} {many} all conflict with each other"
            : $"{count} sets of {many} that must stay together all conflict with each other");
    }
}
