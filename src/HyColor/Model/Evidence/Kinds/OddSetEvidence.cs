namespace HyColor.Model;

/// <summary>Edges among an odd number of vertices. Each edge of a color takes up two of those.</summary>
/// <param name="Clique">The edges at the busiest of the vertices.</param>
/// <param name="Subgraph">All the edges.</param>
/// <param name="EndCount">The number of vertices.</param>
internal sealed record OddSetEvidence(int[] Clique, int[] Subgraph, int EndCount) : SubgraphEvidence(Clique, Subgraph);
