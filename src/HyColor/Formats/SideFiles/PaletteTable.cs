using HyColor.Formats.Tables;
using HyColor.Formats.Text;
using HyColor.Formats.Writers;
using HyColor.Storage;
using static HyColor.Formats.Tables.HeaderWords;

namespace HyColor.Formats.SideFiles;

/// <summary>Reads a palette: names under a header, and perhaps columns of capacities and positions.</summary>
internal static class PaletteTable
{
    private const string Titles = " color colour palette name label slot timeslot time period day date session shift "
        + "round class group team table room channel frequency register paint fill hex exam ";

    private const string Layout =
        "A palette needs a header, such as 'color', and then the name of a color in each row.";

    public static (List<PaletteColor> Colors, string Title) Read(TextInput input, bool readPositions)
    {
        var table = new SideTable(input, SideKind.Palette, input.Workbook is null ? Separator(input) : null);
        List<SideRow> rows = [.. table.Rows().Where(row => row.Opening is not ['#' or '%', ' ', ..])];
        int top = FindHeader(rows);
        if (rows.Count < top + 2)
            throw input.FaultAt(null, Layout);
        string[] titles = rows[top].Cells;
        int capacity = Array.FindIndex(titles, title => SideKind.Palette.IsIn(title) && titles.Length > 1);
        int position = readPositions ? PalettePositions.ColumnIn(titles) : -1;
        int[] named =
            [.. Enumerable.Range(0, titles.Length).Where(column => column != capacity && titles[column] != "")];
        int name = named.FirstOrDefault(column => column != position, named.FirstOrDefault());
        CheckHeader(input, rows[top], rows[top + 1], name, capacity, position);

        List<PaletteColor> colors = [];
        HashSet<string> seen = [];
        foreach (SideRow row in rows[(top + 1)..])
        {
            bool repeatsHeader = capacity >= 0 && row.Cells.SequenceEqual(titles);
            if (repeatsHeader || (row == rows[^1] && Frame.IsTotal(row.Table, row.Index)))
                continue;
            string text = FormulaGuard.Undo(row[name]).ToString();
            if (row.Width > titles.Length)
            {
                throw input.FaultAt(row.Line,
                    "The row has more cells than the header. A name that contains the separator needs quotes.");
            }

            if (text == "")
                throw input.FaultAt(row.Line, "The name of the color is missing.");
            if (!seen.Add(CanonicalText.Key(text)))
            {
                throw input.FaultAt(row.Line,
                    $"The palette has {text.AsSpan()} twice. Each color needs a name of its own in one column.");
            }

            colors.Add(row[capacity] == "" ? new(text)
                : SpreadsheetNumber.Parse(row[capacity], table.DecimalMark) is >= 0 and double room ? new(text, room)
                : throw input.FaultAt(
                    row.Line,
                    $"{row[capacity].AsSpan()} is no capacity. A capacity is a number that is not negative."));
            if (position >= 0)
                colors[^1] = colors[^1] with { Position = PalettePositions.Read(input, row, position, colors) };
        }

        colors = input.Spelling?.Spell(colors, input) ?? colors;
        if (readPositions && position < 0)
            PalettePositions.WarnOfNumbers(input, colors);
        return colors.Count > 0 ? (colors, titles[name]) : throw input.FaultAt(null, Layout);
    }

    /// <summary>A single column has no separator, and its names may hold blanks.</summary>
    private static byte Separator(TextInput input)
    {
        ReadOnlySpan<byte> head = input.PeekLines(out _);
        byte separator = Separators.Detect(head);
        while (separator == CsvRow.Blanks && !head.IsEmpty)
        {
            ReadOnlySpan<byte> line = TextBytes.TakeLine(ref head);
            if (TextBytes.CountWords(line) == 2 && Words(TextBytes.Decode(line)).Contains("capacity"))
                return separator;
        }

        return separator == CsvRow.Blanks ? (byte)',' : separator;
    }

    /// <summary>A color taken for a header is lost, so only a row of known words is one below the first.</summary>
    private static int FindHeader(List<SideRow> rows)
    {
        List<SideRow> top = rows[..Math.Min(rows.Count, HeaderSearch.MaxTitleRows)];
        int header =
            top.FindIndex(row => !row.IsLone && Array.Exists(row.Cells, SideKind.Palette.IsIn));
        for (int r = 1; header < 0 && r + 1 < top.Count; r++)
        {
            bool isApart = top[r].Line > top[r - 1].Line + 1;
            if (IsTitle(top[r].Opening) && (isApart || !IsTitle(top[0].Opening)))
                header = r;
        }

        return Math.Max(header, 0);
    }

    private static bool IsTitle(string cell) => Words(cell) is [_, ..] words
        && words.TrueForAll(word => Has(Titles, word) || word is [.. var one, 's'] && Has(Titles, one));

    private static void CheckHeader(TextInput input, SideRow header, SideRow next, int name, int capacity, int position)
    {
        string title = header[name];
        if (Array.Exists(header.Cells, SpreadsheetNumber.IsNumber)
            || (title.Any(char.IsAsciiDigit) && Stem(title) == Stem(next[name]))
            || (title is ['#', ..] && next[name] is ['#', ..]))
        {
            throw input.FaultAt(
                header.Line, $"A palette begins with a header, such as 'color', and not {title.AsSpan()}.");
        }

        if (capacity < 0 && !IsTitle(title))
        {
            input.Warn(
                $"{input.Name}: {title.AsSpan()} on line {header.Line} was read as the header, and is no color.");
        }

        int[] read = [name, capacity, position];
        IEnumerable<string> unread = header.Cells.Where((cell, column) => !read.Contains(column) && cell != "");
        SideTable.WarnOfUnread(input, unread.Select(Message.Quoted), capacity < 0
            ? " Capacities stand under 'capacity'." : "");
    }
}
