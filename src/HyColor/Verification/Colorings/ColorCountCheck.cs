namespace HyColor.Verification;

/// <summary>The coloring takes no more colors than are at hand, and fills all the classes that are demanded.</summary>
internal static class ColorCountCheck
{
    public static Verdict? Fault(GivenColoring coloring)
    {
        ColoringOptions options = coloring.Options;
        int atHand = ColorsAtHand(options);
        if (atHand < int.MaxValue && CountOf(coloring) > atHand)
            return Verdict.Rejected($"The coloring takes {CountOf(coloring)} colors, and there are only {atHand}.");
        if (options.ClassCount is int demanded && UsedClasses(coloring) < demanded)
            return Verdict.Rejected($"The coloring has {UsedClasses(coloring)} classes, and {demanded} are demanded.");
        return null;
    }

    /// <summary>The colors that are used, or the highest one where a demand names colors by their numbers.</summary>
    public static int CountOf(GivenColoring coloring) =>
        NamesColors(coloring.Options) ? Math.Min(coloring.Highest, int.MaxValue - 1) + 1 : UsedClasses(coloring);

    private static bool NamesColors(ColoringOptions options) =>
        options.HasLists || options.Palette is not null || options.OrdersColors() || SpacesOrKeeps(options);

    private static bool SpacesOrKeeps(ColoringOptions options) =>
        options.Spacing is not null || options.Keep is not null;

    private static int ColorsAtHand(ColoringOptions options)
    {
        // A target alone is no limit: a coloring above it is still a coloring.
        bool isTargetALimit = options.Relax != Relaxation.None || SpacesOrKeeps(options);
        int? asked = options.ClassCount ?? (isTargetALimit ? options.TargetColors : null);
        if (asked is not null || options.Palette is not null)
            return Math.Min(asked ?? int.MaxValue, options.Palette?.Count ?? int.MaxValue);
        int highestKept = options.Keep?.DefaultIfEmpty(-1).Max() ?? -1;
        return highestKept < 0 ? int.MaxValue : highestKept + 1;
    }

    private static int UsedClasses(GivenColoring coloring)
    {
        bool[] isUsed = new bool[coloring.ClassBound];
        int count = 0;
        int[] classes = coloring.Classes;
        for (int item = 0; item < classes.Length && count < isUsed.Length; item++)
        {
            if (classes[item] < 0 || isUsed[classes[item]])
                continue;
            isUsed[classes[item]] = true;
            count++;
        }

        return count;
    }
}
