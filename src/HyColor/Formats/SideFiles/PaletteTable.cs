using HyColor.Formats.Tables;
using HyColor.Formats.Text;
using HyColor.Formats.Writers;
using HyColor.Storage;
using static HyColor.Formats.Tables.HeaderWords;

namespace HyColor.Formats.SideFiles;

/// <summary>
/// Reads a palette: names under a header, and perhaps columns of capacities and positions. Any text may be a color, and
/// one that is taken for a header is lost, so only known words make a header of a row below the first.
/// </summary>
internal sealed class PaletteTable(TextInput input)
{
    private const string TitleWords = " color colour palette name label slot timeslot time period day date session "
        + "shift round class group team table room channel frequency register paint fill hex exam ";

    private const string Layout =
        "A palette needs a header, such as 'color', and then the name of a color in each row.";

    private readonly SideTable table =
        new(input, SideKind.Palette, SupportOf, IsBelowHeader, input.Workbook is null ? Separator(input) : null);

    public (List<PaletteColor> Colors, string Title) Read(bool withPositions)
    {
        List<SideRow> rows = [.. table.Rows().Where(row => row.Line > table.Header?.Line && !IsComment(row))];
        if (rows is [.., var last] && Frame.IsTotal(last.Table, last.Index))
            rows.RemoveAt(rows.Count - 1);
        if (rows.Count == 0)
            throw input.FaultAt(null, Layout);

        string[] titles = table.Titles;
        int capacity = titles.Length > 1 ? Array.FindIndex(titles, SideKind.Palette.IsIn) : -1;
        int position = withPositions ? Array.FindIndex(titles, IsPositionTitle) : -1;
        int name = Enumerable.Range(0, titles.Length).Where(column => column != capacity && titles[column] != "")
            .OrderBy(column => column == position).FirstOrDefault();
        CheckHeader(titles[name], rows.ConvertAll(row => row[name]), hasCapacity: capacity >= 0);
        table.WarnOfUnread([name, capacity, position], capacity < 0 ? " Capacities stand under 'capacity'." : "");

        List<PaletteColor> colors = [];
        HashSet<string> seen = [];
        foreach (SideRow row in rows)
        {
            colors.Add(new PaletteColor(NameIn(row, name, seen), CapacityIn(row, capacity))
            {
                Position = position < 0 ? null : PositionIn(row, position, colors.LastOrDefault()?.Position),
            });
        }

        if (seen.Contains(CanonicalText.Key(titles[name])))
            input.Warn($"{input.Name}: {titles[name].AsSpan()} is the header, and was read again as a color.");
        colors = input.Spelling?.Spell(colors, input) ?? colors;
        if (withPositions && position < 0)
            WarnOfNumbers(colors);
        return (colors, titles[name]);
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

    /// <summary>A comment needs a space after its mark, since #1b9e77 is a color.</summary>
    private static bool IsComment(SideRow row) => row.Opening is ['#' or '%', ' ', ..];

    private static bool IsTitle(string cell) => Words(cell) is [_, ..] words
        && words.TrueForAll(word => Has(TitleWords, word) || word is [.. var one, 's'] && Has(TitleWords, one));

    private static bool HasDigit(string cell) => cell.Any(char.IsAsciiDigit);

    /// <summary>
    /// Whether the header may be the title of the file, and the first name the real header. So it is under a phrase
    /// such as "Exam periods", and where only the first name lacks a digit, as "Termin" does above "Mon 9:00".
    /// </summary>
    private static bool MayBeTitleAndHeader(string title, List<string> names)
    {
        if (HasDigit(names[0]))
            return false;

        // "Color name" and "Time slot" have two words, and yet are plain headers.
        bool isPhrase = Words(title) is [_, .., not "name"] && !IsTitle(Normalize(title));
        return isPhrase || names.Count > 1 && names.Skip(1).All(HasDigit);
    }

    private static bool IsPositionTitle(string cell) => Words(cell) is ["position" or "positions"];

    /// <summary>How many rows stand above this one, without the comments.</summary>
    private static int PlaceOf(SideRow row) =>
        Enumerable.Range(0, row.Index).Count(above => !IsComment(row with { Index = above }));

    private static Support SupportOf(SideRow row)
    {
        int place = PlaceOf(row);
        if (IsComment(row) || place >= HeaderSearch.MaxTitleRows)
            return Support.None;
        if (!row.IsLone && Array.Exists(row.Cells, SideKind.Palette.IsIn))
            return Support.Stated;
        if (row.Index + 1 < row.Table.RowCount && IsTitle(row.Opening))
            return Support.Columns;
        return place == 0 ? Support.Position : Support.None;
    }

    /// <summary>
    /// Whether the row follows one of known words, which ends the search for the header. The first row of the file does
    /// not count, since it may be a title such as "Exam periods".
    /// </summary>
    private static bool IsBelowHeader(SideRow row) =>
        PlaceOf(row) > 1 && IsTitle((row with { Index = row.Index - 1 }).Opening);

    private static int? WholeNumber(string cell) =>
        SpreadsheetNumber.Parse(cell, decimalMark: null) is >= int.MinValue and <= int.MaxValue and double number
        && double.IsInteger(number)
            ? (int)number
            : null;

    private void CheckHeader(string title, List<string> names, bool hasCapacity)
    {
        string firstName = names[0];
        SideRow header = table.Header!.Value;
        long line = header.Line;
        bool isLikeNext = HasDigit(title) && Stem(title) == Stem(firstName)
            || title is ['#', ..] && firstName is ['#', ..];
        if (isLikeNext || Array.Exists(table.Titles, SpreadsheetNumber.IsNumber))
            throw input.FaultAt(line, $"A palette begins with a header, such as 'color', and not {title.AsSpan()}.");

        if (hasCapacity)
            return;

        // Unknown words may be the first color, and so may a known word below other rows, as Day is in a rota.
        if (!IsTitle(title) || PlaceOf(header) > 0)
        {
            input.Warn($"{input.Name}: {title.AsSpan()} on line {line} was read as the header, and is no color.");
        }
        else if (header.IsAboveGap || header.IsLone && MayBeTitleAndHeader(title, names))
        {
            input.Warn($"{input.Name}: {title.AsSpan()} on line {line} was read as the header, "
                + $"and {firstName.AsSpan()} as the first color.");
        }
    }

    private string NameIn(SideRow row, int column, HashSet<string> seen)
    {
        if (row.Width > table.Titles.Length)
        {
            throw input.FaultAt(
                row.Line, "The row has more cells than the header. A name that contains the separator needs quotes.");
        }

        string name = FormulaGuard.Undo(row[column]).ToString();
        if (name == "")
            throw input.FaultAt(row.Line, "The name of the color is missing.");
        return seen.Add(CanonicalText.Key(name)) ? name : throw input.FaultAt(
            row.Line, $"The palette has {name.AsSpan()} twice. Each color needs a name of its own in one column.");
    }

    private double? CapacityIn(SideRow row, int column) => row[column] == "" ? null
        : SpreadsheetNumber.Parse(row[column], table.DecimalMark) is >= 0 and double room ? room
        : throw SideTable.BadNumber(
            input, row.Line, row[column], "is no capacity. A capacity is a number that is not negative.");

    private int PositionIn(SideRow row, int column, int? previous)
    {
        if (row[column] == "")
            throw input.FaultAt(row.Line, "The position is missing. Each color needs one.");
        if (WholeNumber(row[column]) is not int position)
            throw SideTable.BadNumber(input, row.Line, row[column], "is no position. A position is a whole number.");
        return position <= previous
            ? throw input.FaultAt(row.Line, $"Positions must ascend, and {position} comes after {previous.Value}.")
            : position;
    }

    /// <summary>Channels that are called 1, 6 and 11 still lie 1 apart, which few would expect.</summary>
    private void WarnOfNumbers(List<PaletteColor> colors)
    {
        List<int?> numbers = colors.ConvertAll(color => WholeNumber(color.Name));
        if (!numbers.Contains(null) && numbers.Zip(numbers.Skip(1)).Any(pair => pair.Second != pair.First + 1))
            input.Warn($"{input.Name} has no column 'position', so its colors lie 1 apart, whatever their names.");
    }
}
