namespace HyColor.Model;

/// <summary>Weights whose total does not fit into fewer classes, since no class can weigh more than a limit.</summary>
/// <param name="Clique">The best clique, which a certificate shows too. Its vertices need no weight.</param>
/// <param name="Subgraph">The vertices that have weights.</param>
/// <param name="Weights">The weight of each vertex of the subgraph.</param>
/// <param name="Heaviest">The most that an independent set weighs.</param>
internal sealed record WeightsEvidence(int[] Clique, int[] Subgraph, int[] Weights, long Heaviest)
    : SubgraphEvidence(Clique, Subgraph)
{
    /// <summary>What the checker has accepted already, so that it need not search again.</summary>
    public Certificate? Confirmed { get; init; }

    public override bool NeedsSearch => Confirmed is null;

    /// <summary>The same weights, with another clique at the head of the subgraph.</summary>
    public WeightsEvidence WithClique(int[] clique)
    {
        int[] subgraph = [.. clique.Union(Subgraph)];
        Dictionary<int, int> weightOf = Subgraph.Zip(Weights).ToDictionary();
        return new WeightsEvidence(clique, subgraph, Array.ConvertAll(subgraph, weightOf.GetValueOrDefault), Heaviest);
    }
}
