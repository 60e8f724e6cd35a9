using HyColor.Model;

namespace HyColor.Bounds;

/// <summary>
/// A bound under distances, at any size. In the order of their colors, the members of a clique form a path whose steps
/// are no shorter than their distances. So they span at least the weight of a least spanning tree.
/// </summary>
internal static class CliqueSpan
{
    public static Bound? Of(PlanModel model, int[] clique)
    {
        if (!model.Demands.NeedsPlan || model.RulePrice.Pairs is not [ApartCosts costs, ..])
            return null;
        if (clique.Length < 2 || model.Problem.IsMerged || model.Demands.OneOf is not null)
            return null;
        int span = (int)Math.Min(LeastTree(costs, clique), Arguments.ColorLimit);
        long needed = Math.Min(costs.Positions.FirstAbove(0, span), model.Demands.Limit) + 1;
        return new Bound((int)needed, new SpanEvidence(clique));
    }

    /// <summary>Prim's algorithm.</summary>
    private static double LeastTree(ApartCosts costs, int[] clique)
    {
        Dictionary<int, double> outside = clique.Skip(1).ToDictionary(unit => unit, _ => double.PositiveInfinity);
        double total = 0;
        for (int joined = clique[0]; outside.Count > 0;)
        {
            ReadOnlySpan<int> others = costs.Ties[joined];
            for (int tie = 0; tie < others.Length; tie++)
            {
                if (outside.TryGetValue(others[tie], out double known))
                    outside[others[tie]] = Math.Min(known, costs.Distances[joined][tie]);
            }

            (joined, double step) = outside.MinBy(unit => unit.Value);
            outside.Remove(joined);
            total += step;
        }

        return total;
    }
}
