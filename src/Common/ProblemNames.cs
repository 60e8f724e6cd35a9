namespace HyColor.Common;

/// <summary>What each kind of problem is called in files and on the command line.</summary>
internal static class ProblemNames
{
    /// <summary>In the order of <see cref="ProblemKind"/>.</summary>
    public static readonly string[] All =
        ["vertex", "edge", "total", "distance2", "columns", "rows", "star", "acyclic", "bidirectional"];

    public static string Of(ProblemKind kind) => All[(int)kind];
}
