using System.Runtime.CompilerServices;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// Mends broken ties where nothing but ties and lists matter: clashes that are allowed, or distances that must be kept.
/// It is a tabu search that makes the best move of a few broken ties, even one that loses. When no move gains, all
/// broken ties get heavier (Morris 1993), and what they have gained slowly fades. Since it knows no loads
/// or choices, it makes several times as many moves as <see cref="FitSearch"/> in the same time.
/// </summary>
internal sealed class TieSearch : IPlanSearch
{
    /// <summary>A step looks at so many broken ties. Fewer act like heat, and more leave too few steps.</summary>
    private const int Sample = 12;

    /// <summary>The weights do most of the diversifying, so a short tenure does.</summary>
    private const int Tenure = 4;

    /// <summary>The weights fade once the local minima number the ties divided by this.</summary>
    private const int TiesPerMinimum = 3;

    /// <summary>The table keeps a row for each distance, so longer ones are left to the general search.</summary>
    private const int LongestDistance = 256;

    /// <summary>A loss that is less by a smaller part than this is the same but for rounding.</summary>
    private const double Tolerance = 1e-9;

    private readonly TieTable table;
    private readonly FloatRows rows = new();
    private readonly Rng rng;

    /// <summary>For each unit and color, the step that opens that move. None opens a unit's own color.</summary>
    private readonly int[] barredUntil;

    /// <summary>The last step that rated each unit, so that one in several broken ties is rated once.</summary>
    private readonly int[] ratedAt;
    private readonly int minimaPerFading;

    /// <summary>Whether some unit suits none of the colors, or the budget ended before all were placed.</summary>
    private readonly bool isHopeless;

    private (int Unit, float Cost, float Change) best;
    private int equallyGood;
    private int step;
    private int minima;

    /// <param name="model">A problem that it <see cref="Suits"/>.</param>
    /// <param name="start">A color per unit. Those that have none of the colors at hand get their cheapest.</param>
    /// <param name="colorCount">The colors at hand.</param>
    /// <param name="rng">The random numbers.</param>
    /// <param name="budget">Pays for the setting up.</param>
    public TieSearch(PlanModel model, int[] start, int colorCount, Rng rng, Budget budget)
    {
        this.rng = rng;
        var ones = TieWeights.Ones(model.Graph);
        TieWeights losses = model.MayClash ? model.LossPrice.Pairs[0].Weights : ones;
        TieWeights distances = model.RulePrice.Pairs is [ApartCosts apart] ? apart.Distances : ones;
        table = new TieTable(model, losses, distances, colorCount);
        barredUntil = new int[start.Length * table.RowLength];
        ratedAt = new int[start.Length];
        minimaPerFading = 1 + table.TieCount / TiesPerMinimum;
        budget.Spend(5L * barredUntil.Length + 10 * model.Graph.EntryCount);
        isHopeless = !TryPlaceAll(start, colorCount, budget);
    }

    public int BrokenCount => table.BrokenCount;

    /// <summary>Whether it knows all the demands, and its tables for so many colors fit.</summary>
    public static bool Suits(PlanModel model, int colorCount) =>
        KnowsTheDemands(model) && BytesFor(model, colorCount) <= MoveEvaluator.MostBytes;

    /// <summary>The bytes of the table and the bars. With few colors, most of them are padding.</summary>
    public static long BytesFor(PlanModel model, int colorCount)
    {
        int longest = model.RulePrice.Pairs is [ApartCosts apart] ? apart.LongestDistance : 1;
        long ofBars = (long)sizeof(int) * model.Problem.Count * FloatRows.Padded(colorCount);
        return ofBars + TieTable.BytesFor(model.Graph, colorCount, longest);
    }

    /// <summary>Looks for colors that keep every distance. Each that is not kept counts as a loss of 1.</summary>
    public int[]? Continue(Budget budget) => Improve(lossToBeat: 1, budget);

    /// <summary>Searches while the allowance lasts. Gives the best colors, if they lose less than so much.</summary>
    public int[]? Improve(double lossToBeat, Budget budget)
    {
        if (isHopeless)
        {
            // Waiting is charged too, or the turn would come straight back.
            budget.Spend(Budget.Millisecond);
            return null;
        }

        // A descent sets a record with every move, so one is copied only when it is left.
        int[]? record = null;
        bool isAtRecord = false;
        while (true)
        {
            if (table.Loss < (1 - Tolerance) * lossToBeat)
            {
                lossToBeat = table.Loss;
                isAtRecord = true;
            }

            if (table.BrokenCount == 0 || !budget.HasLeft)
                return isAtRecord ? [.. table.Colors] : record;
            (int moved, int formerColor) = Step(budget);
            if (isAtRecord && moved >= 0 && table.Loss > lossToBeat)
            {
                record = [.. table.Colors];
                record[moved] = formerColor;
                isAtRecord = false;
                budget.Spend(record.Length / 4);
            }
        }
    }

    /// <summary>It knows lists, and either allowed clashes or distances between colors without positions.</summary>
    private static bool KnowsTheDemands(PlanModel model)
    {
        if (model.Demands is not { OneOf: null, LimitsLoads: false })
            return false;
        return model.RulePrice.Pairs switch
        {
            [] => model.MayClash,
            [ApartCosts apart] => model.Demands.Loss is null
                && apart is { Positions.AreNumbers: true, LongestDistance: <= LongestDistance },
            _ => false,
        };
    }

    private bool TryPlaceAll(int[] start, int colorCount, Budget budget)
    {
        List<int> homeless = [];
        for (int unit = 0; unit < start.Length && !budget.IsExhausted; unit++)
        {
            int color = start[unit];
            if (color >= 0 && color < colorCount && float.IsFinite(table.Of(unit)[color]))
                budget.Spend(table.Move(unit, color));
            else
                homeless.Add(unit);
        }

        foreach (int unit in homeless.TakeWhile(_ => !budget.IsExhausted))
        {
            float least = rows.LeastOpen(table.Of(unit), BarsOf(unit), step);
            if (float.IsInfinity(least))
                return false;
            budget.Spend(table.RowLength + table.Move(unit, DrawColor(unit, least)));
        }

        if (budget.IsExhausted)
            return false;
        ClearBars();
        return true;
    }

    /// <summary>Gives the unit that it has moved and the color that it had, or -1 if every move was barred.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Unit, int FormerColor) Step(Budget budget)
    {
        step++;
        best = (-1, 0, float.PositiveInfinity);
        int count = table.BrokenCount;
        long work = 40 + table.RowLength;
        for (int i = 0; i < Math.Min(Sample, count); i++)
        {
            (int one, int other) = table.EndsOfBroken(count <= Sample ? i : rng.Next(count));
            work += Rate(one) + Rate(other);
        }

        int unit = best.Unit;
        int from = unit < 0 ? Coloring.None : table.Colors[unit];
        int to = unit < 0 ? Coloring.None : DrawColor(unit, best.Cost);
        if (best.Change >= 0)
            work += Penalize();
        if (unit >= 0)
        {
            table.AssertTrue(unit, to);
            BarsOf(unit)[from] = step + 2 + rng.Next(Tenure);
            BarsOf(unit)[to] = int.MaxValue;
            work += table.Move(unit, to);
        }

        budget.Spend(work);
        return (unit, from);
    }

    /// <summary>Takes a unit that gains no less than the best, with an equal chance for all that tie.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Rate(int unit)
    {
        if (ratedAt[unit] == step)
            return 2;
        ratedAt[unit] = step;
        ReadOnlySpan<float> costs = table.Of(unit);
        float least = rows.LeastOpen(costs, BarsOf(unit), step);
        float change = least - costs[table.Colors[unit]];
        if (change <= best.Change && float.IsFinite(change))
        {
            equallyGood = change < best.Change ? 1 : equallyGood + 1;
            if (equallyGood == 1 || rng.Next(equallyGood) == 0)
                best = (unit, least, change);
        }

        return 12 + costs.Length / 8;
    }

    /// <summary>One of the open colors that cost a unit so much, at random.</summary>
    private int DrawColor(int unit, float cost)
    {
        ReadOnlySpan<float> costs = table.Of(unit);
        ReadOnlySpan<int> bars = BarsOf(unit);
        int drawn = Coloring.None;
        int seen = 0;
        for (int color = 0; color < costs.Length; color++)
        {
            if (costs[color] != cost || bars[color] > step)
                continue;
            seen++;
            if (seen == 1 || rng.Next(seen) == 0)
                drawn = color;
        }

        return drawn;
    }

    private long Penalize()
    {
        minima++;
        if (minima < minimaPerFading)
            return table.MakeBrokenHeavier();
        minima = 0;
        ClearBars();
        return table.Fade();
    }

    /// <summary>Counts the steps from 0 again, so that they never outgrow their numbers.</summary>
    private void ClearBars()
    {
        step = 0;
        Array.Clear(ratedAt);
        Array.Clear(barredUntil);
        for (int unit = 0; unit < ratedAt.Length; unit++)
            BarsOf(unit)[table.Colors[unit]] = int.MaxValue;
    }

    private Span<int> BarsOf(int unit) => barredUntil.AsSpan(unit * table.RowLength, table.RowLength);
}
