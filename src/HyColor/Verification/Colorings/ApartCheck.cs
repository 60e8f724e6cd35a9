namespace HyColor.Verification;

/// <summary>Items that conflict are as far apart as is demanded.</summary>
internal static class ApartCheck
{
    public static Verdict? Fault(GivenColoring coloring)
    {
        if (!coloring.Options.KeepsApart())
            return null;
        long longestTooShort = coloring.Options.Apart - 1 ?? long.MaxValue;
        foreach ((int low, int high) in new NearPairs(coloring, longestTooShort).WithRepeats())
        {
            long distance = coloring.Options.DistanceOf(coloring.Colors[low], coloring.Colors[high]);
            double demanded = coloring.Options.DemandedDistance(coloring.Items, low, high);
            if (distance < demanded)
            {
                string pair = $"{coloring.Items.Describe(low)} and {coloring.Items.Describe(high)}";
                return Verdict.Rejected($"The colors of {pair} are {distance} apart, and must be {demanded}.");
            }
        }

        return null;
    }
}
