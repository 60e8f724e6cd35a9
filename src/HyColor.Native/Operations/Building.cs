namespace HyColor.Native;

/// <summary>Makes graphs and matrices of the caller's arrays.</summary>
internal static class Building
{
    public static Reply Graph(Request request)
    {
        Graph graph = request.Optional<string[]>("names") is { } names ? Named(request, names) : Numbered(request);
        return new Reply { Product = graph, ["warnings"] = graph.Warnings };
    }

    public static Reply Matrix(Request request)
    {
        int[] offsets = request.Required<int[]>("offsets");
        int[] indices = request.Required<int[]>("indices");
        SparsePattern pattern = request.Integer("row_count") is int rowCount
            ? SparsePattern.FromCsc(rowCount, offsets, indices)
            : SparsePattern.FromCsr(request.Integer("column_count") ?? 0, offsets, indices);
        return new Reply { Product = pattern };
    }

    private static Graph Numbered(Request request)
    {
        if (request.Optional<int[]>("indices") is { } indices)
            return HyColor.Graph.FromCsr(request.Required<int[]>("offsets"), indices);
        int count = request.Integer("count") ?? 0;
        return request.Has("groups")
            ? HyColor.Graph.FromGroups(count, request.Rows("groups"))
            : HyColor.Graph.FromEdges(count, EdgesIn(request));
    }

    /// <summary>A graph of objects, so that messages and files have the caller's names.</summary>
    private static Graph<Vertex> Named(Request request, string[] names)
    {
        IEnumerable<Vertex> vertices = Enumerable.Range(0, names.Length).Select(VertexOf);
        return request.Has("groups")
            ? HyColor.Graph.FromGroups(request.Rows("groups").Select(group => group.Select(VertexOf)), vertices)
            : HyColor.Graph.FromEdges(EdgesIn(request).Select(EndsOf), vertices);

        (Vertex, Vertex) EndsOf((int Source, int Target) edge) => (VertexOf(edge.Source), VertexOf(edge.Target));

        Vertex VertexOf(int number) => (uint)number < names.Length
            ? new Vertex(number, names)
            : throw new ArgumentException($"There is no vertex {number}: there are {names.Length} names.");
    }

    private static IEnumerable<(int, int)> EdgesIn(Request request) => request.Has("neighbors")
        ? AscendingEdges(request.Required<int[]>("offsets"), request.Required<int[]>("neighbors"))
        : request.Pairs("edges");

    /// <summary>
    /// The edges of rows that list each from both its ends: once each, and in order. Reading the rows across sorts
    /// them for free, which saves most of the time that building the graph would take.
    /// </summary>
    private static (int, int)[] AscendingEdges(int[] offsets, int[] neighbors)
    {
        int count = offsets.Length - 1;
        int[] nextPlace = new int[offsets.Length];
        int edgeCount = 0;
        for (int lower = 0; lower < count; lower++)
        {
            nextPlace[lower] = edgeCount;
            foreach (int neighbor in neighbors.AsSpan(offsets[lower]..offsets[lower + 1]))
                edgeCount += neighbor >= lower ? 1 : 0;
        }

        var edges = new (int, int)[edgeCount];
        int[] lowerEnds = new int[count + 1];
        int placed = 0;
        for (int higher = 0; higher < count; higher++)
        {
            // The lower neighbors are gathered without a branch, which the processor would misguess half the time.
            int lowerCount = 0;
            foreach (int neighbor in neighbors.AsSpan(offsets[higher]..offsets[higher + 1]))
            {
                lowerEnds[lowerCount] = neighbor;
                lowerCount += neighbor <= higher ? 1 : 0;
            }

            foreach (int lower in lowerEnds.AsSpan(0, lowerCount))
                edges[nextPlace[lower]++] = (lower, higher);
            placed += lowerCount;
        }

        return placed == edgeCount && HoldsEveryHigherNeighbor(edges, offsets, neighbors)
            ? edges
            : throw new ArgumentException("Each edge must be in the rows of both ends.");
    }

    /// <summary>The edges came from their higher ends, so one that only its lower end lists would be lost.</summary>
    private static bool HoldsEveryHigherNeighbor((int Lower, int Higher)[] edges, int[] offsets, int[] neighbors)
    {
        int count = offsets.Length - 1;
        int[] joinedTo = new int[count];
        joinedTo.AsSpan().Fill(-1);
        int next = 0;
        for (int lower = 0; lower < count; lower++)
        {
            for (; next < edges.Length && edges[next].Lower == lower; next++)
                joinedTo[edges[next].Higher] = lower;
            bool isAnyLost = false;
            foreach (int neighbor in neighbors.AsSpan(offsets[lower]..offsets[lower + 1]))
                isAnyLost |= neighbor >= count || (neighbor > lower & joinedTo[neighbor] != lower);
            if (isAnyLost)
                return false;
        }

        return next == edges.Length;
    }

    /// <summary>It is told from others by its number, which is quick, and also right where names repeat.</summary>
    private readonly record struct Vertex(int Number, string[] Names)
    {
        public bool Equals(Vertex other) => Number == other.Number;

        public override int GetHashCode() => Number;

        public override string ToString() => Names[Number];
    }
}
