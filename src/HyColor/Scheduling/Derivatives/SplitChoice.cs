using HyColor.Execution;

namespace HyColor.Scheduling;

/// <summary>
/// Chooses how many of some colors go to the columns in the next try at a bidirectional coloring. Good splits lie
/// together, so it mostly stays near the one that came closest. There may be several such valleys, so it also leaps.
/// </summary>
internal sealed class SplitChoice(int colorCount, Rng rng)
{
    private const double LeapChance = 0.25;

    /// <summary>A step from the most promising split goes up to so far either way.</summary>
    private const int LongestStep = 2;

    /// <summary>Of the tries that do not leap, so many repeat the most promising split.</summary>
    private const double RepeatChance = 1.0 / 3;

    /// <summary>How near the last try of each split came, or null before its first.</summary>
    private readonly int?[] faults = new int?[colorCount + 1];

    public void Record(int columnColors, int fewestFaults) => faults[columnColors] = fewestFaults;

    /// <param name="held">The column colors of the best coloring, which has one color more in all.</param>
    public int Next(int held)
    {
        int[] nearest = [held, held - 1];
        rng.Shuffle(nearest);
        foreach (int split in nearest)
        {
            if (split >= 0 && split <= colorCount && faults[split] is null)
                return split;
        }

        if (rng.Chance(LeapChance))
            return rng.Next(colorCount + 1);
        int best = Array.IndexOf(faults, faults.Min());
        int step = rng.Chance(RepeatChance) ? 0 : rng.Next(2 * LongestStep + 1) - LongestStep;
        return Math.Clamp(best + step, 0, colorCount);
    }
}
