namespace HyColor.Model;

/// <summary>A part of a matrix has more entries than fewer products can determine. The checker counts afresh.</summary>
/// <param name="Subgraph">The items of the part.</param>
internal sealed record EntryCountEvidence(int[] Subgraph) : SubgraphEvidence([], Subgraph);
