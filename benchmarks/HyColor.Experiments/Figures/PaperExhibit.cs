using HyColor.Experiments.Comparing;
using HyColor.Experiments.Running;

namespace HyColor.Experiments.Figures;

/// <summary>The default search and the paper's algorithm, against the columns that the paper prints.</summary>
internal static class PaperExhibit
{
    private const string PapersOwn = "HyColor (paper)";

    public static Exhibit Of(List<CheckedRun> runs)
    {
        Comparison comparison = Comparison.Of(runs.ConvertAll(RecordOf), withPublished: true);
        Column paper = Array.Find(comparison.Columns, column => column.Name == PapersOwn)!;
        if (runs.Find(run => !paper.Cells.ContainsKey(run.Entry.Graph)) is { } stranger)
            throw new ExperimentException($"The paper has no graph called {stranger.Entry.Graph}.");

        List<Series> auto = SeriesOf("auto");
        List<Series> faithful = SeriesOf("hycolor");
        int? Theirs(Series series) => paper.Cells[series.Entry.Graph].Min;
        int wins = auto.Count(each => each.Best < Theirs(each));
        int losses = auto.Count(each => each.Best > Theirs(each));
        int theirProofs = auto.Count(each => comparison.IsProved(paper, each.Entry.Graph));
        string headline = $"It was run on {auto.Count} of the paper's {paper.Cells.Count} graphs, which do not "
            + $"include the largest. It needs fewer colors than the paper on {wins} of them, and "
            + (losses == 0 ? "never more. " : $"more on {losses}. ")
            + $"It proves {auto.Count(each => each.IsProved)} optimal, where the paper proves {theirProofs}. "
            + $"Each run had {auto.Max(each => each.Entry.Seconds)} s on one thread, and the paper reports the best "
            + "of ten runs of 60 s.";

        var table = new Table("Graph", "Bound", "`auto`", "`hycolor`", PapersOwn, "Best of the paper's four");
        foreach ((Series own, Series other) in auto.Zip(faithful))
        {
            if (own.IsProved && own.Best == other.Best && own.Best == Theirs(own))
                continue;
            string graph = own.Entry.Graph;
            int? best = Published.Tables.Columns.Min(column => column.Cells[graph].Min);
            table.Add(graph, own.BoundText, own.ValueText, other.ValueText, Theirs(own), best);
        }

        return new Exhibit(
            headline,
            $"{Documents.Ranking(comparison)}\n"
                + "<details><summary>The graphs that stay open, or on which the colors differ</summary>\n\n"
                + $"{table.ToMarkdown()}\n</details>\n",
            CriticalDifferencePlot.Of(comparison));

        List<Series> SeriesOf(string algorithm) => Series.Of(runs.Where(run => run.Algorithm == algorithm));
    }

    private static RunRecord RecordOf(CheckedRun run) => new()
    {
        Version = RunRecord.CurrentVersion,
        Graph = run.Entry.Graph,
        Vertices = run.Verified.GetProperty("vertices").GetInt32(),
        Edges = run.Verified.GetProperty("edges").GetInt64(),
        Configuration = run.Algorithm,
        Definition = run.Algorithm,
        Seed = run.Solved.GetProperty("seed").GetInt32(),
        TimeLimit = run.Entry.Seconds,
        Threads = run.Solved.GetProperty("threads").GetInt32(),
        Status = RunStatus.Verified,
        Colors = run.Colors,
        LowerBound = run.Bound,
        Commit = Origin.Commit,
        Machine = Origin.Machine,
    };
}
