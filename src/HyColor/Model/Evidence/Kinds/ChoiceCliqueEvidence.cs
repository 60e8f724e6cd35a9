namespace HyColor.Model;

/// <summary>One-of groups that all conflict with each other, whichever members are chosen.</summary>
/// <param name="Subgraph">The members of all those groups.</param>
internal sealed record ChoiceCliqueEvidence(int[] Subgraph) : SubgraphEvidence([], Subgraph)
{
    public override bool RestsOnPlan => true;
}
