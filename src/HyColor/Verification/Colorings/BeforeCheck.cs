namespace HyColor.Verification;

/// <summary>Of each pair that has two colors, the first item has the earlier one.</summary>
internal static class BeforeCheck
{
    public static Verdict? Fault(GivenColoring coloring)
    {
        if (coloring.Options.Before is not { } pairs)
            return null;
        int[] colors = coloring.Colors;
        foreach ((int first, int second) in pairs)
        {
            if (colors[second] >= 0 && colors[first] >= colors[second])
            {
                string later = coloring.Items.Describe(second);
                return Verdict.Rejected(
                    $"The color of {coloring.Items.Describe(first)} is not before that of {later}.");
            }
        }

        return null;
    }
}
