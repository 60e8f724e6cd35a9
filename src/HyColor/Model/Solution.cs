namespace HyColor.Model;

/// <summary>
/// A color per unit, or none, that keeps every rule, with what it comes to under each goal. It never changes.
/// </summary>
/// <remarks>
/// Plain coloring improves a core many times a second, and extending that to a huge graph takes a whole pass. So its
/// solutions are deferred: the colors are made only if somebody asks, and may turn out fewer than promised.
/// </remarks>
internal sealed class Solution
{
    private readonly Lazy<int[]> colors;

    public Solution(int[] colors, int count, double[] measures)
    {
        this.colors = new Lazy<int[]>(colors);
        Count = count;
        Measures = measures;
    }

    public Solution(Func<int[]> makeColors, int count, double[] measures)
    {
        colors = new Lazy<int[]>(makeColors);
        Count = count;
        Measures = measures;
        IsDeferred = true;
    }

    public int[] Colors => colors.Value;

    /// <summary>The highest color plus one.</summary>
    public int Count { get; }

    /// <summary>In step with <see cref="Demands.Goals"/>. What has not been measured is infinite.</summary>
    public double[] Measures { get; }

    /// <summary>The cost of what it gives up, beyond what every solution must.</summary>
    public double Loss { get; init; }

    public bool IsDeferred { get; }

    /// <summary>The first goal in which two solutions differ decides.</summary>
    public bool IsBetterThan(Solution? other)
    {
        if (other is null)
            return true;
        for (int rank = 0; rank < Measures.Length; rank++)
        {
            if (Measures[rank] != other.Measures[rank])
                return Measures[rank] < other.Measures[rank];
        }

        return false;
    }
}
