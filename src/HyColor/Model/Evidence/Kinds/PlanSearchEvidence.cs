namespace HyColor.Model;

/// <summary>A complete search found no plan under all the demands. The checker repeats it by its own means.</summary>
/// <param name="Subgraph">The units that were searched.</param>
internal sealed record PlanSearchEvidence(int[] Subgraph) : SubgraphEvidence([], Subgraph)
{
    public override bool RestsOnPlan => true;

    public override bool NeedsSearch => true;
}
