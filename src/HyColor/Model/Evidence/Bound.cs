using HyColor.Storage;

namespace HyColor.Model;

/// <summary>A lower bound with its evidence.</summary>
/// <param name="Value">No coloring has fewer colors. <see cref="Demands.Endless"/> if there is none at all.</param>
/// <param name="Clique">Pairwise adjacent vertices. Without a subgraph they are the whole proof.</param>
/// <param name="Subgraph">Vertices, the clique first, that induce a graph with no coloring in one color less.</param>
/// <param name="Refuted">
/// The very graph that was refuted, in which vertex i stands for <c>Subgraph[i]</c>. It lets the checker confirm,
/// without solving again, that the question was about edges that exist.
/// </param>
internal sealed record Bound(int Value, int[] Clique, int[]? Subgraph = null, Adjacency? Refuted = null)
{
    /// <summary>For a bound by weights, the weight of each vertex of the subgraph.</summary>
    public int[]? Weights { get; init; }

    /// <summary>With <see cref="Weights"/>, the most that an independent set weighs.</summary>
    public long Heaviest { get; init; }

    /// <summary>
    /// With <see cref="Weights"/>, what the checker has accepted already, so that it need not search again.
    /// </summary>
    public Certificate? Confirmed { get; init; }

    /// <summary>The lists that <see cref="Refuted"/> was given, if the refutation rests on any.</summary>
    public ColorLists? RefutedLists { get; init; }

    /// <summary>
    /// The colors that <see cref="Refuted"/> was given. The value may be raised later, where more cannot help.
    /// </summary>
    public int RefutedColors { get; } = Value - 1;

    /// <summary>Whether checking it takes a search, for which the time may be lacking.</summary>
    public bool NeedsSearch { get; init; }

    /// <summary>For that case, the best earlier bound that takes none.</summary>
    public Bound? Fallback { get; init; }

    /// <summary>Whether it rests on demands other than pins and lists. Without a subgraph, it counts them.</summary>
    public bool RestsOnPlan { get; init; }

    /// <summary>Whether not even giving up conflicts or items would make a plan possible.</summary>
    public bool HoldsRelaxed { get; init; }

    /// <summary>The clique as the problem's own items, where it came from them and not from merged units.</summary>
    public int[]? ItemClique { get; init; }

    /// <summary>Whether weights have gone beyond the reach of cliques, and of SAT, which cannot count.</summary>
    public bool IsFarAboveClique => Weights is not null && Value > Clique.Length + 3;

    public Bound WithoutSearch => NeedsSearch ? Fallback! : this;

    public static Bound OfClique(int[] clique) => new(clique.Length, clique);

    /// <summary>The bound that follows when so many colors are too few.</summary>
    public static int Above(int colorCount) => colorCount == Demands.Endless ? colorCount : colorCount + 1;

    /// <summary>The same bound with each vertex v renamed to <c>newName[v]</c>.</summary>
    public Bound Renamed(int[] newName) => this with
    {
        Clique = Array.ConvertAll(Clique, v => newName[v]),
        Subgraph = Subgraph is null ? null : Array.ConvertAll(Subgraph, v => newName[v]),
    };
}
