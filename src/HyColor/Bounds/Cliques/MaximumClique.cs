using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>
/// An exact maximum clique search for large sparse graphs that are numbered deepest core first. A clique lies among
/// the earlier neighbors of its last vertex, and those are never more than the degeneracy: a small bit matrix.
/// </summary>
internal sealed class MaximumClique(Adjacency graph)
{
    private readonly SubgraphCliques subgraphs = new(graph);
    private int lastVertex;

    // A vertex's search cannot be resumed. One that runs out is repeated with twice the work.
    private long workPerVertex = 2 * Budget.Millisecond;

    /// <summary>Whether every vertex has had its search, so that no larger clique is to be found here.</summary>
    public bool IsFinished => lastVertex == graph.VertexCount;

    /// <summary>Spends about so much work. Gives a clique above the size as soon as it finds one.</summary>
    public int[]? FindLargerThan(int size, long work, Budget budget)
    {
        long end = budget.Spent + work;
        for (; !IsFinished && budget.Spent < end && !budget.IsExhausted; lastVertex++)
        {
            ReadOnlySpan<int> earlier = graph[lastVertex][..~graph[lastVertex].BinarySearch(lastVertex)];
            budget.Spend(30);
            if (earlier.Length < size || earlier.Length > CliqueBranchAndBound.MaxVertices)
                continue;
            if (subgraphs.FindLargerThan(size - 1, earlier, budget.Allow(workPerVertex)) is { } clique)
                return [.. clique, lastVertex];
            if (!budget.HasLeft)
            {
                workPerVertex *= 2;
                break;
            }
        }

        return null;
    }
}
