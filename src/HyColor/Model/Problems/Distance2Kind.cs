using HyColor.Storage;

namespace HyColor.Model;

/// <summary>The items are vertices, and each differs from its neighbors and theirs. A vertex heads a group.</summary>
internal sealed class Distance2Kind(Graph graph) : ItemKind
{
    private readonly Adjacency rows = graph.Adjacency;

    public override ProblemKind Kind => ProblemKind.Distance2;

    public override int Count => graph.VertexCount;

    public override Graph Graph => graph;

    public override int GroupCount => graph.VertexCount;

    public override int GroupSize(int group) => rows.Degree(group) + 1;

    public override GroupReader ReadGroups() => (vertex, items) =>
    {
        rows[vertex].CopyTo(items);
        items[^1] = vertex;
    };

    public override ReadOnlySpan<int> GroupsOf(int item) => Group(item);

    // The rows serve as pairs, as groups and as their own transpose, so nothing is copied.
    public override Conflicts ToConflicts() => new(rows, rows, rows);
}
