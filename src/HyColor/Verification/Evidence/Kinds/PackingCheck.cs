using HyColor.Model;
using static System.FormattableString;

namespace HyColor.Verification;

/// <summary>Confirms that the heaviest items do not fit into the colors at hand, whatever the conflicts are.</summary>
internal static class PackingCheck
{
    /// <summary>Accepts the claim, or gives null.</summary>
    public static Verdict? Confirm(Claim claim)
    {
        if (!claim.Demands.HasCapacity || claim.Capacities.PackingRoom is not double room)
            return null;
        double[] weights = [.. claim.RequiredChoices().Select(Block.LightestOf)];
        if (weights.Length == 0)
            return null;
        var heavy = HeavyItems.Neediest(weights, room);
        return heavy.Colors > claim.ColorCount ? claim.ProvedBy(Cause(claim, heavy, weights.Length)) : null;
    }

    private static string Cause(Claim claim, HeavyItems heavy, int total)
    {
        int count = heavy.Alone + heavy.Others;
        string many = claim.Kind.Wording.Item.For(count);
        string items = count < total ? Invariant($"the {count:N0} heaviest {many}") : $"the {claim.Items(count)}";
        if (claim.Demands.Together is not null || claim.Demands.OneOf is not null)
            items += ", counting those that are tied as one,";
        string slot = $"a {claim.Slot().One} that holds {claim.Amount(claim.Capacities.Largest)}";
        string tooMany = Invariant($"{heavy.MostTogether + 1:N0}");
        if (heavy.IsPlain)
            return $"no {tooMany} of {items} fit together in {slot}";
        if (heavy.Alone == 0)
            return $"{items} come to {claim.Amount(heavy.Load)}, against {slot}";

        string rest = heavy.Alone + heavy.ColorsByNumber == heavy.Colors
            ? Invariant($"no {tooMany} of the other {heavy.Others:N0} fit together")
            : Invariant($"the other {heavy.Others:N0} come to {claim.Amount(heavy.Load)}");
        return Invariant($"{heavy.Alone:N0} of {items} can share {slot} with no other of them, and {rest}");
    }
}
