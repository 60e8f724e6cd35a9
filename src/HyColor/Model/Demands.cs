namespace HyColor.Model;

/// <summary>
/// All that one call asks for beyond the conflicts: its rules, and its goals in the order of their rank. This is the
/// one list of the kinds of demand. Making it checks their arguments.
/// </summary>
internal sealed class Demands
{
    /// <summary>More colors than any problem can use.</summary>
    public const int Endless = int.MaxValue;

    private readonly ItemKind items;
    private readonly ItemWeights weights;
    private readonly CapacityRule? capacity;

    /// <exception cref="ArgumentException">A demand is malformed, or contradicts another.</exception>
    public Demands(ItemKind items, ColoringOptions options)
    {
        this.items = items;
        Options = options;
        weights = new ItemWeights(items, options);
        var palette = PaletteRule.Of(options);
        var together = TogetherRule.Of(items, options);
        var oneOf = OneOfRule.Of(items, options, together);
        var lists = ListRule.Of(items, options);
        capacity = CapacityRule.Of(options, weights);
        var classes = ClassCountRule.Of(options);
        Apart = ApartRule.Of(items, options);
        Rules = Given<Rule>(palette, together, oneOf, lists, capacity, classes, Apart, BeforeRule.Of(items, options));

        Loss = (Goal?)LeastClashes.Of(options) ?? LeastLeftOut.Of(options);
        Goal[] softGoals = Given<Goal>(FewestMoves.Of(items, options), LeastCrowding.Of(options));
        HasSoftGoals = softGoals.Length > 0;
        Limit = LimitOf(options, softGoals);
        int? target = MayUseAllColors ? Limit : ClassCount ?? options.TargetColors;
        Target = target > Limit ? Limit : target;
        PlainTarget = Target is int colors && Apart is not null ? Apart.MostClassesIn(colors) : Target;
        Goal? fewestColors = MayUseAllColors ? null : new FewestColors();
        Goals = Given<Goal>([Loss, fewestColors, .. softGoals, EvenClasses.Of(options, weights)]);
        items.CheckDemands(this);

        Lists = lists?.Lists ?? ColorLists.None;
        Together = together?.Parts;
        OneOf = oneOf?.Groups;
        foreach (Demand demand in (Demand[])[.. Rules, .. Goals])
        {
            TellsColorsApart |= !demand.AllowsRenumbering;
            NeedsPlan |= !demand.AllowsPeeling;
            NeedsConflictGraph |= demand.NeedsConflictGraph;
            NamedColors = Math.Max(NamedColors, demand.NamedColors);
        }
    }

    /// <summary>The demands as they were given.</summary>
    public ColoringOptions Options { get; }

    public Rule[] Rules { get; }

    /// <summary>The goals, the most important first.</summary>
    public Goal[] Goals { get; }

    /// <summary>The goal that counts what is given up, if anything may be. It ranks first.</summary>
    public Goal? Loss { get; }

    public bool HasSoftGoals { get; }

    /// <summary>Whether every color up to the limit may be used, so that their number is no goal.</summary>
    public bool MayUseAllColors => HasSoftGoals && Limit < Endless;

    /// <summary>Whether renumbering the colors could break a rule or change a measure.</summary>
    public bool TellsColorsApart { get; }

    /// <summary>Whether a proper coloring within the lists may still be no answer, or not the best.</summary>
    public bool NeedsPlan { get; }

    public bool NeedsConflictGraph { get; }

    /// <summary>The highest color that a demand names, plus one.</summary>
    public int NamedColors { get; }

    /// <summary>Whether a lower bound could rest on more than the conflicts.</summary>
    public bool ConstrainAnything => Rules.Length > 0 || NeedsPlan;

    /// <summary>What messages call them.</summary>
    public string Name => NeedsPlan || Rules is not ([] or [ListRule]) ? "the demands" : "the pins and lists";

    /// <summary>The search ends once so many colors suffice.</summary>
    public int? Target { get; }

    /// <summary>
    /// A plain coloring in so many colors meets the target. They are fewer where its classes must then be set apart.
    /// </summary>
    public int? PlainTarget { get; }

    /// <summary>No answer has more colors.</summary>
    public int Limit { get; }

    /// <summary>A bound above this makes the demands impossible.</summary>
    public int MostColors => Math.Min(Target ?? Endless, Limit);

    /// <summary>The pins and the allowed lists.</summary>
    public ColorLists Lists { get; }

    /// <summary>The items that must share a color, if any must.</summary>
    public Partition? Together { get; }

    /// <summary>The items of which exactly one gets a color, if there are such choices.</summary>
    public Partition? OneOf { get; }

    public ApartRule? Apart { get; }

    /// <summary>The weight of each item, or null for 1 each.</summary>
    public double[]? Weights => weights.Values;

    public bool HasWholeWeights => weights.AreWhole;

    /// <summary>Exactly so many classes are wanted, none empty, and as even as possible.</summary>
    public int? ClassCount => Options.ClassCount;

    public Relaxation Relax => Options.Relax;

    public IReadOnlyList<PaletteColor>? Palette => Options.Palette;

    public bool HasCapacity => capacity is not null;

    public bool HasOwnCapacities => capacity?.HasOwnCapacities == true;

    /// <summary>Whether a class can hold too much or too little.</summary>
    public bool LimitsLoads => HasCapacity || ClassCount is not null;

    public bool WantsBalance => Goals is [.., EvenClasses];

    /// <summary>Refuses demands that are malformed, or contradict each other.</summary>
    public static void Check(ItemKind items, ColoringOptions options) => _ = new Demands(items, options);

    public double WeightOf(int item) => Weights is null ? 1 : Weights[item];

    public bool IsPinned(int item) => Options.Pins?.ContainsKey(item) == true;

    /// <summary>What a color holds, as it was given. Infinite without a capacity.</summary>
    public double CapacityOf(int color) => capacity?.CapacityOf(color) ?? double.PositiveInfinity;

    /// <summary>The highest load that counts as within <see cref="CapacityOf"/>.</summary>
    public double RoomIn(int color) => capacity?.RoomIn(color) ?? double.PositiveInfinity;

    /// <summary>What a pair of conflicting items weighs, such as the students that two exams share.</summary>
    /// <exception cref="ArgumentException">The caller's function gave no weight.</exception>
    public double ClashWeight(int a, int b)
    {
        double weight = Options.ClashWeight?.Invoke(Math.Min(a, b), Math.Max(a, b)) ?? items.ClashWeight(a, b);
        return weight >= 0 && double.IsFinite(weight)
            ? weight
            : throw new ArgumentException(FormattableString.Invariant(
                $"The clash of {items.Describe(a)} and {items.Describe(b)} weighs {weight}, which is no weight."));
    }

    /// <summary>A color as a message names it.</summary>
    public string Describe(int color) =>
        color < Palette?.Count ? Palette[color].Name : FormattableString.Invariant($"color {color + 1}");

    private static T[] Given<T>(params T?[] demands)
        where T : Demand => [.. demands.OfType<T>()];

    /// <summary>A target alone is no limit: a coloring above it is still returned, as undecided.</summary>
    private static int LimitOf(ColoringOptions options, Goal[] softGoals)
    {
        if (options.Relax is < Relaxation.None or > Relaxation.Drop)
            throw Demand.Refusal($"Relax is unknown.");
        bool relaxes = options.Relax != Relaxation.None;
        int? asked = options.ClassCount ?? (relaxes || softGoals.Length > 0 ? options.TargetColors : null);
        if (asked is not null || options.Palette is not null)
            return Math.Min(asked ?? Endless, options.Palette?.Count ?? Endless);
        if (Array.Find(softGoals, goal => goal.NamedColors > 0) is { } naming)
            return naming.NamedColors;
        return relaxes
            ? throw Demand.Refusal(
                $"Relaxing needs the colors at hand: a number of colors, a number of classes or a palette.")
            : Endless;
    }
}
