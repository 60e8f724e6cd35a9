using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>A lower bound with its evidence.</summary>
/// <param name="Value">No coloring has fewer colors.</param>
/// <param name="Clique">Pairwise adjacent vertices. Without a subgraph they are the whole proof.</param>
/// <param name="Subgraph">Vertices, the clique first, that induce a graph with no coloring in one color less.</param>
/// <param name="Refuted">
/// The very graph that was refuted, in which vertex i stands for <c>Subgraph[i]</c>. It lets the checker confirm,
/// without solving again, that the question was about edges that exist.
/// </param>
internal sealed record Bound(int Value, int[] Clique, int[]? Subgraph = null, Adjacency? Refuted = null)
{
    public static Bound OfClique(int[] clique) => new(clique.Length, clique);

    /// <summary>The same bound with each vertex v renamed to <c>newName[v]</c>.</summary>
    public Bound Renamed(int[] newName) => this with
    {
        Clique = Array.ConvertAll(Clique, v => newName[v]),
        Subgraph = Subgraph is null ? null : Array.ConvertAll(Subgraph, v => newName[v]),
    };
}
