using HyColor.Execution;
using HyColor.Model;

namespace HyColor.Search;

/// <summary>
/// Branch and bound over all plans of a small problem. It branches on the choice with the fewest cheapest places. Each
/// goal is bounded by what it has been charged so far, plus the cheapest place of every open choice.
/// </summary>
internal sealed class PlanBranching
{
    /// <summary>
    /// Measures that differ by less than this part count as equal, since fractions do not add up exactly.
    /// </summary>
    private const double Tolerance = 1e-10;

    private readonly PlanModel model;
    private readonly Budget budget;
    private readonly MoveEvaluator moves;
    private readonly PriceTable breaches;

    /// <summary>In step with the goals. Null for one that charges nothing for places or pairs.</summary>
    private readonly PriceTable?[] tables;
    private readonly bool[] isDone;
    private readonly bool isStrict;

    /// <param name="model">The problem.</param>
    /// <param name="colorCount">The colors at hand. Their number is not made smaller.</param>
    /// <param name="isStrict">Whether any plan that gives nothing up will do, and no other.</param>
    /// <param name="budget">The allowance.</param>
    public PlanBranching(PlanModel model, int colorCount, bool isStrict, Budget budget)
    {
        this.model = model;
        this.isStrict = isStrict;
        this.budget = budget;
        isDone = new bool[model.Choices.Count];
        moves = new MoveEvaluator(model, colorCount);
        bool mayClash = !isStrict && model.MayClash;
        breaches = moves.Track(mayClash ? model.RulePrice : model.StrictPrice, budget);
        tables = isStrict ? [] : Array.ConvertAll(model.Demands.Goals, TableFor);

        PriceTable? TableFor(Goal goal) =>
            model.PriceOf(goal) is { IsFree: false } price ? moves.Track(price, budget) : null;
    }

    /// <summary>The plan to beat, and afterwards the best one.</summary>
    public Solution? Best { get; set; }

    /// <summary>Says whether the search came to its end, so that there is no better plan.</summary>
    public bool Run() => Extend(isDone.Length, new double[tables.Length]);

    /// <summary>
    /// Tries all ways to make so many open choices. True if all were tried, and false if a plan or the budget ended it.
    /// </summary>
    private bool Extend(int open, double[] charged)
    {
        if (moves.Loads.ForbidsEmptyClasses && moves.Loads.EmptyCount > open)
            return true;
        if (!budget.Spend(50 + (4L + tables.Length) * moves.Colors.Length * moves.ColorCount))
            return false;
        if (open == 0)
        {
            if (model.Measure([.. moves.Colors]) is { } plan && plan.IsBetterThan(Best))
                Best = plan;
            return !(isStrict && Best is not null);
        }

        if (!MayImprove(charged))
            return true;
        int choice = Tightest();
        isDone[choice] = true;
        foreach ((int unit, int color) in PlacesOf(choice).OrderBy(place => FirstCostOf(choice, place)).ToArray())
        {
            double[] thenCharged = [.. charged.Select((sum, rank) => sum + CostOf(rank, choice, unit, color))];
            if (unit >= 0)
                budget.Spend(2 * moves.Put(unit, color));
            if (!Extend(open - 1, thenCharged))
                return false;
            if (unit >= 0)
                moves.Lift(unit);
        }

        isDone[choice] = false;
        return true;
    }

    /// <summary>Compares the bounds with the best plan, goal after goal.</summary>
    private bool MayImprove(double[] charged)
    {
        if (isStrict || Best is null)
            return true;
        Goal[] goals = model.Demands.Goals;
        for (int rank = 0; rank < goals.Length; rank++)
        {
            double held = Best.Measures[rank];
            if (tables[rank] is null && NeedsNoBettering(goals[rank], held))
                continue;
            double least = charged[rank] + LeastToCome(rank);
            if (Math.Abs(least - held) > Tolerance * held)
                return least < held;
        }

        return false;
    }

    /// <summary>
    /// The number of colors is fixed here, so that goal is given an endless floor and counts as met. Only under soft
    /// goals does the status speak of all the others.
    /// </summary>
    private bool NeedsNoBettering(Goal goal, double held) => model.Demands.HasSoftGoals
        ? goal.IsProvedLeast(held, Demands.Endless)
        : goal.MayStopAt(held, Demands.Endless);

    private double LeastToCome(int rank)
    {
        double cost = 0;
        double openWeight = 0;
        for (int choice = 0; choice < isDone.Length; choice++)
        {
            if (isDone[choice])
                continue;
            if (tables[rank] is not null)
                cost += CheapestPlaces(rank, choice).Cost;
            foreach (int unit in model.Choices[choice])
                openWeight += moves.WeightOf(unit);
        }

        return cost + model.Demands.Goals[rank].LeastGiven(moves.Loads, openWeight);
    }

    /// <summary>
    /// The open choice that costs most, and then that with the fewest places, most weight or most pairs.
    /// </summary>
    private int Tightest()
    {
        int best = -1;
        (double, int, double, int) bestKey = default;
        for (int choice = 0; choice < isDone.Length; choice++)
        {
            if (isDone[choice])
                continue;
            (double cost, int count) = CheapestPlaces(LeadingRank, choice);
            int first = model.Choices[choice][0];
            (double, int, double, int) key = (cost, -count, moves.WeightOf(first), model.Graph.Degree(first));
            if (best >= 0 && key.CompareTo(bestKey) <= 0)
                continue;
            best = choice;
            bestKey = key;
        }

        return best;
    }

    /// <summary>The first goal that has a price, or -1. It orders the choices and their places.</summary>
    private int LeadingRank => Array.FindIndex(tables, table => table is not null);

    private (double Cost, int Count) CheapestPlaces(int rank, int choice)
    {
        double cheapest = MayLeaveOut(choice) ? CostOf(rank, choice, -1, -1) : double.PositiveInfinity;
        int count = 0;
        foreach (int unit in model.Choices[choice])
        {
            for (int color = 0; color < moves.ColorCount; color++)
            {
                if (!IsOpen(unit, color))
                    continue;
                double cost = CostOf(rank, choice, unit, color);
                if (cost <= cheapest)
                    count = cost < cheapest ? 1 : count + 1;
                cheapest = Math.Min(cheapest, cost);
            }
        }

        return (cheapest, count);
    }

    /// <summary>The places of a choice that break no rule. Leaving it out is the place (-1, -1).</summary>
    private List<(int Unit, int Color)> PlacesOf(int choice)
    {
        List<(int, int)> places = [];
        foreach (int unit in model.Choices[choice])
        {
            // Of empty classes that are all alike, one will do.
            bool hasSeenEmpty = false;
            for (int color = 0; color < moves.ColorCount; color++)
            {
                bool isSpare = moves.Loads.SizeOf(color) == 0 && !model.Demands.TellsColorsApart;
                if (IsOpen(unit, color) && !(isSpare && hasSeenEmpty))
                    places.Add((unit, color));
                hasSeenEmpty |= isSpare;
            }
        }

        if (MayLeaveOut(choice))
            places.Add((-1, -1));
        return places;
    }

    private bool MayLeaveOut(int choice) =>
        isStrict ? model.FitsNowhere(choice) : double.IsFinite(model.CostOfLeavingOut(choice));

    private bool IsOpen(int unit, int color) =>
        breaches.Of(unit)[color] == 0 && moves.Loads.HasRoom(color, moves.WeightOf(unit));

    private double FirstCostOf(int choice, (int Unit, int Color) place) =>
        CostOf(LeadingRank, choice, place.Unit, place.Color);

    private double CostOf(int rank, int choice, int unit, int color)
    {
        if (rank < 0 || tables[rank] is not { } table)
            return 0;
        return unit < 0 ? table.Price.LeavingOut?[choice] ?? 0 : Math.Max(0, table.Of(unit)[color]);
    }
}
