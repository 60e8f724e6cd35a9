namespace HyColor.Model;

/// <summary>
/// Of each group, exactly one item gets a color. A group is a choice, and a move gives its color to any one of its
/// units, so no move can break the rule.
/// </summary>
internal sealed class OneOfRule(Partition groups) : Rule
{
    public Partition Groups => groups;

    public static OneOfRule? Of(ItemKind items, ColoringOptions options, TogetherRule? together)
    {
        if (options.OneOf is not { Count: > 0 } rows)
            return null;
        CheckRows(items, rows, "OneOf");
        HashSet<int> grouped = [];
        foreach (int[] group in rows.Select(row => row.Distinct().ToArray()))
        {
            foreach (int item in group)
            {
                if (!grouped.Add(item))
                    throw Refusal($"Two one-of groups hold {items.Describe(item)}, which can stand for only one.");
                if (group.Length > 1 && together?.Parts.IsAlone(item) == false)
                {
                    throw Refusal(
                        $"A one-of group may leave {items.Describe(item)} without a color, so it cannot share one.");
                }
            }
        }

        return new OneOfRule(new Partition(items.Count, rows));
    }

    /// <summary>The items that can have no color: a pin makes the choice of its group, and two leave it none.</summary>
    public static IEnumerable<int> RuledOutByPins(
        IReadOnlyList<IReadOnlyList<int>> groups, IReadOnlyDictionary<int, int> pins)
    {
        foreach (IReadOnlyList<int> group in groups)
        {
            int[] pinned = [.. group.Where(pins.ContainsKey).Distinct()];
            foreach (int item in group.Where(item => Array.Exists(pinned, other => other != item)))
                yield return item;
        }
    }
}
