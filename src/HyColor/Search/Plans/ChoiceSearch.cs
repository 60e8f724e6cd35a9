using HyColor.Execution;
using HyColor.Model;

namespace HyColor.Search;

/// <summary>
/// Looks for a color for one unit of each choice, where loads do not matter. No rule is ever broken: a waiting choice
/// takes the place where it evicts the least weight, and gets heavier each time, so that hard ones come to stay.
/// </summary>
internal sealed class ChoiceSearch : IPlanSearch
{
    /// <summary>A long tenure loses on ring networks, where a few routes are tight.</summary>
    private const int Tenure = 8;

    private readonly PlanModel model;
    private readonly Rng rng;
    private readonly MoveEvaluator moves;
    private readonly PriceTable evictions;
    private readonly double[] weights;
    private readonly long[] tabuUntil;
    private readonly List<int> waiting = [];
    private readonly List<int> rivals = [];
    private long step;

    /// <param name="model">The problem.</param>
    /// <param name="start">A color per unit. Those that are not at hand, or that conflict, are dropped.</param>
    /// <param name="colorCount">The colors at hand.</param>
    /// <param name="rng">The random numbers.</param>
    /// <param name="budget">Pays for the setting up.</param>
    public ChoiceSearch(PlanModel model, int[] start, int colorCount, Rng rng, Budget budget)
    {
        this.model = model;
        this.rng = rng;
        moves = new MoveEvaluator(model, colorCount);
        evictions = moves.Track(model.StrictPrice.Reweighted(ties => TieWeights.Filled(ties, _ => 1)), budget);
        tabuUntil = new long[start.Length * colorCount];
        weights = [.. Enumerable.Repeat(1.0, model.Choices.Count)];
        for (int unit = 0; unit < start.Length; unit++)
        {
            if (start[unit] >= 0 && start[unit] < colorCount && evictions.Of(unit)[start[unit]] == 0)
                budget.Spend(moves.Put(unit, start[unit]));
        }

        for (int choice = 0; choice < weights.Length; choice++)
        {
            if (moves.Chosen[choice] < 0 && !model.FitsNowhere(choice))
                waiting.Add(choice);
        }
    }

    public int[]? Continue(Budget budget)
    {
        while (waiting.Count > 0 && budget.Spend(Step()))
            step++;
        return waiting.Count == 0 ? [.. moves.Colors] : null;
    }

    private long Step()
    {
        int drawn = rng.Next(waiting.Count);
        int choice = waiting[drawn];
        long work = 40 + 2 * model.Choices[choice].Length * moves.ColorCount;
        (int unit, int color) = CheapestPlace(choice);
        if (unit < 0)
            return work;

        waiting[drawn] = waiting[^1];
        waiting.RemoveAt(waiting.Count - 1);
        work += evictions.FindRivals(unit, color, rivals);
        foreach (int rival in rivals)
            work += Evict(rival);

        // Weights change only while a choice waits, so the table stays true.
        foreach (int other in waiting)
            weights[other]++;
        foreach (PairCosts pair in evictions.Price.Pairs)
            pair.Weights[unit].Fill(weights[choice]);
        return work + waiting.Count + moves.Put(unit, color);
    }

    private int Evict(int unit)
    {
        if (moves.Colors[unit] < 0)
            return 0;
        waiting.Add(model.Choices.PartOf(unit));
        tabuUntil[unit * moves.ColorCount + moves.Colors[unit]] = step + 2 + rng.Next(Tenure);
        return moves.Lift(unit);
    }

    private (int Unit, int Color) CheapestPlace(int choice)
    {
        (int Unit, int Color) place = (-1, -1);
        double least = double.MaxValue;
        int ties = 0;
        foreach (int unit in model.Choices[choice])
        {
            ReadOnlySpan<double> costs = evictions.Of(unit);
            for (int color = 0; color < costs.Length; color++)
            {
                double cost = costs[color];
                if (cost > least || (cost > 0 && tabuUntil[unit * costs.Length + color] > step))
                    continue;
                ties = cost < least ? 1 : ties + 1;
                least = cost;
                if (ties == 1 || rng.Next(ties) == 0)
                    place = (unit, color);
            }
        }

        return place;
    }
}
