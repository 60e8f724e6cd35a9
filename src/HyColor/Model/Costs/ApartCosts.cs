using HyColor.Storage;

namespace HyColor.Model;

/// <summary>
/// The cost of pairs that are too close. It grows with the shortfall, which shows a search the way out, and has a
/// fixed part, so that a near miss is not put up with.
/// </summary>
/// <param name="Ties">The pairs.</param>
/// <param name="Distances">How far apart each must be.</param>
/// <param name="Positions">Where the colors lie.</param>
internal sealed record ApartCosts(Adjacency Ties, TieWeights Distances, ColorPositions Positions)
    : PairCosts(Ties, TieWeights.Ones(Ties))
{
    /// <summary>The least shortfall costs as much as a conflict. Quarters add up without rounding.</summary>
    private const double FixedCost = 0.75, CostPerShortfall = 0.25;

    public int LongestDistance { get; } = (int)Math.Max(1, Distances.Largest);

    public override double Cost(int unit, int tie, int color, int otherColor) =>
        CostOf(Distances[unit][tie] - Positions.Distance(color, otherColor));

    public override int NextFree(int unit, int color, int[] colors)
    {
        ReadOnlySpan<int> others = Ties[unit];
        ReadOnlySpan<double> distances = Distances[unit];
        long next = color;
        for (int tie = 0; tie < others.Length; tie++)
        {
            int taken = colors[others[tie]];
            if (taken != Coloring.None && Positions.Distance(color, taken) < distances[tie])
                next = Math.Max(next, Positions.FirstAbove(taken, (int)distances[tie]));
        }

        return (int)Math.Min(next, Demands.Endless);
    }

    public override int ChargeTie(Span<double> row, int unit, int tie, int color, double times)
    {
        int distance = (int)Distances[unit][tie];
        int from = Math.Max(0, color - distance + 1);
        int to = Math.Min(row.Length, color + distance);
        if (Positions.AreNumbers && double.IsFinite(times))
            return AddSlopes(row[from..to], color - from, times * CostOf(distance), times * CostPerShortfall);

        for (int other = from; other < to; other++)
        {
            long shortfall = distance - Positions.Distance(color, other);
            if (shortfall > 0)
                row[other] += times * CostOf(shortfall);
        }

        return 5 + to - from;
    }

    /// <summary>Adds a cost that falls by one step with each color away from its peak. Returns the work.</summary>
    private static int AddSlopes(Span<double> row, int middle, double peak, double step)
    {
        double cost = peak;
        for (int color = middle; color < row.Length; color++, cost -= step)
            row[color] += cost;
        cost = peak - step;
        for (int color = middle - 1; color >= 0; color--, cost -= step)
            row[color] += cost;
        return 5 + row.Length;
    }

    private static double CostOf(double shortfall) => shortfall > 0 ? FixedCost + CostPerShortfall * shortfall : 0;
}
