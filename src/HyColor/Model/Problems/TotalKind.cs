namespace HyColor.Model;

/// <summary>The items are the vertices and then the edges. A vertex differs from its edges and its neighbors.</summary>
internal sealed class TotalKind(Graph graph) : EdgeKind(graph, firstEdgeItem: graph.VertexCount)
{
    public override ProblemKind Kind => ProblemKind.Total;

    public override Graph Pairs => Graph;

    public override Wording Wording => Wording.Plain with { Item = new Noun("vertex or edge", "vertices and edges") };

    public override int GroupSize(int group) => base.GroupSize(group) + 1;

    public override GroupReader ReadGroups()
    {
        GroupReader readEdges = base.ReadGroups();
        return (vertex, items) =>
        {
            readEdges(vertex, items);
            items[^1] = vertex;
        };
    }

    public override int[] Group(int group) => [.. base.Group(group), group];

    public override string Describe(int item) => $"{(item < FirstEdgeItem ? "vertex" : "edge")} {NameOf(item)}";
}
