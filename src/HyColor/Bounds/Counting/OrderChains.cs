using HyColor.Model;

namespace HyColor.Bounds;

/// <summary>The bound that an order gives without a search: by a circle, or by the chain that ends latest.</summary>
internal static class OrderChains
{
    public static Bound? Find(UnitProblem problem)
    {
        if (problem.Demands.Rules.OfType<BeforeRule>().FirstOrDefault()?.OrderIn(problem) is not { } order)
            return null;

        // Where units may be dropped, only a chain of required ones rules out every plan.
        Bound? ofRequired = problem.Demands.Relax == Relaxation.None ? null : Among(problem, order, IsRequired);
        if (ofRequired?.Value > problem.Demands.Limit)
            return ofRequired with { Value = Demands.Endless, HoldsRelaxed = true };
        return Among(problem, order, problem.Choices.IsAlone);

        bool IsRequired(int unit) => problem.Choices.IsAlone(unit) && problem.IsRequired(problem.Choices.PartOf(unit));
    }

    /// <summary>The bound from a chain or a circle of only those units that pass the test.</summary>
    private static Bound? Among(UnitProblem problem, UnitOrder order, Func<int, bool> counts)
    {
        List<int> sorted = order.Sorted(counts);
        HashSet<int> unsorted = [.. Enumerable.Range(0, problem.Count).Where(counts).Except(sorted)];
        if (unsorted.Count > 0)
            return new Bound(Demands.Endless, new OrderEvidence(CircleIn(order, unsorted)));

        // A unit's earliest color is the first on its list after those of all that precede it.
        int[] earliest = new int[problem.Count];
        int[] previous = new int[problem.Count];
        int last = -1;
        foreach (int unit in sorted)
        {
            previous[unit] = order.Predecessors(unit).Where(counts).DefaultIfEmpty(-1).MaxBy(EarliestOf);
            int after = EarliestOf(previous[unit]);
            earliest[unit] = problem.Lists[unit]?.FirstOrDefault(color => color > after, Demands.Endless) ?? after + 1;
            if (earliest[unit] > EarliestOf(last))
                last = unit;
            if (earliest[unit] == Demands.Endless)
                break;
        }

        List<int> chain = [];
        for (int unit = last; unit >= 0; unit = previous[unit])
            chain.Add(unit);
        chain.Reverse();
        return chain.Count < 2 ? null : new Bound(Bound.Above(earliest[last]), new OrderEvidence([.. chain]));

        int EarliestOf(int unit) => unit < 0 ? -1 : earliest[unit];
    }

    /// <summary>Each of these units waits for another of them, so walking backward must come round.</summary>
    private static int[] CircleIn(UnitOrder order, HashSet<int> unsorted)
    {
        List<int> walk = [];
        HashSet<int> seen = [];
        int unit = unsorted.Min();
        while (seen.Add(unit))
        {
            walk.Add(unit);
            if (!order.PrecedesItself(unit))
                unit = order.Predecessors(unit).First(unsorted.Contains);
        }

        return [.. walk.Skip(walk.IndexOf(unit)).Reverse()];
    }
}
