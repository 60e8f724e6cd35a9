using NetTopologySuite.Geometries;

namespace HyColor.Maps.Shapes;

/// <summary>A point. Unlike a <see cref="Coordinate"/> it is no object, and a large map has millions.</summary>
internal readonly record struct Xy(double X, double Y)
{
    /// <summary>The relative error of a distance, which must not put 1.1 more than 0.1 from 1.</summary>
    public const double Noise = 4e-15;

    public Coordinate ToCoordinate() => new(X, Y);
}

/// <summary>An upright rectangle, with its sides.</summary>
internal readonly record struct Box(double MinX, double MinY, double MaxX, double MaxY)
{
    public static Box Empty => new(double.MaxValue, double.MaxValue, double.MinValue, double.MinValue);

    public double Diagonal => double.Hypot(MaxX - MinX, MaxY - MinY);

    /// <summary>The largest coordinate, which sets the size of floating-point errors.</summary>
    public double Magnitude => Math.Max(Math.Max(-MinX, MaxX), Math.Max(-MinY, MaxY));

    public static Box Of(Xy a, Xy b) => new Box(a.X, a.Y, a.X, a.Y).With(new Box(b.X, b.Y, b.X, b.Y));

    public static Box Of(ReadOnlySpan<Xy> points)
    {
        Box box = Empty;
        foreach (Xy point in points)
            box = box.With(new Box(point.X, point.Y, point.X, point.Y));
        return box;
    }

    public Box With(Box other) => new(
        double.MinNative(MinX, other.MinX),
        double.MinNative(MinY, other.MinY),
        double.MaxNative(MaxX, other.MaxX),
        double.MaxNative(MaxY, other.MaxY));

    public Box Grown(double margin) => new(MinX - margin, MinY - margin, MaxX + margin, MaxY + margin);

    public bool Meets(in Box other) =>
        MinX <= other.MaxX && other.MinX <= MaxX && MinY <= other.MaxY && other.MinY <= MaxY;

    public bool Holds(Xy point) => MinX <= point.X && point.X <= MaxX && MinY <= point.Y && point.Y <= MaxY;

    public bool Holds(in Box other) =>
        MinX <= other.MinX && other.MaxX <= MaxX && MinY <= other.MinY && other.MaxY <= MaxY;

    public Envelope ToEnvelope() => new(MinX, MaxX, MinY, MaxY);
}
