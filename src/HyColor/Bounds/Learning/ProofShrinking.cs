using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>
/// Makes a refuted subgraph small enough to look at, by dropping vertices that the proof can do without.
/// </summary>
internal sealed class ProofShrinking(
    Adjacency graph, ColorLists lists, Func<Formula, IProver> newProver, Rng rng, Budget budget)
{
    /// <summary>The first runs are this part of the vertices. Longer ones nearly always hold a needed one.</summary>
    private const int FirstRunDivisor = 8;

    /// <summary>No try gets more than this part of the work, so that a hard one does not use it all up.</summary>
    private const int TryDivisor = 4;

    /// <summary>Tries to drop ever shorter runs of vertices, the last grown first, for about so much work.</summary>
    public RefutationEvidence Shrink(RefutationEvidence proof, long work)
    {
        long end = budget.Spent + work;
        int cliqueSize = proof.Clique.Length;
        int firstLength = Math.Max(1, (proof.Subgraph.Length - cliqueSize) / FirstRunDivisor);
        for (int length = firstLength; length > 0; length /= 2)
        {
            for (int to = proof.Subgraph.Length; to > cliqueSize && budget.Spent < end && !budget.IsExhausted;)
            {
                int from = Math.Max(cliqueSize, to - length);
                int[] fewer = [.. proof.Subgraph[..from], .. proof.Subgraph[to..]];
                var question = SubgraphQuestion.About(graph, lists, fewer, cliqueSize, proof.ColorCount, budget);
                question?.SearchLocally(rng, budget);
                question?.Prove(newProver, work / TryDivisor, budget);
                proof = question?.Refutation ?? proof;
                to = Math.Min(from, proof.Subgraph.Length);
            }
        }

        return proof;
    }
}
