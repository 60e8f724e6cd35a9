namespace HyColor.Problems;

/// <summary>The weight of each class, while items move between them.</summary>
internal sealed class ClassLoads
{
    private readonly double[]? weights;
    private readonly double[] loads;
    private readonly bool areWhole = true;

    /// <param name="itemWeights">A weight per item, or null for 1 each.</param>
    /// <param name="colors">A color per item.</param>
    /// <param name="colorCount">The number of classes.</param>
    public ClassLoads(IReadOnlyList<double>? itemWeights, int[] colors, int colorCount)
    {
        weights = itemWeights is null ? null : itemWeights as double[] ?? [.. itemWeights];
        loads = new double[colorCount];
        for (int item = 0; item < colors.Length; item++)
        {
            loads[colors[item]] += WeightOf(item);
            areWhole &= double.IsInteger(WeightOf(item));
            Tolerance += WeightOf(item) * 1e-12;
        }
    }

    public int Count => loads.Length;

    /// <summary>A gain below this may be a rounding error.</summary>
    public double Tolerance { get; }

    public double this[int color] => loads[color];

    public double WeightOf(int item) => weights is null ? 1 : weights[item];

    public void Shift(int from, int to, double weight)
    {
        loads[from] -= weight;
        loads[to] += weight;
    }

    /// <summary>What is to be made small: first the spread, and then the sum of squares.</summary>
    public (double Spread, double Squares) Unevenness() => (loads.Max() - loads.Min(), loads.Sum(load => load * load));

    /// <summary>Whether nothing could make the classes more even.</summary>
    public bool AreEven() => loads.Length == 0 || loads.Max() - loads.Min() <= (areWhole ? 1 : 0) + Tolerance;
}
