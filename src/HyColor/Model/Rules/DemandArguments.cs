using static System.FormattableString;

namespace HyColor.Model;

/// <summary>
/// Finds demands that are malformed or contradict each other, and says so in words that suit the command too.
/// </summary>
internal static class DemandArguments
{
    /// <summary>What is wrong, or null.</summary>
    public static string? Fault(ItemKind items, ColoringOptions options) =>
        FaultInNumbers(options) ?? FaultInWeights(items, options) ?? FaultInPalette(items, options)
        ?? FaultInRows(items, options.Together, "Together") ?? FaultInRows(items, options.OneOf, "OneOf")
        ?? FaultInChoices(items, options);

    private static string? FaultInNumbers(ColoringOptions options) =>
        !IsCapacity(options.Capacity) ? "The capacity must be a number that is not negative."
        : options.ClassCount is < 1 or > Arguments.ColorLimit
            ? Invariant($"The number of classes must be from 1 to {Arguments.ColorLimit:N0}.")
        : options.ClassCount > options.TargetColors
            ? Invariant($"{options.ClassCount} classes cannot be had with {options.TargetColors} colors.")
        : options.ClassCount > options.Palette?.Count
            ? Invariant($"{options.ClassCount} classes cannot be had with a palette of {options.Palette.Count}.")
        : options.Relax is < Relaxation.None or > Relaxation.Drop ? "Relax is unknown."
        : options is { Relax: not Relaxation.None, TargetColors: null, ClassCount: null, Palette: null }
            ? "Relaxing needs the colors at hand: a number of colors, a number of classes or a palette."
        : null;

    private static string? FaultInWeights(ItemKind items, ColoringOptions options) =>
        !options.WeighMembers ? null
        : options.Weights is not null ? "Items weigh either their members or the weights that are given, not both."
        : items.Memberships is null
            ? "Weighing members needs items that are in groups, such as exams with their students, and these are not."
        : null;

    private static string? FaultInPalette(ItemKind items, ColoringOptions options)
    {
        if (options.Palette is not { } palette)
            return null;
        if (palette.Count is 0 or > Arguments.ColorLimit)
            return Invariant($"A palette must have from 1 to {Arguments.ColorLimit:N0} colors.");

        HashSet<string> names = [];
        foreach (PaletteColor? color in palette)
        {
            if (string.IsNullOrWhiteSpace(color?.Name))
                return "A color of the palette has no name.";
            if (!names.Add(color.Name.Trim()))
                return $"The palette has '{color.Name}' twice.";
            if (!IsCapacity(color.Capacity))
                return $"The capacity of '{color.Name}' must be a number that is not negative.";
        }

        IEnumerable<(int Item, int Color)> named = (options.Pins?.Select(pin => (pin.Key, pin.Value)) ?? [])
            .Concat(options.Allowed?.SelectMany(list => list.Value.Select(color => (list.Key, color))) ?? []);
        return named.Where(pair => pair.Color >= palette.Count)
            .Select(pair => $"A pin or list gives {items.Describe(pair.Item)} a color that the palette lacks.")
            .FirstOrDefault();
    }

    private static string? FaultInRows(ItemKind items, IReadOnlyList<IReadOnlyList<int>>? rows, string option)
    {
        foreach (IReadOnlyList<int>? row in rows ?? [])
        {
            if (row is null or [])
                return $"{option} has a row without items.";
            foreach (int item in row)
            {
                if ((uint)item >= (uint)items.Count)
                    return Invariant($"{option} names item {item}, but there are {items.Count}, numbered from 0.");
            }
        }

        return null;
    }

    private static string? FaultInChoices(ItemKind items, ColoringOptions options)
    {
        HashSet<int> grouped = [], optional = [];
        foreach (int[] group in options.OneOf?.Select(row => row.Distinct().ToArray()) ?? [])
        {
            foreach (int item in group)
            {
                if (!grouped.Add(item))
                    return $"Two one-of groups hold {items.Describe(item)}, which can stand for only one.";
            }

            optional.UnionWith(group.Length > 1 ? group : []);
        }

        return (optional.Count == 0 ? null : options.Together)?.Where(row => row.Distinct().Count() > 1)
            .SelectMany(row => row.Where(optional.Contains))
            .Select(item => $"A one-of group may leave {items.Describe(item)} without a color, so it cannot share one.")
            .FirstOrDefault();
    }

    private static bool IsCapacity(double? capacity) => capacity is null or >= 0;
}
