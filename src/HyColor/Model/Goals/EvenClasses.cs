namespace HyColor.Model;

/// <summary>
/// The heaviest class less the lightest is made small. With a number of classes the search goes on until they are
/// even. Otherwise it stops at the fewest colors, and the balancing at the end is all that this goal gets.
/// </summary>
/// <param name="enough">The search may stop at this spread.</param>
internal sealed class EvenClasses(double enough) : Goal
{
    /// <summary>Fractional loads count as even when they differ by less than this part of their total.</summary>
    private const double NegligibleSpread = 1e-9;

    public override bool AllowsPeeling => true;

    public static EvenClasses? Of(ColoringOptions options, ItemWeights weights)
    {
        if (options.ClassCount is int classes)
            return new EvenClasses(LeastSpread(options, weights, classes));
        return options.Balance || weights.Values is not null ? new EvenClasses(double.PositiveInfinity) : null;
    }

    public override double Measure(PlanModel model, int[] colors, ClassLoads loads) => loads.Spread;

    public override bool MayStopAt(double measure, int fewestColors) => measure <= enough;

    public override bool IsProvedLeast(double measure, int fewestColors) =>
        measure <= (double.IsFinite(enough) ? enough : 0);

    /// <summary>The heaviest class only grows, and the lightest can gain no more than all that is open.</summary>
    public override double LeastGiven(ClassLoads loads, double openWeight)
    {
        // Classes that stay empty at the top do not count, so nothing is known until their number is.
        if (!loads.ForbidsEmptyClasses)
            return 0;
        double othersEach = (loads.Total - loads.Heaviest + openWeight) / Math.Max(1, loads.Count - 1);
        return loads.Heaviest - Math.Min(loads.Lightest + openWeight, othersEach);
    }

    /// <summary>
    /// Loads differ by multiples of the weights' common divisor, and the heaviest item may stand out alone.
    /// </summary>
    private static double LeastSpread(ColoringOptions options, ItemWeights weights, int classes)
    {
        if (weights.Values is not { Length: > 0 } values)
            return 1;
        bool mayLeaveOut = options.OneOf?.Count > 0 || options.Relax == Relaxation.Drop;
        if (mayLeaveOut || classes == 1)
            return 0;

        double total = values.Sum();
        double heaviest = values.Max();
        double othersEach = (total - heaviest) / (classes - 1);
        return weights.AreWhole
            ? Math.Max(values.Aggregate(0.0, CommonDivisor), heaviest - Math.Floor(othersEach))
            : Math.Max(total * NegligibleSpread, heaviest - othersEach);
    }

    private static double CommonDivisor(double a, double b) => b == 0 ? a : CommonDivisor(b, a % b);
}
