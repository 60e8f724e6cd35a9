using HyColor.Cli.Terminal;

namespace HyColor.Cli.Report;

/// <summary>The colored items as the report speaks of them: their noun, their names and their colors.</summary>
internal sealed class Items(SolveOutcome outcome)
{
    private readonly Vocabulary words = outcome.Vocabulary;

    public ColoringProblem Problem => outcome.Problem;

    public ColoringResult Result => outcome.Result;

    public Palette Palette { get; } = new(outcome);

    public Noun Noun => words.Item;

    /// <inheritdoc cref="Vocabulary.Color"/>
    public Noun Color => words.Color;

    /// <summary>What the graph's vertices are, whether or not they are what is colored.</summary>
    public Noun Vertex => words.GraphParts.Vertex;

    public bool IncludeEdges => Problem.Kind is ProblemKind.Edge or ProblemKind.Total;

    /// <inheritdoc cref="Vocabulary.Conflict"/>
    public string Conflict => words.Conflict;

    public string Count(long count) => Noun.Count(count);

    public string NameOf(int item) => words.NameOf(item);

    /// <inheritdoc cref="Vocabulary.VertexName"/>
    public string VertexName(int vertex) => words.VertexName(vertex);

    public int? ColorOf(int item) => Result.HasColoring && Result.Colors[item] is >= 0 and int color ? color : null;
}
