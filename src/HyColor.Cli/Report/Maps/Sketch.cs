using System.Globalization;
using System.Text;
using HyColor.Maps;
using NetTopologySuite.Geometries;
using NetTopologySuite.Simplify;

namespace HyColor.Cli.Report.Maps;

/// <summary>A map's rings in the units of the page, with y downward.</summary>
internal sealed class Sketch
{
    /// <summary>The longer side. Points are written as whole numbers, and this leaves room to zoom in.</summary>
    public const int Size = 4000;

    /// <summary>A side that spans more degrees is bent by the projection, and gets points in between.</summary>
    private const double LongestStraight = 2;

    public Sketch(Map map)
    {
        Geometry[] shapes = [.. map.Graph.Items.Select(region => region.ToGeometry())];
        Func<Coordinate, Coordinate>? project = map.IsGeographic ? Projection.For(shapes) : null;
        Regions = Array.ConvertAll(shapes, shape => ((MultiPolygon)shape).Geometries.Cast<Polygon>()
            .SelectMany(polygon => polygon.Holes.Prepend(polygon.Shell))
            .Select(ring => project is null ? ring.Coordinates : [.. Densified(ring.Coordinates).Select(project)])
            .ToArray());

        Envelope extent = ExtentOf(Enumerable.Range(0, Regions.Length));
        double scale = extent.MaxExtent > 0 ? Size / extent.MaxExtent : 0;
        Width = Math.Max(1, extent.Width * scale);
        Height = Math.Max(1, extent.Height * scale);
        foreach (Coordinate point in Regions.SelectMany(rings => rings).SelectMany(ring => ring))
        {
            point.X = (point.X - extent.MinX) * scale;
            point.Y = (extent.MaxY - point.Y) * scale;
        }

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
