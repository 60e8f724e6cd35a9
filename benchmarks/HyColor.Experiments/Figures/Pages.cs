using HyColor.Experiments.Running;

namespace HyColor.Experiments.Figures;

/// <summary>Puts a suite's results between its markers in the README and in its page, and saves its plot.</summary>
internal static class Pages
{
    private const int Columns = 120;

    public static void Update(string root, Suite suite, Exhibit exhibit, List<CheckedRun> runs)
    {
        List<string> paragraphs = [Wrapped(exhibit.Headline)];
        if (exhibit.Plot is { } plot)
        {
            Directory.CreateDirectory(Path.Join(root, "docs", "figures"));
            File.WriteAllText(Path.Join(root, "docs", "figures", $"{suite.Name}.svg"), plot);
            paragraphs.Add($"![A plot of the results](figures/{suite.Name}.svg)\n");
        }

        paragraphs.Add(exhibit.Details);
        paragraphs.Add(Wrapped(
            $"Runs: {runs.Count}. Threads: {suite.Threads}. Bounds that `verify` left undecided: "
            + $"{runs.Count(run => run.Bound is null)}. Commit: {Origin.Commit[..Math.Min(Origin.Commit.Length, 10)]}. "
            + $"Machine: {Origin.Machine}."));
        Fill(Path.Join(root, "docs", suite.Page), suite.Name, string.Join('\n', paragraphs.Where(text => text != "")));
        Fill(Path.Join(root, "README.md"), suite.Name, paragraphs[0]);
    }

    private static void Fill(string path, string name, string content)
    {
        string page = File.ReadAllText(path).ReplaceLineEndings("\n");
        string opening = $"<!-- {name} -->\n";
        int start = page.IndexOf(opening, StringComparison.Ordinal);
        int end = page.IndexOf($"<!-- /{name} -->", StringComparison.Ordinal);
        if (start < 0 || end < start)
            throw new ExperimentException($"{path} lacks the markers <!-- {name} --> and <!-- /{name} -->.");
        File.WriteAllText(path, page[..(start + opening.Length)] + content + page[end..]);
    }

    private static string Wrapped(string text) =>
        text.Length > Columns && text.LastIndexOf(' ', Columns) is > 0 and int cut
            ? $"{text[..cut]}\n{Wrapped(text[(cut + 1)..])}"
            : text + "\n";
}
