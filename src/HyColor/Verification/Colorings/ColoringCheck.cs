using HyColor.Model;

namespace HyColor.Verification;

/// <summary>
/// Checks a coloring against the problem and the demands as they were given, never against a translation. Each rule
/// has a checker of its own, and the first that finds a fault gives the reason.
/// </summary>
internal static class ColoringCheck
{
    /// <param name="items">The problem.</param>
    /// <param name="options">Demands whose arguments have been checked.</param>
    /// <param name="colors">A color per item, or a negative number for none.</param>
    public static Verdict Check(ItemKind items, ColoringOptions options, int[] colors)
    {
        if (colors.Length != items.Count)
            return Verdict.Rejected($"There are {colors.Length} colors for {items.Count} items.");

        var coloring = new GivenColoring(items, options, colors);
        return CompletenessCheck.Fault(coloring)
            ?? ListCheck.Fault(coloring)
            ?? TogetherCheck.Fault(coloring)
            ?? ConflictCheck.Fault(coloring)
            ?? DerivativeCheck.Fault(coloring)
            ?? LoadCheck.Fault(coloring)
            ?? ColorCountCheck.Fault(coloring)
            ?? ApartCheck.Fault(coloring)
            ?? BeforeCheck.Fault(coloring)
            ?? Accepted(coloring).Measuring(SpacingCount.ClosePairs(coloring), MoveCount.Moved(coloring));
    }

    private static Verdict Accepted(GivenColoring coloring)
    {
        int count = ColorCountCheck.CountOf(coloring);
        string kept = coloring.Items.Entries is null ? "proper" : "valid";
        if (coloring.GivenUp.Count == 0)
            return Verdict.Accepted($"The coloring is {kept}, with {count} color{(count == 1 ? "" : "s")}.", count);

        Concession[] worstFirst = WorstFirst(coloring.GivenUp);
        string lost = coloring.Options.Relax == Relaxation.Drop
            ? $"leaves out {coloring.Items.Wording.Item.Counted(worstFirst.Length)}"
            : $"has {new Noun("clash", "clashes").Counted(worstFirst.Length)}";
        double weight = worstFirst.Sum(loss => loss.Weight);
        return Verdict.Accepted(
            $"The coloring {lost}, of weight {weight:G10}, and keeps all else with {new Noun("color").Counted(count)}.",
            count,
            worstFirst);
    }

    /// <summary>They come in the order of their items, so a million that weigh alike need no sorting.</summary>
    private static Concession[] WorstFirst(List<Concession> givenUp) =>
        givenUp.TrueForAll(loss => loss.Weight == givenUp[0].Weight)
            ? [.. givenUp]
            : [.. givenUp.OrderByDescending(loss => loss.Weight)];
}
