namespace HyColor.Model;

/// <summary>Units that must each come before the next: a chain that is too long for the colors, or a circle.</summary>
/// <param name="Subgraph">The units, in their order.</param>
internal sealed record OrderEvidence(int[] Subgraph) : SubgraphEvidence([], Subgraph)
{
    public override bool RestsOnPlan => true;
}
