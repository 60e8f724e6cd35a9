namespace HyColor.Model;

/// <summary>
/// The cost of pairs in the wrong order. It grows with the overlap, which shows a search the way out.
/// </summary>
internal sealed record OrderCosts : PairCosts
{
    /// <summary>Sharing a color costs as much as a conflict. Quarters add up without rounding.</summary>
    private const double CostPerOverlap = 0.25;

    /// <summary>For each unit and tie, whether the unit must be the earlier one, the later one, or even both.</summary>
    private readonly (bool IsEarlier, bool IsLater)[][] sides;

    public OrderCosts(UnitOrder order)
        : base(order.Ties, TieWeights.Ones(order.Ties))
    {
        sides = new (bool, bool)[Ties.VertexCount][];
        for (int unit = 0; unit < sides.Length; unit++)
        {
            int[] others = [.. Ties[unit]];
            sides[unit] = Array.ConvertAll(others, other => (order.Precedes(unit, other), order.Precedes(other, unit)));
        }
    }

    public override double Cost(int unit, int tie, int color, int otherColor)
    {
        (bool isEarlier, bool isLater) = sides[unit][tie];
        bool isBroken = (isEarlier && color >= otherColor) || (isLater && color <= otherColor);
        return isBroken ? 1 + CostPerOverlap * Math.Abs(color - otherColor) : 0;
    }

    public override int NextFree(int unit, int color, int[] colors)
    {
        ReadOnlySpan<int> others = Ties[unit];
        int next = color;
        for (int tie = 0; tie < others.Length; tie++)
        {
            int taken = colors[others[tie]];
            if (taken >= 0 && sides[unit][tie].IsEarlier && color >= taken)
                return Demands.Endless;
            if (sides[unit][tie].IsLater)
                next = Math.Max(next, taken + 1);
        }

        return next;
    }
}
