namespace HyColor.Cli.Parsing;

/// <summary>What <c>solve</c> was asked to do. A path is null when its flag is absent.</summary>
/// <param name="Input">The problem's files.</param>
/// <param name="Search">The options that need no file. Their time limit is that of the whole command.</param>
/// <param name="CommandLine">The arguments as they were typed.</param>
internal sealed record SolveArguments(InputArguments Input, ColoringOptions Search, string[] CommandLine)
{
    private const int MostThreads = 1024;

    public string? Start { get; private init; }

    public string? Weights { get; private init; }

    public string? Output { get; private init; }

    public string? Certificate { get; private init; }

    public string? Report { get; private init; }

    public bool Json { get; private init; }

    public bool Quiet { get; private init; }

    public static SolveArguments From(Values values, Grammar grammar, string[] commandLine)
    {
        var defaults = new ColoringOptions();
        ColoringOptions search = defaults with
        {
            TimeLimit = values.Seconds(grammar.Time),
            WorkLimit = values.Whole(grammar.Work, 0, long.MaxValue),
            Seed = (int?)values.Whole(grammar.Seed, int.MinValue, int.MaxValue) ?? defaults.Seed,
            Threads = (int?)values.Whole(grammar.Threads, 1, MostThreads) ?? defaults.Threads,
            Algorithm = (ColoringAlgorithm?)values.Choice(grammar.Algorithm, Choices.Algorithms) ?? defaults.Algorithm,
            TargetColors = (int?)values.Whole(grammar.Colors, 0, int.MaxValue),
            Balance = values.Has(grammar.Balance),
        };
        return new SolveArguments(InputArguments.From(values, grammar), search, commandLine)
        {
            Start = values.Path(grammar.Start),
            Weights = values.Path(grammar.Weights),
            Output = values.Path(grammar.Output),
            Certificate = values.Path(grammar.Certificate),
            Report = values.Path(grammar.Report),
            Json = values.Has(grammar.Json),
            Quiet = values.Has(grammar.Quiet),
        };
    }
}
