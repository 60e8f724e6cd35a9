using System.ComponentModel;
using System.Diagnostics;
using HyColor.Bounds;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Verification;
using static System.FormattableString;

namespace HyColor.Benchmarks;

/// <summary>
/// Times clause learning, and the replay of its steps, against CaDiCaL on the same formulas: the questions of the
/// certificates that HyColor makes for some graphs. A certificate that lies beside its graph as GRAPH.json is used.
/// </summary>
internal static class Proofs
{
    private const int CadicalRefuted = 20;

    // Weights would prove some of these bounds too, and leave no question to refute.
    private static readonly ColoringOptions Search =
        new() { Threads = 1, WorkLimit = 6000 * Budget.Millisecond, Without = ["weights"] };

    /// <summary>Prints a table, and says whether both refuted every question.</summary>
    public static bool Run(string[] paths)
    {
        Console.WriteLine("| Graph | Vertices | Colors | Conflicts | Search, s | Replay, s | CaDiCaL, s | Ratio |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|--:|--:|");
        try
        {
            double[] ratios = Array.ConvertAll(paths, Compare);
            Console.WriteLine(Invariant($"\nGeometric mean of the ratios: {Math.Exp(ratios.Average(Math.Log)):F2}"));
            return true;
        }
        catch (Exception error) when (error is InvalidOperationException or Win32Exception or IOException)
        {
            Console.Error.WriteLine(error.Message);
            return false;
        }
    }

    /// <summary>CaDiCaL's time, divided by that of the search and the replay together.</summary>
    private static double Compare(string path)
    {
        ColoringProblem problem = Graph.Load(path);
        Certificate certificate = File.Exists($"{path}.json")
            ? ColoringFiles.LoadCertificate($"{path}.json", problem)
            : GraphColoring.Solve(problem, Search).Certificate;
        if (certificate.Subgraph is null)
            throw new InvalidOperationException($"A clique proves the bound of {path}, so there is nothing to time.");
        var questions = Questions.ToWrite(new Claim(problem.Items, new Demands(problem.Items, Search), certificate));

        // The first run is the runtime's time to compile.
        Refute(questions.Formulas[0]);
        (long conflicts, double search, double replay) = Refute(questions.Formulas[0]);
        double cadical = TimeCadical(questions);
        double ratio = cadical / (search + replay);
        Console.Write(Invariant($"| {Path.GetFileName(path).Split('.')[0]} | {certificate.Subgraph.Count} "));
        Console.Write(Invariant($"| {certificate.LowerBound - 1} | {conflicts:N0} "));
        Console.WriteLine(Invariant($"| {search:F3} | {replay:F3} | {cadical:F3} | {ratio:F1} |"));
        return ratio;
    }

    private static (long Conflicts, double Search, double Replay) Refute(Formula formula)
    {
        Stopwatch total = Stopwatch.StartNew(), replaying = new();
        Budget budget = new Budget().AllowAll();
        var prover = new ClauseLearning(formula);
        var replay = new Replay(formula);
        while (!replay.IsRefuted)
        {
            bool hasModel = prover.Continue(budget) == true;
            replaying.Start();
            if (hasModel || !replay.Follow(prover.Log, budget))
                throw new InvalidOperationException("Clause learning did not refute a question.");
            replaying.Stop();
            prover.Log.Clear();
        }

        return (prover.Conflicts, (total.Elapsed - replaying.Elapsed).TotalSeconds, replaying.Elapsed.TotalSeconds);
    }

    private static double TimeCadical(Questions questions)
    {
        string file = Path.GetTempFileName();
        try
        {
            using (var writer = new StreamWriter(file))
                questions.WriteCnf(writer);
            var watch = Stopwatch.StartNew();
            using Process cadical =
                Process.Start(new ProcessStartInfo("cadical", ["-q", "-n", file]) { RedirectStandardOutput = true })!;
            cadical.WaitForExit();
            return cadical.ExitCode == CadicalRefuted
                ? watch.Elapsed.TotalSeconds
                : throw new InvalidOperationException("CaDiCaL did not refute a question.");
        }
        finally
        {
            File.Delete(file);
        }
    }
}
