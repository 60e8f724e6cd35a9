using System.Globalization;
using HyColor.Formats.Tables;
using HyColor.Formats.Text;
using HyColor.Formats.Writers;

namespace HyColor.Formats.SideFiles;

/// <summary>
/// Reads a table with a name and two coordinates in each row. A row that lacks a coordinate is a fault, since its point
/// would silently conflict with nothing.
/// </summary>
internal sealed class PointTable(TextInput input)
{
    private const string Layout = "Each row should be a name and two coordinates, such as 'Hill,10.74,59.91'.";

    private static readonly string[] NameWords = ["name", "site", "id", "label", "code"];
    private static readonly string[] XWords = ["longitude", "lon", "lng", "long", "x", "easting"];
    private static readonly string[] YWords = ["latitude", "lat", "y", "northing"];
    private static readonly SideKind Kind = new("coordinate", ["points", "sites"], [.. XWords, .. YWords]);

    private readonly SideTable table = new(input, Kind, SupportOf, HasCoordinates);

    /// <summary>The points, and the titles of their three columns. A column without a title has its number.</summary>
    /// <param name="chosen">The columns of the name, x and y, if the user names them.</param>
    public (List<(string Name, double X, double Y)> Points, string[] Titles) Read(IReadOnlyList<string>? chosen)
    {
        List<SideRow> rows = [.. table.DataRows()];
        if (!rows.Exists(HasCoordinates))
            throw input.FaultAt(null, $"No row has two numbers. {Layout}");
        if (rows is [_, .., var last] && HeaderWords.IsTotal(last.Opening))
        {
            input.Warn($"{input.Name}: line {last.Line} was read as a total, and is no point.");
            rows.RemoveAt(rows.Count - 1);
        }

        int width = table.Header?.Width ?? rows.Find(HasCoordinates).Width;
        int[] columns = chosen is { Count: > 0 } ? ColumnChoice.Resolve(table.Body, chosen, input) : Infer(width);
        if (columns is not [int name, int x, int y])
            throw input.FaultAt(null, "Points need three columns: the name, x and y.");
        if (table.ColumnsTitled(YWords).Contains(x) && table.ColumnsTitled(XWords).Contains(y))
            (x, y) = (y, x);
        char mark = DecimalMarkOf(rows, x) ?? DecimalMarkOf(rows, y) ?? table.DecimalMark;
        return (rows.ConvertAll(PointOf), [TitleOf(name), TitleOf(x), TitleOf(y)]);

        // A separator in a name, or a decimal comma without quotes, shifts the cells.
        (string, double, double) PointOf(SideRow row) => row.Width <= width
            ? (FormulaGuard.Undo(row[name]).ToString(), Coordinate(row, x, mark), Coordinate(row, y, mark))
            : throw input.FaultAt(row.Line, "The row has too many cells. One that holds the separator needs quotes.");
    }

    private static bool HasCoordinates(SideRow row) => row.Cells.Count(SpreadsheetNumber.IsNumber) >= 2;

    private static Support SupportOf(SideRow row)
    {
        if (row.IsLone || row.Width < 3 || HasCoordinates(row))
            return Support.None;
        if (row.Cells.Count(Kind.IsIn) >= 2)
            return Support.Titles;
        return row.LooksLikeComment || Array.Exists(row.Cells, SpreadsheetNumber.IsNumber)
            ? Support.None
            : Support.Columns;
    }

    /// <summary>A cell such as 59,9125 shows that 59,912 in the same column is a fraction too.</summary>
    private static char? DecimalMarkOf(List<SideRow> rows, int column)
    {
        foreach (string cell in rows.Select(row => row[column]))
        {
            int mark = cell.AsSpan().LastIndexOfAny(',', '.');
            if (mark >= 0 && !double.IsInteger(SpreadsheetNumber.Parse(cell, decimalMark: null) ?? 0))
                return cell[mark];
        }

        return null;
    }

    private double Coordinate(SideRow row, int column, char mark)
    {
        // Most cells are plain numbers, which need none of the slower look for marks of thousands.
        string cell = row[column];
        if (mark == '.' && double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double plain)
            && double.IsFinite(plain))
        {
            return plain;
        }

        return SpreadsheetNumber.Parse(cell, mark) ?? throw (cell == ""
            ? input.FaultAt(row.Line, $"A coordinate is missing. {Layout}")
            : SideTable.BadNumber(input, row.Line, cell, "is no coordinate. Write a decimal number."));
    }

    private string TitleOf(int column) =>
        table.Body.Title(column) is not "" and var title ? title : FormattableString.Invariant($"column {column + 1}");

    /// <summary>The titles tell the coordinates. Only a table of just three columns can do without.</summary>
    private int[] Infer(int width)
    {
        if (table.ColumnsTitled(XWords) is not [int x] || table.ColumnsTitled(YWords) is not [int y] || x == y)
        {
            return width == 3 ? [0, 1, 2] : throw input.FaultAt(
                null, "The titles do not tell the columns of the name, x and y. Name those three.");
        }

        IEnumerable<int> titled = NameWords.SelectMany(word => table.ColumnsTitled(word));
        int name = titled.Concat(table.Body.FilledColumns()).Concat([0, 1, 2]).Except([x, y]).First();
        table.WarnOfUnread([name, x, y]);
        return [name, x, y];
    }
}
