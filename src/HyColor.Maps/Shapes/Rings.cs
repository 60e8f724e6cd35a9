using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace HyColor.Maps.Shapes;

/// <summary>Rings as arrays of four or more points, of which the last repeats the first.</summary>
internal static class Rings
{
    private const int FewestPoints = 4;

    /// <summary>Whether some points are a ring as they stand.</summary>
    public static bool IsClosed(ReadOnlySpan<Xy> points) => points.Length >= FewestPoints && points[0] == points[^1];

    /// <summary>The ring through one or more points, with the first repeated as often as that takes.</summary>
    public static Xy[] Close(ReadOnlySpan<Xy> points)
    {
        var ring = new Xy[Math.Max(FewestPoints, points.Length + (points[0] == points[^1] ? 0 : 1))];
        points.CopyTo(ring);
        ring.AsSpan(points.Length).Fill(points[0]);
        return ring;
    }

    /// <summary>The area, which is positive if the ring runs counterclockwise.</summary>
    public static double SignedArea(Xy[] ring)
    {
        double twice = 0;
        for (int i = 1; i + 1 < ring.Length; i++)
            twice += (ring[i].X - ring[0].X) * (ring[i + 1].Y - ring[i - 1].Y);
        return twice / 2;
    }

    /// <summary>Where a point lies against some rings, by the number of sides that a ray from it crosses.</summary>
    public static Location Locate(Xy point, params ReadOnlySpan<Xy[]> rings)
    {
        var counter = new RayCrossingCounter(point.ToCoordinate());
        foreach (Xy[] ring in rings)
        {
            for (int i = 1; i < ring.Length; i++)
            {
                Xy from = ring[i - 1], to = ring[i];
                if ((from.Y <= point.Y || to.Y <= point.Y) && (from.Y >= point.Y || to.Y >= point.Y))
                    counter.CountSegment(from.ToCoordinate(), to.ToCoordinate());
            }
        }

        return counter.Location;
    }

    /// <summary>The polygon with the first ring as its shell, and the others as its holes.</summary>
    public static Polygon ToPolygon(Xy[][] rings) => new(ToRing(rings[0]), Array.ConvertAll(rings[1..], ToRing));

    private static LinearRing ToRing(Xy[] ring) => new(Array.ConvertAll(ring, point => point.ToCoordinate()));
}
