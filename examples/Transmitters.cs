using QuikGraph;

namespace HyColor.Examples;

/// <summary>Channels for the transmitters of a QuikGraph graph, in which those that interfere are joined.</summary>
internal static class Transmitters
{
    public static void Run()
    {
        Mast[] masts = [.. Enumerable.Range(1, 60).Select(id => new Mast(id, id * 37 % 101, id * id % 97))];
        var network = new UndirectedGraph<Mast, Edge<Mast>>();
        network.AddVertexRange(masts);
        network.AddEdgeRange(
            from a in masts
            from b in masts
            where a.Id < b.Id && double.Hypot(a.X - b.X, a.Y - b.Y) < 20
            select new Edge<Mast>(a, b));

        // Naming the vertices keeps those that have no edge.
        Graph<Mast> graph = Graph.FromEdges(network.Edges.Select(edge => (edge.Source, edge.Target)), network.Vertices);
        ColoringResult<Mast> result = GraphColoring.Solve(graph);

        foreach ((int channel, IReadOnlyList<Mast> users) in result.Classes.Index())
            Console.WriteLine($"Channel {channel + 1}: masts {string.Join(", ", users.Select(mast => mast.Id))}");
        int clashes = network.Edges.Count(edge => result.ColorOf(edge.Source) == result.ColorOf(edge.Target));
        Console.WriteLine($"{result.ColorCount} channels, {clashes} clashes: {result.Status}");
    }

    private sealed record Mast(int Id, double X, double Y);
}
