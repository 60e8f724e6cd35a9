using HyColor.Model;

namespace HyColor.Bounds;

/// <summary>
/// The bounds that follow from the demands without a search: by single items, by load and by classes.
/// </summary>
internal static class DemandBounds
{
    /// <summary>The highest of the lowest colors on the lists, or an empty list.</summary>
    public static Bound OfLists(ColorLists lists)
    {
        var best = Bound.OfClique([]);
        foreach (int unit in lists.Listed)
        {
            int floor = lists[unit] is [int lowest, ..] ? lowest + 1 : Demands.Endless;
            if (floor > best.Value)
                best = new Bound(floor, new DeadEndEvidence([unit], [unit]));
        }

        return best;
    }

    /// <summary>A unit whose own items conflict, which no count would show.</summary>
    public static Bound? OfInnerConflicts(UnitProblem problem)
    {
        if (problem.InnerConflicts.Count == 0 || problem.Demands.Relax == Relaxation.Clashes)
            return null;
        int[] units = [.. problem.InnerConflicts.Select(pair => problem.UnitOf(pair.Item1))];
        int unit = units.FirstOrDefault(IsRequired, units[0]);
        return new Bound(Demands.Endless, new DeadEndEvidence([unit], [unit])) { HoldsRelaxed = IsRequired(unit) };

        bool IsRequired(int unit) => problem.IsRequired(problem.Choices.PartOf(unit));
    }

    /// <summary>Two conflicting units that are pinned alike, if a greedy pass failed on such.</summary>
    public static Bound? OfLikePins(UnitProblem problem, int[] greedy)
    {
        List<int> rivals = [];
        foreach (int unit in problem.Lists.Listed)
        {
            if (problem.Lists[unit] is not [int pin] || greedy[unit] >= 0 || !IsCertain(unit))
                continue;
            rivals.Clear();
            problem.Conflicts.FindRivals(unit, greedy, pin, rivals);
            foreach (int rival in rivals.Where(rival => problem.Lists[rival]?.Length == 1 && IsCertain(rival)))
            {
                var evidence = new DeadEndEvidence([rival, unit], [rival, unit]);
                return new Bound(Demands.Endless, evidence) { HoldsRelaxed = IsDropping() };
            }
        }

        return null;

        bool IsDropping() => problem.Demands.Relax == Relaxation.Drop;

        bool IsCertain(int unit) => problem.Demands.OneOf is null && !IsDropping()
            || (problem.Choices[problem.Choices.PartOf(unit)].Length == 1
                && problem.IsRequired(problem.Choices.PartOf(unit)));
    }

    /// <summary>The fewest colors that have room for everything, conflicts aside.</summary>
    public static Bound OfCounting(PlanRules rules)
    {
        Demands demands = rules.Demands;
        int[] all = [.. Enumerable.Range(0, rules.Choices.Count)];
        bool hasNoPlan = demands.ClassCount > all.Length
            || (demands.Relax != Relaxation.None
                && FewestColors(rules, Array.FindAll(all, rules.Problem.IsRequired)) > demands.Limit);
        int value = hasNoPlan ? Demands.Endless : Math.Max(FewestColors(rules, all), demands.ClassCount ?? 0);
        return new Bound(value, new CountingEvidence()) { HoldsRelaxed = hasNoPlan };
    }

    private static int FewestColors(PlanRules rules, int[] choices)
    {
        (UnitProblem problem, Demands demands) = (rules.Problem, rules.Demands);
        (int fewest, double load) = (0, 0);
        Dictionary<int, double> pinnedLoads = [];
        foreach (int choice in choices)
        {
            (int lowest, double lightest) = (Demands.Endless, double.PositiveInfinity);
            foreach (int unit in rules.Choices[choice])
            {
                (lowest, lightest) =
                    (Math.Min(lowest, rules.LowestSuitable(unit)), Math.Min(lightest, problem.WeightOf(unit)));
            }

            (fewest, load) = (Math.Max(fewest, Bound.Above(lowest)), load + lightest);

            if (rules.Choices[choice] is [int only] && problem.Lists[only] is [int pin]
                && (pinnedLoads[pin] = pinnedLoads.GetValueOrDefault(pin) + lightest) > demands.RoomIn(pin))
                return Demands.Endless;
        }

        // No unit is heavier than a color past the palette, or there would be no bound, so this ends.
        int colors = 0;
        for (double room = 0; fewest < Demands.Endless && room < load && colors <= demands.Limit; colors++)
            room += demands.RoomIn(colors);
        return Math.Max(fewest, colors);
    }
}
