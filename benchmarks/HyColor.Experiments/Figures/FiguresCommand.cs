using System.CommandLine;
using System.Text.RegularExpressions;

namespace HyColor.Experiments.Figures;

/// <summary><c>figures</c>: measures the suites with the <c>hycolor</c> command, and rewrites their pages.</summary>
internal static class FiguresCommand
{
    public static Command Create(TextWriter output, TextWriter progress, CancellationToken stop)
    {
        var graphs = new Argument<string>("graphs") { Description = "The folder that the lists' paths start from" };
        var hycolor = new Option<string>("--hycolor") { Description = "The command, or its .dll", Required = true };
        var work = new Option<string>("--work") { Description = "The folder for each run's files", Required = true };
        var root = new Option<string>("--root")
        {
            Description = "The folder with README.md, docs and benchmarks/suites",
            Required = true,
        };
        var suites = new Option<string[]>("--suite") { Description = "Only this suite. May be repeated" };
        suites.AcceptOnlyFromAmong([.. Suite.All.Select(suite => suite.Name)]);
        var only = new Option<string>("--only")
        {
            Description = "Only the graphs that match this regular expression. It prints, and changes no page",
        };
        var seeds = new Option<int?>("--seeds") { Description = "So many seeds on every graph" };
        var cores = new Option<int>("--cores") { Description = "The cores to keep busy", DefaultValueFactory = _ => 2 };
        var check = new Option<double>("--check-time")
        {
            Description = "Seconds that verify has for a bound",
            DefaultValueFactory = _ => 60,
        };
        var command = new Command("figures", "Repeats the tables and plots of the manual.")
        {
            graphs, hycolor, work, root, suites, only, seeds, cores, check,
        };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(seeds) < 1 || parsed.GetValue(cores) < 1)
                throw new ExperimentException("--seeds and --cores must be at least 1.");
            string program = parsed.GetValue(hycolor)!;
            string folder = parsed.GetValue(root)!;
            string[] start = program.EndsWith(".dll", StringComparison.Ordinal) ? ["dotnet", program] : [program];
            var runner = new SuiteRunner(
                start, parsed.GetValue(graphs)!, parsed.GetValue(work)!, TextWriter.Synchronized(progress), stop)
            {
                Cores = parsed.GetValue(cores),
                CheckSeconds = parsed.GetValue(check),
            };
            Regex? filter = parsed.GetValue(only) is { } pattern ? Filter(pattern) : null;
            string[] names = parsed.GetValue(suites)!;
            bool ranAny = false;
            foreach (Suite suite in Suite.All.Where(suite => names.Length == 0 || names.Contains(suite.Name)))
            {
                IEnumerable<Entry> entries = suite.ReadList(folder)
                    .Where(entry => filter?.IsMatch(entry.Graph) != false)
                    .Select(entry => entry with { Seeds = parsed.GetValue(seeds) ?? entry.Seeds });
                if (runner.Run(suite, [.. entries]) is not [_, ..] runs)
                    continue;
                Exhibit exhibit = suite.Show(runs);
                output.WriteLine(filter is null ? exhibit.Headline : $"{exhibit.Headline}\n\n{exhibit.Details}");
                if (filter is null)
                    Pages.Update(folder, suite, exhibit, runs);
                ranAny = true;
            }

            if (!ranAny)
                throw new ExperimentException("No graph of the lists was found. See docs/benchmarks.md.");
        });
        return command;
    }

    private static Regex Filter(string pattern)
    {
        try
        {
            return new Regex(pattern);
        }
        catch (ArgumentException error)
        {
            throw new ExperimentException($"--only takes a regular expression. {error.Message}");
        }
    }
}
