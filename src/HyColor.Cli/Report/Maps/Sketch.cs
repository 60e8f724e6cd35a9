using System.Globalization;
using System.Text;
using HyColor.Maps;
using NetTopologySuite.Geometries;
using NetTopologySuite.Simplify;

namespace HyColor.Cli.Report.Maps;

/// <summary>A map's rings in the units of the page, with y downward. A point is a small ring.</summary>
internal sealed class Sketch
{
    /// <summary>The longer side. Points are written as whole numbers, and this leaves room to zoom in.</summary>
    public const int Size = 4000;

    /// <summary>A side that spans more degrees is bent by the projection, and gets points in between.</summary>
    private const double LongestStraight = 2;

    /// <summary>The dots of a few points have the larger radius, and those of a crowd the smaller.</summary>
    private const int SmallestDot = 5, LargestDot = 44;

    /// <summary>The corners of the ring that stands for a dot.</summary>
    private const int DotCorners = 8;

    /// <summary>The radius of a point's dot. It is 0 on a map of regions.</summary>
    private readonly int dot;

    public Sketch(Map map)
    {
        Geometry[] shapes =
            [.. map.Graph.Items.Select(region => map.HasPoints ? region.ToPoints() : (Geometry)region.ToGeometry())];
        Func<Coordinate, Coordinate>? project = map.IsGeographic ? Projection.For(shapes) : null;
        Regions = Array.ConvertAll(shapes, shape => RingsOf(shape)
            .Select(ring => project is null ? ring : [.. Densified(ring).Select(project)])
            .ToArray());

        // The dots of evenly spread points then cover about a twelfth of the map.
        dot = map.HasPoints ? Math.Clamp((int)(Size / Math.Sqrt(shapes.Length) / 6), SmallestDot, LargestDot) : 0;
        Envelope extent = ExtentOf(Enumerable.Range(0, Regions.Length));
        double scale = extent.MaxExtent > 0 ? Size / extent.MaxExtent : 0;
        Width = Math.Max(1, extent.Width * scale) + 2 * dot;
        Height = Math.Max(1, extent.Height * scale) + 2 * dot;
        foreach (Coordinate point in Regions.SelectMany(rings => rings).SelectMany(ring => ring))
        {
            point.X = dot + (point.X - extent.MinX) * scale;
            point.Y = dot + (extent.MaxY - point.Y) * scale;
        }

        if (map.HasPoints)
            Regions = Array.ConvertAll(Regions, points => Array.ConvertAll(points, point => DotAround(point[0])));

        // A region that lacks the hole for its enclave must not hide it.
        LargestFirst = [.. Enumerable.Range(0, shapes.Length).OrderByDescending(region => shapes[region].Area)];
    }

    /// <summary>The rings of each region.</summary>
    public Coordinate[][][] Regions { get; }

    public int[] LargestFirst { get; }

    public double Width { get; }

    public double Height { get; }

    public Envelope ExtentOf(IEnumerable<int> regions) =>
        new(regions.SelectMany(region => Regions[region]).SelectMany(ring => ring));

    /// <summary>A region as SVG path data, which strays from it by at most the tolerance and the rounding.</summary>
    public string PathOf(int region, double tolerance)
    {
        if (dot > 0)
            return string.Concat(Regions[region].Select(CircleOf));
        var path = new StringBuilder();
        foreach (Coordinate[] ring in Regions[region])
        {
            (int X, int Y)[] points =
            [
                .. DouglasPeuckerLineSimplifier.Simplify(ring, tolerance)
                    .Select(point => ((int)Math.Round(point.X), (int)Math.Round(point.Y))),
            ];
            if (points.Distinct().Count() < 3)
                continue;
            path.Append(CultureInfo.InvariantCulture, $"M{points[0].X} {points[0].Y}l");
            for (int i = 1; i < points.Length - 1; i++)
            {
                AppendNumber(points[i].X - points[i - 1].X);
                AppendNumber(points[i].Y - points[i - 1].Y);
            }

            path.Append('z');
        }

        // A region that is too small for an outline is still a dot.
        if (path.Length == 0 && Regions[region] is [[Coordinate first, ..], ..])
            path.Append(CultureInfo.InvariantCulture, $"M{first.X - 1:0} {first.Y - 1:0}h3v3h-3z");
        return path.ToString();

        void AppendNumber(int number) => path.Append(number < 0 || path[^1] == 'l' ? "" : " ")
            .Append(number.ToString(CultureInfo.InvariantCulture));
    }

    /// <summary>The line between two features of points as SVG path data, unless one has several points.</summary>
    public string LineBetween(int one, int other) => (Regions[one], Regions[other]) is ([var from], [var to])
        ? FormattableString.Invariant($"M{from[0].X - dot:0} {from[0].Y:0} {to[0].X - dot:0} {to[0].Y:0}")
        : "";

    /// <summary>A point has one ring of just itself, until it is given its dot.</summary>
    private static IEnumerable<Coordinate[]> RingsOf(Geometry shape) =>
        ((GeometryCollection)shape).Geometries.SelectMany(part => part is Polygon polygon
            ? polygon.Holes.Prepend(polygon.Shell).Select(ring => ring.Coordinates)
            : [part.Coordinates]);

    /// <summary>The ring starts to the right of its center.</summary>
    private Coordinate[] DotAround(Coordinate center) =>
    [
        .. Enumerable.Range(0, DotCorners + 1).Select(corner => double.SinCosPi(2.0 * corner / DotCorners))
            .Select(turn => new Coordinate(center.X + dot * turn.CosPi, center.Y + dot * turn.SinPi)),
    ];

    /// <summary>One arc that ends just beside its start is a circle.</summary>
    private string CircleOf(Coordinate[] ring) =>
        FormattableString.Invariant($"M{ring[0].X:0} {ring[0].Y:0}a{dot} {dot} 0 1 0 0 .1z");

    private static IEnumerable<Coordinate> Densified(Coordinate[] ring)
    {
        for (int i = 0; i + 1 < ring.Length; i++)
        {
            var side = new LineSegment(ring[i], ring[i + 1]);
            int steps = 1 + (int)(side.Length / LongestStraight);
            for (int step = 0; step < steps; step++)
                yield return side.PointAlong((double)step / steps);
        }

        yield return ring[^1];
    }
}
