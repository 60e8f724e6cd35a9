using HyColor.Maps.Shapes;

namespace HyColor.Maps.Files;

/// <summary>The features of a file, with all that it takes to write them again as GeoJSON.</summary>
/// <param name="Format">The format's name.</param>
/// <param name="Features">In the file's order.</param>
internal sealed record Layer(string Format, Feature[] Features)
{
    /// <summary>How far past the globe's edge a longitude or latitude may have been rounded.</summary>
    private const double Overshoot = 1;

    /// <summary>The JSON up to the first feature.</summary>
    public ReadOnlyMemory<byte> Head { get; init; } = "{\"type\":\"FeatureCollection\",\"features\":["u8.ToArray();

    /// <summary>The JSON after the last feature.</summary>
    public ReadOnlyMemory<byte> Tail { get; init; } = "]}\n"u8.ToArray();

    /// <summary>Whether the file says that its coordinates are projected.</summary>
    public bool IsProjected { get; init; }

    public bool IsGeographic { get; private init; }

    /// <summary>Whether it has points and no area.</summary>
    public bool HasPoints { get; private init; }

    /// <summary>For a table, the titles of its names and its two coordinates.</summary>
    public IReadOnlyList<string>? Titles { get; init; }

    public Shape[] Shapes => Array.ConvertAll(Features, feature => feature.Shape);

    public static Layer Read(MapFile file, Workers workers)
    {
        Layer layer = ShapefileReader.Recognizes(file.Content.Span)
            ? ShapefileReader.Read(file, workers)
            : new GeoJsonReader(file).Read(workers);
        return layer.Surveyed(file);
    }

    public static InputException OnlyLines(MapFile file) =>
        file.Fault("The map holds lines, which have no neighbors. Give a layer of polygons or of points.");

    /// <summary>The layer with what its shapes show, if there are any and they are sound.</summary>
    public Layer Surveyed(MapFile file)
    {
        Shape[] shapes = Shapes;
        bool hasPoints = Shape.ArePoints(shapes);
        if (Shape.FindNotFinite(shapes, hasPoints) is >= 0 and int bad)
            throw file.Fault($"Feature {bad + 1} has a coordinate that is not a finite number.");
        if (!hasPoints && Array.TrueForAll(shapes, shape => shape.Polygons.Length == 0))
        {
            throw Array.Exists(shapes, shape => shape.HasPointsOrLines)
                ? OnlyLines(file)
                : file.Fault("The map has no feature with a shape, so there is nothing to color.");
        }

        // Some maps of the Pacific count longitude to 360.
        Box extent =
            shapes.Aggregate(Box.Empty, (box, shape) => box.With(hasPoints ? Box.Of(shape.Points) : shape.Box));
        Box globe = new Box(-360, -90, 360, 90).Grown(Overshoot);
        return this with { HasPoints = hasPoints, IsGeographic = !IsProjected && globe.Holds(extent) };
    }
}
