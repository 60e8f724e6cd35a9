namespace HyColor;

/// <summary>A coloring and a lower bound, both checked against the problem as it was given.</summary>
public class ColoringResult
{
    private readonly int[]? colors;
    private readonly double[]? weights;

    internal ColoringResult(int[]? colors, int colorCount, Certificate certificate, double[]? weights)
    {
        this.colors = colors;
        this.weights = weights;
        ColorCount = colorCount;
        Certificate = certificate;
    }

    private protected ColoringResult(ColoringResult other)
        : this(other.colors, other.ColorCount, other.Certificate, other.weights)
    {
        Status = other.Status;
        Reason = other.Reason;
        Proof = other.Proof;
        Warnings = other.Warnings;
        GivenUp = other.GivenUp;
        SpacingCost = other.SpacingCost;
        ClosePairs = other.ClosePairs;
        Moved = other.Moved;
        TimeToBest = other.TimeToBest;
        Work = other.Work;
        Palette = other.Palette;
    }

    /// <summary>What the run established.</summary>
    public ColoringStatus Status { get; internal init; }

    /// <summary>
    /// Whether there is a coloring that keeps the demands, if perhaps above the target. Only demands can prevent one.
    /// </summary>
    public bool HasColoring => colors is not null;

    /// <summary>
    /// The color of each item, from 0, or -1 for one that is left out or not chosen. Empty without a coloring.
    /// </summary>
    public IReadOnlyList<int> Colors => colors ?? [];

    /// <summary>The highest color plus one. A lower one may be unused only where a demand names colors.</summary>
    public int ColorCount { get; }

    /// <summary>The items of each color, in ascending order.</summary>
    public IReadOnlyList<IReadOnlyList<int>> Classes => field ??= GroupByColor(item => item);

    /// <summary>The weight of each class: the sum of its items' weights, or without weights its size.</summary>
    public IReadOnlyList<double> ClassWeights => field ??= WeighClasses();

    /// <summary>The weight of the heaviest class less that of the lightest.</summary>
    public double Spread => ColorCount == 0 ? 0 : ClassWeights.Max() - ClassWeights.Min();

    /// <summary>No coloring that gives nothing up has fewer colors.</summary>
    public int LowerBound => Certificate.LowerBound ?? Certificate.Clique.Count;

    /// <summary>The evidence for the lower bound, or for there being no coloring at all.</summary>
    public Certificate Certificate { get; }

    /// <summary>One sentence for people on what the <see cref="Certificate"/> shows. Its wording may change.</summary>
    public string Proof { get; internal init; } = "";

    /// <summary>
    /// The clashes or the items that <see cref="ColoringOptions.Relax"/> gave up, the heaviest first.
    /// </summary>
    public IReadOnlyList<Concession> GivenUp { get; internal init; } = [];

    /// <summary>Under <see cref="ColoringOptions.Spacing"/>, the total cost of the coloring. Otherwise null.</summary>
    public double? SpacingCost { get; internal init; }

    /// <summary>The pairs that make up <see cref="SpacingCost"/>, each weighing its cost, the dearest first.</summary>
    public IReadOnlyList<Concession> ClosePairs { get; internal init; } = [];

    /// <summary>
    /// Under <see cref="ColoringOptions.Keep"/>, the items that changed or lost their color. Otherwise null.
    /// </summary>
    public IReadOnlyList<int>? Moved { get; internal init; }

    /// <summary>One sentence for people on why the status is impossible or undecided. Otherwise null.</summary>
    public string? Reason { get; internal init; }

    /// <summary>
    /// What the run had to repair or do without. Those of the input are in <see cref="Graph.Warnings"/>.
    /// </summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>The time from the start of the call until the best coloring was found.</summary>
    public TimeSpan TimeToBest { get; internal init; }

    /// <summary>The work spent per thread, in the units of <see cref="ColoringOptions.WorkLimit"/>.</summary>
    public long Work { get; internal init; }

    /// <summary>The colors without a copy, for writers.</summary>
    internal ReadOnlySpan<int> ColorSpan => colors;

    /// <summary>The names under which the colors are saved, if they have any.</summary>
    internal IReadOnlyList<PaletteColor>? Palette { get; init; }

    private protected T[][] GroupByColor<T>(Func<int, T> valueOf)
    {
        int[] sizes = new int[ColorCount];
        foreach (int color in ColorSpan)
        {
            if (color >= 0)
                sizes[color]++;
        }

        T[][] classes = Array.ConvertAll(sizes, size => size == 0 ? [] : new T[size]);
        for (int item = ColorSpan.Length - 1; item >= 0; item--)
        {
            if (ColorSpan[item] is >= 0 and int color)
            {
                sizes[color]--;
                classes[color][sizes[color]] = valueOf(item);
            }
        }

        return classes;
    }

    private double[] WeighClasses()
    {
        double[] sums = new double[ColorCount];
        for (int item = 0; item < ColorSpan.Length; item++)
        {
            if (ColorSpan[item] >= 0)
                sums[ColorSpan[item]] += weights?[item] ?? 1;
        }

        return sums;
    }
}
