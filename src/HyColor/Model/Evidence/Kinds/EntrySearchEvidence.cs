namespace HyColor.Model;

/// <summary>
/// A complete search found no fewer products that determine a small part of a matrix. The checker repeats it by its own
/// means.
/// </summary>
/// <param name="Subgraph">The items of the part.</param>
internal sealed record EntrySearchEvidence(int[] Subgraph) : SubgraphEvidence([], Subgraph)
{
    /// <summary>What the checker has accepted already, so that it need not search again.</summary>
    public Certificate? Confirmed { get; init; }

    public override bool NeedsSearch => Confirmed is null;
}
