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
        bool isDropping = problem.Demands.Relax == Relaxation.Drop;
        List<int> rivals = [];
        foreach (int unit in problem.Lists.Listed)
        {
            if (problem.Lists[unit] is not [int pin] || greedy[unit] >= 0 || !MustBeColored(unit))
                continue;
            rivals.Clear();
            problem.Conflicts.FindRivals(unit, greedy, pin, rivals);
            int rival = rivals.FirstOrDefault(other => problem.Lists[other] is [_] && MustBeColored(other), -1);
            if (rival < 0)
                continue;
            var evidence = new DeadEndEvidence([rival, unit], [rival, unit]);
            return new Bound(Demands.Endless, evidence) { HoldsRelaxed = isDropping };
        }

        return null;

        bool MustBeColored(int unit)
        {
            if (problem.Demands.OneOf is null && !isDropping)
                return true;
            int choice = problem.Choices.PartOf(unit);
            return problem.Choices[choice].Length == 1 && problem.IsRequired(choice);
        }
    }

    /// <summary>The fewest colors that have room for everything, conflicts aside.</summary>
    public static Bound OfCounting(PlanModel model)
    {
        Demands demands = model.Demands;
        int[] all = [.. Enumerable.Range(0, model.Choices.Count)];
        if (demands.ClassCount > all.Length)
            return new Bound(Demands.Endless, new CountingEvidence()) { HoldsRelaxed = true };

        Bound ofAll = OfLoads(model, all);
        if (demands.Relax != Relaxation.None && ofAll.Value > demands.Limit)
        {
            Bound ofRequired = OfLoads(model, Array.FindAll(all, model.Problem.IsRequired));
            if (ofRequired.Value > demands.Limit)
                return ofRequired with { Value = Demands.Endless, HoldsRelaxed = true };
        }

        return demands.ClassCount is int wanted && wanted >= ofAll.Value
            ? new Bound(wanted, new CountingEvidence())
            : ofAll;
    }

    private static Bound OfLoads(PlanModel model, int[] choices)
    {
        double[] weights = Array.ConvertAll(choices, choice => LightestIn(model, choice));
        var counted = new Bound(FewestColors(model, choices, weights), new CountingEvidence());

        // Items that weigh alike fill each class to the brim, which the count has allowed for.
        if (!model.Demands.HasCapacity || model.Problem.Weights is null)
            return counted;
        var packing = new BinPacking(model.Demands);
        int packed = packing.IsLimited ? packing.FewestClasses(weights) : 0;
        return packed > counted.Value ? new Bound(packed, new PackingEvidence()) : counted;
    }

    private static double LightestIn(PlanModel model, int choice)
    {
        double lightest = double.PositiveInfinity;
        foreach (int unit in model.Choices[choice])
            lightest = Math.Min(lightest, model.Problem.WeightOf(unit));
        return lightest;
    }

    /// <summary>The colors that it takes for each choice to fit somewhere, and for all to have room.</summary>
    private static int FewestColors(PlanModel model, int[] choices, double[] weights)
    {
        Demands demands = model.Demands;
        int fewest = 0;
        Dictionary<int, double> pinnedLoads = [];
        foreach ((int choice, double weight) in choices.Zip(weights))
        {
            int lowest = Demands.Endless;
            foreach (int unit in model.Choices[choice])
                lowest = Math.Min(lowest, model.Problem.LowestWithRoom(unit));
            fewest = Math.Max(fewest, Bound.Above(lowest));

            if (model.Choices[choice] is not [int only] || model.Problem.Lists[only] is not [int pin])
                continue;
            pinnedLoads[pin] = pinnedLoads.GetValueOrDefault(pin) + weight;
            if (pinnedLoads[pin] > demands.RoomIn(pin))
                return Demands.Endless;
        }

        return fewest == Demands.Endless ? fewest : Math.Max(fewest, ColorsToHold(weights.Sum(), demands));
    }

    /// <summary>No unit is heavier than a color past the palette, or there would be no bound, so this ends.</summary>
    private static int ColorsToHold(double load, Demands demands)
    {
        int colors = 0;
        for (double room = 0; room < load && colors <= demands.Limit; colors++)
            room += demands.RoomIn(colors);
        return colors;
    }
}
