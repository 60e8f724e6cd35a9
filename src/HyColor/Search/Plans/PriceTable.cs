using System.Diagnostics;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// What each color would cost each unit under one <see cref="Model.Price"/>, kept up to date by a
/// <see cref="MoveEvaluator"/>. A move then costs a look-up to rate. A color that does not suit a unit is infinite.
/// </summary>
internal sealed class PriceTable
{
    /// <summary>Debug builds recompute one move in so many. All of them would make the tests slow.</summary>
    private const int MovesPerAssertion = 16;

    private readonly PairCosts[] pairs;
    private readonly double[] costs;
    private readonly int[] colors;
    private readonly int colorCount;
    private int moves;

    /// <param name="model">The problem.</param>
    /// <param name="price">What is charged. A unit charges its ties by its own weights for them.</param>
    /// <param name="colors">The evaluator's colors, all still blank.</param>
    /// <param name="colorCount">The colors at hand.</param>
    public PriceTable(PlanModel model, Price price, int[] colors, int colorCount)
    {
        Price = price;
        pairs = price.Pairs;
        this.colors = colors;
        this.colorCount = colorCount;
        costs = new double[colors.Length * colorCount];
        if (model.Demands.Rules.Length == 0 && price.Place is null)
            return;
        for (int unit = 0; unit < colors.Length; unit++)
        {
            Span<double> row = Of(unit);
            for (int color = 0; color < colorCount; color++)
                row[color] = model.Suits(unit, color) ? price.Place?.Invoke(unit, color) ?? 0 : double.PositiveInfinity;
        }
    }

    public Price Price { get; }

    /// <summary>What each color would cost a unit.</summary>
    public Span<double> Of(int unit) => costs.AsSpan(unit * colorCount, colorCount);

    /// <summary>What a unit costs in the color that it has.</summary>
    public double OfPresent(int unit) => costs[unit * colorCount + colors[unit]];

    /// <summary>What the price would change by if two units traded their colors.</summary>
    public double ChangeOfSwap(int one, int other)
    {
        int from = colors[one];
        int to = colors[other];
        double change = Of(one)[to] + Of(other)[from] - OfPresent(one) - OfPresent(other);

        // The rows suppose that the other unit stays, so a tie between the two is priced again.
        foreach (PairCosts pair in pairs)
        {
            if (pair.Ties[one].BinarySearch(other) is not (>= 0 and int tie))
                continue;
            double supposed = pair.Cost(one, tie, to, to) + pair.Cost(one, tie, from, from);
            double real = pair.Cost(one, tie, to, from) + pair.Cost(one, tie, from, to);
            change += pair.Weights[one][tie] * (real - supposed);
        }

        return change;
    }

    /// <summary>Lists, perhaps twice, the units that would charge this one in a color. Returns the work.</summary>
    public int FindRivals(int unit, int color, List<int> rivals)
    {
        rivals.Clear();
        int work = 0;
        foreach (PairCosts pair in pairs)
        {
            pair.FindRivals(unit, color, colors, rivals);
            work += pair.Ties.Degree(unit);
        }

        return work;
    }

    /// <summary>Adds 1 to the weight of each tie between two units that costs something now.</summary>
    public void MakeHeavier(int one, int other)
    {
        foreach (PairCosts pair in pairs)
        {
            int tie = pair.Ties[one].BinarySearch(other);
            if (tie < 0 || pair.Cost(one, tie, colors[one], colors[other]) == 0)
                continue;
            int back = pair.Ties[other].BinarySearch(one);
            pair.Weights[one][tie]++;
            pair.Weights[other][back]++;
            pair.ChargeTie(Of(other), one, tie, colors[one], 1);
            pair.ChargeTie(Of(one), other, back, colors[other], 1);
        }
    }

    /// <summary>
    /// Shrinks what the ties have gained in weight, so that old trouble is forgotten. Returns the work.
    /// </summary>
    public long Soften(double factor)
    {
        long work = 0;
        foreach (PairCosts pair in pairs)
        {
            for (int unit = 0; unit < colors.Length; unit++)
            {
                if (colors[unit] != Coloring.None)
                    work += 3 * pair.Charge(costs, colorCount, unit, colors[unit], -1);
                foreach (ref double weight in pair.Weights[unit])
                    weight = 1 + Math.Floor((weight - 1) * factor);
                if (colors[unit] != Coloring.None)
                    pair.Charge(costs, colorCount, unit, colors[unit], 1);
            }
        }

        return work;
    }

    /// <summary>Follows a unit that takes a color (sign 1) or gives it up (sign -1). Returns the work.</summary>
    public int Charge(int unit, int color, double sign)
    {
        AssertTrue(unit, color);
        int work = 0;
        foreach (PairCosts pair in pairs)
            work += pair.Charge(costs, colorCount, unit, color, sign);
        return work;
    }

    /// <summary>The entry of a move is its delta. This recomputes it from the plain costs.</summary>
    [Conditional("DEBUG")]
    private void AssertTrue(int unit, int color)
    {
        moves++;
        if (moves % MovesPerAssertion != 0 || double.IsInfinity(Of(unit)[color]))
            return;
        double plain = Price.Place?.Invoke(unit, color) ?? 0;
        foreach (PairCosts pair in pairs)
        {
            ReadOnlySpan<int> others = pair.Ties[unit];
            for (int tie = 0; tie < others.Length; tie++)
            {
                int other = others[tie];
                if (colors[other] != Coloring.None && pair.Cost(unit, tie, color, colors[other]) is > 0 and double cost)
                    plain += cost * pair.Weights[other][pair.Ties[other].BinarySearch(unit)];
            }
        }

        Debug.Assert(Math.Abs(Of(unit)[color] - plain) <= 1e-6 * (1 + plain), "The table gives the true delta.");
    }
}
