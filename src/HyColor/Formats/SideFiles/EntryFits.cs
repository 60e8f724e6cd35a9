using System.Globalization;
using HyColor.Formats.Tables;
using HyColor.Formats.Text;
using HyColor.Formats.Writers;
using static HyColor.Formats.Tables.HeaderWords;

namespace HyColor.Formats.SideFiles;

/// <summary>
/// Finds the layout of a side file. Its columns are ranked as those of a graph are, but here more is known: the input's
/// names show where the items stand, and numbers or the palette's names where the values do.
/// </summary>
internal sealed class EntryFits(TextInput input, Table head, ColoringProblem problem, SideKind kind,
    ColorNames? palette)
{
    private const int SampleRows = 200, MaxColumns = 1000;

    private static readonly string[] NameWords = ["vertex", "source", "node", "column", "row", "id", "name"];

    private readonly Table top = head.Slice(0, SampleRows);
    private Table body = head;

    private int EndCount => problem.Items.HasEdgeItems ? 2 : 1;

    public static bool IsNameWord(string title) => NameWords.Contains(title.ToLowerInvariant());

    public static bool IsValue(string cell, ColorNames? palette) =>
        SpreadsheetNumber.IsNumber(cell) || palette?.Find(cell) >= 0;

    public EntryLayout Choose()
    {
        int marked = kind.Value == "color" ? top.Slice(0, HeaderSearch.MaxTitleRows).FindRow(HeadsMarks) : -1;
        int header = marked >= 0 ? marked : FindHeader();
        int first = top.NextFilledColumn(0);
        if (header < 0)
            return new(first, EndCount == 2 ? first + 1 : -1, [first + EndCount]);

        string[] titles = top.Texts(header);
        body = top.Where(row =>
            row > header || row < header && NamesItem(row) && !top.IsLone(row)) with
        { Header = titles };
        List<Column> columns = [.. Enumerable.Range(0, Math.Min(titles.Length, marked >= 0 ? int.MaxValue : MaxColumns))
            .Select(body.Column)];
        List<Column> values =
            marked >= 0 ? columns.FindAll(column => ColorInTitle(column.Title) is not null) : TitledValues(columns);
        (int source, int target) = FindEnds([.. columns.Except(values)]);
        columns.RemoveAll(column => column.Index == source || column.Index == target);
        if (marked < 0)
            values = FindValues(values, columns, source, top.Line(header));

        if (kind == SideKind.OneOf && !IsKnown(header))
            input.Warn($"{input.Name}: line {top.Line(header)} was read as a header.");
        SideTable.WarnOfUnread(input, columns.Except(values)
            .Where(column =>
                column.Filled > 0 && !IsLabel(column) && (column.Index > source || column.Title != "")).Select(NameOf));
        return new(source, target, [.. values.Select(column => column.Index)])
        {
            Header = titles,
            HeaderLine = top.Line(header),
            IsStated = marked >= 0 || Array.Exists(titles, IsValueWord),
            ColorsOfMarks = marked >= 0 ? [.. values.Select(column => ColorInTitle(column.Title)!)] : null,
        };
    }

    /// <summary>Colorings that were written here show labels beside the names.</summary>
    private static bool IsLabel(Column column) => Words(column.Title) is [.., "label"];

    private static string NameOf(Column column) => Message.Column(column.Index, column.Title);

    private static Column? Titled(string[] words, List<Column> columns) => words
        .SelectMany(word => columns.Where(column => column.Title.Equals(word, StringComparison.OrdinalIgnoreCase)))
        .FirstOrDefault();

    /// <summary>The header stands above the first of the input's names, unless sorting moved it.</summary>
    private int FindHeader()
    {
        int found = -1;
        bool isInData = false;
        for (int r = 0; r < top.RowCount && !(isInData && found >= 0); r++)
        {
            if (!MayBeHeader(r))
                isInData |= !top.IsLone(r) && NamesItem(r);
            else if (found < 0 ? !isInData || Array.Exists(top.Texts(r), IsValueWord) : IsBelowTitle(r))
                found = r;
        }

        return found;

        bool IsBelowTitle(int r) => IsKnown(r) == IsKnown(found) ? top.IsAboveGap(r - 1) : IsKnown(r);
    }

    private bool IsValueWord(string title) => kind.ValueWords.Contains(title.ToLowerInvariant());

    private bool IsName(string cell) => cell != "" && problem.Names.FindLeniently(FormulaGuard.Undo(cell)) >= 0;

    private bool NamesItem(int row) => Array.Exists(top.Texts(row), IsName);

    private bool IsKnown(int row) =>
        Array.Exists(top.Texts(row), title => kind.IsIn(title) || IsNameWord(title) || IsKind(title));

    /// <summary>An item may be called color, but then a value follows it.</summary>
    private bool MayBeHeader(int row)
    {
        string[] titles = top.Texts(row);
        if (top.IsLone(row) || Array.Exists(titles, title => IsValue(title, palette)))
            return false;
        return Array.Exists(titles, IsValueWord)
            || top.Filled(row) > EndCount && !NamesItem(row) && !new SideRow(top, row).LooksLikeComment;
    }

    /// <summary>Whether the row has colors above marks, as <c>exam,Mon,Tue</c> has above <c>Harp,x,</c>.</summary>
    private bool HeadsMarks(int row)
    {
        string[] titles = top.Texts(row);
        int[] marks = [.. Enumerable.Range(0, titles.Length).Where(column => ColorInTitle(titles[column]) is not null)];
        if (marks.Length < 2 || marks[0] < EndCount || Array.Exists(titles[..marks[0]], IsName))
            return false;
        Table below = top.Where(each => !Frame.IsTotal(top, each), row + 1);
        return Array.TrueForAll(marks, column => below.Column(column).IsBits())
            && below.FindRow(each => below.Cells(each, marks[1..]).Any(top.Pool.IsSet)) >= 0;
    }

    /// <summary>A name of the palette, or else the number that ends a title such as "Slot 3"; or null.</summary>
    private string? ColorInTitle(string title)
    {
        if (palette is not null)
            return palette.Find(title) >= 0 ? title : null;
        return Words(title).SkipWhile(word => !char.IsAsciiDigit(word[0])).ToArray() is [var number]
            && int.TryParse(number, NumberStyles.None, CultureInfo.InvariantCulture, out _) ? number : null;
    }

    private bool IsTitledAsItems(Column column) => NounOf(column.Title) == problem.Items.Wording.Item;

    /// <summary>The one column that is titled as the values, or none. "Class" may be the color or the item.</summary>
    private List<Column> TitledValues(List<Column> columns) =>
        Titled(kind.ValueWords, columns.FindAll(column => !IsTitledAsItems(column))) is { } titled
        && (kind == SideKind.OneOf || HoldsValues(titled) || 2 * Names(titled) <= body.RowCount) ? [titled] : [];

    private (int Source, int Target) FindEnds(List<Column> free)
    {
        if (EndWords.FindAll(body.Header) is [var ends, ..]
            && (EndCount == 2 || ends.Evidence == EndWords.Kind.SourceAndTarget))
            return (ends.Source, ends.Target);
        Column source = free.Find(IsTitledAsItems) ?? Titled(NameWords, free)
            ?? free.Where(column => column.Title != "").MinBy(column => kind.IsIn(column.Title)) ?? body.Column(-1);

        // A row number or a title may stand before the names, and R leaves the names without a title.
        if (Names(source) == 0 && free.MaxBy(Names) is { } best && 2 * Names(best) > body.RowCount)
            source = best.Title == "" || !HoldsValues(best) || best.Role == Role.Item ? best : source;
        bool hasTarget = EndCount == 2 && !source.Title.Equals("vertex", StringComparison.OrdinalIgnoreCase);
        Column? target = Titled(["target"], free)
            ?? free.Find(column => hasTarget && column.Index > source.Index && column.Title != "");
        return (source.Index, target?.Index ?? -1);
    }

    private List<Column> FindValues(List<Column> titled, List<Column> free, int source, long line)
    {
        Column next = free.Find(column => column.Index > source) ?? body.Column(body.Header.Length);
        Ranking<Column> ranking = new([
            .. titled.Select(column => new Fit<Column>(column, Support.Stated, "")),
            .. free.Where(column =>
                HoldsValues(column) && !IsLabel(column) && (column.Index > source || !IsCounter(column.Title)))
                .Select(column =>
                    new Fit<Column>(column, kind.IsIn(column.Title) ? Support.Titles : Support.Columns, "")),
            new(next, Support.Position, ""),
        ]);
        List<Column> best = ranking.Best.ConvertAll(fit => fit.Layout!);
        if (kind == SideKind.Allowed)
            return ListColumns(best.Find(column => !IsFact(column)) ?? best[0], free);
        return ranking.Winner is not null ? best : throw input.FaultAt(line,
            $"Columns {Message.Joined(best.ConvertAll(NameOf))} could each hold the {kind.Value}. "
            + $"Call just one of them '{kind.Value}'.");
    }

    /// <summary>Further columns go on with a list, unless their titles say that they hold something else.</summary>
    private List<Column> ListColumns(Column first, List<Column> free)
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
            else if (follows && HoldsValues(column) && (palette is not null || !IsFact(column)))
            {
                input.Warn($"{input.Name}: column {NameOf(column)} was read as more allowed colors.");
                columns.Add(column);
            }
        }

        return columns;
    }

    private bool IsFact(Column column) =>
        !kind.IsIn(column.Title) && (column.Role == Role.Attribute || IsShared(column.Title));

    private int Names(Column column) => body.CountRows(row => IsName(body.Text(row, column.Index)));

    /// <summary>Whether most filled cells of a column are values, or lists of them.</summary>
    private bool HoldsValues(Column column)
    {
        return 2 * body.CountRows(row =>
            body.Text(row, column.Index) is not "" and var cell && Fits(cell)) > column.Filled;

        bool Fits(string cell) => kind == SideKind.OneOf || IsValue(cell, palette)
            || kind == SideKind.Allowed && Array.TrueForAll(ColorNames.Split(cell, palette), part =>
                IsValue(part, palette));
    }
}
