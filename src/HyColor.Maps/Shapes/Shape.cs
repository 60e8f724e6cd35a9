using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace HyColor.Maps.Shapes;

/// <summary>The area of one feature, or its points.</summary>
/// <param name="Polygons">For each polygon its rings: the shell, and then the holes.</param>
internal sealed record Shape(Xy[][][] Polygons)
{
    public static Shape None { get; } = new([]);

    /// <summary>Its points, which count only where no feature has an area.</summary>
    public Xy[] Points { get; init; } = [];

    /// <summary>Whether the feature has points or lines, which are no part of a region.</summary>
    public bool HasPointsOrLines { get; init; }

    /// <summary>Whether a ring had to be closed or turned around while it was read.</summary>
    public bool WasMended { get; init; }

    /// <summary>The extent of its area.</summary>
    public Box Box => Polygons.Aggregate(Box.Empty, (box, rings) => box.With(Box.Of(rings[0])));

    /// <summary>The first shape with a coordinate that counts and is no finite number, or -1.</summary>
    public static int FindNotFinite(Shape[] shapes, bool byPoints) => Array.FindIndex(shapes, shape =>
        byPoints ? !AreFinite(shape.Points) : !shape.Polygons.All(rings => rings.All(AreFinite)));

    /// <summary>Whether some shapes have points and no area, so that it is the points that conflict.</summary>
    public static bool ArePoints(Shape[] shapes) =>
        Array.TrueForAll(shapes, shape => shape.Polygons.Length == 0)
        && Array.Exists(shapes, shape => shape.Points.Length > 0);

    public static Shape Of(Geometry? geometry)
    {
        if (geometry is null || geometry.IsEmpty)
            return None;
        Xy[][][] polygons =
            [.. PolygonExtracter.GetPolygons(geometry).Where(part => !part.IsEmpty).Cast<Polygon>().Select(RingsOf)];
        IEnumerable<Geometry> points = PointExtracter.GetPoints(geometry).Where(part => !part.IsEmpty);
        return new Shape(polygons)
        {
            Points = [.. points.Select(point => new Xy(point.Coordinate.X, point.Coordinate.Y))],
            HasPointsOrLines = geometry.Dimension < Dimension.Surface,
        };
    }

    /// <summary>Whether two shapes have one extent, but for what a GIS may round or simplify in saving.</summary>
    public bool IsLike(Shape other, bool byPoints)
    {
        const double SlackOfSize = 0.05, SlackOfCoordinates = 1e-6;
        Box first = byPoints ? Box.Of(Points) : Box;
        Box second = byPoints ? Box.Of(other.Points) : other.Box;
        if (first == Box.Empty || second == Box.Empty)
            return first == second;
        double rounding = byPoints ? SlackOfCoordinates * Math.Max(1, first.Magnitude) : 0;
        double slack = SlackOfSize * first.Diagonal + rounding;
        return first.Grown(slack).Holds(second) && second.Grown(slack).Holds(first);
    }

    private static bool AreFinite(Xy[] points) =>
        Array.TrueForAll(points, point => double.IsFinite(point.X) && double.IsFinite(point.Y));

    private static Xy[][] RingsOf(Polygon polygon) =>
    [
        .. polygon.Holes.Prepend(polygon.Shell).Where(ring => !ring.IsEmpty)
            .Select(ring => Rings.Close(Array.ConvertAll(ring.Coordinates, point => new Xy(point.X, point.Y)))),
    ];
}
