namespace HyColor.Model;

/// <summary>A ring of conflicts of odd length, around which two colors cannot alternate.</summary>
/// <param name="Subgraph">The vertices of the ring. The first two are neighbors.</param>
internal sealed record OddRingEvidence(int[] Subgraph) : SubgraphEvidence(Subgraph[..2], Subgraph);
