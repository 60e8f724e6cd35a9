using System.Diagnostics;

namespace HyColor.Experiments.Running;

/// <summary>Does the runs that a results file still lacks, one after another, and tells how far it has come.</summary>
internal static class Experiment
{
    public static void Run(
        List<PlannedRun> plan, Limits limits, string resultsPath, TextWriter progress, CancellationToken stop)
    {
        using var results = new ResultsFile(resultsPath);
        List<PlannedRun> open = StillOpen(plan, limits, results.Runs, resultsPath);
        int done = plan.Count - open.Count;
        int finished = 0;
        int failed = 0;
        progress.WriteLine($"{plan.Count} runs, of which {done} are recorded. The time limits of the rest add up to "
            + $"{Clock(open.Count * limits.Seconds)}.");

        long started = Stopwatch.GetTimestamp();
        List<string> unreadable = [];
        foreach (IGrouping<string, PlannedRun> ofGraph in open.GroupBy(planned => planned.Path))
        {
            if (Load(ofGraph.Key, progress, stop) is not { } graph)
            {
                unreadable.Add(ofGraph.Key);
                open = open.FindAll(planned => planned.Path != ofGraph.Key);
                continue;
            }

            foreach (PlannedRun planned in ofGraph)
            {
                RunRecord run = Trial.Run(planned, graph, limits, stop);
                results.Append(run);
                finished++;
                failed += run.Status == RunStatus.Verified ? 0 : 1;
                double left = Stopwatch.GetElapsedTime(started).TotalSeconds / finished * (open.Count - finished);
                progress.WriteLine($"[{done + finished}/{done + open.Count}, about {Clock(left)} left] "
                    + $"{planned.Graph}, {planned.Configuration.Name}, seed {planned.Seed}: {Describe(run)}");
            }
        }

        progress.WriteLine($"Added {finished} runs to {resultsPath}, of which {failed} failed.");
        if (unreadable.Count > 0)
            throw new ExperimentException($"Could not read, and so did not run: {string.Join(", ", unreadable)}");
    }

    private static List<PlannedRun> StillOpen(
        List<PlannedRun> plan, Limits limits, List<RunRecord> recorded, string path)
    {
        foreach (Configuration configuration in plan.Select(planned => planned.Configuration).Distinct())
        {
            (string name, string definition, _) = configuration;
            if (recorded.Find(run => run.Configuration == name && run.Definition != definition) is { } other)
                throw new ExperimentException($"In {path}, {name} is '{other.Definition}'. Choose another name.");
        }

        HashSet<(string, string, int)> done =
        [
            .. recorded.Where(run => run.TimeLimit == limits.Seconds && run.Threads == limits.Threads)
                .Select(run => (run.Graph, run.Configuration, run.Seed)),
        ];
        return plan.FindAll(planned => !done.Contains((planned.Graph, planned.Configuration.Name, planned.Seed)));
    }

    // One bad file must not end a night's runs on the others.
    private static Graph? Load(string path, TextWriter progress, CancellationToken stop)
    {
        try
        {
            return Graph.Load(path, cancellationToken: stop);
        }
        catch (Exception error) when (error is InputException or OutOfMemoryException)
        {
            progress.WriteLine($"warning: {error.Message}");
            return null;
        }
    }

    private static string Describe(RunRecord run) => run.Status == RunStatus.Verified
        ? $"{run.Colors} colors{(run.LowerBound is int bound ? $", bound {bound}" : "")}, {run.WallSeconds:F1} s"
        : $"{run.Status}. {run.Message}";

    private static string Clock(double seconds) =>
        $"{(long)seconds / 3600}:{(long)seconds / 60 % 60:00}:{(long)seconds % 60:00}";
}
