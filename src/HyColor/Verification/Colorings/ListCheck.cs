namespace HyColor.Verification;

/// <summary>A pinned item has its color, and an item with a list has one from it or none.</summary>
internal static class ListCheck
{
    public static Verdict? Fault(GivenColoring coloring)
    {
        int[] colors = coloring.Colors;
        if (coloring.Options.Pins is { } pins)
        {
            foreach ((int item, int color) in pins)
            {
                if (colors[item] != color)
                    return Verdict.Rejected($"The color of {Name(item)} is not the one it is pinned to.");
            }
        }

        if (coloring.Options.Allowed is { } allowed)
        {
            foreach ((int item, int[] list) in allowed)
            {
                if (colors[item] >= 0 && Array.IndexOf(list, colors[item]) < 0)
                    return Verdict.Rejected($"The color of {Name(item)} is not on its allowed list.");
            }
        }

        return null;

        string Name(int item) => coloring.Items.Describe(item);
    }
}
