namespace HyColor.Experiments.Comparing;

/// <summary>Merged results: a row per graph and a column per solver.</summary>
internal sealed class Comparison
{
    private const string OtherSuite = "Other";

    private Comparison(Column[] columns, IEnumerable<string> graphs)
    {
        Columns = columns;
        Graphs = [.. graphs.Order(StringComparer.Ordinal).OrderBy(PlaceInPaper)];
        Common = [.. Graphs.Where(graph => columns.All(column => column.Cells.ContainsKey(graph)))];
    }

    public Column[] Columns { get; }

    /// <summary>The paper's graphs in its order, and then the others.</summary>
    public string[] Graphs { get; }

    /// <summary>The graphs that every solver was tried on. Only these are counted and ranked.</summary>
    public string[] Common { get; }

    /// <summary>The common graphs by suite, and then, if there are several suites, all of them together.</summary>
    public List<(string Name, string[] Graphs)> Groups
    {
        get
        {
            List<(string, string[])> suites =
                [.. Common.GroupBy(SuiteOf).Select(suite => (suite.Key, suite.ToArray()))];
            return suites.Count > 1 ? [.. suites, ("All", Common)] : suites;
        }
    }

    /// <summary>Merges runs. One that stands in several files counts once.</summary>
    public static Comparison Of(List<RunRecord> runs, bool withPublished)
    {
        RefuseMixed(runs, run => run.Graph, run => $"{run.Vertices} vertices with {run.Edges} edges");
        RefuseMixed(runs, run => run.Configuration, run => $"'{run.Definition}'");
        var protocols = runs.DistinctBy(run => (run.Configuration, run.TimeLimit, run.Threads, run.Graph, run.Seed))
            .GroupBy(run => (run.Configuration, run.TimeLimit, run.Threads))
            .OrderBy(group => group.Key.Configuration, StringComparer.Ordinal)
            .ThenBy(group => (group.Key.TimeLimit, group.Key.Threads))
            .ToList();
        IEnumerable<Column> measured = protocols.Select(group => new Column(
            protocols.Count(other => other.Key.Configuration == group.Key.Configuration) == 1
                ? group.Key.Configuration
                : $"{group.Key.Configuration} ({group.Key.TimeLimit} s × {group.Key.Threads})",
            group.GroupBy(run => run.Graph).ToDictionary(cell => cell.Key, cell => Cell.Of([.. cell]))));
        return new Comparison(
            [.. withPublished ? Published.Tables.Columns : [], .. measured],
            runs.Count > 0 ? runs.Select(run => run.Graph).Distinct() : Published.Tables.Suites.Keys);
    }

    public static string SuiteOf(string graph) => Published.Tables.Suites.GetValueOrDefault(graph, OtherSuite);

    public int? BestMin(string graph) => Columns.Min(column => column.Cells.GetValueOrDefault(graph)?.Min);

    public bool IsBest(Column column, string graph) => column.Cells[graph].Min is int min && min == BestMin(graph);

    public bool IsAloneBest(Column column, string graph) =>
        IsBest(column, graph) && Columns.Count(other => IsBest(other, graph)) == 1;

    /// <summary>Whether some coloring in the row has fewer colors than this solver said were needed.</summary>
    public bool IsRefuted(Column column, string graph) => column.Cells[graph].Bound > BestMin(graph);

    public bool IsProved(Column column, string graph) =>
        column.Cells[graph] is { Min: int min } cell && cell.Bound == min && !IsRefuted(column, graph);

    /// <summary>Ranks the columns on each of some graphs by one figure.</summary>
    public Friedman Rank(string[] graphs, Func<Cell, double?> figure)
    {
        double[] Scores(string graph) =>
            [.. Columns.Select(column => figure(column.Cells[graph]) ?? double.PositiveInfinity)];
        return new Friedman([.. graphs.Select(Scores)]);
    }

    private static int PlaceInPaper(string graph) =>
        Published.Tables.Suites.IndexOf(graph) is >= 0 and int place ? place : int.MaxValue;

    private static void RefuseMixed(List<RunRecord> runs, Func<RunRecord, string> name, Func<RunRecord, string> meaning)
    {
        foreach (IGrouping<string, string> group in runs.GroupBy(name, meaning))
        {
            if (group.Distinct().ToList() is [string one, string other, ..])
                throw new ExperimentException($"{group.Key} stands for both {one} and {other} in these results.");
        }
    }
}
