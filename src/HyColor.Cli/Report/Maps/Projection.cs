using NetTopologySuite.Geometries;

namespace HyColor.Cli.Report.Maps;

/// <summary>Flattens longitude and latitude so that areas stay true and shapes look familiar.</summary>
internal static class Projection
{
    /// <summary>A map that spans more degrees of longitude is drawn as the world.</summary>
    private const int WidestRegional = 200;

    public static Func<Coordinate, Coordinate> For(Geometry[] shapes)
    {
        Envelope[] boxes = [.. shapes.Where(shape => !shape.IsEmpty).Select(shape => shape.EnvelopeInternal)];
        if (DegreesSpanned(shapes) > WidestRegional)
        {
            double meridian = boxes.Max(box => box.MaxX) > 270 ? 180 : 0;
            return point => EqualEarth(point.X - meridian, point.Y);
        }

        // The mean direction keeps most regions upright, wherever a far exclave or the date line is.
        Coordinate[] centers = Array.ConvertAll(boxes, box => box.Centre);
        double longitude = double.RadiansToDegrees(Math.Atan2(
            centers.Sum(center => Math.Sin(double.DegreesToRadians(center.X))),
            centers.Sum(center => Math.Cos(double.DegreesToRadians(center.X)))));
        double latitude = centers.Average(center => center.Y);
        return point => Azimuthal(point.X - longitude, point.Y, latitude);
    }

    /// <summary>The circle of longitudes less its widest stretch without land.</summary>
    private static int DegreesSpanned(Geometry[] shapes)
    {
        bool[] hasLand = new bool[360];
        foreach (Geometry part in shapes.SelectMany(shape => ((GeometryCollection)shape).Geometries))
        {
            Envelope box = part.EnvelopeInternal;
            for (int degree = (int)Math.Floor(box.MinX); degree <= box.MaxX; degree++)
                hasLand[(degree + 720) % 360] = true;
        }

        int widest = 0;
        int stretch = 0;

        // Going around twice finds a stretch that runs across the meridian 0.
        for (int degree = 0; degree < 720; degree++)
        {
            stretch = hasLand[degree % 360] ? 0 : stretch + 1;
            widest = Math.Max(widest, stretch);
        }

        return 360 - widest;
    }

    /// <summary>Lambert's azimuthal equal-area projection, around a point on the meridian 0.</summary>
    private static Coordinate Azimuthal(double longitude, double latitude, double centerLatitude)
    {
        (double sinLon, double cosLon) = Math.SinCos(double.DegreesToRadians(longitude));
        (double sinLat, double cosLat) = Math.SinCos(double.DegreesToRadians(latitude));
        (double sinCenter, double cosCenter) = Math.SinCos(double.DegreesToRadians(centerLatitude));
        double scale = Math.Sqrt(2 / Math.Max(1e-6, 1 + sinCenter * sinLat + cosCenter * cosLat * cosLon));
        return new Coordinate(scale * cosLat * sinLon, scale * (cosCenter * sinLat - sinCenter * cosLat * cosLon));
    }

    /// <summary>The Equal Earth projection of Šavrič, Patterson and Jenny (2018).</summary>
    private static Coordinate EqualEarth(double longitude, double latitude)
    {
        const double A1 = 1.340264, A2 = -0.081106, A3 = 0.000893, A4 = 0.003796;
        double m = Math.Sqrt(3) / 2;
        double t = Math.Asin(m * Math.Sin(double.DegreesToRadians(latitude)));
        double t2 = t * t;
        double t6 = t2 * t2 * t2;
        return new Coordinate(
            double.DegreesToRadians(longitude) * Math.Cos(t) / (m * (A1 + 3 * A2 * t2 + t6 * (7 * A3 + 9 * A4 * t2))),
            t * (A1 + A2 * t2 + t6 * (A3 + A4 * t2)));
    }
}
