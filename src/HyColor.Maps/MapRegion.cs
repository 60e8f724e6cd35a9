using HyColor.Maps.Shapes;
using NetTopologySuite.Geometries;

namespace HyColor.Maps;

/// <summary>One feature of a map's file.</summary>
public sealed class MapRegion
{
    private readonly Shape shape;

    internal MapRegion(string name, string? label, Shape shape)
    {
        Name = name;
        Label = label;
        this.shape = shape;
    }

    /// <summary>Its name in colorings, pins and certificates. No other region of the map has it.</summary>
    public string Name { get; }

    /// <summary>What people call it, where the file says so and <see cref="Name"/> is a code or a position.</summary>
    public string? Label { get; }

    /// <summary>
    /// A new copy of its polygons, in two dimensions. They are as the file has them, so may be invalid.
    /// </summary>
    public MultiPolygon ToGeometry() => new(Array.ConvertAll(shape.Polygons, Rings.ToPolygon));

    /// <summary>A new copy of its points, in two dimensions. Use it where <see cref="Map.HasPoints"/>.</summary>
    public MultiPoint ToPoints() => new(Array.ConvertAll(shape.Points, point => new Point(point.X, point.Y)));

    /// <summary>The <see cref="Name"/>.</summary>
    public override string ToString() => Name;
}
