using System.Globalization;
using HyColor.Experiments.Running;

namespace HyColor.Experiments.Figures;

/// <summary>One row of a suite's list.</summary>
/// <param name="File">The graph, relative to the folder of graphs.</param>
/// <param name="Seconds">The limit of the whole command.</param>
/// <param name="Seeds">How many seeds it gets, counted from 1.</param>
/// <param name="Known">The best value on record, if there is one.</param>
/// <param name="Measure">The key of the summary that counts.</param>
/// <param name="Options">Its demands, as words of a command line.</param>
internal sealed record Entry(string File, double Seconds, int Seeds, int? Known, string Measure, string[] Options)
{
    public string Graph => Schedule.NameOf(File);

    /// <summary>Its options without the paths of side files.</summary>
    public string Demands => string.Join(' ', Options.Where(word => !word.Contains('/')));

    public string Title => $"{Graph} `{Demands}`";
}

/// <summary>A published figure: its list of graphs, how they are run, and how the results are shown.</summary>
/// <param name="Name">The name of its list, its plot and its markers in the pages.</param>
/// <param name="Page">The page that shows it, in docs/.</param>
/// <param name="Threads">The threads of one run.</param>
/// <param name="Algorithms">Each is run on every entry.</param>
/// <param name="Show">Words and draws the results.</param>
internal sealed record Suite(
    string Name, string Page, int Threads, string[] Algorithms, Func<List<CheckedRun>, Exhibit> Show)
{
    public static Suite[] All { get; } =
    [
        new("dimacs", "benchmarks.md", 2, ["auto"], RecordsExhibit.Of),
        new("plans", "benchmarks.md", 2, ["auto"], PlansExhibit.Of),
        new("ordered", "benchmarks.md", 2, ["auto"], OrderedExhibit.Of),
        new("derivatives", "benchmarks.md", 2, ["auto"], DerivativesExhibit.Of),

        // One thread, as in the paper.
        new("paper", "experiments.md", 1, ["auto", "hycolor"], PaperExhibit.Of),
    ];

    /// <summary>Reads the list: a table with tabs and a header, in which # starts a comment.</summary>
    public List<Entry> ReadList(string root)
    {
        string path = Path.Join(root, "benchmarks", "suites", $"{Name}.tsv");
        string[][] rows =
            [.. File.ReadLines(path).Where(line => line is not ("" or ['#', ..])).Select(line => line.Split('\t'))];
        return [.. rows.Skip(1).Select(EntryOf)];

        Entry EntryOf(string[] row)
        {
            string? Cell(string column) =>
                row.ElementAtOrDefault(Array.IndexOf(rows[0], column)) is { Length: > 0 } text ? text : null;
            double? Number(string column) => Cell(column) is not { } text ? null
                : double.TryParse(text, CultureInfo.InvariantCulture, out double value) && value >= 0 ? value
                : throw new ExperimentException($"{path}: '{text}' under '{column}' is not a number.");

            return Cell("file") is { } file && Number("seconds") is double seconds
                ? new Entry(
                    file, seconds, (int?)Number("seeds") ?? 1, (int?)Number("known"), Cell("measure") ?? "colors",
                    Cell("options")?.Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? [])
                : throw new ExperimentException($"{path}: the row '{row[0]}' needs a file and its seconds.");
        }
    }
}

/// <summary>What a suite's results look like.</summary>
/// <param name="Headline">A sentence or two, for the README too.</param>
/// <param name="Details">Markdown for the suite's page.</param>
/// <param name="Plot">An SVG file, if there is something to draw.</param>
internal sealed record Exhibit(string Headline, string Details, string? Plot = null);
