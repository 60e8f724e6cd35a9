using HyColor.Formats.Tables;
using HyColor.Formats.Text;

namespace HyColor.Formats.SideFiles;

/// <summary>What a side file is for, and the words by which people mark its sheet and its column of values.</summary>
/// <param name="Value">What it gives each item.</param>
/// <param name="SheetWords">Words in the name of its sheet, the most telling first.</param>
/// <param name="ValueWords">Titles of the column of values, the most telling first.</param>
internal sealed record SideKind(string Value, string[] SheetWords, string[] ValueWords)
{
    private static readonly string[] ColorWords =
    [
        "color", "colour", "colors", "colours", "slot", "allowed", "slots", "timeslot", "period", "periods", "class",
    ];

    public static SideKind Coloring { get; } = new("color", ["coloring", "colouring", "start", "plan"], ColorWords);

    public static SideKind Pins { get; } = new("color", ["pins", "pin", "pinned", "fixed", "coloring"], ColorWords);

    public static SideKind Allowed { get; } = new("color", ["allowed", "available", "lists", "coloring"], ColorWords);

    public static SideKind Weights { get; } =
        new("weight", ["weights", "weight", "sizes"], ["weight", "weights", "size", "load"]);

    public static SideKind OneOf { get; } = new("group", ["oneof", "groups"], ["group"]);

    public static SideKind Palette { get; } =
        new("capacity", ["palette", "colors", "colours", "slots", "periods"], ["capacity", "seats"]);

    /// <summary>Whether a title has one of <see cref="ValueWords"/> among its words, as "Time slot 2" does.</summary>
    public bool IsIn(string title) => HeaderWords.Words(title).Exists(word => ValueWords.Contains(word));

    /// <summary>One workbook may hold all demands. A sheet's name tells which it has, or else its titles.</summary>
    public Table ChooseSheet(TextInput input)
    {
        List<Sheet> all = Workbook.Read(input, input.Options.Sheet).FindAll(sheet => sheet.Table is { RowCount: > 0 });
        string? word = Array.Find(SheetWords, word => all.Exists(sheet => IsCalled(sheet, word)));
        Ranking<Sheet> ranking = new(all.Select(sheet => new Fit<Sheet>(sheet, SupportOf(sheet), "")));
        if (ranking.Winner?.Layout is not { } chosen)
        {
            throw input.FaultAt(null, all.Count == 0 ? "The workbook is empty." : "Several sheets could be meant: "
                + $"{Message.Joined(all.ConvertAll(sheet => Message.Quoted(sheet.Name)))}. "
                + $"Call just one of them '{SheetWords[0]}'.");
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
            if (top.FindRow(row => !top.IsLone(row) && Array.Exists(top.Texts(row), IsIn)) >= 0)
                return Support.Titles;
            return this == Palette || sheet.Table.AllRows(sheet.Table.IsLone) ? Support.None : Support.Columns;
        }
    }
}
