namespace HyColor.Model;

/// <summary>Pins and lists that, followed step by step, leave some vertex without a color.</summary>
/// <param name="Clique">Those of the vertices that are known to conflict.</param>
/// <param name="Subgraph">That vertex, and those that take its colors.</param>
internal sealed record DeadEndEvidence(int[] Clique, int[] Subgraph) : SubgraphEvidence(Clique, Subgraph);
