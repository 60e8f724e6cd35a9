namespace HyColor;

/// <summary>The evidence for a lower bound, in terms of the problem's items. Anyone can check it.</summary>
public sealed record Certificate
{
    /// <summary>The kind of problem that the claim is about.</summary>
    public ProblemKind Problem { get; init; }

    /// <summary>Whether the claim is about a graph made by <see cref="Graph.Complement"/>.</summary>
    public bool IsComplement { get; init; }

    /// <summary>Whether the claim takes the pins, the allowed lists and the other demands for granted.</summary>
    public bool IsConstrained { get; init; }

    /// <summary>
    /// No coloring that gives nothing up has fewer colors. Null claims that the demands cannot be kept at all, not
    /// even by what <see cref="ColoringOptions.Relax"/> allows.
    /// </summary>
    public required int? LowerBound { get; init; }

    /// <summary>
    /// Items that all conflict with each other. Without a subgraph or demands they are the whole proof.
    /// </summary>
    public required IReadOnlyList<int> Clique { get; init; }

    /// <summary>Items, the clique among them, that have no coloring in one color less than the bound.</summary>
    public IReadOnlyList<int>? Subgraph { get; init; }

    /// <summary>
    /// A weight for each item of the subgraph, where the proof is that their sum does not fit into fewer classes of
    /// at most <see cref="Heaviest"/>.
    /// </summary>
    public IReadOnlyList<int>? Weights { get; init; }

    /// <summary>With <see cref="Weights"/>: no items that may share a color weigh more together.</summary>
    public long? Heaviest { get; init; }
}
