using HyColor.Maps.Files;
using HyColor.Maps.Neighbors;
using HyColor.Maps.Points;
using HyColor.Maps.Shapes;
using NetTopologySuite.Geometries;

namespace HyColor.Maps;

/// <summary>
/// The regions or points of a GeoJSON file, a shapefile or a table, and which of them are neighbors. It never changes.
/// </summary>
public sealed class Map
{
    private readonly Layer layer;
    private readonly Naming naming;

    private Map(MapFile file, Layer layer, MapOptions options, Workers workers)
    {
        this.layer = layer;
        naming = layer.Titles is null ? Naming.Choose(file, layer.Features, options.Columns) : Naming.ById;
        string[] names = naming.NamesOf(layer.Features, file.Warnings);
        string?[] labels = Naming.LabelsOf(layer.Features, names);
        Shape[] shapes = layer.Shapes;
        MapRegion[] regions = [.. names.Select((name, i) => new MapRegion(name, labels[i], shapes[i]))];
        if (GapRules.Misfit(shapes, options, layer.IsProjected, feature => names[feature]) is { } misfit)
            throw file.Fault(misfit);
        if (layer is { HasPoints: true, IsGeographic: true } && options.Gap > 0)
            file.Warnings.Add(GapRules.InDegrees);

        var notes = new ShapeNotes(region => names[region], file.Warnings.Add);
        Graph = Join(regions, Neighbors(shapes, options, layer.IsGeographic, workers, notes));
        bool assumesDegrees =
            options.GapInMeters is not null && layer.Titles is { } titles && !PointRows.SpeakOfDegrees(titles);
        if (assumesDegrees && Graph is { VertexCount: > 1, EdgeCount: 0 })
            file.Warnings.Add(GapRules.PerhapsNotDegrees);
        Warnings = file.Warnings;
        string subject = layer.Titles is [var name, var x, var y]
            ? $"Each row is a point, named by '{name}', at '{x}' and '{y}'"
            : $"Each feature is a {(layer.HasPoints ? "point" : "region")}, named by {naming}";
        Reading = $"{subject}, and two conflict when they {GapRules.Describe(options)}.";
    }

    /// <summary>The graph to color. Vertex i is the file's i-th feature.</summary>
    public Graph<MapRegion> Graph { get; }

    /// <summary>The format that was read: "geojson", "shapefile", or "points" for a table.</summary>
    public string Format => layer.Format;

    /// <summary>One sentence on how the file was understood.</summary>
    public string Reading { get; }

    /// <summary>What was repaired or doubtful.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Whether the coordinates are longitude and latitude.</summary>
    public bool IsGeographic => layer.IsGeographic;

    /// <summary>Whether the features are points, since none has an area. They conflict within the gap.</summary>
    public bool HasPoints => layer.HasPoints;

    /// <summary>Reads GeoJSON or a shapefile, plain, gzipped or in a zip archive, and finds the neighbors.</summary>
    /// <exception cref="InputException">
    /// The file is missing, faulty or cut short, it has neither polygons nor points, or the gap does not suit it.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was canceled.</exception>
    public static Map Load(string path, MapOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        options = Checked(options);
        return OfFeatures(MapFile.Open(path, cancellationToken), options, cancellationToken);
    }

    /// <summary>Reads GeoJSON or a zipped shapefile from a stream, which it leaves open.</summary>
    /// <param name="stream">The content.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="options">Which regions conflict, and what they are called.</param>
    /// <param name="cancellationToken">Ends the reading.</param>
    /// <inheritdoc cref="Load(string, MapOptions?, CancellationToken)" path="/exception"/>
    public static Map Read(
        Stream stream, string name, MapOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        options = Checked(options);
        return OfFeatures(MapFile.Open(stream, name, cancellationToken), options, cancellationToken);
    }

    /// <summary>Reads a table of points, in text or a workbook, with a name and two coordinates in each row.</summary>
    /// <param name="path">The file.</param>
    /// <param name="options">The gap within which points conflict, and perhaps the sheet and the columns.</param>
    /// <param name="cancellationToken">Ends the search for neighbors.</param>
    /// <exception cref="InputException">
    /// The file is missing or faulty, its titles do not tell the columns, or the gap is missing or does not suit it.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was canceled.</exception>
    public static Map LoadTable(string path, MapOptions options, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(options);
        return OfTable(new SideFile(path) { Sheet = options.Sheet }, path, Checked(options), cancellationToken);
    }

    /// <summary>As <see cref="LoadTable"/>, from a stream, which it leaves open. Messages use the name.</summary>
    /// <inheritdoc cref="LoadTable" path="/exception"/>
    public static Map ReadTable(
        Stream stream, string name, MapOptions options, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(options);
        return OfTable(new SideFile(stream, name) { Sheet = options.Sheet }, name, Checked(options), cancellationToken);
    }

    /// <summary>The graph of the caller's own features, in which neighbors are joined.</summary>
    /// <param name="features">The vertices, in order. No two may be equal.</param>
    /// <param name="shapeOf">
    /// A feature's polygons in the plane, or null. Invalid ones are repaired in a copy. If no feature has any and
    /// there is a gap, their points conflict within it.
    /// </param>
    /// <param name="options">Which regions conflict.</param>
    /// <param name="warn">Receives a sentence for each kind of thing that was repaired or doubtful.</param>
    /// <param name="cancellationToken">Ends the search.</param>
    /// <exception cref="ArgumentException">
    /// A feature is given twice, a coordinate is not finite, or a gap in meters does not suit the features.
    /// </exception>
    public static Graph<T> GraphOf<T>(
        IEnumerable<T> features,
        Func<T, Geometry?> shapeOf,
        MapOptions? options = null,
        Action<string>? warn = null,
        CancellationToken cancellationToken = default)
        where T : notnull
    {
        ArgumentNullException.ThrowIfNull(features);
        ArgumentNullException.ThrowIfNull(shapeOf);
        options = Checked(options);
        T[] items = [.. features];
        Shape[] shapes = Array.ConvertAll(items, item => Shape.Of(shapeOf(item)));
        if (Shape.FindNotFinite(shapes, PairsPoints(shapes, options)) is >= 0 and int bad)
            throw new ArgumentException($"'{items[bad]}' has a coordinate that is not finite.", nameof(shapeOf));
        if (options.GapInMeters is not null
            && GapRules.Misfit(shapes, options, isProjected: false, feature => $"{items[feature]}") is { } misfit)
        {
            throw new ArgumentException(misfit, nameof(options));
        }

        var notes = new ShapeNotes(region => $"{items[region]}", warn ?? (_ => { }));
        var workers = new Workers(options.Threads, cancellationToken);
        Graph<T> graph = Join(items, Neighbors(shapes, options, isGlobe: false, workers, notes));
        return graph.VertexCount == items.Length
            ? graph
            : throw new ArgumentException("Two features are equal, so they would be one vertex.", nameof(features));
    }

    /// <summary>Writes the file's features, unchanged but for the properties <c>color</c> and <c>fill</c>.</summary>
    /// <param name="stream">Takes the GeoJSON, and is left open.</param>
    /// <param name="colors">The color of each region, from 0. It is written from 1, and -1 as null.</param>
    /// <param name="palette">The names to write instead of numbers. If all are paints, they are the fill too.</param>
    public void WriteGeoJson(Stream stream, IReadOnlyList<int> colors, IReadOnlyList<PaletteColor>? palette = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(colors);
        if (colors.Count != Graph.VertexCount)
            throw new ArgumentException($"The map needs {Graph.VertexCount} colors, one a region.", nameof(colors));
        if (colors.Max() >= palette?.Count)
            throw new ArgumentException("A color is past the end of the palette.", nameof(colors));
        ColoredFeatures.Write(stream, layer, colors, palette);
    }

    /// <summary>Reads back what <see cref="WriteGeoJson"/> wrote: each region's color from 0, or -1 for none.</summary>
    /// <exception cref="InputException">The file is faulty, or its features or colors are not this map's.</exception>
    public int[] LoadColoring(
        string path, IReadOnlyList<PaletteColor>? palette = null, CancellationToken cancellationToken = default) =>
        LoadColors(path, palette, warnOfGone: null, cancellationToken);

    /// <summary>
    /// As <see cref="LoadColoring"/>, for a map that has changed since. Features that are gone are passed over.
    /// </summary>
    /// <param name="path">The earlier output.</param>
    /// <param name="palette">The names of its colors, if it has any.</param>
    /// <param name="warn">Receives a sentence if features are gone.</param>
    /// <param name="cancellationToken">Ends the reading.</param>
    /// <exception cref="InputException">The file is faulty, or features without names have shifted.</exception>
    public int[] LoadStart(
        string path,
        IReadOnlyList<PaletteColor>? palette = null,
        Action<string>? warn = null,
        CancellationToken cancellationToken = default) =>
        LoadColors(path, palette, warn ?? (_ => { }), cancellationToken);

    private int[] LoadColors(
        string path,
        IReadOnlyList<PaletteColor>? palette,
        Action<string>? warnOfGone,
        CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(path);
        MapFile file = MapFile.Open(path, cancellationToken);
        Feature[] features = Layer.Read(file, new Workers(1, cancellationToken)).Features;
        string[] names = naming.NamesOf(features, []);
        int[] regions = Array.ConvertAll(names, Graph.IndexOf);

        // Where positions are the names, features in another order would otherwise pass unnoticed.
        bool comparesShapes = warnOfGone is null || naming.IsByPosition;
        for (int i = 0; i < names.Length; i++)
        {
            bool fits = regions[i] < 0
                ? warnOfGone is not null
                : !comparesShapes || features[i].Shape.IsLike(layer.Features[regions[i]].Shape, layer.HasPoints);
            if (!fits)
                throw file.Fault($"The feature '{names[i]}' is not a region of the map, or has another shape there.");
        }

        if (Array.IndexOf(regions, -1) is >= 0 and int gone)
            warnOfGone!($"{path}: the map lacks {regions.Count(-1)} of its features, such as '{names[gone]}'.");
        return ColoredFeatures.Read(file, features, names, Graph, palette);
    }

    private static Map OfFeatures(MapFile file, MapOptions options, CancellationToken cancellationToken)
    {
        var workers = new Workers(options.Threads, cancellationToken);
        return new Map(file, Layer.Read(file, workers), options, workers);
    }

    private static Map OfTable(SideFile table, string name, MapOptions options, CancellationToken cancellationToken)
    {
        MapFile file = MapFile.Named(name);
        Layer layer = PointRows.Read(table, options).Surveyed(file);
        file.Warnings.AddRange(table.Warnings);
        return new Map(file, layer, options, new Workers(options.Threads, cancellationToken));
    }

    private static bool PairsPoints(Shape[] shapes, MapOptions options) =>
        (options.Gap ?? options.GapInMeters) is not null && Shape.ArePoints(shapes);

    private static int[][] Neighbors(
        Shape[] shapes, MapOptions options, bool isGlobe, Workers workers, ShapeNotes notes)
    {
        if (!PairsPoints(shapes, options))
            return NeighborSearch.Run(shapes, options, isGlobe, workers, notes);
        notes.OnPoints(shapes);
        return PointSearch.Run(shapes, options, workers);
    }

    private static Graph<T> Join<T>(T[] items, int[][] laterNeighbors)
        where T : notnull =>
        HyColor.Graph.FromEdges(
            laterNeighbors.SelectMany((others, region) => others.Select(other => (items[region], items[other]))),
            items);

    private static MapOptions Checked(MapOptions? options) => options switch
    {
        null => new MapOptions(),
        { Gap: not null, GapInMeters: not null } =>
            throw new ArgumentException("The gap is given twice, with and without a unit.", nameof(options)),
        _ when (options.Gap ?? options.GapInMeters) is double gap && (gap < 0 || !double.IsFinite(gap)) =>
            throw new ArgumentException("The gap must be a distance of 0 or more.", nameof(options)),
        { Threads: < 1 } => throw new ArgumentException("It takes at least one thread.", nameof(options)),
        _ => options,
    };
}
