namespace HyColor.Model;

/// <summary>What a coloring must keep to besides the conflicts, worked out from checked options.</summary>
internal sealed class Demands
{
    /// <summary>More colors than any problem can use.</summary>
    public const int Endless = int.MaxValue;

    /// <summary>Fractions such as 0.1 and 0.2 must fit 0.3, however their sum is rounded.</summary>
    private const double RoundingAllowance = 1 + 1e-9;

    private readonly ItemKind items;
    private readonly ColoringOptions options;

    public Demands(ItemKind items, ColoringOptions options)
    {
        (this.items, this.options) = (items, options);
        Weights = options.WeighMembers ? MemberCounts(items) : options.Weights?.ToArray();
        HasWholeWeights = Weights is null || Array.TrueForAll(Weights, double.IsInteger);
        Lists = ColorLists.Of(options, items.Count);
        HasOwnCapacities = options.Palette?.Any(color => color.Capacity is not null) == true;
        Together = options.Together?.Count > 0 ? new Partition(items.Count, options.Together) : null;
        OneOf = options.OneOf?.Count > 0 ? new Partition(items.Count, options.OneOf) : null;
        int? relaxedTarget = Relax == Relaxation.None ? null : options.TargetColors;
        Limit = Math.Min(ClassCount ?? relaxedTarget ?? Endless, options.Palette?.Count ?? Endless);
        Target = (ClassCount ?? options.TargetColors) is int target ? Math.Min(target, Limit) : null;
        EvenSpread = ClassCount is null ? 0 : LeastSpread();
    }

    /// <summary>The demands as they were given.</summary>
    public ColoringOptions Options => options;

    /// <summary>What messages call them.</summary>
    public string Name =>
        NeedsPlan || Together is not null || Palette is not null ? "the demands" : "the pins and lists";

    /// <summary>The pins and the allowed lists.</summary>
    public ColorLists Lists { get; }

    /// <summary>The weight of each item, or null for 1 each.</summary>
    public double[]? Weights { get; }

    public bool HasWholeWeights { get; }

    /// <summary>The items that must share a color, if any must.</summary>
    public Partition? Together { get; }

    /// <summary>The items of which exactly one gets a color, if there are such choices.</summary>
    public Partition? OneOf { get; }

    /// <summary>The search ends once so many colors suffice.</summary>
    public int? Target { get; }

    /// <summary>No answer has more colors.</summary>
    public int Limit { get; }

    /// <summary>A bound above this makes the demands impossible.</summary>
    public int Goal => Math.Min(Target ?? Endless, Limit);

    /// <summary>Exactly so many classes are wanted, none empty, and as even as possible.</summary>
    public int? ClassCount => options.ClassCount;

    /// <summary>No classes are more even than those with this spread.</summary>
    public double EvenSpread { get; }

    public Relaxation Relax => options.Relax;

    public IReadOnlyList<PaletteColor>? Palette => options.Palette;

    public bool HasOwnCapacities { get; }

    public bool HasCapacity => options.Capacity is not null || HasOwnCapacities;

    /// <summary>Whether renumbering the colors could break a demand.</summary>
    public bool TellsColorsApart => !Lists.IsEmpty || HasOwnCapacities;

    /// <summary>Whether a proper coloring within the lists may still be no answer.</summary>
    public bool NeedsPlan => LimitsClasses || Relax != Relaxation.None;

    /// <summary>Whether it matters how many, or which, items a class holds.</summary>
    public bool LimitsClasses => LimitsLoads || OneOf is not null;

    /// <summary>Whether a class can hold too much or too little.</summary>
    public bool LimitsLoads => HasCapacity || ClassCount is not null;

    /// <summary>Whether the classes are to be evened out.</summary>
    public bool WantsBalance => options.Balance || Weights is not null || ClassCount is not null;

    /// <summary>Whether a lower bound could rest on more than the conflicts.</summary>
    public bool ConstrainAnything => !Lists.IsEmpty || NeedsPlan || Together is not null || Palette is not null;

    public double WeightOf(int item) => Weights is null ? 1 : Weights[item];

    public bool IsPinned(int item) => options.Pins?.ContainsKey(item) == true;

    /// <summary>What a color holds, as it was given. Infinite without a capacity.</summary>
    public double CapacityOf(int color) => Math.Min(
        options.Capacity ?? double.PositiveInfinity,
        (color < Palette?.Count ? Palette[color].Capacity : null) ?? double.PositiveInfinity);

    /// <summary>The highest load that counts as within <see cref="CapacityOf"/>.</summary>
    public double RoomIn(int color) =>
        HasWholeWeights ? Math.Floor(CapacityOf(color)) : CapacityOf(color) * RoundingAllowance;

    /// <summary>What it costs to give two conflicting items one color.</summary>
    /// <exception cref="ArgumentException">The caller's function gave no weight.</exception>
    public double ClashWeight(int a, int b)
    {
        double weight = options.ClashWeight?.Invoke(Math.Min(a, b), Math.Max(a, b)) ?? items.ClashWeight(a, b);
        return weight >= 0 && double.IsFinite(weight)
            ? weight
            : throw new ArgumentException(FormattableString.Invariant(
                $"The clash of {items.Describe(a)} and {items.Describe(b)} weighs {weight}, which is no weight."));
    }

    /// <summary>A color as a message names it.</summary>
    public string Describe(int color) =>
        color < Palette?.Count ? Palette[color].Name : FormattableString.Invariant($"color {color + 1}");

    /// <summary>
    /// Loads differ by multiples of the weights' common divisor, and the heaviest item may stand out alone.
    /// </summary>
    private double LeastSpread()
    {
        if (Weights is null or [])
            return 1;
        if (OneOf is not null || Relax == Relaxation.Drop || ClassCount == 1)
            return 0;

        (double total, double heaviest) = (Weights.Sum(), Weights.Max());
        double step = HasWholeWeights ? Weights.Aggregate(0.0, CommonDivisor) : total * (RoundingAllowance - 1);
        double othersEach = (total - heaviest) / (ClassCount!.Value - 1);
        return Math.Max(step, heaviest - (HasWholeWeights ? Math.Floor(othersEach) : othersEach));

        static double CommonDivisor(double a, double b) => b == 0 ? a : CommonDivisor(b, a % b);
    }

    private static double[] MemberCounts(ItemKind items)
    {
        double[] counts = new double[items.Count];
        for (int item = 0; item < counts.Length; item++)
            counts[item] = items.Memberships!.Degree(item);
        return counts;
    }
}
