using HyColor.Cli.Parsing;
using HyColor.Maps;

namespace HyColor.Cli;

/// <summary>
/// A map that was read. Code that also runs for graphs sees only this, so no geometry loads for them.
/// </summary>
internal sealed class MapInput
{
    /// <param name="arguments">How to read it.</param>
    /// <param name="stream">Its content, unless that is in the file that the arguments name.</param>
    /// <param name="name">What messages call the stream.</param>
    /// <param name="cancellationToken">Ends the reading.</param>
    public MapInput(InputArguments arguments, Stream? stream, string name, CancellationToken cancellationToken)
    {
        string? misfit = arguments.IsMatrix ? "--problem columns, rows or bidirectional"
            : arguments.Multigraph ? "--multigraph"
            : arguments is { Sheet: not null, IsTableOfPoints: false } ? "--sheet"
            : null;
        if (misfit is not null)
            throw new UsageException($"{name} is a map, so {misfit} does not apply.");

        var options = new MapOptions
        {
            CornersTouch = arguments.CornersTouch == true,
            Gap = arguments.Gap is { IsOnGround: false } gap ? gap.Amount : null,
            GapInMeters = arguments.Gap is { IsOnGround: true } range ? range.Amount : null,
            Sheet = arguments.Sheet,
            Columns = arguments.Columns,
            Threads = arguments.Threads,
        };
        Map = (stream, arguments.IsTableOfPoints) switch
        {
            (null, false) => Map.Load(arguments.File, options, cancellationToken),
            (null, true) => Map.LoadTable(arguments.File, options, cancellationToken),
            (_, false) => Map.Read(stream, name, options, cancellationToken),
            (_, true) => Map.ReadTable(stream, name, options, cancellationToken),
        };
        HasPoints = Map.HasPoints;
        if (HasPoints && arguments.CornersTouch is not null)
            throw new UsageException($"{name} holds points, which have no borders, so --touch does not apply.");
        Graph = Map.Graph;
        Format = Map.Format;
        Reading = Map.Reading;
        Warnings = Map.Warnings;
    }

    public Map Map { get; }

    public Graph Graph { get; }

    public bool HasPoints { get; }

    public string Format { get; }

    public string Reading { get; }

    public IReadOnlyList<string> Warnings { get; }

    public string? LabelOf(int region) => Map.Graph.Items[region].Label;

    public void Write(Stream stream, ColoringResult result, IReadOnlyList<PaletteColor>? palette) =>
        Map.WriteGeoJson(stream, result.Colors, palette);

    public int[] LoadColoring(string path, IReadOnlyList<PaletteColor>? palette) => Map.LoadColoring(path, palette);

    public int[] LoadStart(string path, IReadOnlyList<PaletteColor>? palette, Action<string> warn) =>
        Map.LoadStart(path, palette, warn);
}
