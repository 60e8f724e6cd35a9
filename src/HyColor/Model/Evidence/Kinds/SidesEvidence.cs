namespace HyColor.Model;

/// <summary>Sides that conflict completely, so that each must be packed into classes of its own.</summary>
/// <param name="Clique">One vertex of each side.</param>
/// <param name="Subgraph">The vertices of all sides. The checker tells the sides apart by itself.</param>
internal sealed record SidesEvidence(int[] Clique, int[] Subgraph) : SubgraphEvidence(Clique, Subgraph)
{
    public override bool RestsOnPlan => true;
}
