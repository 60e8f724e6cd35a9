using HyColor.Storage;

namespace HyColor.Model;

/// <summary>The cost of conflicts: a pair pays its weight if both have one color.</summary>
internal sealed record SameColorCosts(Adjacency Ties, TieWeights Weights) : PairCosts(Ties, Weights)
{
    public override double Cost(int unit, int tie, int color, int otherColor) => color == otherColor ? 1 : 0;

    public override double Total(int[] colors)
    {
        double total = 0;
        for (int unit = 0; unit < Ties.VertexCount; unit++)
        {
            ReadOnlySpan<int> others = colors[unit] == Coloring.None ? [] : Ties[unit];
            for (int tie = 0; tie < others.Length && others[tie] < unit; tie++)
            {
                if (colors[others[tie]] == colors[unit])
                    total += Weights[unit][tie];
            }
        }

        return total;
    }

    public override void FindRivals(int unit, int color, int[] colors, List<int> rivals)
    {
        foreach (int other in Ties[unit])
        {
            if (colors[other] == color)
                rivals.Add(other);
        }
    }

    public override int Charge(Span<double> table, int colorCount, int unit, int color, double sign)
    {
        ReadOnlySpan<int> others = Ties[unit];
        ReadOnlySpan<double> weights = Weights[unit];
        Span<double> column = table[color..];
        for (int tie = 0; tie < others.Length; tie++)
            column[others[tie] * colorCount] += sign * weights[tie];
        return others.Length + others.Length / 2;
    }

    public override int ChargeTie(Span<double> row, int unit, int tie, int color, double times)
    {
        row[color] += times;
        return 1;
    }
}
