using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using HyColor.Execution;
using HyColor.Kernels;

namespace HyColor.Storage;

/// <summary>
/// A small or dense graph as one set of bits per vertex, so that a step on 64 neighbors is one instruction.
/// </summary>
internal sealed class BitMatrix
{
    private ulong[] bits = [];

    public int VertexCount { get; private set; }

    /// <summary>The length of a row, in words of 64 bits.</summary>
    public int Words { get; private set; }

    public Span<ulong> this[int vertex]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(bits, vertex * Words, Words);
    }

    public static bool Fits(int vertexCount) => (long)vertexCount * vertexCount / 8 <= Thresholds.Current.TableBytes;

    public static BitMatrix Of(Adjacency graph, Budget budget) =>
        Of(graph, [.. Enumerable.Range(0, graph.VertexCount)], budget);

    /// <summary>The subgraph in which vertex i stands for <c>vertices[i]</c>.</summary>
    public static BitMatrix Of(Adjacency graph, int[] vertices, Budget budget)
    {
        var matrix = new BitMatrix();
        matrix.Reset(vertices.Length);
        int[] placeOf = LargeArray.Filled(graph.VertexCount, -1);
        for (int i = 0; i < vertices.Length; i++)
            placeOf[vertices[i]] = i;
        for (int i = 0; i < vertices.Length; i++)
        {
            Span<ulong> row = matrix[i];
            foreach (int u in graph[vertices[i]])
            {
                // A vertex outside the subgraph adds a zero to the first word, which spares a branch.
                int place = placeOf[u];
                ulong isInside = (ulong)(~place >>> 31);
                row[Math.Max(place, 0) >> 6] |= isInside << place;
            }

            budget.Spend(2L * graph.Degree(vertices[i]) + row.Length);
        }

        return matrix;
    }

    public int Degree(int vertex)
    {
        int degree = 0;
        foreach (ulong word in this[vertex])
            degree += BitOperations.PopCount(word);
        return degree;
    }

    /// <summary>Makes this the graph without edges on so many vertices, reusing its memory.</summary>
    public void Reset(int vertexCount)
    {
        VertexCount = vertexCount;
        Words = Bits.WordsFor(vertexCount);
        if (bits.Length < vertexCount * Words)
            bits = new ulong[vertexCount * Words];
        else
            Array.Clear(bits, 0, vertexCount * Words);
    }

    public void AddEdge(int u, int v)
    {
        Debug.Assert(u != v, "A graph has no loops.");
        Bits.Add(this[u], v);
        Bits.Add(this[v], u);
    }
}
