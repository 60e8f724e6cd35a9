using HyColor.Cli;

namespace HyColor.Native;

/// <summary>Reads the side files of one call, and gathers what was doubtful in them.</summary>
internal sealed class SideFiles(Posed posed, IReadOnlyList<PaletteColor>? palette, List<string> warnings)
{
    public T Read<T>(string path, Func<SideFile, ColoringProblem, T> read)
    {
        var file = new SideFile(path) { Palette = palette };
        T content = read(file, posed.Problem);
        warnings.AddRange(file.Warnings);
        return content;
    }

    /// <summary>A coloring, from a map's features if the file is one, and else from a table or a document.</summary>
    public int[] ReadColoring(string path) => posed.Map is { } map && MapSigns.InFile(path)
        ? map.LoadColoring(path, palette)
        : Read(path, (file, problem) => file.ReadColoring(problem));

    /// <summary>The same for a coloring from before the input changed. Items that are gone get a warning.</summary>
    public int[] ReadEarlierColoring(string path) => posed.Map is { } map && MapSigns.InFile(path)
        ? map.LoadStart(path, palette, warnings.Add)
        : Read(path, (file, problem) => file.ReadStart(problem));
}
