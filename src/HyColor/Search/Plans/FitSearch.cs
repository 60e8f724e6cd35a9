using System.Diagnostics;
using HyColor.Execution;
using HyColor.Model;

namespace HyColor.Search;

/// <summary>
/// Looks for a plan that gives nothing up, with every load within a window. It is a tabu search on broken pairs plus
/// loads out of bounds. A move recolors one choice or, where classes are too full for that, swaps two units. At a local
/// minimum whatever is violated gets heavier, as in Morris's breakout method (1993).
/// </summary>
internal sealed class FitSearch : IPlanSearch
{
    /// <summary>Once the ties have gained so much weight on average, only this part of it is kept.</summary>
    private const double MostGainPerTie = 6, KeptGain = 0.8;

    private readonly PlanModel model;
    private readonly Rng rng;
    private readonly MoveEvaluator moves;
    private readonly PriceTable breaches;
    private readonly LoadPenalties penalties;
    private readonly GoalPressure? pressure;
    private readonly FitMoves ratings;
    private readonly long tieCount;

    /// <summary>Every choice in a broken pair is here, and some that no longer are.</summary>
    private readonly List<int> suspects = [];
    private readonly bool[] isSuspect;
    private readonly List<int> outOfBounds = [];
    private readonly List<int> rivals = [];

    /// <summary>Whether some choice suits none of the colors, or the budget ended before all were placed.</summary>
    private readonly bool isHopeless;

    private double gainedWeight;

    /// <param name="model">The problem.</param>
    /// <param name="start">A color per unit. Choices that have none of the colors at hand get their cheapest.</param>
    /// <param name="colorCount">The colors at hand.</param>
    /// <param name="window">The least and the most load of a class, beside its capacity.</param>
    /// <param name="rng">The random numbers.</param>
    /// <param name="budget">Pays for the setting up.</param>
    /// <param name="goal">A price of places that must stay below <see cref="CostToBeat"/>, if there is one.</param>
    public FitSearch(
        PlanModel model,
        int[] start,
        int colorCount,
        (double Least, double Most) window,
        Rng rng,
        Budget budget,
        Price? goal = null)
    {
        this.model = model;
        this.rng = rng;
        moves = new MoveEvaluator(model, colorCount);
        moves.Loads.Confine(window.Least, window.Most);
        breaches = moves.Track(model.StrictPrice.Reweighted(pairs => TieWeights.Filled(pairs, _ => 1)), budget);
        penalties = new LoadPenalties(moves.Loads, model.MeanWeight);
        pressure = goal is null ? null : new GoalPressure(moves.Track(goal, budget), colorCount);
        ratings = new FitMoves(model, moves, breaches, penalties, pressure, rng);
        tieCount = breaches.Price.Pairs.Sum(pairs => pairs.Ties.EdgeCount);
        isSuspect = new bool[model.Choices.Count];
        isHopeless = !TryPlaceAll(start, budget);
    }

    public static (double Least, double Most) AnyLoad => (double.NegativeInfinity, double.PositiveInfinity);

    public double CostToBeat
    {
        set => pressure!.ToBeat = value;
    }

    public int[]? Continue(Budget budget)
    {
        if (isHopeless)
        {
            // Waiting is charged too, or the turn would come straight back.
            budget.Spend(Budget.Millisecond);
            return null;
        }

        long work;
        do
        {
            ratings.BeginStep();
            work = RateBrokenPairs() + RateLoads() + RateCostlyUnits();
            if (suspects.Count == 0 && outOfBounds.Count == 0 && pressure?.IsMissed != true)
                return [.. moves.Colors];
            if (ratings.Best.Change >= 0)
                work += Penalize();
            if (ratings.Best.Change <= 0)
                work += Make(ratings.Best);
        }
        while (budget.Spend(work));
        return null;
    }

    private bool TryPlaceAll(int[] start, Budget budget)
    {
        for (int unit = 0; unit < start.Length && !budget.IsExhausted; unit++)
        {
            int color = start[unit];
            bool isAtHand = color >= 0 && color < moves.ColorCount && double.IsFinite(breaches.Of(unit)[color]);
            if (isAtHand && moves.Chosen[model.Choices.PartOf(unit)] < 0)
                budget.Spend(Put(unit, color));
        }

        for (int choice = 0; choice < isSuspect.Length; choice++)
        {
            if (budget.IsExhausted)
                return false;
            if (moves.Chosen[choice] >= 0)
                continue;
            ratings.BeginStep();
            budget.Spend(ratings.RateChoice(choice));
            if (ratings.Best.Unit >= 0)
                budget.Spend(Put(ratings.Best.Unit, ratings.Best.Color));
            else if (!model.FitsNowhere(choice))
                return false;
        }

        return true;
    }

    /// <summary>
    /// Draws a sample of the suspects to the front of their list, and clears those that it finds free.
    /// </summary>
    private long RateBrokenPairs()
    {
        long work = 0;
        int taken = 0;
        while (taken < Math.Min(FitMoves.Sample, suspects.Count))
        {
            int drawn = suspects.Count <= FitMoves.Sample ? taken : taken + rng.Next(suspects.Count - taken);
            (suspects[drawn], suspects[taken]) = (suspects[taken], suspects[drawn]);
            int choice = suspects[taken];
            if (breaches.OfPresent(moves.Chosen[choice]) > 0)
            {
                work += ratings.RateChoice(choice);
                taken++;
                continue;
            }

            isSuspect[choice] = false;
            suspects[taken] = suspects[^1];
            suspects.RemoveAt(suspects.Count - 1);
        }

        return work;
    }

    /// <summary>Rates moves that help one class that is out of bounds, and swaps if no move gains.</summary>
    private long RateLoads()
    {
        outOfBounds.Clear();
        for (int color = 0; color < moves.ColorCount; color++)
        {
            if (penalties.Of(color) > 0)
                outOfBounds.Add(color);
        }

        long work = 40 + 3 * moves.ColorCount;
        if (outOfBounds.Count == 0)
            return work;
        int chosen = outOfBounds[rng.Next(outOfBounds.Count)];
        bool isTooHeavy = !moves.Loads.HasRoom(chosen, 0);
        work += isTooHeavy ? ratings.RateSomeOf(moves.MembersOf(chosen)) : ratings.RateEntering(chosen);

        // Among equal weights a swap changes no load.
        return ratings.Best.Change >= 0 && model.Problem.Weights is not null ? work + ratings.RateSwaps(chosen) : work;
    }

    private long RateCostlyUnits() =>
        pressure is { IsMissed: true, Costly: { Count: > 0 } costly } ? ratings.RateSomeOf(costly) : 0;

    private long Penalize()
    {
        foreach (int color in outOfBounds)
            penalties.MakeHeavier(color);

        // If all suspects are in the sample, each broken pair is met from both ends, and counts once.
        bool seesBothEnds = suspects.Count <= FitMoves.Sample;
        long work = 0;
        for (int i = 0; i < Math.Min(FitMoves.Sample, suspects.Count); i++)
        {
            int unit = moves.Chosen[suspects[i]];
            work += 20 + breaches.FindRivals(unit, moves.Colors[unit], rivals);
            foreach (int rival in rivals)
            {
                if (rival < unit && seesBothEnds)
                    continue;
                breaches.MakeHeavier(unit, rival);
                gainedWeight++;
            }
        }

        if (pressure?.IsMissed == true)
            pressure.MakeHeavier();

        // Under limits on the loads the classes gain weight too, and forgetting only the pairs would tip the scales.
        bool forgets = gainedWeight > MostGainPerTie * tieCount && !model.Demands.LimitsLoads;
        return forgets ? work + Soften() : work;
    }

    private long Soften()
    {
        gainedWeight *= KeptGain;
        pressure?.Soften(KeptGain);
        return breaches.Soften(KeptGain);
    }

    private int Make(FitMoves.Candidate move)
    {
        if (move.Partner < 0)
            return Recolor(move.Unit, move.Color);
        int from = moves.Colors[move.Unit];
        AssertSwapIsPricedTruly(move.Unit, move.Partner);
        return Recolor(move.Unit, move.Color) + Recolor(move.Partner, from);
    }

    private int Recolor(int unit, int color)
    {
        int present = moves.Chosen[model.Choices.PartOf(unit)];
        ratings.ForbidReturn(present);
        pressure?.Leave(present);
        return moves.Lift(present) + Put(unit, color);
    }

    private int Put(int unit, int color)
    {
        int work = moves.Put(unit, color);
        pressure?.Enter(unit);
        if (breaches.OfPresent(unit) == 0)
            return work;
        Suspect(unit);
        work += breaches.FindRivals(unit, color, rivals);
        foreach (int rival in rivals)
            Suspect(rival);
        return work;
    }

    private void Suspect(int unit)
    {
        int choice = model.Choices.PartOf(unit);
        if (!isSuspect[choice])
            suspects.Add(choice);
        isSuspect[choice] = true;
    }

    [Conditional("DEBUG")]
    private void AssertSwapIsPricedTruly(int one, int other)
    {
        double plain = moves.ChangeOfTrade(breaches.Price, [one, other], moves.Colors[one], moves.Colors[other]);
        Debug.Assert(Math.Abs(breaches.ChangeOfSwap(one, other) - plain) < 1e-6, "A swap has its true delta.");
    }
}
