using HyColor.Cli.Terminal;

namespace HyColor.Cli;

/// <summary>A problem, and where it came from.</summary>
/// <param name="Name">The file's path, or "standard input".</param>
/// <param name="Format">The format it was read in, as <c>--format</c> names it.</param>
/// <param name="Problem">What is to be colored.</param>
internal sealed record Input(string Name, string Format, ColoringProblem Problem)
{
    public bool IsMultigraph { get; init; }

    /// <summary>The vertices of the graph, or for a matrix those of its conflict graph.</summary>
    public int VertexCount => Problem.Graph?.VertexCount ?? Problem.ItemCount;

    /// <summary>Likewise the edges. Null for a matrix or groups whose conflicts take too long to count.</summary>
    public long? EdgeCount => Problem.Kind switch
    {
        _ when IsMultigraph => Problem.ItemCount,
        ProblemKind.Vertex or ProblemKind.Columns or ProblemKind.Rows => Problem.CountConflicts(),
        ProblemKind.Bidirectional => Problem.Pattern!.EntryCount,
        _ => Problem.Graph!.EdgeCount,
    };

    /// <summary>The shapes, if the file is a map.</summary>
    public MapInput? Map { get; init; }

    /// <summary>The map, if its regions are what is colored and not its borders.</summary>
    public MapInput? ColoredMap => Problem.Kind is ProblemKind.Edge or ProblemKind.Total ? null : Map;

    /// <summary>The loops of a Hessian's graph are its diagonal, and so no cause for a warning.</summary>
    public IReadOnlyList<string> Warnings => Problem.Kind is ProblemKind.Star or ProblemKind.Acyclic && Map is null
        ? [.. Problem.Graph!.Warnings.Where(text => !text.Contains("conflict with itself", StringComparison.Ordinal))]
        : Map?.Warnings ?? Problem.Graph?.Warnings ?? Problem.Pattern!.Warnings;

    /// <summary>One sentence on how the file was understood.</summary>
    public string Reading => Map?.Reading ?? Problem.Graph?.Reading ?? Problem.Pattern?.Reading ?? Description;

    /// <summary>What every run says first, so that a person sees whether the file was understood.</summary>
    public string[] Account => Reading == Description ? [Description] : [Description, Reading];

    /// <summary>The format and the counts.</summary>
    private string Description =>
        $"Read {Name} as {Format}{(Problem.Graph?.IsComplement == true ? ", and took the complement" : "")}: {Counts}.";

    private string Counts
    {
        get
        {
            if (Problem.Pattern is { } matrix)
            {
                return $"{Words.Count(matrix.RowCount, "row")}, {Words.Count(matrix.ColumnCount, "column")}, "
                    + Words.Count(matrix.EntryCount, "entry", "entries");
            }

            (Noun vertex, Noun edge) = new Vocabulary(this).GraphParts;
            string edges = EdgeCount is long count ? edge.Count(count) : $"more {edge.Many} than can be counted";
            return $"{vertex.Count(VertexCount)}, {edges}";
        }
    }
}
