using System.Diagnostics;
using System.Runtime.CompilerServices;
using HyColor.Execution;
using HyColor.Kernels;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// For the first vertices of a graph, the weight of their neighbors in each class. Where a fair share of the vertices
/// are neighbors, a vector pass over one class's row is several times as fast as a scan of a vertex's neighbors.
/// </summary>
internal sealed class CostTable
{
    private readonly Lanes lanes = new();
    private readonly int words;
    private readonly ulong[] matrix;
    private readonly int stride;
    private readonly AlignedBuffer<int> costs;
    private readonly ulong[] classes;

    /// <summary>Begins with empty classes.</summary>
    public CostTable(Adjacency graph, int vertexCount, int colorCount, Budget budget)
    {
        VertexCount = vertexCount;
        ColorCount = colorCount;
        words = WordsFor(vertexCount);

        // A row has an odd number of cache lines, so that a column does not fall into a few cache sets.
        stride = 64 * words + 16;
        matrix = new ulong[vertexCount * words];
        classes = new ulong[colorCount * words];
        costs = new AlignedBuffer<int>(colorCount * stride);
        for (int v = 0; v < vertexCount; v++)
        {
            Span<ulong> row = matrix.AsSpan(v * words, words);
            ReadOnlySpan<int> neighbors = Adjacency.Below(graph[v], vertexCount);
            foreach (int u in neighbors)
                Bits.Add(row, u);
            budget.Spend(50 + 2L * neighbors.Length + 2 * words + colorCount);
        }
    }

    public int VertexCount { get; }

    public int ColorCount { get; }

    /// <summary>The work of <see cref="Enter"/> or <see cref="Leave"/>, with its part of reading the table.</summary>
    public static int WorkFor(int vertexCount, int colorCount) => 20 + vertexCount / 10 + colorCount;

    public static bool Fits(int vertexCount, int colorCount)
    {
        long words = WordsFor(vertexCount);
        long matrixBytes = words * sizeof(ulong) * vertexCount;
        long costBytes = words * 64 * sizeof(int) * colorCount;
        return matrixBytes + costBytes <= Thresholds.Current.TableBytes;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<ulong> Neighbors(int vertex) => new(matrix, vertex * words, words);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<ulong> Class(int color) => new(classes, color * words, words);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Enter(int vertex, int color, int weight)
    {
        Debug.Assert(Bits.Get(Class(color), vertex) == 0, "The vertex is not yet in the class.");
        Bits.Add(Class(color), vertex);
        lanes.AddSpread(costs.Slice(color * stride, stride), Neighbors(vertex), weight);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Leave(int vertex, int color, int weight)
    {
        Debug.Assert(Bits.Get(Class(color), vertex) == 1, "The vertex is in the class.");
        Bits.Remove(Class(color), vertex);
        lanes.AddSpread(costs.Slice(color * stride, stride), Neighbors(vertex), -weight);
    }

    /// <summary>Fills a row with the vertex's cost for each color.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(int vertex, Span<int> row)
    {
        ReadOnlySpan<int> all = costs.Span;
        for (int color = 0, at = Lanes.SpreadPlace(vertex); color < row.Length; color++, at += stride)
            row[color] = all[at];
    }

    private static int WordsFor(int vertexCount) => Bits.PaddedWordsFor(vertexCount, Bits.PerVector / 64);
}
