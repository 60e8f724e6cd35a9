namespace HyColor.Model;

/// <summary>
/// Pins and allowed lists: an item takes only certain colors. The plain searches honor lists themselves, and peel only
/// what a list leaves a color to spare, so this rule needs no plan. <see cref="UnitProblem"/> passes the lists on to
/// the units.
/// </summary>
internal sealed class ListRule(ColorLists lists) : Rule
{
    public ColorLists Lists => lists;

    public override bool AllowsRenumbering => false;

    public override bool AllowsPeeling => true;

    public override int NamedColors => lists.Ceiling;

    public static ListRule? Of(ItemKind items, ColoringOptions options)
    {
        if (!options.HasLists)
            return null;

        var lists = new int[items.Count][];
        foreach ((int item, int[] colors) in options.Allowed ?? new Dictionary<int, int[]>())
        {
            Check(items, options, "Allowed", item, colors);
            lists[item] = [.. new SortedSet<int>(colors)];
        }

        if (options.Pins is { } pins)
        {
            foreach ((int item, int color) in pins)
            {
                Check(items, options, "Pins", item, [color]);
                lists[item] = ColorLists.Common(lists[item], [color])!;
            }

            foreach (int item in OneOfRule.RuledOutByPins(options.OneOf ?? [], pins))
                lists[item] = [];
        }

        return new ListRule(new ColorLists(lists));
    }

    private static void Check(ItemKind items, ColoringOptions options, string option, int item, int[]? colors)
    {
        CheckItem(items, item, option);
        if (colors is null)
            throw Refusal($"{option} has null for {items.Describe(item)}.");
        if (colors.AsSpan().ContainsAnyExceptInRange(0, Arguments.ColorLimit - 1))
            throw Refusal(
                $"{option} gives {items.Describe(item)} a color outside the first {Arguments.ColorLimit:N0}.");
        if (options.Palette is { } palette && colors.AsSpan().ContainsAnyExceptInRange(0, palette.Count - 1))
            throw Refusal($"A pin or list gives {items.Describe(item)} a color that the palette lacks.");
    }
}
