namespace HyColor.Model;

/// <summary>
/// Clause learning refuted the formula of some units under all the rules, and the checker replayed it.
/// </summary>
/// <param name="Subgraph">The units, in the order of the formula.</param>
/// <param name="Receipt">The prover, which knows what was replayed.</param>
internal sealed record PlanRefutationEvidence(int[] Subgraph, IProver Receipt) : SubgraphEvidence([], Subgraph)
{
    public override bool RestsOnPlan => true;
}
