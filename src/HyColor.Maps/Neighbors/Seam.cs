using HyColor.Maps.Shapes;

namespace HyColor.Maps.Neighbors;

/// <summary>
/// The meridian at which a map of the globe is cut open. What lies at its western edge also lies at its eastern one.
/// </summary>
/// <param name="east">The longitude of the eastern edge: 180, or 360 in some maps of the Pacific.</param>
/// <param name="gap">How far apart regions may be and still conflict.</param>
internal sealed class Seam(double east, double gap)
{
    private const double Turn = 360;

    /// <summary>
    /// Edges are stored as 180.00000000000006, or cut at 179.9999 so that they do not wrap. Within these 12 meters a
    /// point counts as on the edge.
    /// </summary>
    private const double Rounding = 1.1e-4;

    private double West => east - Turn;

    /// <summary>The seam of a map that reaches both its edges, or null.</summary>
    public static Seam? Of(Shape[] shapes, double gap)
    {
        Box[] boxes = [.. shapes.SelectMany(shape => shape.Polygons).Select(rings => Box.Of(rings[0]))];
        Seam[] seams = [new(Turn / 2, gap), new(Turn, gap)];
        return Array.Find(seams, seam => boxes.Any(seam.IsAtWest) && boxes.Any(seam.IsAtEast));
    }

    /// <summary>The polygons with their points put right on the edges, and those in the west once more.</summary>
    public Xy[][][] Close(Shape shape)
    {
        List<Xy[][]> polygons = [];
        foreach (Xy[][] rings in shape.Polygons)
        {
            Box box = Box.Of(rings[0]);
            polygons.Add(IsAtWest(box) || IsAtEast(box) ? Moved(rings, 0) : rings);
            if (IsAtWest(box))
                polygons.Add(Moved(rings, Turn));
        }

        return [.. polygons];
    }

    private bool IsAtWest(Box box) => box.MinX >= West - Rounding && box.MinX <= West + Rounding + gap;

    private bool IsAtEast(Box box) => box.MaxX <= east + Rounding && box.MaxX >= east - Rounding - gap;

    private Xy[][] Moved(Xy[][] rings, double shift) =>
        Array.ConvertAll(rings, ring => Array.ConvertAll(ring, point => point with { X = Snapped(point.X) + shift }));

    private double Snapped(double x) =>
        Math.Abs(x - West) <= Rounding ? West : Math.Abs(x - east) <= Rounding ? east : x;
}
