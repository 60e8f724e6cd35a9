using System.Runtime.CompilerServices;
using HyColor.Execution;
using HyColor.Kernels;

namespace HyColor.Storage;

/// <summary>A small or dense graph as one set of bits per vertex.</summary>
internal sealed class BitMatrix
{
    private ulong[] bits = [];

    public int VertexCount { get; private set; }

    /// <summary>The length of a row.</summary>
    public int Words { get; private set; }

    public Span<ulong> this[int vertex]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(bits, vertex * Words, Words);
    }

    public static bool Fits(int vertexCount) => (long)vertexCount * vertexCount / 8 <= Thresholds.Current.TableBytes;

    public static BitMatrix Of(Adjacency graph, Budget budget)
    {
        var matrix = new BitMatrix();
        matrix.Reset(graph.VertexCount);
        for (int v = 0; v < graph.VertexCount; v++)
        {
            Span<ulong> row = matrix[v];
            foreach (int u in graph[v])
                Bits.Add(row, u);
        }

        budget.Spend(graph.EntryCount + matrix.bits.Length);
        return matrix;
    }

    /// <summary>Makes this the graph without edges on so many vertices, reusing its memory.</summary>
    public void Reset(int vertexCount)
    {
        (VertexCount, Words) = (vertexCount, Bits.WordsFor(vertexCount));
        if (bits.Length < vertexCount * Words)
            bits = new ulong[vertexCount * Words];
        else
            Array.Clear(bits, 0, vertexCount * Words);
    }

    public void AddEdge(int u, int v)
    {
        Bits.Add(this[u], v);
        Bits.Add(this[v], u);
    }

    /// <summary>Turns every edge into a gap and every gap into an edge.</summary>
    public BitMatrix Invert()
    {
        for (int v = 0; v < VertexCount; v++)
        {
            Span<ulong> row = this[v];
            foreach (ref ulong word in row)
                word = ~word;
            row[^1] &= ulong.MaxValue >> -VertexCount;
            Bits.Remove(row, v);
        }

        return this;
    }
}
