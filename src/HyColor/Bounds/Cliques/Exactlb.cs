using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>
/// The paper's Exactlb (Algorithm 2): grows a test set around a vertex of maximum degree, and asks an exact solver
/// for a larger clique in it. The solver is <see cref="CliqueBranchAndBound"/> where the paper calls Gurobi.
/// </summary>
internal static class Exactlb
{
    // These are the paper's limits on the test set and on the time.
    private const int SizeUpper = 1000;
    private const long CutOff = 1000 * Budget.Millisecond;

    /// <summary>A clique above the size, or null.</summary>
    public static int[]? FindLargerThan(int size, Adjacency graph, Budget budget)
    {
        budget.Allow(CutOff);
        var cliques = new SubgraphCliques(graph);
        var testSet = new List<int>();
        bool[] isInside = new bool[graph.VertexCount];
        int[] neighborsInside = new int[graph.VertexCount];

        int center = Enumerable.Range(0, graph.VertexCount).MaxBy(graph.Degree);
        while (center >= 0 && budget.HasLeft)
        {
            int[] added = [center, .. graph[center].ToArray().Where(v => !isInside[v])];
            if (testSet.Count + added.Length >= SizeUpper)
                return null;
            foreach (int v in added)
            {
                testSet.Add(v);
                isInside[v] = true;
                foreach (int u in graph[v])
                    neighborsInside[u]++;
            }

            testSet.Sort();
            if (cliques.FindLargerThan(size, [.. testSet], budget) is { } clique)
                return clique;
            center = MostOutwardNeighbor();
        }

        return null;

        int MostOutwardNeighbor()
        {
            int chosen = -1;
            int most = -1;
            for (int v = 0; v < graph.VertexCount; v++)
            {
                bool isOnBorder = !isInside[v] && neighborsInside[v] > 0;
                int neighborsOutside = graph.Degree(v) - neighborsInside[v];
                if (isOnBorder && neighborsOutside > most)
                {
                    chosen = v;
                    most = neighborsOutside;
                }
            }

            budget.Spend(2L * graph.VertexCount);
            return chosen;
        }
    }
}
