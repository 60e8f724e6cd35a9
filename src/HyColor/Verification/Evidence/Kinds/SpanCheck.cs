using static System.FormattableString;

namespace HyColor.Verification;

/// <summary>
/// Confirms a claim by a clique whose distances do not fit between the first color and the last. From its lowest member
/// to its highest is a path through them all, and no such path is shorter than a least spanning tree.
/// </summary>
internal static class SpanCheck
{
    public static Verdict? Confirm(Claim claim)
    {
        ColoringOptions options = claim.Demands.Options;
        IReadOnlyList<int> clique = claim.Certificate.Clique;
        bool needsAll = claim.Demands.OneOf is null && claim.Relax == Relaxation.None;
        if (!options.KeepsApart() || !needsAll || clique.Count < 2 || claim.ColorCount < 1)
            return null;

        int last = Math.Min(claim.ColorCount, options.Palette?.Count ?? int.MaxValue) - 1;
        double span = LeastTree(claim, clique);
        if (span <= options.DistanceOf(0, last))
            return null;
        return claim.ProvedBy($"{claim.Items(clique.Count)} all conflict, and to keep their distances "
            + Invariant($"the first and the last must be {span:N0} apart"));
    }

    private static double LeastTree(Claim claim, IReadOnlyList<int> clique)
    {
        List<(int Item, double Nearest)> outside = [.. clique.Skip(1).Select(item => (item, double.PositiveInfinity))];
        int joined = clique[0];
        double total = 0;
        while (outside.Count > 0)
        {
            outside = outside.ConvertAll(other => (other.Item, Math.Min(
                other.Nearest, claim.Demands.Options.DemandedDistance(claim.Kind, joined, other.Item))));
            (int Item, double Nearest) nearest = outside.MinBy(other => other.Nearest);
            outside.Remove(nearest);
            joined = nearest.Item;
            total += nearest.Nearest;
        }

        return total;
    }
}
