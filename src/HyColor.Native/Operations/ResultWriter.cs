using HyColor.Cli;

namespace HyColor.Native;

/// <summary>
/// The files of a coloring and its certificate. They are tried before the search, and a write that fails afterwards
/// is only reported, so that the caller still gets the result.
/// </summary>
internal sealed class ResultWriter : IProgress<ColoringResult>, IDisposable
{
    private readonly List<(OutputFile File, Action<Stream, ColoringResult> Write)> files = [];
    private readonly OutputFile? coloring;

    /// <exception cref="IOException">A file cannot be written.</exception>
    public ResultWriter(Request request, Posed posed, IReadOnlyList<PaletteColor>? palette)
    {
        if (request.Text("output") is { } output)
        {
            Action<Stream, ColoringResult> write = ColoringWriterFor(output, posed, palette);
            coloring = OutputFile.Open(output);
            files.Add((coloring, write));
        }

        if (request.Text("certificate") is { } certificate)
        {
            files.Add((
                OutputFile.Open(certificate),
                (stream, result) => ColoringFiles.WriteCertificate(stream, posed.Problem, result.Certificate)));
        }

        if (request.Has("save_every") && (files.Count == 0 || files.Exists(entry => !entry.File.Replaces)))
        {
            Dispose();
            throw new ArgumentException("save_every needs output or certificate, with files that it can replace.");
        }
    }

    /// <summary>Why saves during the search have failed.</summary>
    public HashSet<string> Warnings { get; } = [];

    public void Report(ColoringResult value)
    {
        if (Write(value) is { } cause)
            Warnings.Add($"{cause} The search went on, and tried again with its next result.");
    }

    /// <returns>What could not be written and why, or null.</returns>
    public string? Write(ColoringResult result)
    {
        List<string> causes = [];
        foreach ((OutputFile file, Action<Stream, ColoringResult> write) in files)
        {
            try
            {
                if (file != coloring || result.HasColoring)
                    file.Write(stream => write(stream, result));
            }
            catch (Exception error) when (error is IOException or OutOfMemoryException)
            {
                causes.Add(error.Message);
            }
            catch (ArgumentException error)
            {
                causes.Add($"{file.Name} cannot be written. {App.WithoutParameter(error)}");
            }
        }

        return causes.Count == 0 ? null : string.Join(' ', causes);
    }

    public void Dispose() => files.ForEach(entry => entry.File.Dispose());

    private static Action<Stream, ColoringResult> ColoringWriterFor(
        string path, Posed posed, IReadOnlyList<PaletteColor>? palette)
    {
        if (MapSigns.IsShapefileName(path))
            throw new ArgumentException("output cannot be a shapefile. Name a .geojson or a .csv file.");
        if (!MapSigns.IsGeoJsonName(path))
            return (stream, result) => ColoringFiles.WriteColoring(stream, path, posed.Problem, result);
        return posed.Map is { } map
            ? (stream, result) => map.WriteGeoJson(stream, result.Colors, palette)
            : throw new ArgumentException("output can be GeoJSON only when the regions of a map are colored.");
    }
}
