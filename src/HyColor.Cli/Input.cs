using HyColor.Cli.Terminal;

namespace HyColor.Cli;

/// <summary>A problem, and where it came from.</summary>
/// <param name="Name">The file's path, or "standard input".</param>
/// <param name="Format">The format it was read in, as <c>--format</c> names it.</param>
/// <param name="Problem">What is to be colored.</param>
internal sealed record Input(string Name, string Format, ColoringProblem Problem)
{
    /// <summary>The format and the counts, by which a person sees whether the file was understood.</summary>
    public string Description => $"Read {Name} as {Format}{(Problem.IsComplement ? ", and took the complement" : "")}: "
        + (Problem.Pattern is { } matrix
            ? $"{Words.Count(matrix.RowCount, "row")}, {Words.Count(matrix.ColumnCount, "column")}, "
                + $"{Words.Count(matrix.Incidence.EdgeCount, "entry", "entries")}."
            : $"{Words.Count(Problem.VertexCount, "vertex", "vertices")}, "
                + $"{Words.Count(Problem.Input.EdgeCount, "edge")}.");
}
