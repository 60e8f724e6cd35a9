using HyColor.Bounds;
using HyColor.Execution;

namespace HyColor.Strategies;

/// <summary>The one way into the solver.</summary>
internal static class Solver
{
    /// <summary>Colors the graph. A first coloring is finished even when the run is already over.</summary>
    public static Solution Solve(SolveRequest request, Run run)
    {
        int[] colors = new int[request.Graph.VertexCount];
        int[] takenAt = new int[request.Graph.MaxDegree + 1];
        int count = 0;
        for (int v = 0; v < colors.Length; v++)
        {
            foreach (int u in request.Graph[v])
            {
                if (u < v)
                    takenAt[colors[u]] = v + 1;
            }

            while (takenAt[colors[v]] == v + 1)
                colors[v]++;
            count = Math.Max(count, colors[v] + 1);
        }

        Bound bound = Bound.OfClique(request.KnownClique.Length > 0 || count == 0 ? request.KnownClique : [0]);
        run.Reserve(TimeSpan.Zero);
        request.OnStep?.Invoke(count, bound.Value, "greedy");
        return new Solution(colors, count, bound);
    }
}
