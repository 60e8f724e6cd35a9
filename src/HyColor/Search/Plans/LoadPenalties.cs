using HyColor.Model;

namespace HyColor.Search;

/// <summary>
/// What classes that are too heavy, too light or empty cost a search, on the scale of one conflict. A class that stays
/// out of bounds is made to cost more, so that its excess moves on to others.
/// </summary>
/// <param name="loads">The loads and their limits.</param>
/// <param name="meanWeight">An excess of this much costs as much as a conflict.</param>
internal sealed class LoadPenalties(ClassLoads loads, double meanWeight)
{
    /// <summary>Any excess costs this much on top, so that a tiny one is not put up with.</summary>
    private const double ExcessFee = 0.25;

    private readonly double[] classWeights = [.. Enumerable.Repeat(1.0, loads.Count)];
    private readonly double perLoad = 1 / meanWeight;

    /// <summary>Whether adding to a class can lower its penalty.</summary>
    public bool MayRewardAdding { get; } = loads.ForbidsEmptyClasses;

    /// <summary>The penalty of a class after a change.</summary>
    public double Of(int color, double addedLoad = 0, int addedUnits = 0)
    {
        double excess = Math.Max(loads.Overload(color, addedLoad), loads.Least - loads[color] - addedLoad);
        if (excess > 0)
            return classWeights[color] * (excess * perLoad + ExcessFee);
        return MayRewardAdding && loads.SizeOf(color) + addedUnits == 0 ? classWeights[color] : 0;
    }

    public void MakeHeavier(int color) => classWeights[color]++;
}
