using HyColor.Model;

namespace HyColor.Verification;

/// <summary>Items that must share a color. Mostly it is a single one.</summary>
/// <param name="Items">The items, ascending.</param>
/// <param name="List">The colors at hand that all their pins and lists allow, or null for all.</param>
/// <param name="Weight">The sum of their weights.</param>
internal sealed record Block(int[] Items, SortedSet<int>? List, double Weight)
{
    /// <summary>The least that a choice among blocks adds to the loads.</summary>
    public static double LightestOf(Block[] choice) => choice.Min(block => block.Weight);
}

/// <summary>What a certificate says cannot be done: the colors at hand, and the demands that count.</summary>
internal sealed class Claim(ItemKind kind, Demands given, Certificate certificate)
{
    public ItemKind Kind => kind;

    public Certificate Certificate => certificate;

    /// <summary>All the demands of the call.</summary>
    public Demands Given => given;

    /// <summary>
    /// One-of groups always count, since they take conflicts away. The others only if the claim says so.
    /// </summary>
    public Demands Demands { get; } =
        certificate.IsConstrained || given.OneOf is not null ? given : new Demands(kind, new ColoringOptions());

    public Capacities Capacities => field ??= new Capacities(this);

    /// <summary>The colors that are said to be too few.</summary>
    public int ColorCount => certificate.LowerBound - 1 ?? Demands.Limit;

    /// <summary>What may be given up. A bound speaks of colorings that give up nothing.</summary>
    public Relaxation Relax => certificate.LowerBound is null ? Demands.Relax : Relaxation.None;

    /// <summary>The blocks of an item's one-of group, of which exactly one gets a color. Mostly there is one.</summary>
    public Block[] ChoiceOf(int item) => Demands.OneOf is { } groups && !groups.IsAlone(item)
        ? Array.ConvertAll(groups[groups.PartOf(item)].ToArray(), BlockOf)
        : [BlockOf(item)];

    /// <summary>The lowest item of <see cref="ChoiceOf"/>.</summary>
    public int LeaderOf(int item) =>
        (Demands.OneOf?.IsAlone(item) == false ? Demands.OneOf : Demands.Together) is { } parts
            ? parts[parts.PartOf(item)][0]
            : item;

    /// <summary>One item for each choice.</summary>
    public IEnumerable<int> Leaders() => Enumerable.Range(0, kind.Count).Where(item => LeaderOf(item) == item);

    /// <summary>All the choices of the problem that must be given a color.</summary>
    public IEnumerable<Block[]> RequiredChoices() => Leaders().Select(ChoiceOf).Where(IsRequired);

    public bool IsRequired(Block[] choice) =>
        Relax != Relaxation.Drop || Array.Exists(choice, block => Array.Exists(block.Items, Demands.IsPinned));

    private Block BlockOf(int item)
    {
        int[] items = Demands.Together is { } parts ? [.. parts[parts.PartOf(item)]] : [item];
        SortedSet<int>? list = null;
        foreach (int member in items)
        {
            if (Demands.Lists[member] is not { } own)
                continue;
            list ??= [.. own.Where(color => color < ColorCount)];
            list.IntersectWith(own);
        }

        return new Block(items, list, items.Sum(Demands.WeightOf));
    }
}
