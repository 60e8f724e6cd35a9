using HyColor.Storage;

namespace HyColor.Model;

/// <summary>The items are edges as they were listed, parallel ones too. Those that meet at a vertex differ.</summary>
internal sealed class MultigraphKind : ItemKind
{
    private readonly Adjacency ends;
    private readonly Adjacency edgesAt;

    public MultigraphKind(Graph graph, ListedEdges edges)
    {
        Graph = graph;
        ParallelEdges = edges;
        Count = Checked(edges.Count);
        ends = new Adjacency([.. Enumerable.Repeat(2, edges.Count)]);
        for (int edge = 0; edge < edges.Count; edge++)
        {
            ends.Row(edge)[0] = edges.Sources[edge];
            ends.Row(edge)[1] = edges.Targets[edge];
        }

        edgesAt = Conflicts.Transposed(ends, graph.VertexCount);
    }

    public override ProblemKind Kind => ProblemKind.Edge;

    public override int Count { get; }

    public override Graph Graph { get; }

    public override ListedEdges ParallelEdges { get; }

    public override Wording Wording => Wording.Plain with { Item = new Noun("edge") };

    public override int FirstEdgeItem => 0;

    public override int GroupCount => edgesAt.VertexCount;

    private ILookup<(int, int), int> EdgesByEnds => field ??= Enumerable.Range(0, Count).ToLookup(EndsOf);

    public override int GroupSize(int group) => edgesAt.Degree(group);

    public override GroupReader ReadGroups() => (vertex, items) => edgesAt[vertex].CopyTo(items);

    public override ReadOnlySpan<int> GroupsOf(int item) => ends[item];

    public override (int Source, int Target) EndsOf(int item) => (ends[item][0], ends[item][1]);

    public override int[] EdgesBetween(int source, int target) =>
        [.. EdgesByEnds[(source, target)], .. EdgesByEnds[(target, source)]];

    public override Conflicts ToConflicts() => new(null, edgesAt, ends);
}
