namespace HyColor.Cli.Parsing;

/// <summary>What <c>solve</c> was asked to do. A path is null when its flag is absent.</summary>
/// <param name="Input">The problem's files.</param>
/// <param name="Search">How to search.</param>
/// <param name="CommandLine">The arguments as they were typed.</param>
internal sealed record SolveArguments(InputArguments Input, ColoringOptions Search, string[] CommandLine)
{
    private const int MostThreads = 1024;

    public string? Start { get; private init; }

    /// <summary>The limit of the whole command. Under --work alone there is none.</summary>
    public TimeSpan? TimeLimit => Search.TimeLimit ?? (Search.WorkLimit is null ? TimeSpan.FromSeconds(10) : null);

    public string? Output { get; private init; }

    public string? Certificate { get; private init; }

    /// <summary>The least time between two saves during the search, or null to save only at its end.</summary>
    public TimeSpan? SaveEvery { get; private init; }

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
            Balance = values.Has(grammar.Balance),
        };
        InputArguments input = InputArguments.From(values, grammar) with { Threads = search.Threads };
        return new SolveArguments(input, search, commandLine)
        {
            Start = values.Path(grammar.Start),
            Output = values.Path(grammar.Output),
            Certificate = values.Path(grammar.Certificate),
            SaveEvery = values.Seconds(grammar.SaveEvery),
            Report = values.Path(grammar.Report),
            Json = values.Has(grammar.Json),
            Quiet = values.Has(grammar.Quiet),
        };
    }
}
