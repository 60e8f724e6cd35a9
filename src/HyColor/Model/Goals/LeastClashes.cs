namespace HyColor.Model;

/// <summary>Conflicting items may share a color, and the weight of the pairs that do is made small.</summary>
internal sealed class LeastClashes : Goal
{
    public override bool NeedsConflictGraph => true;

    public static LeastClashes? Of(ColoringOptions options) =>
        options.Relax == Relaxation.Clashes ? new LeastClashes() : null;

    public override Price PriceIn(PlanModel model) =>
        new() { Pairs = [new SameColorCosts(model.Graph, model.PairWeights.WithoutZeros())] };
}
