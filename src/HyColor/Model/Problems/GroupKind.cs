using HyColor.Storage;

namespace HyColor.Model;

/// <summary>
/// The items are the vertices of a graph that is kept as its groups. A group is a clique, so the first coloring, the
/// first bound and the check need no pairs.
/// </summary>
internal sealed class GroupKind(Graph graph, Conflicts groups) : ItemKind
{
    public override ProblemKind Kind => ProblemKind.Vertex;

    public override int Count => graph.VertexCount;

    public override Graph Graph => graph;

    public override int GroupCount => groups.Members.VertexCount;

    public override Adjacency? Memberships => groups.Memberships;

    public override int GroupSize(int group) => groups.Members.Degree(group);

    public override GroupReader ReadGroups() => (group, items) => groups.Members[group].CopyTo(items);

    public override ReadOnlySpan<int> GroupsOf(int item) => groups.GroupsOf(item);

    public override Conflicts ToConflicts() => groups;
}
