using HyColor.Formats.Tables;
using HyColor.Formats.Text;

namespace HyColor.Formats.SideFiles;

/// <summary>
/// A side file taken apart into its header and its rows. More is known here than of a graph's table, such as the names
/// of the items, so each kind of file says what its header and its data look like, and one search serves them all.
/// </summary>
internal sealed class SideTable
{
    /// <summary>So many rows are searched for the header, and show what the columns hold.</summary>
    public const int SampleRows = 200;

    private readonly TextInput input;
    private readonly Predicate<SideRow> isData;
    private readonly CsvRow? text;

    /// <summary>The first rows. In all but a huge file they are all.</summary>
    private readonly Table head;

    /// <param name="input">The file.</param>
    /// <param name="kind">What it is for.</param>
    /// <param name="supportOf">
    /// How much speaks for a row as the header. <see cref="Support.Position"/> is only its place above the data, and
    /// <see cref="Support.Columns"/> is known words there. <see cref="Support.Titles"/> also counts among the data,
    /// where sorting may have moved the header. The first row with <see cref="Support.Stated"/> always wins.
    /// </param>
    /// <param name="isData">Whether a row has what only data has, such as the name of an item.</param>
    /// <param name="separator">What stands between cells, or null to tell it from the text.</param>
    public SideTable(
        TextInput input,
        SideKind kind,
        Func<SideRow, Support> supportOf,
        Predicate<SideRow> isData,
        byte? separator = null)
    {
        this.input = input;
        this.isData = isData;
        if (input.Workbook is null)
        {
            ForeignFormats.RefuseBinary(input);
            text = new(input, separator ?? Separators.Detect(input.PeekLines(out _)));
        }

        head = text is null ? kind.ChooseSheet(input) : TextTable.ReadBlock(text);
        Body = head;
        if (FindHeader(supportOf) is not (>= 0 and int index))
            return;
        Header = new SideRow(head, index);
        Support = supportOf(Header.Value);
        Body = head.Where(row => row > index || row < index && isData(new(head, row)));
        Body = Body with { Header = head.Texts(index) };
    }

    public SideRow? Header { get; }

    /// <summary>What speaks for the header.</summary>
    public Support Support { get; }

    /// <summary>The first rows of data under their titles, for the profile of their columns.</summary>
    public Table Body { get; }

    /// <summary>The cells of the header, or none.</summary>
    public string[] Titles => Body.Header;

    public char DecimalMark => SpreadsheetNumber.MarkBeside(head.Separator);

    /// <summary>The fault of a cell that is not the number that is wanted. The cause follows the cell.</summary>
    public static InputException BadNumber(TextInput input, long? line, string cell, Message cause)
    {
        if (SpreadsheetNumber.IsNumber(cell) && SpreadsheetNumber.Parse(cell, decimalMark: null) is null)
            cause = "may be thousands or a fraction. Drop the mark, or add a 0 at the end of the fraction.";
        return input.FaultAt(line, $"{cell.AsSpan()} {cause.ToString()}");
    }

    /// <summary>The columns whose titles have one of these words.</summary>
    public int[] ColumnsTitled(params string[] words) =>
    [
        .. Enumerable.Range(0, Titles.Length).Where(column => HeaderWords.Words(Titles[column]).Exists(words.Contains)),
    ];

    /// <summary>All rows but the header and its repeats. They can be walked once.</summary>
    public IEnumerable<SideRow> Rows()
    {
        for (Table? block = head; block is { RowCount: > 0 }; block = text is null ? null : TextTable.ReadBlock(text))
        {
            for (int index = 0; index < block.RowCount; index++)
            {
                var row = new SideRow(block, index);
                if (!IsHeader(row))
                    yield return row;
            }
        }
    }

    /// <summary><see cref="Rows"/> without titles and comments. A row that has data is never taken for one.</summary>
    /// <param name="mayBeTitle">Which rows between the header and the data are titles too.</param>
    public IEnumerable<SideRow> DataRows(Predicate<SideRow>? mayBeTitle = null)
    {
        WarnOfGuess();
        bool hasBegun = false;
        foreach (SideRow row in Rows())
        {
            bool isTitle = Header is { } header ? row.Line < header.Line : row.IsLone && !hasBegun;
            isTitle |= !hasBegun && mayBeTitle?.Invoke(row) == true;
            if (!(isTitle || row.LooksLikeComment) || isData(row))
            {
                hasBegun = true;
                yield return row;
            }
            else if (!row.IsLone && !row.LooksLikeComment)
            {
                input.Warn($"{input.Name}: line {row.Line} was read as a title.");
            }
        }
    }

    /// <summary>A header that was chosen only by its position may as well be a row with misspelled names.</summary>
    public void WarnOfGuess()
    {
        if (Support == Support.Position)
            input.Warn($"{input.Name}: line {Header!.Value.Line} names no item, and was read as a header.");
    }

    /// <summary>Names the other columns that are filled. An untitled one in front only numbers the rows.</summary>
    public void WarnOfUnread(int[] read, string hint = "")
    {
        int first = read.Where(column => column >= 0).DefaultIfEmpty().Min();
        string[] unread =
        [
            .. Body.FilledColumns().Except(read)
                .Where(column => column < Titles.Length && (column > first || Titles[column] != ""))
                .Select(column => Message.Column(column, Titles[column])),
        ];
        if (unread.Length > 0)
            input.Warn($"{input.Name}: {Message.NotRead("column", unread)}.{hint}");
    }

    /// <summary>
    /// Whether the row is the header or repeats it. A repeat of a single cell is data, as a shift may be called Shift.
    /// </summary>
    private bool IsHeader(SideRow row) => row.Width == Titles.Length && row[row.Width - 1] == Titles[^1]
        && (row.IsLone ? row == Header : row.Cells.AsSpan().SequenceEqual(Titles));

    /// <summary>The row with the most support above the data, or else one that sorting moved; or -1.</summary>
    private int FindHeader(Func<SideRow, Support> supportOf)
    {
        SideRow[] top = [.. Enumerable.Range(0, Math.Min(head.RowCount, SampleRows)).Select(r => new SideRow(head, r))];
        Support[] supports = Array.ConvertAll(top, row => supportOf(row));
        if (Array.IndexOf(supports, Support.Stated) is >= 0 and int stated)
            return stated;
        SideRow[] above = [.. top.TakeWhile(row => supports[row.Index] != Support.None || !isData(row))];
        Support best = supports.Take(above.Length).DefaultIfEmpty().Max();
        if (best == Support.None)
            return Array.IndexOf(supports, Support.Titles);

        // The best row may be a title. Then a later rival, set apart by an empty line or a comment, is the header.
        int first = Array.IndexOf(supports, best);
        Support enough = best == Support.Position ? best : Support.Columns;
        return Math.Max(first, Array.FindLastIndex(above, row => row.Index > first && IsRival(row)));

        bool IsRival(SideRow row) => supports[row.Index] >= enough && !head[row.Index].SequenceEqual(head[first])
            && top[row.Index - 1] is { IsAboveGap: true } or { LooksLikeComment: true };
    }
}
