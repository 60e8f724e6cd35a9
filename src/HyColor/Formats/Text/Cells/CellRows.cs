namespace HyColor.Formats.Text;

/// <summary>Where a line starts among a chunk's bytes and cells, and its width: 0 if it is not a plain row.</summary>
internal readonly record struct ScannedLine(int Start, int FirstCell, int Width);

/// <summary>Where a cell's content lies in a chunk.</summary>
internal readonly record struct Cell(int Start, int Length);

/// <summary>Rows of consecutive lines as numbers of cells. They are valid, and may be changed, in one call.</summary>
/// <param name="text">The chunk.</param>
/// <param name="lines">The rows, and then the line after them.</param>
/// <param name="ids">The numbers of all the chunk's cells.</param>
/// <param name="firstLine">The line of the first row in the file.</param>
internal readonly ref struct CellRows(
    ReadOnlySpan<byte> text, ReadOnlySpan<ScannedLine> lines, Span<int> ids, long firstLine)
{
    private readonly ReadOnlySpan<byte> text = text;
    private readonly ReadOnlySpan<ScannedLine> lines = lines;
    private readonly Span<int> ids = ids;

    public int Count => lines.Length - 1;

    /// <summary>The cells of all rows, one row after the other.</summary>
    public Span<int> All => ids[lines[0].FirstCell..lines[^1].FirstCell];

    /// <summary>
    /// A row's cells: one for each chosen column, or else <see cref="Width"/> of them. An empty or missing one is
    /// <see cref="CellTable.Empty"/>.
    /// </summary>
    public Span<int> this[int row] => ids[lines[row].FirstCell..lines[row + 1].FirstCell];

    /// <summary>A row's number of cells in the file, without empty ones at the end. It is at least 1.</summary>
    public int Width(int row) => lines[row].Width;

    public long Line(int row) => firstLine + row;

    /// <summary>A row as it stands in the file, without its line end.</summary>
    public ReadOnlySpan<byte> Text(int row) => text[lines[row].Start..lines[row + 1].Start].TrimEnd("\r\n"u8);
}
