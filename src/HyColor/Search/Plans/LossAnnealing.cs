using System.Diagnostics;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// Looks for the plan that gives up least, by simulated annealing. Each choice in turn takes, at random, one of the
/// places that cost at most some slack more than its own (slice sampling, Neal 2003). Where items may be dropped, it
/// evicts its rivals there. Other broken rules cost a penalty that rises for as long as there are any.
/// </summary>
internal sealed class LossAnnealing
{
    private const double PenaltyStep = 1.05;

    /// <summary>The range of the penalty, as multiples of a typical loss.</summary>
    private const double LeastPenalty = 0.01, MostPenalty = 1e7;

    /// <summary>Losses that differ by less than this part of a light one are equal but for rounding.</summary>
    private const double Tolerance = 1e-8;

    /// <summary>In the table's sums, rounding may swallow a cost that is less than this part of the highest.</summary>
    private const double LeastSafeRatio = 1e-6;

    private readonly PlanModel model;
    private readonly Partition choices;
    private readonly Rng rng;
    private readonly MoveEvaluator moves;

    /// <summary>What each place would lose: by its clashes, or by the rivals that it would evict.</summary>
    private readonly PriceTable losses;

    /// <summary>The rules on pairs, where there are any and evicting does not keep them.</summary>
    private readonly PriceTable? breaches;
    private readonly Cooling cooling;
    private readonly bool drops;

    /// <summary>What it costs to leave each choice out. Null where none may be.</summary>
    private readonly double[]? leavingOut;

    /// <summary>Whether a place may seem to cost nothing although a rival holds it.</summary>
    private readonly bool mayHideRivals;
    private readonly bool hasPenalties;
    private readonly double typicalLoss;
    private readonly double tolerance;
    private readonly (int Unit, int Color)[] places;
    private readonly List<int> rivals = [];
    private double penalty;
    private double loss;
    private double breached;
    private int next;
    private int[]? record;
    private double recordLoss = double.PositiveInfinity;

    /// <summary>
    /// Whether the present state is better than <see cref="record"/>, which is copied only when it is left.
    /// </summary>
    private bool isRecord;

    /// <param name="model">The problem.</param>
    /// <param name="start">A color per unit that suits it, or none. It is proper where items may be dropped.</param>
    /// <param name="colorCount">The colors at hand.</param>
    /// <param name="rng">The random numbers.</param>
    /// <param name="budget">Pays for the setting up.</param>
    public LossAnnealing(PlanModel model, int[] start, int colorCount, Rng rng, Budget budget)
    {
        this.model = model;
        this.rng = rng;
        choices = model.Choices;
        Price price = model.LossPrice;
        leavingOut = price.LeavingOut;
        drops = leavingOut is not null;
        mayHideRivals = leavingOut is not null && AreFarApart(leavingOut);
        moves = new MoveEvaluator(model, colorCount);
        losses = moves.Track(drops ? PriceOfEvicting(model) : price, budget);
        breaches = drops || model.RulePrice.IsFree ? null : moves.Track(model.RulePrice, budget);
        hasPenalties = model.Demands.LimitsLoads || breaches is not null;

        // From a third of a typical loss on, dropping is at random. Clashes, of which a unit has many, need more heat.
        (double light, double mean) = Cooling.ScaleOf(drops ? price.LeavingOut : price.Pairs[0].Weights.Values);
        cooling = new Cooling(drops ? 0.3 * mean : Math.Min(8 * light, 2 * mean), 0.1 * light);
        typicalLoss = mean;
        penalty = mean;
        tolerance = Tolerance * light;

        int widestChoice = Enumerable.Range(0, choices.Count).Max(choice => choices[choice].Length);
        places = new (int, int)[widestChoice * colorCount + 1];
        loss = price.LeavingOut?.Where(double.IsFinite).Sum() ?? 0;
        for (int unit = 0; unit < start.Length && !budget.IsExhausted; unit++)
            budget.Spend(start[unit] < 0 ? 1 : Put(unit, start[unit]));
    }

    /// <summary>
    /// Searches while the allowance lasts. Gives the best colors, if they are new and lose less than so much.
    /// </summary>
    public int[]? Continue(double lossToBeat, long workAhead, Budget budget)
    {
        long end = budget.Spent + workAhead;
        recordLoss = Math.Min(recordLoss, lossToBeat);
        while (budget.HasLeft && !(isRecord && loss <= tolerance))
        {
            budget.Spend(Visit(next));
            next++;
            if (next < choices.Count)
                continue;
            next = 0;
            cooling.EndSweep(budget.Spent, end);
            AdaptPenalty();
            budget.Spend(10 + 2 * moves.ColorCount);
        }

        KeepRecord();
        int[]? found = record;
        record = null;
        return found;
    }

    private static bool AreFarApart(double[] costs)
    {
        double[] counted = Array.FindAll(costs, cost => cost > 0 && double.IsFinite(cost));
        return counted.Length > 0 && counted.Min() < LeastSafeRatio * counted.Max();
    }

    /// <summary>A unit charges each of its ties what it would cost to leave it out.</summary>
    private static Price PriceOfEvicting(PlanModel model) => model.StrictPrice.Reweighted(
        ties => TieWeights.Filled(ties, unit => model.CostOfLeavingOut(model.Choices.PartOf(unit))));

    /// <summary>An overload that the highest penalty leaves needs a swap, which only a low one lets happen.</summary>
    private void AdaptPenalty()
    {
        penalty = KeepsTheRules() ? penalty / PenaltyStep : penalty * PenaltyStep;
        if (penalty < LeastPenalty * typicalLoss || penalty > MostPenalty * typicalLoss)
            penalty = LeastPenalty * typicalLoss;
    }

    private long Visit(int choice)
    {
        int present = moves.Chosen[choice];
        int own = present < 0 ? -1 : moves.Colors[present];
        double ifLeftOut = leavingOut?[choice] ?? double.PositiveInfinity;
        bool isPinned = drops && present >= 0 && double.IsInfinity(ifLeftOut);
        if (isPinned)
            return 5;

        double cost = present < 0 ? ifLeftOut : losses.OfPresent(present) + PenaltyOf(present, own, present);
        double bar = Math.Min(cost + cooling.Slack(rng), double.MaxValue);
        int count = ListPlaces(choice, present, bar);

        // Only a penalty can make leaving pay.
        if (hasPenalties && ifLeftOut <= bar)
            places[count++] = (-1, -1);
        long work = 25 + choices[choice].Length * moves.ColorCount * (hasPenalties ? 5 : 1);
        if (count == 0)
            return work;
        (int unit, int color) = places[count == 1 ? 0 : rng.Next(count)];
        return unit == present && color == own ? work : work + Move(present, unit, color);
    }

    /// <summary>Lists the places that cost no more than the bar, without a branch that could be mispredicted.</summary>
    private int ListPlaces(int choice, int present, double bar)
    {
        Span<(int, int)> listed = places;
        int count = 0;
        foreach (int unit in choices[choice])
        {
            ReadOnlySpan<double> costs = losses.Of(unit);
            for (int color = 0; color < costs.Length; color++)
            {
                double cost = hasPenalties ? costs[color] + PenaltyOf(unit, color, present) : costs[color];
                listed[count] = (unit, color);
                count += cost <= bar ? 1 : 0;
            }
        }

        return count;
    }

    /// <summary>What a unit adds to the penalties in a class, once its choice's present unit has left.</summary>
    private double PenaltyOf(int unit, int color, int leaving)
    {
        if (!hasPenalties)
            return 0;
        ClassLoads loads = moves.Loads;
        bool leaves = leaving >= 0 && moves.Colors[leaving] == color;
        double overload = loads.Overload(color, leaves ? -moves.WeightOf(leaving) : 0);
        double added = Math.Max(0, overload + moves.WeightOf(unit)) - Math.Max(0, overload);
        bool fills = loads.ForbidsEmptyClasses && loads.SizeOf(color) == (leaves ? 1 : 0);
        double broken = breaches is null ? 0 : breaches.Of(unit)[color];
        return penalty * (broken + added / model.MeanWeight - (fills ? 1 : 0));
    }

    /// <summary>Replaces the present unit of a choice by a unit in a color. Either unit may be none.</summary>
    private long Move(int present, int unit, int color)
    {
        long work = isRecord && MaySpoil(present, unit, color) ? KeepRecord() : 0;
        if (present >= 0)
            work += Lift(present);
        if (unit >= 0 && drops && (mayHideRivals || losses.Of(unit)[color] > 0))
        {
            work += losses.FindRivals(unit, color, rivals);
            foreach (int rival in rivals)
                work += moves.Colors[rival] == Coloring.None ? 0 : Lift(rival);
        }

        if (unit >= 0)
            work += Put(unit, color);
        if (loss < recordLoss - tolerance && KeepsTheRules())
        {
            recordLoss = loss;
            isRecord = true;
        }

        return work;
    }

    /// <summary>Whether a move might make the plan worse, so that a record must be copied first.</summary>
    private bool MaySpoil(int present, int unit, int color)
    {
        if (hasPenalties)
            return true;
        double before = present >= 0 ? losses.OfPresent(present) : FiniteCostOfLeavingOut(unit);
        return losses.Of(unit)[color] > before;
    }

    private int Put(int unit, int color)
    {
        loss += drops ? -FiniteCostOfLeavingOut(unit) : losses.Of(unit)[color];
        breached += breaches is null ? 0 : breaches.Of(unit)[color];
        return moves.Put(unit, color);
    }

    private int Lift(int unit)
    {
        loss += drops ? FiniteCostOfLeavingOut(unit) : -losses.OfPresent(unit);
        breached -= breaches?.OfPresent(unit) ?? 0;
        return moves.Lift(unit);
    }

    private double FiniteCostOfLeavingOut(int unit)
    {
        double cost = leavingOut![choices.PartOf(unit)];
        return double.IsFinite(cost) ? cost : 0;
    }

    private bool KeepsTheRules()
    {
        if (hasPenalties && (breached > 0 || !moves.Loads.AreWithinLimits()))
            return false;
        return drops || moves.PlacedCount == choices.Count;
    }

    private int KeepRecord()
    {
        if (!isRecord)
            return 0;
        Debug.Assert(KeepsTheRules(), "A record is copied before it is spoiled.");
        record ??= new int[moves.Colors.Length];
        moves.Colors.CopyTo(record, 0);
        isRecord = false;
        return record.Length / 4;
    }
}
