namespace HyColor.Cli.Parsing;

/// <summary>The arguments that state a problem, which <c>solve</c> and <c>verify</c> share.</summary>
internal sealed record InputArguments(
    string File, GraphFormat? Format, bool Complement, ProblemKind Problem, string? Pins, string? Allowed)
{
    public bool IsMatrix => Problem is ProblemKind.Columns or ProblemKind.Rows;

    public static InputArguments From(Values values, Grammar grammar)
    {
        var arguments = new InputArguments(
            values.Path(grammar.Graph)!,
            (GraphFormat?)values.Choice(grammar.Format, Choices.Formats),
            values.Has(grammar.Complement),
            (ProblemKind?)values.Choice(grammar.Problem, Choices.Problems) ?? ProblemKind.Vertex,
            values.Path(grammar.Pin),
            values.Path(grammar.Allowed));
        return arguments is { Complement: true, IsMatrix: true }
            ? throw new UsageException("--complement is for graphs, and cannot go with --problem columns or rows.")
            : arguments;
    }
}
