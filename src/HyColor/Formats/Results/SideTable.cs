using HyColor.Formats.Tables;
using HyColor.Formats.Text;

namespace HyColor.Formats.Results;

/// <summary>A row of a side file.</summary>
internal readonly record struct SideRow(Table Table, int Index)
{
    public int Width => Table[Index].Length;

    public long Line => Table.Line(Index);

    /// <summary>A cell, which is empty where the row has none.</summary>
    public string this[int column] => Table[Index, column] == Table.Blank ? "" : Table.Text(Index, column);

    public string[] Cells => Table.Texts(Index);

    /// <summary>The first cell that is filled.</summary>
    public string CoreOpening => this[Table[Index].IndexOfAnyExcept(Table.Blank)];

    public bool LooksLikeComment => CoreOpening is ['#' or '%', ..];

    public bool LooksLikeTotal => HeaderWords.IsTotal(CoreOpening);
}

/// <summary>
/// The rows of a side file, from text or from its sheet of a workbook. Text comes in blocks, since a coloring has a row
/// for each of millions of vertices. No line is dropped as a comment here: any text may be an item's name.
/// </summary>
internal sealed class SideTable
{
    private const int BlockRows = 4096;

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
        text = separator is { } known ? new(input, known) : Separators.Rows(input);
        Head = ReadBlock(text);
    }

    /// <summary>The first rows, which decide the layout. In all but a huge file they are all.</summary>
    public Table Head { get; }

    public char DecimalMark => SpreadsheetNumber.MarkBeside(Head.Separator);

    /// <summary>All rows from the first. It can be walked once.</summary>
    public IEnumerable<SideRow> Rows()
    {
        for (Table? block = Head; block is { RowCount: > 0 }; block = text is null ? null : ReadBlock(text))
        {
            for (int row = 0; row < block.RowCount; row++)
                yield return new(block, row);
        }
    }

    private static Table ReadBlock(CsvRow text)
    {
        var block = new Table(new(new()), text.Separator);
        while (block.RowCount < BlockRows && text.Read())
        {
            for (int column = 0; column < text.Count; column++)
                block.Add(block.Pool.Cells.Add(text[column]));
            block.EndRow(text.Line);
        }

        return block;
    }

    /// <summary>
    /// One workbook may hold the graph and all its demands. A sheet's name tells which, or else its titles.
    /// </summary>
    private static Table ChooseSheet(TextInput input, SideKind kind)
    {
        List<Sheet> all = Workbook.Read(input, wanted: null).FindAll(sheet => sheet.Table is { RowCount: > 0 });
        List<Sheet>? named = kind.SheetWords.Select(word => all.FindAll(sheet => IsCalled(sheet, word)))
            .FirstOrDefault(sheets => sheets.Count > 0);
        List<Sheet> tables = all.FindAll(sheet => !sheet.Table!.AllRows(sheet.Table.IsLone));
        List<Sheet> likely = all.Count == 1 ? all
            : named ?? (tables.Count == 1 && kind != SideKind.Palette ? tables : all.FindAll(HasTitle));
        if (likely is not [var chosen])
        {
            throw input.FaultAt(null, all.Count == 0 ? "The workbook is empty." : "Several sheets could be meant: "
                + $"{Message.Joined(all.ConvertAll(sheet => Message.Quoted(sheet.Name)))}. "
                + $"Call just one of them '{kind.SheetWords[0]}'.");
        }

        if (all.Count > 1 && named is null)
            input.Warn($"{input.Name}: only the sheet {chosen.Name.AsSpan()} was read.");
        chosen.RequireValues(input);
        return chosen.Table!;

        static bool IsCalled(Sheet sheet, string word) =>
            HeaderWords.Normalize(sheet.Name) == word || HeaderWords.Words(sheet.Name).Contains(word);

        bool HasTitle(Sheet sheet) => sheet.Table!.Slice(0, HeaderSearch.MaxTitleRows) is var top
            && top.FindRow(row => !top.IsLone(row) && Array.Exists(top.Texts(row), kind.IsIn)) >= 0;
    }
}
