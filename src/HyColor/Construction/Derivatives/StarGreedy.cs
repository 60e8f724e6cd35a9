using HyColor.Storage;

namespace HyColor.Construction;

/// <summary>
/// Any two colors must span only stars. A vertex may become the center of a star whose leaves have no other neighbor in
/// it, or join one at its center. Sets of colors tell both without a walk over the neighbors' neighbors.
/// </summary>
internal sealed class StarGreedy(Adjacency graph) : HessianGreedy(graph)
{
    private readonly ColorSets around = new(graph.VertexCount);
    private readonly ColorSets twiceAround = new(graph.VertexCount);

    /// <summary>For each vertex, the colors of the centers whose leaf it is, in stars of at least two leaves.</summary>
    private readonly ColorSets centers = new(graph.VertexCount);

    protected override void BarDistantColors(int vertex)
    {
        foreach (int neighbor in Graph[vertex])
        {
            if (Colors[neighbor] != Coloring.None)
                (IsRepeated(Colors[neighbor]) ? around : centers).AddTo(Barred, neighbor);
        }
    }

    protected override void Record(int vertex)
    {
        int color = Colors[vertex];
        foreach (int neighbor in Graph[vertex])
        {
            int neighborColor = Colors[neighbor];
            if (IsRepeated(neighborColor))
                centers.Add(neighbor, color);
            if (around.Add(neighbor, color) || neighborColor == Coloring.None)
                continue;

            // The neighbor is a center. If it has only now become one, its first leaf has yet to learn of that.
            centers.Add(vertex, neighborColor);
            if (twiceAround.Add(neighbor, color))
                centers.Add(OtherLeaf(neighbor, vertex), neighborColor);
        }
    }

    private int OtherLeaf(int center, int leaf)
    {
        ReadOnlySpan<int> neighbors = Graph[center];
        int place = 0;
        while (Colors[neighbors[place]] != Colors[leaf] || neighbors[place] == leaf)
            place++;
        return neighbors[place];
    }
}
