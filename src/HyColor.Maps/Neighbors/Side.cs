using HyColor.Maps.Shapes;
using NetTopologySuite.Algorithm;

namespace HyColor.Maps.Neighbors;

/// <summary>A straight piece of a ring.</summary>
internal readonly record struct Side(Xy From, Xy To)
{
    public Box Box => Box.Of(From, To);

    public Xy Middle => new((From.X + To.X) / 2, (From.Y + To.Y) / 2);

    /// <summary>1 for a point to the left of the side's line, -1 to the right and 0 on it, without rounding.</summary>
    public int Turn(Xy point) => point == From || point == To
        ? 0
        : CGAlgorithmsDD.OrientationIndex(From.X, From.Y, To.X, To.Y, point.X, point.Y);

    /// <summary>Whether a side on the same line has more than a point in common with this one.</summary>
    public bool OverlapsInLine(Side other)
    {
        Box a = Box, b = other.Box;
        return Math.Min(a.MaxX, b.MaxX) > Math.Max(a.MinX, b.MinX)
            || Math.Min(a.MaxY, b.MaxY) > Math.Max(a.MinY, b.MinY);
    }

    /// <summary>The distance to a side that does not cross this one.</summary>
    public double DistanceTo(Side other) => Math.Sqrt(Math.Min(
        Math.Min(SquaredDistanceTo(other.From), SquaredDistanceTo(other.To)),
        Math.Min(other.SquaredDistanceTo(From), other.SquaredDistanceTo(To))));

    /// <summary>How long the other side runs beside this one, and how far from it at most.</summary>
    public (double Length, double Width) StretchBeside(Side other)
    {
        double x = To.X - From.X, y = To.Y - From.Y;
        double length = Math.Sqrt(x * x + y * y);
        Xy origin = From;
        (double along1, double off1) = Project(other.From);
        (double along2, double off2) = Project(other.To);
        double start = Math.Max(0, Math.Min(along1, along2)), end = Math.Min(length, Math.Max(along1, along2));

        // Sides that only meet end to end can seem to overlap by a rounding error.
        return end - start > 1e-9 * length
            ? (end - start, Math.Max(OffsetAt(start), OffsetAt(end)))
            : (0, double.PositiveInfinity);

        (double Along, double Off) Project(Xy point) => (
            ((point.X - origin.X) * x + (point.Y - origin.Y) * y) / length,
            ((point.Y - origin.Y) * x - (point.X - origin.X) * y) / length);

        double OffsetAt(double along) => Math.Abs(off1 + (off2 - off1) * (along - along1) / (along2 - along1));
    }

    private double SquaredDistanceTo(Xy point)
    {
        double x = To.X - From.X, y = To.Y - From.Y;
        double px = point.X - From.X, py = point.Y - From.Y;
        double share = From == To ? 0 : Math.Clamp((px * x + py * y) / (x * x + y * y), 0, 1);
        return (px - share * x) * (px - share * x) + (py - share * y) * (py - share * y);
    }
}
