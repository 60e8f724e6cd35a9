using System.Globalization;

namespace HyColor.Experiments.Running;

/// <summary>
/// One run: starts the solver, and believes no coloring that it has not checked against its own graph.
/// </summary>
internal static class Trial
{
    public static RunRecord Run(PlannedRun planned, Graph graph, Limits limits, CancellationToken stop)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("hycolor-run-");
        try
        {
            string coloring = Path.Join(folder.FullName, "coloring.csv");
            Ending ending = Child.Run(CommandLine(planned, limits, coloring), limits.Seconds + limits.Grace, stop);
            var run = new RunRecord
            {
                Version = RunRecord.CurrentVersion,
                Graph = planned.Graph,
                Vertices = graph.VertexCount,
                Edges = graph.EdgeCount,
                Configuration = planned.Configuration.Name,
                Definition = planned.Configuration.Definition,
                Seed = planned.Seed,
                TimeLimit = limits.Seconds,
                Threads = limits.Threads,
                Status = RunStatus.Invalid,
                WallSeconds = Math.Round(ending.Seconds, 3),
                PeakBytes = ending.PeakBytes,
                Commit = Origin.Commit,
                Machine = Origin.Machine,
            };
            return ending.ExitCode switch
            {
                null =>
                    run with { Status = RunStatus.TimedOut, Message = $"It was killed after {ending.Seconds:F0} s." },
                0 => Checked(run, graph, coloring, SolverSummary.Parse(ending.LastOutput)),
                int code =>
                    run with { Status = RunStatus.Crashed, Message = $"Exit code {code}. {ending.Errors}".Trim() },
            };
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static string[] CommandLine(PlannedRun planned, Limits limits, string coloring)
    {
        string seed = $"{planned.Seed}";
        string threads = $"{limits.Threads}";
        string time = limits.Seconds.ToString(CultureInfo.InvariantCulture);
        return planned.Configuration.IsCommand
            ? planned.Configuration.CommandLine(
                ("seed", seed), ("time", time), ("threads", threads), ("coloring", coloring), ("graph", planned.Path))
            : OwnSolver.CommandLine(planned.Configuration.Definition, planned.Path, coloring, seed, time, threads);
    }

    private static RunRecord Checked(RunRecord run, Graph graph, string coloring, SolverSummary? summary)
    {
        if (!File.Exists(coloring))
            return run with { Message = "It wrote no coloring." };
        int[] colors;
        try
        {
            colors = ColoringFiles.LoadColoring(coloring, graph);
        }
        catch (InputException error)
        {
            return run with { Message = error.Message.Replace(coloring, "The coloring") };
        }

        Verdict verdict = GraphColoring.Verify(graph, colors);
        if (!verdict.IsAccepted)
            return run with { Message = verdict.Reason };
        int count = colors.Distinct().Count();
        if (summary?.LowerBound > count)
            return run with { Message = $"It claims a bound of {summary.LowerBound}, yet used {count} colors." };
        return run with
        {
            Status = RunStatus.Verified,
            Colors = count,
            LowerBound = summary?.LowerBound,
            SecondsToBest = summary?.Seconds is { ToBest: double best } times ? Math.Round(best - times.Read, 4) : null,
            PeakBytes = summary?.PeakBytes ?? run.PeakBytes,
            Steps = summary?.Steps,
        };
    }
}
