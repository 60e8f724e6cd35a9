namespace HyColor.Model;

/// <summary>
/// Conflicting items are spaced out: a pair that is d apart costs its weight times the d-th of some costs, and nothing
/// past them. With the costs 16, 8, 4, 2 and 1 that is Carter's measure of an exam timetable.
/// </summary>
internal sealed class LeastCrowding(double[] costs, ColorPositions positions) : Goal
{
    public override bool IsSoft => true;

    public override bool AllowsRenumbering => false;

    public override bool NeedsConflictGraph => true;

    public static LeastCrowding? Of(ColoringOptions options)
    {
        if (options.Spacing is not { } costs)
            return null;
        if (costs.Count is 0 or >= Arguments.ColorLimit || !costs.All(cost => cost >= 0 && double.IsFinite(cost)))
            throw Refusal($"Spacing needs a cost for each distance from 1 on, and none may be negative.");
        return new LeastCrowding([.. costs], new ColorPositions(options.Palette));
    }

    public override int ReachIn(PlanModel model) => costs.Length + 1;

    public override Price PriceIn(PlanModel model) =>
        new() { Pairs = [new SpacingCosts(model.Graph, model.PairWeights, costs, positions)] };
}
