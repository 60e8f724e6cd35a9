using System.Globalization;
using HyColor.Formats.Tables;
using HyColor.Formats.Text;
using HyColor.Formats.Writers;

namespace HyColor.Formats.SideFiles;

/// <summary>
/// Reads a table with a name and two coordinates in each row. The header is the row above the first one with two
/// numbers, and a row that lacks a coordinate is a fault: its point would silently conflict with nothing.
/// </summary>
internal sealed class PointTable(TextInput input, LoadOptions options)
{
    private const string Layout = "Each row should be a name and two coordinates, such as 'Hill,10.74,59.91'.";

    private static readonly string[] NameWords = ["name", "site", "id", "label", "code"];
    private static readonly string[] XWords = ["longitude", "lon", "lng", "long", "x", "easting"];
    private static readonly string[] YWords = ["latitude", "lat", "y", "northing"];
    private static readonly SideKind Kind = new("coordinate", ["points", "sites"], [.. XWords, .. YWords]);

    /// <summary>The points, and the titles of their three columns. A column without a title has its number.</summary>
    public (List<(string Name, double X, double Y)> Points, string[] Titles) Read()
    {
        input.Options = options;
        var table = new SideTable(input, Kind);
        List<SideRow> rows = [.. table.Rows().Where(row => !row.LooksLikeComment || HasCoordinates(row))];
        int first = rows.FindIndex(HasCoordinates);
        if (first < 0)
            throw input.FaultAt(null, $"No row has two numbers. {Layout}");

        // What stands above the header is a title. A row between it and the first point lacks a coordinate.
        int top = rows.FindIndex(0, first, row => row.Width >= 3 && row.Cells.Count(cell => cell != "") >= 2);
        bool hasHeader = top >= 0 && !Array.Exists(rows[top].Cells, SpreadsheetNumber.IsNumber);
        string[] header = hasHeader ? rows[top].Cells : [];
        rows.RemoveRange(0, top < 0 ? first : top);
        rows.RemoveAll(row => hasHeader && row[1] == header[1] && row.Cells.SequenceEqual(header));
        if (rows is [_, .., var last] && HeaderWords.IsTotal(last[0]))
        {
            input.Warn($"{input.Name}: line {last.Line} was read as a total, and is no point.");
            rows.RemoveAt(rows.Count - 1);
        }

        int[] columns = options.Columns is { Count: > 0 } named ? Find(named, header) : Infer(header, rows[0]);
        if (IsTitled(header, columns[1], YWords) && IsTitled(header, columns[2], XWords))
            (columns[1], columns[2]) = (columns[2], columns[1]);
        char mark = DecimalMarkOf(rows, columns[1]) ?? DecimalMarkOf(rows, columns[2]) ?? table.DecimalMark;
        int width = hasHeader ? header.Length : rows[0].Width;
        return (rows.ConvertAll(PointOf), Array.ConvertAll(columns, TitleOf));

        (string, double, double) PointOf(SideRow row)
        {
            // A separator in a name, or a decimal comma without quotes, shifts the cells.
            if (row.Width > width)
                throw input.FaultAt(row.Line, "The row has too many cells. One that holds the separator needs quotes.");
            string name = FormulaGuard.Undo(row[columns[0]]).ToString();
            return (name, Coordinate(row, columns[1]), Coordinate(row, columns[2]));
        }

        double Coordinate(SideRow row, int column) => NumberIn(row[column], mark)
            ?? throw (row[column] == ""
                ? input.FaultAt(row.Line, $"A coordinate is missing. {Layout}")
                : input.FaultAt(row.Line, $"{row[column].AsSpan()} is no coordinate. Write a decimal number."));

        string TitleOf(int column) => column < header.Length && header[column] != ""
            ? header[column]
            : FormattableString.Invariant($"column {column + 1}");
    }

    private static bool HasCoordinates(SideRow row) => row.Cells.Count(SpreadsheetNumber.IsNumber) >= 2;

    /// <summary>Most cells are plain numbers, which need none of the slower look for marks of thousands.</summary>
    private static double? NumberIn(string cell, char mark) =>
        mark == '.' && double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double plain)
        && double.IsFinite(plain)
            ? plain
            : SpreadsheetNumber.Parse(cell, mark);

    private static bool IsTitled(string[] header, int column, string[] words) =>
        column < header.Length && HeaderWords.Words(header[column]).Exists(words.Contains);

    /// <summary>A cell such as 59,9125 shows that 59,912 in the same column is a fraction too.</summary>
    private static char? DecimalMarkOf(List<SideRow> rows, int column)
    {
        foreach (string cell in rows.Select(row => row[column]))
        {
            int mark = cell.AsSpan().LastIndexOfAny(',', '.');
            double value = SpreadsheetNumber.Parse(cell, decimalMark: null) ?? 0;
            if (mark >= 0 && !double.IsInteger(value))
                return cell[mark];
        }

        return null;
    }

    private int[] Find(IReadOnlyList<string> named, string[] header)
    {
        int[] columns = [.. named.Select(IndexOf)];
        return columns.Length == 3 && columns.Distinct().Count() == 3
            ? columns
            : throw input.FaultAt(null, "Points need three different columns: the name, x and y.");

        int IndexOf(string title)
        {
            int column = Array.FindIndex(header, cell => cell.Equals(title.Trim(), StringComparison.OrdinalIgnoreCase));
            if (column >= 0)
                return column;
            if (int.TryParse(title, CultureInfo.InvariantCulture, out int number) && number >= 1)
                return number - 1;
            string known = header.Length == 0 ? "It has no header" : $"It has {string.Join(", ", header.Take(20))}";
            throw input.FaultAt(null, $"The table has no column {title.AsSpan()}. {known}.");
        }
    }

    /// <summary>The titles tell the coordinates. Only a table of just three columns can do without.</summary>
    private int[] Infer(string[] header, SideRow first)
    {
        int[] all = [.. Enumerable.Range(0, header.Length)];
        int[] xs = Array.FindAll(all, column => IsTitled(header, column, XWords));
        int[] ys = Array.FindAll(all, column => IsTitled(header, column, YWords));
        if (xs is [int x] && ys is [int y] && x != y)
        {
            int[] others = [.. all.Except([x, y])];
            IEnumerable<int> titled =
                NameWords.SelectMany(word => others.Where(column => IsTitled(header, column, [word])));
            return [titled.FirstOrDefault(others[0]), x, y];
        }

        return Math.Max(header.Length, first.Width) == 3
            ? [0, 1, 2]
            : throw input.FaultAt(null, "The titles do not tell the columns of the name, x and y. Name those three.");
    }
}
