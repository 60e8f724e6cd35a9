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
}
