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
    /// <summary>
    /// A step looks at so many units in broken pairs, and so many of one class that is out of bounds.
    /// </summary>
    private const int Sample = 48;

    /// <summary>A step looks at about so many swaps. Rating all of them would leave few steps.</summary>
    private const int SwapSample = 256;

    /// <summary>The weights do most of the diversifying, so a short tenure does.</summary>
    private const int Tenure = 8;

    /// <summary>Once the ties have gained so much weight on average, only this part of it is kept.</summary>
    private const double MostGainPerTie = 6, KeptGain = 0.8;

    private readonly PlanModel model;
    private readonly Rng rng;
    private readonly MoveEvaluator moves;
    private readonly PriceTable breaches;
    private readonly LoadPenalties penalties;
    private readonly GoalPressure? pressure;
    private readonly double[] combined;
    private readonly long tieCount;
    private readonly long[] tabuUntil;

    /// <summary>Every choice in a broken pair is here, and some that no longer are.</summary>
    private readonly List<int> suspects = [];
    private readonly bool[] isSuspect;
    private readonly List<int> outOfBounds = [];
    private readonly List<int> rivals = [];

    /// <summary>Whether some choice suits none of the colors, or the budget ended before all were placed.</summary>
    private readonly bool isHopeless;

    private Candidate best;
    private int equallyGood;
    private long step;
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
        pressure = goal is null ? null : new GoalPressure(moves.Track(goal, budget), double.PositiveInfinity);
        combined = new double[colorCount];
        tieCount = breaches.Price.Pairs.Sum(pairs => pairs.Ties.EdgeCount);
        tabuUntil = new long[start.Length * colorCount];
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
            step++;
            best = Candidate.None;
            work = ConsiderBrokenPairs() + ConsiderLoads() + ConsiderGoal();
            if (suspects.Count == 0 && outOfBounds.Count == 0 && pressure?.IsMissed != true)
                return [.. moves.Colors];
            if (best.Change >= 0)
                work += Penalize();
            if (best.Change <= 0)
                work += Make(best);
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
            best = Candidate.None;
            budget.Spend(Consider(choice, 0, moves.ColorCount));
            if (best.Unit >= 0)
                budget.Spend(Put(best.Unit, best.Color));
            else if (!model.FitsNowhere(choice))
                return false;
        }

        return true;
    }

    /// <summary>
    /// Draws a sample of the suspects to the front of their list, and clears those that it finds free.
    /// </summary>
    private long ConsiderBrokenPairs()
    {
        long work = 0;
        int taken = 0;
        while (taken < Math.Min(Sample, suspects.Count))
        {
            int drawn = suspects.Count <= Sample ? taken : taken + rng.Next(suspects.Count - taken);
            (suspects[drawn], suspects[taken]) = (suspects[taken], suspects[drawn]);
            int choice = suspects[taken];
            if (breaches.OfPresent(moves.Chosen[choice]) > 0)
            {
                work += Consider(choice, 0, moves.ColorCount);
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
    private long ConsiderLoads()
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
        work += moves.Loads.HasRoom(chosen, 0) ? ConsiderEntering(chosen) : ConsiderLeaving(chosen);

        // Among equal weights a swap changes no load.
        return best.Change >= 0 && model.Problem.Weights is not null ? work + ConsiderSwaps(chosen) : work;
    }

    /// <summary>Rates moving some of the units that cost the goal something.</summary>
    private long ConsiderGoal()
    {
        if (pressure is not { IsMissed: true, Costly: { Count: > 0 } costly })
            return 0;
        int first = rng.Next(costly.Count);
        long work = 0;
        for (int i = 0; i < Math.Min(costly.Count, Sample); i++)
            work += Consider(model.Choices.PartOf(costly[(first + i) % costly.Count]), 0, moves.ColorCount);
        return work;
    }

    private long ConsiderLeaving(int color)
    {
        List<int> members = moves.MembersOf(color);
        int first = rng.Next(members.Count);
        long work = 0;
        for (int i = 0; i < Math.Min(members.Count, Sample); i++)
            work += Consider(model.Choices.PartOf(members[(first + i) % members.Count]), 0, moves.ColorCount);
        return work;
    }

    /// <summary>Each choice is rated for one color only, so the sample is larger.</summary>
    private long ConsiderEntering(int color)
    {
        int count = model.Choices.Count;
        int first = rng.Next(count);
        long work = 0;
        for (int i = 0; i < Math.Min(count, Sample * moves.ColorCount / 4 + Sample); i++)
        {
            int choice = (first + i) % count;
            work += moves.Chosen[choice] >= 0 ? Consider(choice, color, color + 1) : 1;
        }

        return work;
    }

    /// <summary>Rates giving any unit of a choice one of some colors. Returns the work.</summary>
    private int Consider(int choice, int fromColor, int toColor)
    {
        int present = moves.Chosen[choice];
        int own = -1;
        double ownWeight = 0;
        double relief = 0;
        if (present >= 0)
        {
            own = moves.Colors[present];
            ownWeight = moves.WeightOf(present);
            relief = breaches.OfPresent(present) + penalties.Of(own) - penalties.Of(own, -ownWeight, -1);
            relief += pressure is null ? 0 : pressure.Weight * pressure.CostOfPresent(present);
        }

        bool addingMayPay = penalties.MayRewardAdding;
        ReadOnlySpan<int> units = model.Choices[choice];
        foreach (int unit in units)
        {
            ReadOnlySpan<double> costs = pressure is null ? breaches.Of(unit) : CostsUnder(pressure, unit);
            double weight = moves.WeightOf(unit);
            for (int color = fromColor; color < toColor; color++)
            {
                // Where adding to a class never pays, most colors are ruled out before their loads are looked at.
                double change = costs[color] - relief;
                if (change > best.Change && !addingMayPay)
                    continue;
                if (double.IsInfinity(change) || (unit == present && color == own))
                    continue;
                change += color == own
                    ? penalties.Of(own, weight - ownWeight) - penalties.Of(own, -ownWeight, -1)
                    : penalties.Of(color, weight, 1) - penalties.Of(color);
                if (change <= best.Change && !IsTabu(unit, color))
                    Propose(new Candidate(unit, color, Partner: -1, change));
            }
        }

        return 25 + units.Length * (toColor - fromColor) * (addingMayPay ? 7 : 3);
    }

    private double[] CostsUnder(GoalPressure goal, int unit)
    {
        ReadOnlySpan<double> broken = breaches.Of(unit);
        ReadOnlySpan<double> ofGoal = goal.CostsOf(unit);
        for (int color = 0; color < combined.Length; color++)
            combined[color] = broken[color] + goal.Weight * ofGoal[color];
        return combined;
    }

    /// <summary>Rates swapping some members of a class with some units of the others.</summary>
    private long ConsiderSwaps(int color)
    {
        List<int> members = moves.MembersOf(color);
        if (members.Count == 0)
            return 0;
        int choices = model.Choices.Count;
        int partners = Math.Min(choices, SwapSample);
        int leavers = Math.Min(members.Count, SwapSample / partners);
        int firstMember = rng.Next(members.Count);
        int firstChoice = rng.Next(choices);
        for (int i = 0; i < leavers; i++)
        {
            for (int j = 0; j < partners; j++)
            {
                int partner = moves.Chosen[(firstChoice + j) % choices];
                if (partner >= 0 && moves.Colors[partner] != color)
                    ConsiderSwap(members[(firstMember + i) % members.Count], partner);
            }
        }

        return 10L * leavers * partners;
    }

    private void ConsiderSwap(int unit, int partner)
    {
        int from = moves.Colors[unit];
        int to = moves.Colors[partner];
        double shift = moves.WeightOf(unit) - moves.WeightOf(partner);
        double relief = penalties.Of(from) - penalties.Of(from, -shift);
        if (relief <= 0 || IsTabu(unit, to) || IsTabu(partner, from))
            return;
        double change = penalties.Of(to, shift) - penalties.Of(to) - relief;
        if (change > best.Change)
            return;
        change += breaches.ChangeOfSwap(unit, partner) + (pressure?.ChangeOfSwap(unit, partner) ?? 0);
        if (change <= best.Change && double.IsFinite(change))
            Propose(new Candidate(unit, to, partner, change));
    }

    private bool IsTabu(int unit, int color) => tabuUntil[unit * moves.ColorCount + color] > step;

    /// <summary>Takes a candidate that is no worse than the best, with an equal chance for all that tie.</summary>
    private void Propose(Candidate candidate)
    {
        equallyGood = candidate.Change < best.Change ? 1 : equallyGood + 1;
        if (equallyGood == 1 || rng.Next(equallyGood) == 0)
            best = candidate;
    }

    private long Penalize()
    {
        foreach (int color in outOfBounds)
            penalties.MakeHeavier(color);

        // If all suspects are in the sample, each broken pair is met from both ends, and counts once.
        bool seesBothEnds = suspects.Count <= Sample;
        long work = 0;
        for (int i = 0; i < Math.Min(Sample, suspects.Count); i++)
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

    private int Make(Candidate move)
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
        tabuUntil[present * moves.ColorCount + moves.Colors[present]] = step + 2 + rng.Next(Tenure);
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

    /// <summary>A unit takes a color. If there is a partner, that takes the unit's color in return.</summary>
    private readonly record struct Candidate(int Unit, int Color, int Partner, double Change)
    {
        public static Candidate None => new(-1, 0, -1, double.PositiveInfinity);
    }
}
