namespace HyColor.Verification;

/// <summary>No class holds more than its capacity.</summary>
internal static class LoadCheck
{
    /// <summary>The distance from 1 to the next double.</summary>
    private const double Precision = 1.0 / (1L << 52);

    public static Verdict? Fault(GivenColoring coloring)
    {
        ColoringOptions options = coloring.Options;
        if (options.Capacity is null && options.Palette is null)
            return null;

        int[] colors = coloring.Colors;
        double[] loads = new double[coloring.ClassBound];
        for (int item = 0; item < colors.Length; item++)
        {
            if (colors[item] >= 0)
                loads[coloring.Classes[item]] += coloring.WeightOf(item);
        }

        double allowance = AllowanceFor(options);
        for (int item = 0; item < colors.Length; item++)
        {
            if (colors[item] < 0)
                continue;
            double load = loads[coloring.Classes[item]];
            double capacity = CapacityOf(options, colors[item]);
            if (load > capacity * (1 + allowance))
            {
                return Verdict.Rejected(
                    $"The load of {coloring.Describe(colors[item])} is {load:G15}, and it holds {capacity:G15}.");
            }
        }

        return null;
    }

    /// <summary>What a color holds. Infinite without a capacity.</summary>
    public static double CapacityOf(ColoringOptions options, int color)
    {
        double? own = color < options.Palette?.Count ? options.Palette[color].Capacity : null;
        return Math.Min(options.Capacity ?? double.PositiveInfinity, own ?? double.PositiveInfinity);
    }

    /// <summary>
    /// The part by which a load may pass its capacity. Whole weights add up exactly. Fractions such as 0.1 and 0.2 must
    /// fit 0.3, so they get what rounding can put between two orders of adding them, and no more.
    /// </summary>
    public static double AllowanceFor(ColoringOptions options) =>
        options.Weights is { } weights && !weights.All(double.IsInteger) ? 2 * (weights.Count + 2) * Precision : 0;
}
