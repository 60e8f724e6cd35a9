using HyColor.Storage;

namespace HyColor.Model;

/// <summary>
/// Costs between pairs of units that are tied, by their two colors. A kind needs only <see cref="Cost"/>. The virtual
/// methods are its plain loops, which a kind may replace by faster ones: there is one call a move, not one a pair.
/// </summary>
/// <param name="Ties">The pairs. A unit's tie is a place in its row.</param>
/// <param name="Weights">The factor on the cost of each tie.</param>
internal abstract record PairCosts(Adjacency Ties, TieWeights Weights)
{
    /// <summary>What a tie costs before its weight, if the unit and the other end have these colors.</summary>
    public abstract double Cost(int unit, int tie, int color, int otherColor);

    /// <summary>What a unit would add in a color, while the others keep theirs.</summary>
    public double Of(int unit, int color, int[] colors)
    {
        ReadOnlySpan<int> others = Ties[unit];
        ReadOnlySpan<double> weights = Weights[unit];
        double cost = 0;
        for (int tie = 0; tie < others.Length; tie++)
        {
            if (colors[others[tie]] != Coloring.None)
                cost += weights[tie] * Cost(unit, tie, color, colors[others[tie]]);
        }

        return cost;
    }

    /// <summary>
    /// The color itself if it costs the unit nothing. Otherwise a higher one, with no free one between.
    /// </summary>
    public virtual int NextFree(int unit, int color, int[] colors) => Of(unit, color, colors) == 0 ? color : color + 1;

    /// <summary>What all the colors cost, with each pair counted once.</summary>
    public virtual double Total(int[] colors)
    {
        double total = 0;
        for (int unit = 0; unit < Ties.VertexCount; unit++)
            total += colors[unit] == Coloring.None ? 0 : Of(unit, colors[unit], colors);
        return total / 2;
    }

    /// <summary>Adds the units whose tie with this one would cost anything if it had the color.</summary>
    public virtual void FindRivals(int unit, int color, int[] colors, List<int> rivals)
    {
        ReadOnlySpan<int> others = Ties[unit];
        for (int tie = 0; tie < others.Length; tie++)
        {
            int otherColor = colors[others[tie]];
            if (otherColor != Coloring.None && Cost(unit, tie, color, otherColor) > 0)
                rivals.Add(others[tie]);
        }
    }

    /// <summary>
    /// Updates a table of what each color would cost each unit, as a unit takes a color (sign 1) or gives it up (sign
    /// -1). Returns the work.
    /// </summary>
    public virtual int Charge(Span<double> table, int colorCount, int unit, int color, double sign)
    {
        ReadOnlySpan<int> others = Ties[unit];
        ReadOnlySpan<double> weights = Weights[unit];
        int work = 0;
        for (int tie = 0; tie < others.Length; tie++)
            work += ChargeTie(table.Slice(others[tie] * colorCount, colorCount), unit, tie, color, sign * weights[tie]);
        return work;
    }

    /// <summary>Adds so many times the cost of one tie to the row of its other end. Returns the work.</summary>
    public virtual int ChargeTie(Span<double> row, int unit, int tie, int color, double times)
    {
        for (int otherColor = 0; otherColor < row.Length; otherColor++)
        {
            // A weight may be infinite, and must not be multiplied by 0.
            if (Cost(unit, tie, color, otherColor) is > 0 and double cost)
                row[otherColor] += times * cost;
        }

        return 3 * row.Length;
    }
}
