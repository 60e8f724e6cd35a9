using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>Makes a refuted subgraph small enough to look at, by dropping vertices that the proof can do without.</summary>
internal static class ProofShrinking
{
    /// <summary>Tries to drop ever shorter runs of vertices, the last grown first, for about so much work.</summary>
    public static Bound Shrink(
        Adjacency graph, Bound proof, long work, ISatSolver solver, Rng rng, Budget budget, CancellationToken stop)
    {
        long end = budget.Spent + work;
        int cliqueSize = proof.Clique.Length;
        for (int length = Math.Max(1, (proof.Subgraph!.Length - cliqueSize) / 8); length > 0; length /= 2)
        {
            for (int to = proof.Subgraph!.Length; to > cliqueSize; to = Math.Min(to - length, proof.Subgraph!.Length))
            {
                int[] fewer = [.. proof.Subgraph![..Math.Max(cliqueSize, to - length)], .. proof.Subgraph[to..]];
                if (budget.Spent >= end || SubgraphQuestion.About(graph, fewer, cliqueSize, proof.Value - 1, budget) is not { } question)
                    return proof;
                if (!question.TryColorQuickly(rng, budget))
                    question.TryAsk(solver, work / 4, budget, stop);
                proof = question.Refutation ?? proof;
            }
        }

        return proof;
    }
}
