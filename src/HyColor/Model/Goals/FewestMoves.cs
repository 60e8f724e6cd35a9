namespace HyColor.Model;

/// <summary>
/// The fewest items change the color that they had. New items are free, and an item that loses its color has moved.
/// </summary>
internal sealed class FewestMoves(int[] earlier) : Goal
{
    public override bool IsSoft => true;

    public override int[] Home => earlier;

    public override bool AllowsRenumbering => false;

    public override int NamedColors { get; } = earlier.Length == 0 ? 0 : Math.Max(0, earlier.Max() + 1);

    public static FewestMoves? Of(ItemKind items, ColoringOptions options)
    {
        if (options.Keep is not { } earlier)
            return null;
        if (earlier.Count != items.Count)
            throw Refusal($"Keep has {earlier.Count} colors for {items.Count} items.");
        if (earlier.Any(color => color >= Arguments.ColorLimit))
            throw Refusal($"The earlier coloring has a color outside the first {Arguments.ColorLimit:N0}.");
        return new FewestMoves([.. earlier]);
    }

    /// <summary>
    /// A place costs all the choice's items that had a color, less those that it gives the same again.
    /// </summary>
    public override Price PriceIn(PlanModel model)
    {
        UnitProblem problem = model.Problem;
        double[] colored = new double[model.Choices.Count];
        for (int item = 0; item < earlier.Length; item++)
            colored[model.Choices.PartOf(problem.UnitOf(item))] += earlier[item] >= 0 ? 1 : 0;
        return new Price
        {
            Place = (unit, color) => colored[model.Choices.PartOf(unit)] - Staying(problem, unit, color),
            LeavingOut = colored,
        };
    }

    private int Staying(UnitProblem problem, int unit, int color)
    {
        if (!problem.IsMerged)
            return earlier[unit] == color ? 1 : 0;
        int staying = 0;
        foreach (int item in problem.ItemsOf(unit))
            staying += earlier[item] == color ? 1 : 0;
        return staying;
    }
}
