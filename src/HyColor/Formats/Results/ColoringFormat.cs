namespace HyColor.Formats.Results;

/// <summary>The formats in which a coloring is stored.</summary>
internal enum ColoringFormat
{
    Csv,
    Json,
    Sol,
    Dot,
    GraphML,
}
