namespace HyColor.Search;

/// <summary>
/// Turns a goal into one more rule for <see cref="FitSearch"/>: its cost must be below that of the best plan. Like a
/// broken pair, the goal gets heavier for as long as it is missed.
/// </summary>
/// <param name="costs">The goal's price, tracked by the search's evaluator.</param>
/// <param name="toBeat">The cost of the best plan.</param>
internal sealed class GoalPressure(PriceTable costs, double toBeat)
{
    /// <summary>
    /// The goal is missed far more often than any one pair is broken, so it gains weight more slowly.
    /// </summary>
    private const double WeightStep = 0.05;

    private readonly List<int> costly = [];
    private readonly HashSet<int> isListed = [];
    private double total;

    public double ToBeat { get; set; } = toBeat;

    public double Weight { get; private set; } = 1;

    public bool IsMissed => total >= ToBeat;

    /// <summary>The units that cost something where they were last put.</summary>
    public IReadOnlyList<int> Costly => costly;

    public ReadOnlySpan<double> CostsOf(int unit) => costs.Of(unit);

    public double CostOfPresent(int unit) => costs.OfPresent(unit);

    public double ChangeOfSwap(int one, int other) => Weight * costs.ChangeOfSwap(one, other);

    public void MakeHeavier() => Weight += WeightStep;

    public void Soften(double factor) => Weight = 1 + (Weight - 1) * factor;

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
