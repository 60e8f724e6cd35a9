using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Model;

/// <summary>
/// A subgraph that an exact search or clause learning failed to color. It keeps the very question, so that the checker
/// can confirm, without solving again, that it was about conflicts and lists that exist.
/// </summary>
/// <param name="Clique">Pairwise adjacent vertices.</param>
/// <param name="Subgraph">The vertices, the clique first.</param>
/// <param name="Graph">The graph that was refuted, in which vertex i stands for <c>Subgraph[i]</c>.</param>
/// <param name="Lists">The lists that it was given.</param>
/// <param name="ColorCount">The colors that it was given. The bound may be higher, where more cannot help.</param>
internal sealed record RefutationEvidence(
    int[] Clique, int[] Subgraph, Adjacency Graph, ColorLists Lists, int ColorCount)
    : SubgraphEvidence(Clique, Subgraph)
{
    /// <summary>The steps of an exact search, until the checker has replayed them.</summary>
    public Branching? Branching { get; init; }

    /// <summary>
    /// The checked prover, or the replay of an exact search, that followed this refutation. The checker asks it whether
    /// that was this very question. Without one, nothing is proved.
    /// </summary>
    public object? Receipt { get; init; }

    /// <summary>The question as a formula.</summary>
    public Formula Encode(Budget budget)
    {
        int[] vertices = [.. Enumerable.Range(0, Graph.VertexCount)];
        int[][] neighbors = Array.ConvertAll(vertices, v => Graph[v].ToArray());
        return ColoringEncoding.Of(neighbors, Array.ConvertAll(vertices, v => Lists[v]), ColorCount, budget);
    }

    public Bound ToBound() => new(ColorCount + 1, this);
}
