using System.Globalization;
using HyColor.Formats.Writers;

namespace HyColor.Experiments.Comparing;

/// <summary>Rows of cells, as Markdown or CSV.</summary>
internal sealed class Table(params IEnumerable<string> headings)
{
    private readonly List<string[]> rows = [[.. headings]];

    public void Add(params IEnumerable<object?> cells) =>
        rows.Add([.. cells.Select(cell => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "")]);

    /// <summary>The first column is text, and the rest are aligned as numbers.</summary>
    public string ToMarkdown()
    {
        string[] rule = [.. rows[0].Select((_, column) => column == 0 ? "---" : "--:")];
        return string.Concat(rows.Skip(1).Prepend(rule).Prepend(rows[0])
            .Select(row => $"| {string.Join(" | ", row.Select(cell => cell.Replace("|", "\\|")))} |\n"));
    }

    public string ToCsv() => string.Concat(
        rows.Select(row => string.Join(',', row.Select(cell => cell.Length == 0 ? "" : Quoting.Csv(cell))) + "\n"));
}
