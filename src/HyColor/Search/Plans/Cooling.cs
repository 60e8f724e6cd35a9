using System.Runtime.CompilerServices;
using HyColor.Execution;

namespace HyColor.Search;

/// <summary>
/// The temperatures of an annealing: round after round from hot to cold, each longer than the last, and the last one
/// stretched to end with the limit. It takes no logarithm, since those differ between platforms.
/// </summary>
/// <param name="hot">The first temperature of a round.</param>
/// <param name="cold">The last but for a final quench.</param>
internal sealed class Cooling(double hot, double cold)
{
    private const double StageFactor = 0.93;

    /// <summary>
    /// An interruption wastes the round that it cuts, and short rounds are weak: this is the balance.
    /// </summary>
    private const double RoundGrowth = 1.6;

    /// <summary>
    /// The last round takes this part of the work ahead, since it is lost if the forecast is too high.
    /// </summary>
    private const double LastRoundPart = 0.92;

    /// <summary>A plan settles below so many times the cold temperature, so those stages take longer.</summary>
    private const double SettlingRatio = 8;

    /// <summary>How many times longer at most. Against even stages, it saves a tenth of the clashes of exams.</summary>
    private const double MaxLingering = 3;

    /// <summary>The means of the order statistics of so many exponential numbers, which are harmonic sums.</summary>
    private static readonly float[] Exponentials = HarmonicTails(1 << 11);

    // The first round is a quick descent from where the search starts.
    private double temperature = Math.Min(hot, 2 * cold);
    private double sweepsPerStage = 1;
    private int sweeps;
    private long roundBegan;

    /// <summary>A light cost and the mean one, from a sample. Costs that stand in for 0 are passed over.</summary>
    public static (double Light, double Mean) ScaleOf(ReadOnlySpan<double> costs)
    {
        const int SampleSize = 1 << 16;
        List<double> sample = [];
        for (int i = 0; i < costs.Length; i += 1 + costs.Length / SampleSize)
        {
            if (costs[i] > 0 && double.IsFinite(costs[i]))
                sample.Add(costs[i]);
        }

        if (sample.Count == 0)
            return (1, 1);
        double mean = sample.Average();
        sample.RemoveAll(cost => cost <= 1e-5 * mean);
        sample.Sort();
        return (sample[sample.Count / 20], mean);
    }

    /// <summary>How much worse the next move may make things.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Slack(Rng rng) => temperature * Exponential(rng);

    /// <summary>A random number with the exponential distribution of mean 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Exponential(Rng rng) => Exponentials[rng.Next(Exponentials.Length)];

    /// <summary>Counts one pass over all choices.</summary>
    /// <param name="now">The thread's work so far.</param>
    /// <param name="end">What that is forecast to be at the limit.</param>
    public void EndSweep(long now, long end)
    {
        double lingering = Math.Clamp(SettlingRatio * cold / Math.Max(temperature, cold), 1, MaxLingering);
        sweeps++;
        if (sweeps < sweepsPerStage * lingering)
            return;
        sweeps = 0;
        if (temperature > 0)
        {
            temperature = temperature > cold ? StageFactor * temperature : 0;
            return;
        }

        temperature = hot;
        double roundsAhead = (end - now) / (now - roundBegan + 1.0);
        bool fitsTwoMore = roundsAhead > RoundGrowth * (1 + RoundGrowth);
        sweepsPerStage *= fitsTwoMore ? RoundGrowth : LastRoundPart * roundsAhead;
        roundBegan = now;
    }

    private static float[] HarmonicTails(int count)
    {
        float[] tails = new float[count];
        double sum = 0;
        for (int i = 0; i < count; i++)
        {
            sum += 1.0 / (count - i);
            tails[i] = (float)sum;
        }

        return tails;
    }
}
