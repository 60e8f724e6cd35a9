using HyColor.Maps.Shapes;

namespace HyColor.Maps.Neighbors;

/// <summary>
/// Where one region has a point on a border and its neighbor has none, rounding moves that point off the line, and
/// a crack opens. This tells such cracks from real gaps, by the precision that the map's coordinates have.
/// </summary>
/// <param name="step">What the coordinates were rounded to, or 0.</param>
internal sealed class Hairlines(double step)
{
    /// <summary>A crack so much longer than it is wide is no gap at any precision.</summary>
    private const double SureSlenderness = 1e6;

    /// <summary>
    /// One that rounding explains must still look like a line: coarse maps have real gaps of one step.
    /// </summary>
    private const double LeastSlenderness = 100;

    /// <summary>Upright sides that are a whole step apart were never one line.</summary>
    private const double NearlyOne = 0.99;

    /// <summary>Finer decimals are too near the precision of a double to be recognized.</summary>
    private const double FinestScale = 1e9;

    public static Hairlines Of(Shape[] shapes)
    {
        double scale = 1, largest = 0;
        bool isSingle = true;
        foreach (Xy[] ring in shapes.SelectMany(shape => shape.Polygons).SelectMany(rings => rings))
        {
            foreach ((double x, double y) in ring)
            {
                while (scale <= FinestScale && !(IsWhole(x * scale) && IsWhole(y * scale)))
                    scale *= 10;
                isSingle &= (float)x == x && (float)y == y;
                largest = Math.Max(largest, Math.Max(Math.Abs(x), Math.Abs(y)));
            }

            if (scale > FinestScale && !isSingle)
                return new Hairlines(0);
        }

        return new Hairlines(scale <= FinestScale ? 1 / scale : float.BitIncrement((float)largest) - largest);
    }

    /// <summary>No crack beside a polygon with this box is wider.</summary>
    public double Reach(in Box box)
    {
        double size = box.Diagonal;
        return Math.Max(size / SureSlenderness, Math.Min(size / LeastSlenderness, step * Math.Sqrt(2)));
    }

    /// <summary>Whether two sides run so close that they may have been one line.</summary>
    public bool Separate(Side a, Side b)
    {
        (double length, double width) = a.StretchBeside(b);
        if (width * LeastSlenderness > length)
            return false;

        // Rounding moves each side by up to half a step along either axis.
        double x = Math.Abs(a.To.X - a.From.X), y = Math.Abs(a.To.Y - a.From.Y);
        return width * SureSlenderness <= length || width <= NearlyOne * step * (x + y) / Math.Sqrt(x * x + y * y);
    }

    private static bool IsWhole(double value) => Math.Abs(value - Math.Round(value)) <= 1e-15 * Math.Abs(value);
}
