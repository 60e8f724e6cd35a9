using System.CommandLine;
using System.CommandLine.Help;

namespace HyColor.Cli.Parsing;

/// <summary>
/// The commands and flags, with their help. Every value is taken as text and converted by <see cref="Values"/>,
/// which ignores the machine's language and needs no generic code compiled at start-up.
/// </summary>
internal sealed class Grammar
{
    public Grammar()
    {
        Solve = new Command("solve", "Color a graph with as few colors as possible, and bound how few can do.")
        {
            Graph,
        };
        Verify = new Command("verify", "Check a coloring, and the certificate of a lower bound.") { Graph, Coloring };
        AddOptions(Solve);
        AddOptions(Verify);

        // This is no RootCommand, which would take its name from the assembly.
        Root = new Command("hycolor", "Colors graphs with the fewest colors it can find, and proves a lower bound.")
        {
            Solve, Verify, Help, Version,
        };
    }

    public Command Root { get; }

    public Command Solve { get; }

    public Command Verify { get; }

    public HelpOption Help { get; } = new("--help", "-h", "-?") { Description = "Show help and examples." };

    public VersionOption Version { get; } = new() { Description = "Show the version." };

    public Argument<string> Graph { get; } =
        new("FILE") { Description = "A graph, table or map in any known format, packed or not; - for standard input." };

    public Argument<string> Coloring { get; } = new("COLORING")
    {
        Description = "A coloring, in any format that solve writes. Without one, only the certificate is checked.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public Option<string> Time { get; } = Value(
        "--time", "S", "Seconds for the whole command; 0 is as fast as possible. It stops once optimal. Default: 10.");

    public Option<string> Output { get; } = Value(
        "--output", "FILE", "Write the coloring: .csv, .xlsx, .json, .sol, .dot, .graphml, .geojson; - is CSV.", "-o");

    public Option<string> Certificate { get; } =
        Value("--certificate", "FILE", "Write the evidence for the lower bound, as JSON.");

    public Option<string> SaveEvery { get; } = Value(
        "--save-every", "S", "Write -o and --certificate during the search too, at most every S seconds.");

    public Option<string> Report { get; } = Value("--report", "FILE", "Write a self-contained HTML report.");

    public Option<bool> Json { get; } = Switch("--json", "Print the summary as one JSON object.");

    public Option<bool> Quiet { get; } = Switch("--quiet", "Show no progress.");

    public Option<string> Format { get; } =
        Value("--format", "F", $"Name the input's format: {Choices.Formats}. Default: found from the content.");

    public Option<string> Columns { get; } =
        Value("--columns", "A,B", "A table's columns, by header or number from 1, or what names a map's regions.");

    public Option<string> Sheet { get; } = Value("--sheet", "NAME", "The sheet of a workbook.");

    public Option<string> Touch { get; } =
        Value("--touch", "HOW", "Regions conflict when they share a border, or even just a point. Default: border.");

    public Option<string> Gap { get; } =
        Value("--gap", "D", "Regions or points conflict within D, in the map's units; points also in 100m or 2km.");

    public Option<bool> Complement { get; } = Switch("--complement", "Color the complement of the graph.");

    public Option<string> Problem { get; } =
        Value("--problem", "P", $"What to color: {Choices.Problems}. Default: vertex.");

    public Option<bool> Multigraph { get; } =
        Switch("--multigraph", "With --problem edge: every listed edge is an item of its own, repeats too.");

    public DemandFlags Demands { get; } = new();

    public Option<bool> Balance { get; } = Switch("--balance", "Even out the class sizes, without adding a color.");

    public Option<string> Start { get; } =
        Value("--start", "FILE", "Begin from a coloring, which may be partial. The result is never worse.");

    public Option<string> Algorithm { get; } =
        Value("--algorithm", "A", $"How to search: {Choices.Algorithms}. Default: auto.");

    public Option<string> Work { get; } = Value(
        "--work", "N", "Limit the counted work instead, so that the run repeats exactly. 1e9 takes 1 to 5 s.");

    public Option<string> Seed { get; } = Value("--seed", "N", "The seed of the random choices. Default: 1.");

    public Option<string> Threads { get; } =
        Value("--threads", "N", "Threads that read and search. Default: one per core.");

    public Option<string> CheckedCertificate { get; } =
        Value("--certificate", "FILE", "Also check this certificate, solving its subgraph afresh.");

    public Option<string> Cnf { get; } =
        Value("--cnf", "FILE", "Write the certificate's question as DIMACS CNF. Unsatisfiable confirms the bound.");

    public Option<string> Drat { get; } =
        Value("--drat", "FILE", "Write a refutation of that question as DRAT text, for any proof checker.");

    public Option<string> CheckTime { get; } =
        Value("--time", "S", "Seconds after which the certificate counts as undecided. Default: 60.");

    /// <summary>The options of <c>solve</c> or <c>verify</c>, grouped as in the manual.</summary>
    public OptionGroup[] GroupsOf(Command command)
    {
        OptionGroup input = new("Input", [Format, Columns, Sheet, Touch, Gap, Complement, Problem, Multigraph]);
        OptionGroup demands = new("Demands", Demands.All);
        if (command == Verify)
        {
            OptionGroup check = new("Check", [CheckedCertificate, CheckTime]);
            return [input, demands, check, new("Output", [Cnf, Drat, Json, Quiet])];
        }

        OptionGroup search = new("Search", [Time, Work, Seed, Threads, Algorithm, Start, Balance]);
        return [input, demands, search, new("Output", [Output, Certificate, SaveEvery, Report, Json, Quiet])];
    }

    /// <summary>What follows the generated help of a command.</summary>
    public string ExamplesOf(Command command) =>
        command == Solve ? """
            Examples:
              hycolor solve graph.col -o colors.csv
              hycolor solve web.mtx.gz --time 60 --report run.html
              hycolor solve exams.txt --format groups --colors 20
              hycolor solve enrolments.xlsx --palette slots.csv --weigh-members --relax clashes
              hycolor solve enrolments.xlsx --palette slots.csv --spacing 16,8,4,2,1 --keep published.xlsx
              hycolor solve sites.csv --format points --gap 2km --apart 2
              hycolor solve counties.geojson -o colored.geojson --report map.html
              hycolor solve matches.csv --problem edge -o rounds.csv
              hycolor solve graph.col --start colors.csv -o colors.csv
              hycolor solve graph.col --time 36000 --save-every 60 -o colors.csv

            Exit codes:
              0    a coloring was found
              2    bad arguments or input
              3    --colors or the constraints are impossible
              4    --colors or the constraints are undecided
              130  interrupted; the best coloring was written
            """
        : command == Verify ? """
            Examples:
              hycolor verify graph.col colors.csv
              hycolor verify graph.col colors.csv --certificate proof.json

            Exit codes:
              0  accepted
              1  rejected
              2  bad arguments or input
              4  the certificate is undecided
            """
        : """
            Examples:
              hycolor solve graph.col -o colors.csv
              hycolor verify graph.col colors.csv
              hycolor solve --help
            """;

    public static Option<string> Value(string name, string value, string description, params string[] aliases) =>
        new(name, aliases) { HelpName = value, Description = description };

    public static Option<bool> Switch(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    private void AddOptions(Command command)
    {
        foreach (OptionGroup group in GroupsOf(command))
        {
            foreach (Option option in group.Options)
                command.Add(option);
        }
    }
}
