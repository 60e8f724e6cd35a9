using HyColor.Model;

namespace HyColor.Search;

/// <summary>
/// Tells a search for one goal which trades between two classes the rules and the higher goals allow.
/// </summary>
internal sealed class TradeRules(PlanModel model, MoveEvaluator moves, Goal pursued)
{
    /// <summary>
    /// The prices that must not rise. Clashes are not among them, since no trade is proposed that adds one.
    /// </summary>
    private readonly Price[] guarded =
    [
        .. model.Demands.Goals.TakeWhile(goal => goal != pursued).Where(goal => goal != model.Demands.Loss)
            .Select(model.PriceOf).Append(model.RulePrice).Where(price => !price.IsFree),
    ];

    /// <summary>A gain in load below this may be a rounding error.</summary>
    public double Tolerance { get; } = 1e-12 * (model.Problem.Weights?.Sum() ?? model.Problem.Count);

    /// <summary>Whether nothing could make the classes more even.</summary>
    public bool AreClassesEven => moves.Loads.Spread <= (model.Demands.HasWholeWeights ? 1 : 0) + Tolerance;

    /// <summary>
    /// Whether both classes stay within their capacities if so much weight goes from one to the other.
    /// </summary>
    public bool HaveRoom(int from, int to, double weight) =>
        moves.Loads.HasRoom(to, weight) && moves.Loads.HasRoom(from, -weight);

    /// <summary>About the work of asking <see cref="Allow"/>.</summary>
    public long WorkOf(ReadOnlySpan<int> units)
    {
        long work = 0;
        foreach (int unit in units)
        {
            work += 5;
            foreach (Price price in guarded)
                work += 10 + (price.Pairs.Length == 0 ? 0 : 10L * price.Pairs[0].Ties.Degree(unit));
        }

        return work;
    }

    /// <summary>Whether some units of two classes may each go to the other one, loads and conflicts aside.</summary>
    public bool Allow(ReadOnlySpan<int> units, int oneColor, int otherColor)
    {
        foreach (int unit in units)
        {
            if (!model.Suits(unit, oneColor + otherColor - moves.Colors[unit]))
                return false;
        }

        foreach (Price price in guarded)
        {
            if (moves.ChangeOfTrade(price, units, oneColor, otherColor) > 0)
                return false;
        }

        return true;
    }
}
