using System.Diagnostics;
using System.Globalization;
using System.Runtime.CompilerServices;
using HyColor.Execution;

namespace HyColor.Storage;

/// <summary>
/// Turns buffered edges into a graph. Most large files are sorted, and go straight to <see cref="ReverseEdgeSort"/>.
/// Others first pass through <see cref="EdgeSort"/>, and their buffer is released, so the edges are never held in full
/// twice.
/// </summary>
internal static class AdjacencyBuilder
{
    /// <summary>Naming and sorting leave as much garbage for a vertex as for so many edges.</summary>
    private const int GarbagePerVertex = 8;

    // The peak of memory grows by about so much with each edge and vertex, on top of what the runtime takes.
    private const long PeakBytesPerEdge = 14;
    private const long PeakBytesPerVertex = 32;
    private const long RuntimeBytes = 32 << 20;

    /// <summary>Builds the graph and empties the buffer. Every buffered number is below the vertex count.</summary>
    /// <exception cref="InsufficientMemoryException">The graph does not fit.</exception>
    public static Adjacency Build(int vertexCount, EdgeBuffer buffer, CancellationToken canceled = default)
    {
        long listed = buffer.Count;
        List<Runs> pieces = buffer.TakePieces();
        if (listed <= Thresholds.Current.ParallelEntries / 2)
            return BuildPlainly(vertexCount, pieces, listed);

        Adjacency? graph = ReverseEdgeSort.TryBuild(vertexCount, pieces, listed, canceled);
        if (graph is null)
        {
            SortInPlace(vertexCount, pieces, listed, canceled);
            if (listed + (long)GarbagePerVertex * vertexCount >= Thresholds.Current.HugeEntries)
                Memory.ReleaseGarbage();
            graph = ReverseEdgeSort.TryBuild(vertexCount, pieces, listed, canceled);
            Debug.Assert(graph is not null, "Sorted edges always make a graph.");
        }

        pieces.Clear();
        return graph;
    }

    /// <summary>About the most memory that is in use on the way from a file to a first coloring.</summary>
    public static long PeakBytes(long vertices, long edges) =>
        PeakBytesPerEdge * edges + PeakBytesPerVertex * vertices + RuntimeBytes;

    /// <summary>Refuses a graph for which so many more bytes do not fit.</summary>
    public static void RequireRoom(int vertices, long edges, long bytes)
    {
        if (!Memory.HasRoomFor(bytes))
        {
            throw Memory.Shortage(
                PeakBytes(vertices, edges),
                string.Create(CultureInfo.InvariantCulture, $"The graph (vertices: {vertices:N0}, edges: {edges:N0})"));
        }
    }

    // It is not inlined, so that no reference to the old pieces outlives it.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void SortInPlace(int vertexCount, List<Runs> pieces, long listed, CancellationToken canceled)
    {
        List<Runs> sorted = EdgeSort.ByLowerEnd(vertexCount, pieces, listed, canceled);
        pieces.Clear();
        pieces.AddRange(sorted);
    }

    /// <summary>The plain twin, for graphs that do not repay compiling the other: it fills and sorts rows.</summary>
    private static Adjacency BuildPlainly(int vertexCount, List<Runs> pieces, long listed)
    {
        RequireRoom(vertexCount, listed, Adjacency.BytesFor(vertexCount, 2 * listed) + 4L * vertexCount);
        int[] lengths = LargeArray.Filled(vertexCount, 0);
        ForEachEnd(pieces, (v, _) => lengths[v]++);
        var graph = new Adjacency(lengths);
        Array.Clear(lengths);
        ForEachEnd(pieces, (v, neighbor) => graph.Row(v)[lengths[v]++] = neighbor);
        for (int v = 0; v < vertexCount; v++)
            lengths[v] = EdgeSort.SortDistinct(graph.Row(v));
        return graph.CutTo(lengths);
    }

    private static void ForEachEnd(List<Runs> pieces, Action<int, int> visit)
    {
        foreach (Runs piece in pieces)
        {
            int key = 0;
            foreach (int entry in piece.Entries)
            {
                if (entry < 0)
                {
                    key = ~entry;
                    continue;
                }

                visit(key, entry);
                visit(entry, key);
            }
        }
    }
}
