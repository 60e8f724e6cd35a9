using System.Globalization;
using HyColor.Formats.Tables;
using HyColor.Formats.Text;
using static HyColor.Formats.Tables.HeaderWords;

namespace HyColor.Formats.SideFiles;

/// <summary>Plain data that says where a side file has its items and their values.</summary>
/// <param name="Source">The column of the items, or of one end of the edges.</param>
/// <param name="Target">The column of an edge's other end, or -1.</param>
/// <param name="Values">The columns of values. Only lists and cross tables have several.</param>
/// <param name="ColorsOfMarks">In a cross table, the color that a mark in each of those stands for.</param>
internal sealed record EntryLayout(int Source, int Target, int[] Values, string[]? ColorsOfMarks = null);

/// <summary>
/// Finds the columns of a table of entries. They are ranked as those of a graph are, but here more is known: the
/// input's names show where the items stand, and numbers or the palette's names where the values do.
/// </summary>
internal sealed class EntryFits(TextInput input, ItemCells items, SideKind kind, ColorNames? palette)
{
    private const int MaxColumns = 1000;

    private static readonly string[] NameWords = ["vertex", "source", "node", "column", "row", "id", "name"];

    public static bool IsNameWord(string title) => NameWords.Contains(title.ToLowerInvariant());

    public bool IsValue(string cell) => SpreadsheetNumber.IsNumber(cell) || palette?.Find(cell) >= 0;

    /// <summary>What speaks for a row as the header. An item may be called color, but then a value follows.</summary>
    public Support SupportOf(SideRow row)
    {
        if (kind.Value == "color" && row.Index < HeaderSearch.MaxTitleRows && HeadsMarks(row))
            return Support.Stated;
        string[] titles = row.Cells;
        if (row.IsLone || Array.Exists(titles, IsValue))
            return Support.None;
        if (Array.Exists(titles, title => kind.ValueWords.Contains(title.ToLowerInvariant())))
            return Support.Titles;
        if (row.Table.Filled(row.Index) <= items.CellsPerItem || items.AreIn(row) || row.LooksLikeComment)
            return Support.None;
        bool isKnown = Array.Exists(titles, title => kind.IsIn(title) || IsNameWord(title) || IsKind(title));
        return isKnown ? Support.Columns : Support.Position;
    }

    public EntryLayout Choose(SideTable table)
    {
        Table body = table.Body.Slice(0, SideTable.SampleRows);
        if (table.Header is not { } header)
        {
            int first = body.NextFilledColumn(0);
            return new(first, items.CellsPerItem == 2 ? first + 1 : -1, [first + items.CellsPerItem]);
        }

        bool hasMarks = table.Support == Support.Stated;
        int width = hasMarks ? header.Width : Math.Min(header.Width, MaxColumns);
        List<Column> columns = [.. Enumerable.Range(0, width).Select(body.Column)];
        List<Column> values =
            hasMarks ? columns.FindAll(column => ColorInTitle(column.Title) is not null) : TitledValues(body, columns);
        (int source, int target) = FindEnds(body, [.. columns.Except(values)]);
        columns.RemoveAll(column => column.Index == source || column.Index == target);
        if (!hasMarks)
            values = FindValues(body, values, columns, source, header.Line);

        int[] valueColumns = [.. values.Select(column => column.Index)];
        table.WarnOfUnread([source, target, .. valueColumns, .. columns.Where(IsLabel).Select(label => label.Index)]);
        string[]? colors = hasMarks ? [.. values.Select(marks => ColorInTitle(marks.Title)!)] : null;
        return new(source, target, valueColumns, colors);
    }

    /// <summary>Colorings that were written here show labels beside the names.</summary>
    private static bool IsLabel(Column column) => Words(column.Title) is [.., "label"];

    private static string NameOf(Column column) => Message.Column(column.Index, column.Title);

    private static Column? Titled(string[] words, List<Column> columns) => words
        .SelectMany(word => columns.Where(column => column.Title.Equals(word, StringComparison.OrdinalIgnoreCase)))
        .FirstOrDefault();

    /// <summary>Whether the row has colors above marks, as <c>exam,Mon,Tue</c> has above <c>Harp,x,</c>.</summary>
    private bool HeadsMarks(SideRow row)
    {
        string[] titles = row.Cells;
        int[] marks = [.. Enumerable.Range(0, titles.Length).Where(column => ColorInTitle(titles[column]) is not null)];
        if (marks.Length < 2 || marks[0] < items.CellsPerItem || Array.Exists(titles[..marks[0]], items.IsName))
            return false;
        Table below = row.Table.Where(each => !Frame.IsTotal(row.Table, each), row.Index + 1, SideTable.SampleRows);
        return Array.TrueForAll(marks, column => below.Column(column).IsBits())
            && below.FindRow(each => below.Cells(each, marks[1..]).Any(below.Pool.IsSet)) >= 0;
    }

    /// <summary>A name of the palette, or else the number that ends a title such as "Slot 3"; or null.</summary>
    private string? ColorInTitle(string title)
    {
        if (palette is not null)
            return palette.Find(title) >= 0 ? title : null;
        return Words(title).SkipWhile(word => !char.IsAsciiDigit(word[0])).ToArray() is [var number]
            && int.TryParse(number, NumberStyles.None, CultureInfo.InvariantCulture, out _) ? number : null;
    }

    private bool IsTitledAsItems(Column column) => NounOf(column.Title) == items.Problem.Items.Wording.Item;

    /// <summary>The one column that is titled as the values, or none. "Class" may be the color or the item.</summary>
    private List<Column> TitledValues(Table body, List<Column> columns) =>
        Titled(kind.ValueWords, columns.FindAll(column => !IsTitledAsItems(column))) is { } titled
        && (kind == SideKind.OneOf || HoldsValues(body, titled) || 2 * CountNames(body, titled) <= body.RowCount)
            ? [titled]
            : [];

    private (int Source, int Target) FindEnds(Table body, List<Column> free)
    {
        bool hasEdges = items.CellsPerItem == 2;
        if (EndWords.FindAll(body.Header) is [var ends, ..]
            && (hasEdges || ends.Evidence == EndWords.Kind.SourceAndTarget))
        {
            return (ends.Source, ends.Target);
        }

        Column source = free.Find(IsTitledAsItems) ?? Titled(NameWords, free)
            ?? free.Where(column => column.Title != "").MinBy(column => kind.IsIn(column.Title)) ?? body.Column(-1);

        // A row number or a title may stand before the names, and R leaves the names without a title.
        if (Names(source) == 0 && free.MaxBy(Names) is { } best && 2 * Names(best) > body.RowCount)
            source = best.Title == "" || !HoldsValues(body, best) || best.Role == Role.Item ? best : source;
        bool hasTarget = hasEdges && !source.Title.Equals("vertex", StringComparison.OrdinalIgnoreCase);
        Column? target = Titled(["target"], free)
            ?? free.Find(column => hasTarget && column.Index > source.Index && column.Title != "");
        return (source.Index, target?.Index ?? -1);

        int Names(Column column) => CountNames(body, column);
    }

    private List<Column> FindValues(Table body, List<Column> titled, List<Column> free, int source, long line)
    {
        Column next = free.Find(column => column.Index > source) ?? body.Column(body.Header.Length);
        Ranking<Column> ranking = new([
            .. titled.Select(column => new Fit<Column>(column, Support.Stated, "")),
            .. free.Where(MayHoldValues).Select(column =>
                new Fit<Column>(column, kind.IsIn(column.Title) ? Support.Titles : Support.Columns, "")),
            new(next, Support.Position, ""),
        ]);
        List<Column> best = ranking.Best.ConvertAll(fit => fit.Layout!);
        if (kind == SideKind.Allowed)
            return ListColumns(body, best.Find(column => !IsFact(column)) ?? best[0], free);
        return ranking.Winner is not null ? best : throw input.FaultAt(line,
            $"Columns {Message.Joined(best.ConvertAll(NameOf))} could each hold the {kind.Value}. "
            + $"Call just one of them '{kind.Value}'.");

        bool MayHoldValues(Column column) =>
            HoldsValues(body, column) && !IsLabel(column) && (column.Index > source || !IsCounter(column.Title));
    }

    /// <summary>Further columns go on with a list, unless their titles say that they hold something else.</summary>
    private List<Column> ListColumns(Table body, Column first, List<Column> free)
    {
        List<Column> columns = [first];
        foreach (Column column in free.Where(column => column != first && !IsLabel(column)))
        {
            string stem = Stem(column.Title);
            bool follows = column.Index > first.Index;
            bool isTitledSo = kind.IsIn(stem) || stem == "choice" || stem != "" && stem == Stem(first.Title);
            if (isTitledSo || follows && column.Title == "")
            {
                columns.Add(column);
            }
            else if (follows && HoldsValues(body, column) && (palette is not null || !IsFact(column)))
            {
                input.Warn($"{input.Name}: column {NameOf(column)} was read as more allowed colors.");
                columns.Add(column);
            }
        }

        return columns;
    }

    private bool IsFact(Column column) =>
        !kind.IsIn(column.Title) && (column.Role == Role.Attribute || IsShared(column.Title));

    private int CountNames(Table body, Column column) =>
        body.CountRows(row => items.IsName(body.Text(row, column.Index)));

    /// <summary>Whether most filled cells of a column are values, or lists of them.</summary>
    private bool HoldsValues(Table body, Column column)
    {
        return 2 * body.CountRows(row => body.Text(row, column.Index) is not "" and var cell && Fits(cell))
            > column.Filled;

        bool Fits(string cell) => kind == SideKind.OneOf || IsValue(cell)
            || kind == SideKind.Allowed && Array.TrueForAll(ColorNames.Split(cell, palette), IsValue);
    }
}
