using HyColor.Model;

namespace HyColor.Verification;

/// <summary>
/// The positions of the colors and the distances of the pairs, as the checkers read them from the options.
/// </summary>
internal static class GivenOrder
{
    public static bool KeepsApart(this ColoringOptions options) => options.Apart is not null || options.ApartByWeight;

    /// <summary>Whether a rule speaks of the order of the colors.</summary>
    public static bool OrdersColors(this ColoringOptions options) => options.KeepsApart() || options.Before?.Count > 0;

    public static long PositionOf(this ColoringOptions options, int color) =>
        (color < options.Palette?.Count ? options.Palette[color].Position : null) ?? color;

    public static long DistanceOf(this ColoringOptions options, int color, int otherColor) =>
        Math.Abs(options.PositionOf(color) - options.PositionOf(otherColor));

    /// <summary>How far apart two conflicting items must be. They always differ, so it is at least 1.</summary>
    public static double DemandedDistance(this ColoringOptions options, ItemKind items, int one, int other)
    {
        if (!options.ApartByWeight)
            return options.Apart ?? 1;
        int low = Math.Min(one, other);
        int high = Math.Max(one, other);
        return Math.Max(1, Math.Ceiling(options.ClashWeight?.Invoke(low, high) ?? items.ClashWeight(low, high)));
    }
}
