namespace HyColor.Model;

/// <summary>
/// Items that conflict get colors that are far enough apart: one distance for all, or their pair's weight.
/// </summary>
internal sealed class ApartRule(int? distance, ColorPositions positions) : Rule
{
    /// <summary>The distance of all pairs, or null if each has its own.</summary>
    public int? Distance => distance;

    public override bool AllowsRenumbering => false;

    public override bool NeedsConflictGraph => true;

    public static ApartRule? Of(ItemKind items, ColoringOptions options)
    {
        if (options is { Apart: null, ApartByWeight: false })
            return null;
        if (options is { Apart: not null, ApartByWeight: true })
            throw Refusal($"Items are kept apart by one distance or by their pairs' weights, not both.");
        if (options.Apart is < 1 or >= Arguments.ColorLimit)
            throw Refusal($"The distance must be from 1 to {Arguments.ColorLimit - 1:N0}.");
        if (options.Relax == Relaxation.Clashes)
            throw Refusal($"Items that are kept apart cannot also be allowed to clash, but they can be dropped.");
        if (options is { ApartByWeight: true, ClashWeight: null } && !HasWeightedPairs(items))
            throw Refusal($"Keeping items apart by weight needs pairs that have weights, and these have none.");
        return new ApartRule(options.Apart, new ColorPositions(options.Palette));
    }

    public override int ReachIn(PlanModel model) => ((ApartCosts)model.PriceOf(this).Pairs[0]).LongestDistance;

    public override Price PriceIn(PlanModel model)
    {
        TieWeights distances = distance is int same
            ? TieWeights.Alike(model.Graph, same)
            : PairWeighing.Longest(model.Problem, model.Graph);
        return new Price { Pairs = [new ApartCosts(model.Graph, distances, positions)] };
    }

    /// <summary>
    /// The lowest color that is far enough above one, under one distance for all. It may be past the palette.
    /// </summary>
    public long NextAbove(int color) => positions.FirstAbove(color, distance!.Value);

    /// <summary>
    /// How many classes that all conflict fit into so many colors. Where each pair has its own distance, a plain
    /// coloring says little of the plan, and no more is asked of it than to fit the colors.
    /// </summary>
    public int MostClassesIn(int colorCount)
    {
        if (distance is not int step)
            return colorCount;
        if (positions.AreNumbers)
            return (int)((colorCount + (step - 1L)) / step);
        int classes = 0;
        for (long color = 0; color < colorCount; color = NextAbove((int)color))
            classes++;
        return classes;
    }

    private static bool HasWeightedPairs(ItemKind items) =>
        items.Kind == ProblemKind.Vertex && items.Graph is ({ HasEdgeWeights: true } or { EdgeCount: 0 });
}
