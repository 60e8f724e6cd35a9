namespace HyColor.Common;

/// <summary>The formats in which a coloring is stored.</summary>
internal enum ColoringFormat
{
    Csv,
    Json,
    Sol,
    Dot,
    GraphML,
    Workbook,
}

/// <summary>Tells the format from a file's name.</summary>
internal static class ColoringFormats
{
    private const int RowsPerSheet = 1 << 20;

    /// <summary>The format that the extension asks for, or null if it names none.</summary>
    public static ColoringFormat? Of(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".csv" => ColoringFormat.Csv,
        ".json" => ColoringFormat.Json,
        ".sol" => ColoringFormat.Sol,
        ".dot" or ".gv" => ColoringFormat.Dot,
        ".graphml" => ColoringFormat.GraphML,
        ".xlsx" => ColoringFormat.Workbook,
        _ => null,
    };

    /// <summary>Why a coloring of so many items does not fit the format, or null.</summary>
    public static string? Misfit(ColoringFormat format, int items) =>
        format == ColoringFormat.Workbook && items >= RowsPerSheet
            ? "A workbook holds at most 1,048,575 rows below its header, and the coloring has more. Write it as .csv."
            : null;
}
