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
        ? NeighborRows.AscendingEdges(request.Required<int[]>("offsets"), request.Required<int[]>("neighbors"))
        : request.Pairs("edges");

    /// <summary>It is told from others by its number, which is quick, and also right where names repeat.</summary>
    private readonly record struct Vertex(int Number, string[] Names)
    {
        public bool Equals(Vertex other) => Number == other.Number;

        public override int GetHashCode() => Number;

        public override string ToString() => Names[Number];
    }
}
