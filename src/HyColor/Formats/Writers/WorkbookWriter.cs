using System.Text;
using System.Text.RegularExpressions;
using HyColor.Formats.Text;
using SpreadCheetah;
using SpreadCheetah.Worksheets;

namespace HyColor.Formats.Writers;

/// <summary>
/// Writes a coloring as a workbook: a sheet with the columns of the CSV, one with a row for each class, and one by
/// group if there are groups. The first keeps its name and its titles, by which every release reads it back. Names are
/// cells of text, which no spreadsheet runs. Nothing else names SpreadCheetah, so it loads only here.
/// </summary>
internal static partial class WorkbookWriter
{
    /// <summary>Excel holds 32,767 characters in a cell. This leaves room for one more edge's name.</summary>
    private const int ListLength = 24_000;

    /// <summary>In characters.</summary>
    private const int ColumnWidth = 22;

    public static void Write(Stream stream, ColoringProblem problem, ColoringResult result)
    {
        // The library only writes asynchronously. Into memory it never has to wait, so blocking on it is safe.
        using var whole = new MemoryStream();
        WriteAsync(whole, Sheets(problem, result)).GetAwaiter().GetResult();
        whole.WriteTo(stream);
    }

    private static async Task WriteAsync(Stream stream, IEnumerable<Sheet> sheets)
    {
        // GDAL finds no cell that does not state its address.
        var options = new SpreadCheetahOptions { WriteCellReferenceAttributes = true, DocumentProperties = null };
        using Spreadsheet book = await Spreadsheet.CreateNewAsync(stream, options).ConfigureAwait(false);
        foreach ((string name, IEnumerable<DataCell[]> rows) in sheets)
        {
            await book.StartWorksheetAsync(name, Look()).ConfigureAwait(false);
            foreach (DataCell[] row in rows)
                await book.AddRowAsync(row).ConfigureAwait(false);
        }

        await book.FinishAsync().ConfigureAwait(false);
    }

    /// <summary>The titles stay in view, and the columns are wide enough for most names.</summary>
    private static WorksheetOptions Look() => new() { FrozenRows = 1, DefaultColumnWidth = ColumnWidth };

    private static IEnumerable<Sheet> Sheets(ColoringProblem problem, ColoringResult result)
    {
        yield return new Sheet("Coloring", ItemRows(problem, result));
        yield return new Sheet("Classes", ClassRows(problem, result));
        if (!GroupSheet.Suits(problem))
            yield break;

        DataCell[] titles =
            Array.ConvertAll([problem.GroupNoun(1), problem.ItemNoun(1), "color", "clashes with"], Text);
        string name = GroupSheet.NameFor(problem);
        IEnumerable<GroupSheet.Row[]> parts = GroupSheet.Rows(problem.Graph!, result.Colors).Chunk(GroupSheet.MostRows);
        foreach ((int part, GroupSheet.Row[] rows) in parts.Index())
            yield return new Sheet(part == 0 ? name : $"{name} {part + 1}", rows.Select(CellsOf).Prepend(titles));

        DataCell[] CellsOf(GroupSheet.Row row) =>
            [Text(row.Group), Text(problem.NameOf(row.Item)), Color(result, result.Colors[row.Item]), Text(row.Clash)];
    }

    private static IEnumerable<DataCell[]> ItemRows(ColoringProblem problem, ColoringResult result)
    {
        bool hasLabels = ColoringRows.HasLabels(problem);
        yield return Array.ConvertAll(ColoringRows.Titles(problem, hasLabels), Text);
        foreach ((int item, int source, int target) in ColoringRows.Of(problem))
        {
            int[] vertices = problem.Items.HasEdgeItems ? [source, target] : [source];
            yield return
            [
                .. vertices.Select(v => Text(v < 0 ? null : problem.Names[v])),
                Color(result, result.Colors[item]),
                .. hasLabels ? vertices.Select(v => Text(v < 0 ? null : problem.Names.Label(v))) : [],
            ];
        }
    }

    private static IEnumerable<DataCell[]> ClassRows(ColoringProblem problem, ColoringResult result)
    {
        List<(string Title, Func<int, DataCell> CellOf)> columns =
            [("color", color => Color(result, color)), ("count", color => new(result.Classes[color].Count))];
        if (!result.ClassWeights.SequenceEqual(result.Classes.Select(items => (double)items.Count)))
            columns.Add(("weight", color => new(result.ClassWeights[color])));
        if (result.Palette is { } palette && palette.Any(color => color.Capacity is not null))
            columns.Add(("capacity", color => new(palette[color].Capacity)));
        columns.Add((problem.ItemNoun(2), color => Text(Listed(problem, result.Classes[color]))));

        yield return [.. columns.Select(column => Text(column.Title))];
        for (int color = 0; color < result.ColorCount; color++)
            yield return [.. columns.Select(column => column.CellOf(color))];
    }

    private static DataCell Color(ColoringResult result, int color) =>
        color < 0 ? default : result.Palette is { } palette ? Text(palette[color].Name) : new(color + 1);

    private static string Listed(ColoringProblem problem, IReadOnlyList<int> items)
    {
        var list = new StringBuilder();
        int shown = 0;
        for (; shown < items.Count && list.Length < ListLength; shown++)
        {
            string? label = problem.Items.HasEdgeItems ? null : problem.Names.Label(items[shown]);
            list.Append(shown == 0 ? "" : ", ");
            list.Append(label is { Length: > 0 and < InputLimits.NameLength } ? label : problem.NameOf(items[shown]));
        }

        return list + (shown < items.Count ? $" and {Message.Count(items.Count - shown, "other")}" : "");
    }

    private static DataCell Text(string? text) =>
        text is null ? default : new(Unwritable().Replace(text, letter => $"_x{(int)letter.Value[0]:X4}_"));

    /// <summary>
    /// What ECMA-376 writes as _xHHHH_: a character that XML cannot hold or would change, and an underscore that would
    /// start such an escape. The library would drop the first kind.
    /// </summary>
    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}[_\x00-\x08\x0B-\x1F])")]
    private static partial Regex Unwritable();

    private sealed record Sheet(string Name, IEnumerable<DataCell[]> Rows);
}
