using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;

namespace HyColor.Experiments.Running;

/// <summary>HyColor as a child process of this program, which can reach the switches that the command lacks.</summary>
internal static class OwnSolver
{
    public const string Verb = "solve-one";

    public static string[] CommandLine(
        string definition, string graph, string coloring, string seed, string time, string threads)
    {
        // The host is three folders above the runtime, wherever .NET is installed and however this was started.
        string folder = Path.GetFullPath(Path.Join(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", ".."));
        string host = Path.Join(folder, OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet");
        return [host, typeof(OwnSolver).Assembly.Location, Verb, definition, graph, coloring, seed, time, threads];
    }

    public static int Run(string[] args)
    {
        if (args is not [string definition, string path, string coloring, string seed, string time, string threads])
        {
            Console.Error.WriteLine($"error: {Verb} is only for the processes that 'run' starts.");
            return 2;
        }

        // As in the paper, the clock starts once the graph is read.
        ColoringProblem problem = Graph.Load(path);
        var log = new StepLog();
        ColoringResult result = GraphColoring.Solve(problem, Configuration.OptionsOf(definition) with
        {
            Seed = int.Parse(seed, CultureInfo.InvariantCulture),
            TimeLimit = TimeSpan.FromSeconds(double.Parse(time, CultureInfo.InvariantCulture)),
            Threads = int.Parse(threads, CultureInfo.InvariantCulture),
        }, log);
        ColoringFiles.SaveColoring(coloring, problem, result);

        using var self = Process.GetCurrentProcess();
        var times = new SolverSummary.Times(Read: 0, result.TimeToBest.TotalSeconds);
        var summary = new SolverSummary(result.LowerBound, times, Child.PeakBytesOf(self), [.. log.Steps]);
        Console.WriteLine(summary.ToJson());
        return 0;
    }

    private sealed class StepLog : IProgress<ColoringProgress>
    {
        public List<Step> Steps { get; } = [];

        public void Report(ColoringProgress value) =>
            Steps.Add(new Step(Math.Round(value.Elapsed.TotalSeconds, 4), value.ColorCount, value.LowerBound));
    }
}
