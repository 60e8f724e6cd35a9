namespace HyColor.Search;

/// <summary>
/// Turns a goal into one more rule for <see cref="FitSearch"/>: its cost must be below that of the best plan. Like a
/// broken pair, the goal gets heavier for as long as it is missed.
/// </summary>
/// <param name="costs">The goal's price, tracked by the search's evaluator.</param>
/// <param name="colorCount">The colors at hand.</param>
internal sealed class GoalPressure(PriceTable costs, int colorCount)
{
    /// <summary>
    /// The goal is missed far more often than any one pair is broken, so it gains weight more slowly.
    /// </summary>
    private const double WeightStep = 0.05;

    private readonly List<int> costly = [];
    private readonly HashSet<int> isListed = [];
    private readonly double[] sums = new double[colorCount];
    private double total;
    private double weight = 1;

    /// <summary>The cost of the best plan.</summary>
    public double ToBeat { get; set; } = double.PositiveInfinity;

    public bool IsMissed => total >= ToBeat;

    /// <summary>The units that cost something where they were last put.</summary>
    public IReadOnlyList<int> Costly => costly;

    /// <summary>What each color costs a unit once the goal is added. It holds until the next call.</summary>
    public ReadOnlySpan<double> AddedTo(ReadOnlySpan<double> otherCosts, int unit)
    {
        ReadOnlySpan<double> own = costs.Of(unit);
        for (int color = 0; color < sums.Length; color++)
            sums[color] = otherCosts[color] + weight * own[color];
        return sums;
    }

    public double CostOfPresent(int unit) => weight * costs.OfPresent(unit);

    public double ChangeOfSwap(int one, int other) => weight * costs.ChangeOfSwap(one, other);

    public void MakeHeavier() => weight += WeightStep;

    public void Soften(double factor) => weight = 1 + (weight - 1) * factor;

    /// <summary>Call it after a unit has been put.</summary>
    public void Enter(int unit)
    {
        total += costs.OfPresent(unit);
        if (costs.OfPresent(unit) > 0 && isListed.Add(unit))
            costly.Add(unit);
    }

    /// <summary>Call it before a unit is lifted.</summary>
    public void Leave(int unit)
    {
        total -= costs.OfPresent(unit);
        if (isListed.Remove(unit))
            costly.Remove(unit);
    }
}
