using HyColor.Storage;

namespace HyColor.Model;

/// <summary>
/// The problem as the search sees it. Items that must share a color are merged into units, which removes that demand.
/// Mostly each item is a unit of its own.
/// </summary>
internal sealed class UnitProblem
{
    private readonly Partition? together;

    public UnitProblem(ItemKind items, Demands demands)
    {
        Items = items;
        Demands = demands;
        together = demands.Together is { JoinsAny: true } parts ? parts : null;
        Count = together?.Count ?? items.Count;
        Lists = demands.Lists;
        Weights = demands.Weights;
        if (together is null)
            return;

        var lists = new int[]?[Count];
        Weights = new double[Count];
        for (int item = 0; item < items.Count; item++)
        {
            int unit = UnitOf(item);
            lists[unit] = ColorLists.Common(lists[unit], demands.Lists[item]);
            Weights[unit] += demands.WeightOf(item);
        }

        ItemConflicts = items.ToConflicts();
        (Conflicts, InnerConflicts) = MergedConflicts.Of(ItemConflicts, together);
        if (demands.Relax != Relaxation.Clashes)
        {
            foreach ((int item, _) in InnerConflicts)
                lists[UnitOf(item)] = [];
        }

        Lists = new ColorLists(lists);
    }

    public ItemKind Items { get; }

    public Demands Demands { get; }

    public int Count { get; }

    /// <summary>The lists of the units. One whose own items conflict can take no color.</summary>
    public ColorLists Lists { get; }

    /// <summary>The weight of each unit, or null for 1 each.</summary>
    public double[]? Weights { get; }

    /// <summary>A conflicting pair of items from each unit that has one.</summary>
    public List<(int, int)> InnerConflicts { get; } = [];

    public bool IsMerged => together is not null;

    public Conflicts ItemConflicts => field ??= Items.ToConflicts();

    /// <summary>The conflicts of the units.</summary>
    public Conflicts Conflicts { get => field ??= ItemConflicts; }

    /// <summary>The sets of units of which exactly one gets a color. Without one-of groups, each unit is one.</summary>
    public Partition Choices => field ??= Demands.OneOf is { } groups
        ? new Partition(
            Count, Enumerable.Range(0, groups.Count).Select(group => groups[group].ToArray().Select(UnitOf)))
        : new Partition(Count);

    public int UnitOf(int item) => together?.PartOf(item) ?? item;

    public ReadOnlySpan<int> ItemsOf(int unit) => together is null ? new[] { unit } : together[unit];

    public double WeightOf(int unit) => Weights is null ? 1 : Weights[unit];

    /// <summary>
    /// The lowest color on the unit's list that has room for it, or <see cref="Demands.Endless"/>. It asks no other
    /// rule, since the checker of a bound by counting knows only these two.
    /// </summary>
    public int LowestWithRoom(int unit)
    {
        // All colors past the palette are alike.
        int[]? list = Lists[unit];
        int candidates = list?.Length ?? (Demands.Palette?.Count ?? 0) + 1;
        for (int i = 0; i < candidates; i++)
        {
            int color = list?[i] ?? i;
            if (WeightOf(unit) <= Demands.RoomIn(color))
                return color;
        }

        return Demands.Endless;
    }

    /// <summary>Whether some unit of a choice must get a color.</summary>
    public bool IsRequired(int choice)
    {
        if (Demands.Relax != Relaxation.Drop)
            return true;
        foreach (int unit in Choices[choice])
        {
            foreach (int item in Lists[unit] is null ? [] : ItemsOf(unit))
            {
                if (Demands.IsPinned(item))
                    return true;
            }
        }

        return false;
    }

    /// <summary>Each unit takes the color of its first item that has one.</summary>
    public int[] ToUnitColors(int[] itemColors)
    {
        if (together is null)
            return itemColors;
        int[] colors = Coloring.Blank(Count);
        for (int item = itemColors.Length - 1; item >= 0; item--)
        {
            if (itemColors[item] >= 0)
                colors[UnitOf(item)] = itemColors[item];
        }

        return colors;
    }

    public int[] ToItemColors(int[] unitColors) =>
        together is null ? unitColors : [.. Enumerable.Range(0, Items.Count).Select(item => unitColors[UnitOf(item)])];
}
