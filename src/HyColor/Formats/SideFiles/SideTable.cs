using HyColor.Formats.Tables;
using HyColor.Formats.Text;

namespace HyColor.Formats.SideFiles;

/// <summary>A row of a side file.</summary>
internal readonly record struct SideRow(Table Table, int Index)
{
    public int Width => Table[Index].Length;

    public long Line => Table.Line(Index);

    public bool IsLone => Table.IsLone(Index);

    /// <summary>A cell, which is empty where the row has none.</summary>
    public string this[int column] => Table[Index, column] == Table.Blank ? "" : Table.Text(Index, column);

    public string[] Cells => Table.Texts(Index);

    /// <summary>The first cell that is filled.</summary>
    public string Opening => Table.Pool.Text(Table.Opening(Index));

    public bool LooksLikeComment => Opening is ['#' or '%', ..];
}

/// <summary>The rows of a side file, from text or from its sheet of a workbook.</summary>
internal sealed class SideTable
{
    private readonly CsvRow? text;

    /// <param name="input">The file.</param>
    /// <param name="kind">What it is for.</param>
    /// <param name="separator">What stands between cells, or null to tell it from the text.</param>
    public SideTable(TextInput input, SideKind kind, byte? separator = null)
    {
        if (input.Workbook is not null)
        {
            Head = ChooseSheet(input, kind);
            return;
        }

        ForeignFormats.RefuseBinary(input);
        text = new(input, separator ?? Separators.Detect(input.PeekLines(out _)));
        Head = TextTable.ReadBlock(text);
    }

    /// <summary>The first rows, which decide the layout. In all but a huge file they are all.</summary>
    public Table Head { get; }

    public char DecimalMark => SpreadsheetNumber.MarkBeside(Head.Separator);

    public static void WarnOfUnread(TextInput input, IEnumerable<string> columns, string hint = "")
    {
        if (columns.ToArray() is [_, ..] unread)
            input.Warn($"{input.Name}: {Message.NotRead("column", unread)}.{hint}");
    }

    /// <summary>All rows from the first. It can be walked once.</summary>
    public IEnumerable<SideRow> Rows()
    {
        for (Table? block = Head; block is { RowCount: > 0 }; block = text is null ? null : TextTable.ReadBlock(text))
        {
            for (int row = 0; row < block.RowCount; row++)
                yield return new(block, row);
        }
    }

    /// <summary>One workbook may hold all demands. A sheet's name tells which it has, or else its titles.</summary>
    private static Table ChooseSheet(TextInput input, SideKind kind)
    {
        List<Sheet> all = Workbook.Read(input, input.Options.Sheet).FindAll(sheet => sheet.Table is { RowCount: > 0 });
        string? word = Array.Find(kind.SheetWords, word => all.Exists(sheet => IsCalled(sheet, word)));
        Ranking<Sheet> ranking = new(all.Select(sheet => new Fit<Sheet>(sheet, SupportOf(sheet), "")));
        if (ranking.Winner?.Layout is not { } chosen)
        {
            throw input.FaultAt(null, all.Count == 0 ? "The workbook is empty." : "Several sheets could be meant: "
                + $"{Message.Joined(all.ConvertAll(sheet => Message.Quoted(sheet.Name)))}. "
                + $"Call just one of them '{kind.SheetWords[0]}'.");
        }

        if (ranking.Support != Support.Stated)
            input.Warn($"{input.Name}: only the sheet {chosen.Name.AsSpan()} was read.");
        chosen.RequireValues(input);
        return chosen.Table!;

        static bool IsCalled(Sheet sheet, string? word) =>
            HeaderWords.Normalize(sheet.Name) == word || HeaderWords.Words(sheet.Name).Contains(word!);

        Support SupportOf(Sheet sheet)
        {
            Table top = sheet.Table!.Slice(0, HeaderSearch.MaxTitleRows);
            if (all.Count == 1 || IsCalled(sheet, word))
                return Support.Stated;
            if (top.FindRow(row => !top.IsLone(row) && Array.Exists(top.Texts(row), kind.IsIn)) >= 0)
                return Support.Titles;
            return kind == SideKind.Palette || sheet.Table.AllRows(sheet.Table.IsLone) ? Support.None : Support.Columns;
        }
    }
}
