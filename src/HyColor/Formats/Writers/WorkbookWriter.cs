using System.Text;
using HyColor.Formats.Text;
using MiniExcelLibs;
using MiniExcelLibs.OpenXml;

namespace HyColor.Formats.Results;

/// <summary>
/// Writes a coloring as a workbook: a sheet with the columns of the CSV, and one with a row for each class. Names are
/// cells of text, which no spreadsheet runs. Nothing else names MiniExcel, so it loads only here.
/// </summary>
internal static class WorkbookWriter
{
    /// <summary>Excel holds 32,767 characters in a cell. This leaves room for one more edge's name.</summary>
    private const int ListLength = 24_000;

    public static void Write(Stream stream, ColoringProblem problem, ColoringResult result)
    {
        var sheets = new Dictionary<string, object>
        {
            ["Coloring"] = ItemRows(problem, result),
            ["Classes"] = ClassRows(problem, result),
        };

        // The library wants to seek, and a pipe cannot.
        using var whole = new MemoryStream();

        // The default styles stay, since openpyxl cannot read a file with TableStyles.None.
        var layout = new OpenXmlConfiguration { AutoFilter = false };
        whole.SaveAs(sheets, printHeader: false, excelType: ExcelType.XLSX, configuration: layout);
        whole.WriteTo(stream);
    }

    private static IEnumerable<Dictionary<string, object?>> ItemRows(ColoringProblem problem, ColoringResult result)
    {
        (bool hasLabels, int ends) = (ColoringColumns.HasLabels(problem), problem.Items.HasEdgeItems ? 2 : 1);
        object[] colors = ColorCells(result);
        yield return Row(ColoringColumns.Titles(problem, hasLabels));
        for (int item = 0; item < problem.ItemCount; item++)
        {
            (int source, int target) = problem.EndsOf(item);
            int[] vertices = ends == 1 ? [source] : [source, target];
            yield return Row(
            [
                .. vertices.Select(v => v < 0 ? null : problem.Names[v]),
                result.Colors[item] < 0 ? null : colors[result.Colors[item]],
                .. hasLabels ? vertices.Select(v => v < 0 ? null : problem.Names.Label(v)) : [],
            ]);
        }
    }

    private static IEnumerable<Dictionary<string, object?>> ClassRows(ColoringProblem problem, ColoringResult result)
    {
        bool hasWeights = !result.ClassWeights.SequenceEqual(result.Classes.Select(items => (double)items.Count));
        bool hasCapacities = result.Palette?.Any(color => color.Capacity is not null) ?? false;
        object[] colors = ColorCells(result);
        yield return Row(
            ["color", "count", .. If(hasWeights, "weight"), .. If(hasCapacities, "capacity"), problem.ItemNoun(2)]);
        for (int color = 0; color < result.ColorCount; color++)
        {
            yield return Row(
            [
                colors[color],
                result.Classes[color].Count,
                .. If(hasWeights, result.ClassWeights[color]),
                .. If(hasCapacities, result.Palette?[color].Capacity),
                Listed(problem, result.Classes[color]),
            ]);
        }

        static object?[] If(bool isShown, object? cell) => isShown ? [cell] : [];
    }

    private static object[] ColorCells(ColoringResult result) => result.Palette is { } palette
        ? [.. palette.Select(color => color.Name)]
        : [.. Enumerable.Range(1, result.ColorCount).Cast<object>()];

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

    private static Dictionary<string, object?> Row(object?[] cells) =>
        cells.Index().ToDictionary(cell => ((char)('A' + cell.Index)).ToString(), cell => cell.Item);
}
