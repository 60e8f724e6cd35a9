namespace HyColor.Model;

/// <summary>What the items weigh, which capacities, dropping and evenness go by. By default each weighs 1.</summary>
internal sealed class ItemWeights
{
    /// <summary>The distance from 1 to the next double.</summary>
    private const double Precision = 1.0 / (1L << 52);

    public ItemWeights(ItemKind items, ColoringOptions options)
    {
        Values = options.WeighMembers ? MemberCounts(items, options) : Checked(items, options.Weights);
        AreWhole = Values is null || Array.TrueForAll(Values, double.IsInteger);
        RoundingError = AreWhole ? 0 : (items.Count + 2) * Precision;
    }

    /// <summary>The weight of each item, or null for 1 each.</summary>
    public double[]? Values { get; }

    public bool AreWhole { get; }

    /// <summary>
    /// The most by which rounding can put a sum of weights off, as a part of that sum. Fractions such as 0.1 and 0.2
    /// must fit 0.3, so loads are allowed this much and no more.
    /// </summary>
    public double RoundingError { get; }

    private static double[]? Checked(ItemKind items, IReadOnlyList<double>? weights)
    {
        if (weights is null)
            return null;
        if (weights.Count != items.Count)
            throw Demand.Refusal($"Weights has {weights.Count} weights for {items.Count} items.");

        const string Rule = "Weights must not be negative, and must have a finite sum.";
        double sum = 0;
        for (int item = 0; item < weights.Count; item++)
        {
            sum += weights[item];
            if (weights[item] < 0 || !double.IsFinite(sum))
                throw Demand.Refusal($"The weight of {items.Describe(item)} is {weights[item]}. {Rule}");
        }

        return [.. weights];
    }

    private static double[] MemberCounts(ItemKind items, ColoringOptions options)
    {
        if (options.Weights is not null)
            throw Demand.Refusal($"Items weigh either their members or the weights that are given, not both.");
        if (items.Memberships is not { } groups)
        {
            throw Demand.Refusal(
                $"Weighing members needs items that are in groups, such as exams with students, and these are not.");
        }

        double[] counts = new double[items.Count];
        for (int item = 0; item < counts.Length; item++)
            counts[item] = groups.Degree(item);
        return counts;
    }
}
