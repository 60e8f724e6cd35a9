namespace HyColor.Model;

/// <summary>Items may go without a color, and the weight of those that do is made small. A pinned item stays.</summary>
internal sealed class LeastLeftOut : Goal
{
    public static LeastLeftOut? Of(ColoringOptions options) =>
        options.Relax == Relaxation.Drop ? new LeastLeftOut() : null;

    /// <summary>A choice that no color suits is left out of every plan, so that costs nothing.</summary>
    public override Price PriceIn(PlanModel model)
    {
        double nominal = Price.NominalCost(model.Problem.Weights);
        double[] costs = new double[model.Choices.Count];
        for (int choice = 0; choice < costs.Length; choice++)
        {
            double lightest = double.PositiveInfinity;
            bool fits = false;
            foreach (int unit in model.Choices[choice])
            {
                lightest = Math.Min(lightest, model.Problem.WeightOf(unit));
                fits |= model.Problem.LowestWithRoom(unit) < model.Demands.Limit;
            }

            if (model.Problem.IsRequired(choice))
                costs[choice] = double.PositiveInfinity;
            else if (fits)
                costs[choice] = Math.Max(lightest, nominal);
        }

        return new Price { LeavingOut = costs };
    }
}
