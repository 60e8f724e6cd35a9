namespace HyColor.Model;

/// <summary>
/// Some items must share a color. <see cref="UnitProblem"/> merges them into one unit, so no move can break the rule.
/// </summary>
internal sealed class TogetherRule(Partition parts) : Rule
{
    public Partition Parts => parts;

    public override bool AllowsPeeling => true;

    public static TogetherRule? Of(ItemKind items, ColoringOptions options)
    {
        if (options.Together is not { Count: > 0 } rows)
            return null;
        CheckRows(items, rows, "Together");
        return new TogetherRule(new Partition(items.Count, rows));
    }

    /// <summary>The units of a part may have no color in common, even where no item has a list.</summary>
    public override bool Suits(UnitProblem problem, int unit, int color) => problem.Lists.Allows(unit, color);
}
