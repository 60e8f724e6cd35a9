using HyColor.Storage;

namespace HyColor.Model;

/// <summary>
/// What a rule or a goal charges, as a sum of three parts: places, pairs and choices that are left out. A move changes
/// only the parts that name its unit, so this tells what any move does. It is computed plainly here, and the searches'
/// tables are asserted against it.
/// </summary>
internal sealed record Price
{
    /// <summary>
    /// What weighs nothing still costs this share of the lightest weight, so it is not given up idly.
    /// </summary>
    private const double NominalShare = 1e-6;

    public static Price Free { get; } = new();

    /// <summary>What it costs that a unit has a color, whatever the others have.</summary>
    public Func<int, int, double>? Place { get; init; }

    public PairCosts[] Pairs { get; init; } = [];

    /// <summary>What it costs that a choice has no color at all, or null for nothing.</summary>
    public double[]? LeavingOut { get; init; }

    public bool IsFree => Place is null && Pairs.Length == 0 && LeavingOut is null;

    /// <summary>The cost that stands in for a weight of 0 among these.</summary>
    public static double NominalCost(ReadOnlySpan<double> weights)
    {
        double lightest = double.PositiveInfinity;
        foreach (double weight in weights)
        {
            if (weight > 0 && weight < lightest)
                lightest = weight;
        }

        return NominalShare * (double.IsFinite(lightest) ? lightest : 1);
    }

    /// <summary>What a unit would add in a color, while the others keep theirs.</summary>
    public double Of(int unit, int color, int[] colors)
    {
        double cost = Place?.Invoke(unit, color) ?? 0;
        foreach (PairCosts pairs in Pairs)
            cost += pairs.Of(unit, color, colors);
        return cost;
    }

    /// <summary>What all the colors cost.</summary>
    public double Total(Partition choices, int[] colors)
    {
        double total = 0;
        foreach (PairCosts pairs in Pairs)
            total += pairs.Total(colors);
        if (Place is null && LeavingOut is null)
            return total;

        for (int choice = 0; choice < choices.Count; choice++)
        {
            double cost = LeavingOut?[choice] ?? 0;
            foreach (int unit in choices[choice])
            {
                if (colors[unit] != Coloring.None)
                    cost = Place?.Invoke(unit, colors[unit]) ?? 0;
            }

            total += cost;
        }

        return total;
    }

    /// <summary>The same with other weights on the pairs, such as those that a search adapts.</summary>
    public Price Reweighted(Func<Adjacency, TieWeights> weightsFor) =>
        this with { Pairs = Array.ConvertAll(Pairs, pairs => pairs with { Weights = weightsFor(pairs.Ties) }) };
}
