namespace HyColor.Model;

/// <summary>A lower bound with its evidence.</summary>
/// <param name="Value">No coloring has fewer colors. <see cref="Demands.Endless"/> if there is none at all.</param>
/// <param name="Evidence">Why that is so.</param>
internal sealed record Bound(int Value, Evidence Evidence)
{
    /// <summary>Whether not even giving up conflicts or items would make a plan possible.</summary>
    public bool HoldsRelaxed { get; init; }

    /// <summary>Where checking takes a search, for which time may be lacking: the best bound that takes none.</summary>
    public Bound? Fallback { get; init; }

    /// <inheritdoc cref="Evidence.Clique"/>
    public int[] Clique => Evidence.Clique;

    public Bound WithoutSearch => Evidence.NeedsSearch ? Fallback! : this;

    public static Bound OfClique(int[] clique) => new(clique.Length, new CliqueEvidence(clique));

    /// <summary>The bound that follows when so many colors are too few.</summary>
    public static int Above(int colorCount) => colorCount == Demands.Endless ? colorCount : colorCount + 1;

    /// <summary>The same bound with each vertex v renamed to <c>newName[v]</c>.</summary>
    public Bound Renamed(int[] newName) => this with { Evidence = Evidence.Renamed(newName) };
}
