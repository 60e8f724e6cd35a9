namespace HyColor.Cli.Parsing;

/// <summary>The arguments that state a problem, which <c>solve</c> and <c>verify</c> share.</summary>
internal sealed record InputArguments(
    string File, GraphFormat? Format, bool Complement, ProblemKind Problem, DemandArguments Demands)
{
    public bool Multigraph { get; private init; }

    public int Threads { get; init; } = new LoadOptions().Threads;

    public string?[] Files => [File, .. MapSigns.CompanionsOf(File), .. Demands.Files];

    public string[]? Columns { get; private init; }

    public string? Sheet { get; private init; }

    /// <summary>Whether <c>--format</c> names a map's format. Null leaves it to the content.</summary>
    public bool? IsMap { get; private init; }

    public bool IsTableOfPoints { get; private init; }

    public bool? CornersTouch { get; private init; }

    public Gap? Gap { get; private init; }

    public bool IsMatrix => Problem is ProblemKind.Columns or ProblemKind.Rows or ProblemKind.Bidirectional;

    public static InputArguments From(Values values, Grammar grammar)
    {
        int? format = values.Choice(grammar.Format, Choices.Formats);
        bool isMap = format >= FormatNames.All.Count;
        var arguments = new InputArguments(
            values.Path(grammar.Graph)!,
            isMap ? null : (GraphFormat?)format,
            values.Has(grammar.Complement),
            (ProblemKind?)values.Choice(grammar.Problem, Choices.Problems) ?? ProblemKind.Vertex,
            DemandArguments.From(values, grammar.Demands))
        {
            Multigraph = values.Has(grammar.Multigraph),
            Columns = values.Name(grammar.Columns)?.Split(','),
            Sheet = values.Name(grammar.Sheet),
            IsMap = format is null ? null : isMap,
            IsTableOfPoints = isMap && Choices.Formats.Names[format!.Value] == "points",
            CornersTouch = values.Choice(grammar.Touch, Choices.Touches) is int touch ? touch == 1 : null,
            Gap = Gap.From(values, grammar.Gap),
        };
        string? fault = arguments switch
        {
            { Complement: true, IsMatrix: true } =>
                "--complement is for graphs, and cannot go with --problem columns, rows or bidirectional.",
            { Multigraph: true, Problem: not ProblemKind.Edge } => "--multigraph is for --problem edge.",
            { Multigraph: true, Complement: true } =>
                "--multigraph colors the listed edges, so it cannot go with --complement.",
            _ => null,
        };
        return fault is not null ? throw new UsageException(fault) : arguments;
    }
}
