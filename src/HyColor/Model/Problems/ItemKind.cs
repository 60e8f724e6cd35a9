using HyColor.Storage;

namespace HyColor.Model;

/// <summary>
/// One kind of problem: what its items are, which of them conflict, and what they are called. Items conflict as
/// neighbors in <see cref="Pairs"/>, or as members of one group. The problems of derivatives add
/// <see cref="Entries"/>. Nothing else needs to know the kind.
/// </summary>
internal abstract class ItemKind
{
    /// <summary>Writes the items of a group. It may need to be called for every group in turn.</summary>
    public delegate void GroupReader(int group, Span<int> items);

    public abstract ProblemKind Kind { get; }

    public abstract int Count { get; }

    /// <summary>The graph, unless the problem is about a matrix.</summary>
    public virtual Graph? Graph => null;

    /// <summary>The matrix, if the problem is about one.</summary>
    public virtual SparsePattern? Pattern => null;

    /// <summary>The names of the numbers that <see cref="EndsOf"/> gives: vertices, columns or rows.</summary>
    public virtual VertexNames Names => Graph!.Names;

    public virtual Wording Wording => Graph!.Wording;

    /// <summary>A graph on the first items in which neighbors conflict, if there is one.</summary>
    public virtual Graph? Pairs => null;

    public virtual int GroupCount => 0;

    /// <summary>The items from this one on are edges.</summary>
    public virtual int FirstEdgeItem => Count;

    /// <summary>The numbering of the edges, where a simple graph's edges are items.</summary>
    public virtual EdgeNumbers? EdgeNumbers => null;

    /// <summary>The edges, where they are the items and may be parallel.</summary>
    public virtual ListedEdges? ParallelEdges => null;

    /// <summary>Whether items are named by two ends.</summary>
    public bool HasEdgeItems => EdgeNumbers is not null || ParallelEdges is not null;

    /// <summary>For each item, the groups of the input that it is in, such as an exam's students.</summary>
    public virtual Adjacency? Memberships => null;

    /// <summary>The entries that a coloring must determine, where that takes more than conflicts can say.</summary>
    public virtual EntryGraph? Entries => null;

    /// <summary>What the caller should know of how the input became items.</summary>
    public virtual string? Warning => null;

    /// <summary>Refuses the demands that this problem cannot be solved under.</summary>
    public virtual void CheckDemands(Demands demands)
    {
    }

    public virtual int GroupSize(int group) => 0;

    public virtual GroupReader ReadGroups() => (_, _) => { };

    public virtual ReadOnlySpan<int> GroupsOf(int item) => [];

    /// <summary>The items of one group, without reading the others.</summary>
    public virtual int[] Group(int group)
    {
        int[] items = new int[GroupSize(group)];
        ReadGroups()(group, items);
        return items;
    }

    /// <summary>The two ends of an edge. For any other item, its number and -1.</summary>
    public virtual (int Source, int Target) EndsOf(int item) => (item, -1);

    /// <summary>The items between two vertices: those listed in this direction first, and each in order.</summary>
    public virtual int[] EdgesBetween(int source, int target) => [];

    /// <summary>What it costs to give two conflicting items one color: the groups they share, or else 1.</summary>
    public virtual double ClashWeight(int a, int b)
    {
        if (Memberships is not { } groups)
            return 1;
        int shared = 0;
        ReadOnlySpan<int> first = groups[a];
        ReadOnlySpan<int> second = groups[b];
        for (int i = 0, j = 0; i < first.Length && j < second.Length;)
        {
            int order = first[i].CompareTo(second[j]);
            shared += order == 0 ? 1 : 0;
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }

        return shared;
    }

    /// <summary>An item's name, such as "7" or "7-12".</summary>
    public string NameOf(int item) =>
        EndsOf(item) is (int source, >= 0 and int target) ? $"{Names[source]}-{Names[target]}" : Names[item];

    /// <summary>An item as a message names it, such as "vertex 7", "exam Algebra" or "edge 7-12".</summary>
    public virtual string Describe(int item) => $"{Wording.Item.One} {NameOf(item)}";

    /// <summary>The first bound: what meets at the busiest vertex, or in the fullest group, row or column.</summary>
    public int[] LargestGroup()
    {
        int fullest = 0;
        int size = 0;
        for (int group = 0; group < GroupCount; group++)
        {
            if (GroupSize(group) <= size)
                continue;
            fullest = group;
            size = GroupSize(group);
        }

        if (size > 0)
            return Group(fullest);
        return Count > 0 ? [0] : [];
    }

    /// <summary>The conflicts in the form that the search takes.</summary>
    public virtual Conflicts ToConflicts()
    {
        int[] sizes = new int[GroupCount];
        for (int group = 0; group < sizes.Length; group++)
            sizes[group] = GroupSize(group);

        var members = new Adjacency(sizes);
        GroupReader read = ReadGroups();
        for (int group = 0; group < sizes.Length; group++)
            read(group, members.Row(group));
        return Conflicts.OfGroups(Count, members, Pairs?.Adjacency);
    }

    /// <summary>The count, once it is known to be within the limit.</summary>
    protected static int Checked(long count) => count <= Adjacency.MaxVertices
        ? (int)count
        : throw new ArgumentException(
            FormattableString.Invariant($"That is {count:N0} items, and the limit is {Adjacency.MaxVertices:N0}."));
}
