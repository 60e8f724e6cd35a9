using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>
/// Makes a refuted subgraph small enough to look at, by dropping vertices that the proof can do without.
/// </summary>
internal sealed class ProofShrinking(Adjacency graph, ISatSolver solver, Rng rng, Budget budget, CancellationToken stop)
{
    /// <summary>Tries to drop ever shorter runs of vertices, the last grown first, for about so much work.</summary>
    public RefutationEvidence Shrink(RefutationEvidence proof, long work)
    {
        long end = budget.Spent + work;
        int cliqueSize = proof.Clique.Length;
        for (int length = Math.Max(1, (proof.Subgraph.Length - cliqueSize) / 8); length > 0; length /= 2)
        {
            for (int to = proof.Subgraph.Length; to > cliqueSize && budget.Spent < end && !budget.IsExhausted;)
            {
                int from = Math.Max(cliqueSize, to - length);
                int[] fewer = [.. proof.Subgraph[..from], .. proof.Subgraph[to..]];
                SubgraphQuestion? question = SubgraphQuestion.About(graph, fewer, cliqueSize, proof.ColorCount, budget);
                question?.TryAnswer(solver, work / 4, rng, budget, stop);
                proof = question?.Refutation ?? proof;
                to = Math.Min(from, proof.Subgraph.Length);
            }
        }

        return proof;
    }
}
