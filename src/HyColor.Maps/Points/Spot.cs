using HyColor.Maps.Shapes;

namespace HyColor.Maps.Points;

/// <summary>
/// A point in space. Longitude and latitude become a place on the globe, where neither the antimeridian nor a pole is
/// an edge, and where the straight distance between two points grows with that on the ground.
/// </summary>
/// <param name="X">The first coordinate.</param>
/// <param name="Y">The second.</param>
/// <param name="Z">The third, which is 0 in the plane.</param>
/// <param name="Feature">The feature that it belongs to.</param>
internal readonly record struct Spot(double X, double Y, double Z, int Feature)
{
    // The ellipsoid of WGS 84, in meters. A sphere would be off by up to half a percent.
    private const double EquatorRadius = 6_378_137;
    private const double Flattening = 1 / 298.257223563;
    private const double SquaredEccentricity = Flattening * (2 - Flattening);
    private const double MeanRadius = EquatorRadius * (1 - Flattening / 3);

    public double this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    public static Spot InPlane(Xy point, int feature) => new(point.X, point.Y, 0, feature);

    public static Spot OnGlobe(Xy point, int feature)
    {
        (double sinLongitude, double cosLongitude) = double.SinCosPi(point.X / 180);
        (double sinLatitude, double cosLatitude) = double.SinCosPi(point.Y / 180);
        double radius = EquatorRadius / Math.Sqrt(1 - SquaredEccentricity * sinLatitude * sinLatitude);
        double fromAxis = radius * cosLatitude;
        double height = radius * (1 - SquaredEccentricity) * sinLatitude;
        return new Spot(fromAxis * cosLongitude, fromAxis * sinLongitude, height, feature);
    }

    /// <summary>
    /// The straight distance under an arc on the ground. The mean radius stands in for the ground's own curve, which
    /// is off by less than a meter up to 300 km. Half the way around or more reaches every point.
    /// </summary>
    public static double ChordOf(double meters) =>
        meters >= Math.PI * MeanRadius ? 3 * MeanRadius : 2 * MeanRadius * Math.Sin(meters / (2 * MeanRadius));

    public double SquaredDistanceTo(in Spot other) =>
        (X - other.X) * (X - other.X) + (Y - other.Y) * (Y - other.Y) + (Z - other.Z) * (Z - other.Z);
}
