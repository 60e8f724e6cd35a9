using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>Searches small parts of a large graph exactly, by copying each into a bit matrix.</summary>
internal sealed class SubgraphCliques(Adjacency graph)
{
    private readonly CliqueBranchAndBound search = new();
    private readonly BitMatrix matrix = new();
    private readonly int[] placeOf = LargeArray.Filled(graph.VertexCount, -1);

    /// <summary>As <see cref="CliqueBranchAndBound.FindLargerThan"/>, among these ascending vertices.</summary>
    public int[]? FindLargerThan(int size, ReadOnlySpan<int> vertices, Budget budget)
    {
        matrix.Reset(vertices.Length);
        long work = 0;
        for (int i = 0; i < vertices.Length; i++)
        {
            int v = vertices[i];
            foreach (int u in graph[v])
            {
                if (u > v)
                    break;
                if (placeOf[u] >= 0)
                    matrix.AddEdge(i, placeOf[u]);
                work += 3;
            }

            placeOf[v] = i;
        }

        foreach (int v in vertices)
            placeOf[v] = -1;
        budget.Spend(work + 20L * vertices.Length);

        int[]? clique = search.FindLargerThan(size, matrix, budget);
        foreach (ref int member in clique.AsSpan())
            member = vertices[member];
        return clique;
    }
}
