using HyColor.Construction;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>
/// The whole answer where a demand speaks of single pairs, and huge groups hold too many to list. A plan is made as if
/// no pair had a price. Under a distance its classes are then moved apart, and where clashes are allowed, what found no
/// free color is dealt out in turn, which is best within one group. The checker counts what that comes to.
/// </summary>
internal static class PairFreeOpening
{
    /// <summary>
    /// Says whether it has answered, with a plan or with a bound that rules all out. If not, the pairs must be listed.
    /// </summary>
    public static bool TryAnswer(SolveContext context, out Solution? plan)
    {
        plan = null;
        Demands demands = context.Demands;

        // Only the pairs can tell their own distances, or that a result is no worse than the caller's start.
        bool canDoWithout = demands.Apart is not { Distance: null } && context.Options.Start is null;
        if (!demands.NeedsConflictGraph || !canDoWithout || !ConflictGraphGate.HasTooManyPairsToPrice(context))
            return false;

        new GraphFreeOpening(context).OfferBounds();
        if (context.Best.IsSettled)
            return true;
        plan = MakePlan(context.Problem);
        if (plan is not null)
            ConflictGraphGate.WarnOfSize(context);
        return plan is not null;
    }

    private static Solution? MakePlan(UnitProblem problem)
    {
        Demands demands = problem.Demands;
        var pairless = new PlanModel(problem);
        pairless.Use(new Adjacency(new int[problem.Count]));
        int[]? home = Array.Find(demands.Goals, goal => goal.Home is not null)?.Home;
        int[] colors = PlanGreedy.Color(pairless, home is null ? [] : problem.ToUnitColors(home));
        if (demands.Apart is { } apart)
            MoveClassesApart(colors, apart, pairless);
        if (pairless.MayClash)
            DealOutTheRest(colors, pairless);

        if (pairless.Measure(colors) is not { } plan)
            return null;

        // What the pairs come to is not known, and must not pass for 0.
        double[] measures = [.. demands.Goals.Zip(
            plan.Measures, (goal, measure) => goal.NeedsConflictGraph ? double.PositiveInfinity : measure)];
        return new Solution(plan.Colors, plan.Count, measures) { Loss = demands.Loss is null ? 0 : measures[0] };
    }

    /// <summary>
    /// The classes keep their order. A unit that this takes past the limit, or off its list, loses its color.
    /// </summary>
    private static void MoveClassesApart(int[] colors, ApartRule apart, PlanModel model)
    {
        Dictionary<int, int> movedTo = [];
        long lowestFree = 0;
        foreach (int color in colors.Where(color => color != Coloring.None).Distinct().Order())
        {
            long moved = Math.Max(color, lowestFree);
            if (moved >= model.Demands.Limit)
                break;
            movedTo[color] = (int)moved;
            lowestFree = apart.NextAbove((int)moved);
        }

        for (int unit = 0; unit < colors.Length; unit++)
        {
            bool hasPlace = movedTo.TryGetValue(colors[unit], out int color) && model.Suits(unit, color);
            colors[unit] = hasPlace ? color : Coloring.None;
        }
    }

    /// <summary>Gives each choice without a color the next one that the rules allow it.</summary>
    private static void DealOutTheRest(int[] colors, PlanModel model)
    {
        int colorCount = model.UsefulColors;
        var loads = ClassLoads.Of(model.Problem, colors, colorCount);
        int next = 0;
        for (int choice = 0; choice < model.Choices.Count; choice++)
        {
            int[] units = [.. model.Choices[choice]];
            if (Array.Exists(units, unit => colors[unit] != Coloring.None))
                continue;
            for (int tried = 0; tried < colorCount; tried++)
            {
                int color = next;
                next = (next + 1) % colorCount;
                int unit = units.FirstOrDefault(unit => Admits(unit, color), -1);
                if (unit < 0)
                    continue;
                colors[unit] = color;
                loads.Add(color, model.Problem.WeightOf(unit));
                break;
            }
        }

        bool Admits(int unit, int color) => model.Suits(unit, color)
            && loads.HasRoom(color, model.Problem.WeightOf(unit)) && model.RulePrice.Of(unit, color, colors) == 0;
    }
}
