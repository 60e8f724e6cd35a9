using System.Diagnostics;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// A valid partial acyclic coloring, with the forest of each pair of colors as pointers toward roots. Unlike disjoint
/// sets these can lose a vertex, and they show the path that a new one would close into a cycle.
/// </summary>
internal sealed class TwoColorForests(Adjacency graph)
{
    /// <summary>Stands for the parent of a root.</summary>
    public const int NoParent = -1;

    /// <summary>For each vertex and each other color, the parent in the forest of the two colors.</summary>
    private int[] parents = [];
    private int colorCount;

    public int[] Colors { get; } = new int[graph.VertexCount];

    /// <summary>Takes away all colors, and makes room for so many.</summary>
    public void Reset(int colorCount)
    {
        this.colorCount = colorCount;
        int length = checked(colorCount * graph.VertexCount);
        parents = parents.Length < length ? new int[length] : parents;
        Array.Fill(parents, NoParent, 0, length);
        Array.Fill(Colors, Coloring.None);
    }

    public int ParentOf(int vertex, int otherColor) => parents[vertex * colorCount + otherColor];

    /// <summary>Gives a vertex a color in which it closes no cycle, and returns the steps taken.</summary>
    public int Add(int vertex, int color)
    {
        Colors[vertex] = color;
        int steps = graph.Degree(vertex);
        foreach (int neighbor in graph[vertex])
        {
            int otherColor = Colors[neighbor];
            Debug.Assert(otherColor != color, "The coloring stays proper.");
            if (otherColor == Coloring.None)
                continue;
            if (ParentOf(vertex, otherColor) == NoParent)
                parents[vertex * colorCount + otherColor] = neighbor;
            else
                steps += Hang(neighbor, below: vertex);
        }

        return steps;
    }

    public void Remove(int vertex)
    {
        int color = Colors[vertex];
        Colors[vertex] = Coloring.None;
        Array.Fill(parents, NoParent, vertex * colorCount, colorCount);
        foreach (int neighbor in graph[vertex])
        {
            if (ParentOf(neighbor, color) == vertex)
                parents[neighbor * colorCount + color] = NoParent;
        }
    }

    /// <summary>Hangs a tree below a vertex of another, by turning its path to the root around.</summary>
    private int Hang(int vertex, int below)
    {
        int steps = 0;
        for (; vertex != NoParent; steps++)
        {
            ref int parent = ref parents[vertex * colorCount + Colors[below]];
            int next = parent;
            parent = below;
            below = vertex;
            vertex = next;
        }

        return steps;
    }
}
