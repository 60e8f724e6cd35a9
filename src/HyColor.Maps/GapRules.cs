using HyColor.Maps.Shapes;
using static System.FormattableString;

namespace HyColor.Maps;

/// <summary>Which gap suits which features, and how to say what it means.</summary>
internal static class GapRules
{
    public const string InDegrees = "The points seem to be in longitude and latitude, so a gap without a unit is in "
        + "degrees. For a distance on the ground, give it in meters, such as 100m.";

    public const string PerhapsNotDegrees = "No two points conflict. A gap with a unit takes the coordinates for "
        + "longitude and latitude. If they are lengths, as on a floor plan, give the gap as a bare number.";

    /// <summary>One sentence on why the gap does not suit the shapes, or null if it does.</summary>
    public static string? Misfit(Shape[] shapes, MapOptions options, bool isProjected, Func<int, string> nameOf)
    {
        bool arePoints = Shape.ArePoints(shapes);
        if (options.GapInMeters is null)
        {
            return arePoints && options.Gap is null
                ? "Points conflict within a range, so they need a gap, such as 100m or a number in the map's units."
                : null;
        }

        if (Array.Exists(shapes, shape => shape.Polygons.Length > 0))
            return "A gap with a unit is for points. Between regions, give it as a number in the map's units.";
        if (isProjected)
            return "The points are not in longitude and latitude, so give the gap as a number in the map's units.";
        int stray = Array.FindIndex(shapes, shape => Array.Exists(shape.Points, IsOffGlobe));
        return stray < 0
            ? null
            : $"'{nameOf(stray)}' is not at a longitude and a latitude. If x and y are not swapped, give the gap as a "
                + "number in the map's units.";
    }

    /// <summary>What two features do when they conflict, to follow "when they".</summary>
    public static string Describe(MapOptions options) => options switch
    {
        { GapInMeters: double meters } => Invariant($"are at most {meters:#,0.######} m apart on the ground"),
        { Gap: double gap } => Invariant($"are at most {gap} apart"),
        { CornersTouch: true } => "meet, if only at a point",
        _ => "share a border or overlap",
    };

    /// <summary>Some maps of the Pacific count longitude to 360.</summary>
    private static bool IsOffGlobe(Xy point) => Math.Abs(point.X) > 360 || Math.Abs(point.Y) > 90;
}
