using HyColor.Storage;

namespace HyColor.Model;

/// <summary>The items are vertices, and neighbors differ. The graph may be a complement that was never built.</summary>
internal sealed class VertexKind(Graph graph) : ItemKind
{
    public override ProblemKind Kind => ProblemKind.Vertex;

    public override int Count => graph.VertexCount;

    public override Graph Graph => graph;

    public override Graph Pairs => graph;

    public override Adjacency? Memberships =>
        field ??= graph.Groups is { } groups ? Conflicts.Transposed(groups, Count) : null;

    private Dictionary<(int, int), double> EdgeWeights => field ??= HeaviestListings(graph.ListedEdges!);

    public override double ClashWeight(int a, int b) => graph.ListedEdges?.Weights is null
        ? base.ClashWeight(a, b)
        : EdgeWeights.GetValueOrDefault((Math.Min(a, b), Math.Max(a, b)), 1);

    public override Conflicts ToConflicts() =>
        graph.Compatible is { } compatible ? Conflicts.AllBut(compatible) : Conflicts.Of(graph.Adjacency);

    /// <summary>A repeat is mostly the same pair seen from its other end, so repeats do not add up.</summary>
    private static Dictionary<(int, int), double> HeaviestListings(ListedEdges edges)
    {
        Dictionary<(int, int), double> weights = [];
        for (int i = 0; i < edges.Count; i++)
        {
            (int, int) pair =
                (Math.Min(edges.Sources[i], edges.Targets[i]), Math.Max(edges.Sources[i], edges.Targets[i]));
            weights[pair] = Math.Max(weights.GetValueOrDefault(pair), edges.Weights![i]);
        }

        return weights;
    }
}
