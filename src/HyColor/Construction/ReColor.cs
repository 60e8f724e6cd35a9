using System.Diagnostics;
using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Construction;

/// <summary>
/// ReColor (Rossi and Ahmed 2014): before a vertex opens a color, look for a color that only one of its neighbors
/// holds, and move that neighbor to another.
/// </summary>
internal sealed class ReColor(Adjacency graph, int[] colors, FirstFit firstFit)
{
    /// <summary>This stands for the holder of a color that more than one neighbor has.</summary>
    private const int Several = -2;

    private readonly int[] holder = new int[graph.MaxDegree + 1];

    /// <summary>Frees a color for a vertex whose neighbors hold every color below the limit.</summary>
    public bool TryFree(int vertex, int limit, Budget budget, out int color, out int movedNeighbor)
    {
        Debug.Assert(colors[vertex] == Coloring.None, "The vertex still waits for a color.");
        holder.AsSpan(0, limit).Fill(Coloring.None);
        foreach (int u in graph[vertex])
        {
            if (colors[u] != Coloring.None)
                holder[colors[u]] = holder[colors[u]] == Coloring.None ? u : Several;
        }

        budget.Spend(2L * graph.Degree(vertex));
        for (color = 0; color < limit; color++)
        {
            movedNeighbor = holder[color];
            Debug.Assert(movedNeighbor != Coloring.None, "A neighbor holds every color below the limit.");
            if (movedNeighbor == Several)
                continue;
            budget.Spend(graph.Degree(movedNeighbor));
            int other = firstFit.LowestFreeColor(movedNeighbor);
            if (other < limit)
            {
                colors[movedNeighbor] = other;
                return true;
            }
        }

        movedNeighbor = -1;
        return false;
    }
}
