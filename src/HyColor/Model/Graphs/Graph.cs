using HyColor.Model;
using HyColor.Storage;

namespace HyColor;

/// <summary>
/// An undirected graph without loops or repeated edges, whose vertices are numbered from 0.
/// It never changes, so any number of threads may use it at once.
/// </summary>
public partial class Graph
{
    private readonly Lazy<Adjacency> adjacency;

    /// <summary>Whether the pairs of <see cref="KeptGroups"/> are to be listed when somebody asks.</summary>
    private readonly bool listsGroupPairs;

    /// <summary>The edges, or -1 while those of <see cref="KeptGroups"/> are not counted.</summary>
    private long edgeCount;
    private bool isSlowToCount;

    internal Graph(Adjacency adjacency, VertexNames? names = null)
    {
        this.adjacency = new(adjacency);
        edgeCount = adjacency.EdgeCount;
        VertexCount = adjacency.VertexCount;
        Names = names ?? VertexNames.Counting(adjacency.VertexCount, first: 0);
    }

    /// <summary>A graph that was built in memory, under other names.</summary>
    private protected Graph(Graph numbered, VertexNames names)
    {
        adjacency = numbered.adjacency;
        edgeCount = numbered.edgeCount;
        VertexCount = numbered.VertexCount;
        Names = names;
        Warnings = numbered.Warnings;
        RepeatCount = numbered.RepeatCount;
        Groups = numbered.Groups;
        KeptGroups = numbered.KeptGroups;
    }

    /// <summary>The complement of a graph. The original's edges are spelled out, and its own only on demand.</summary>
    private Graph(Graph original)
    {
        Compatible = original.Adjacency;
        adjacency = new(() => ComplementGraph.TryBuild(Compatible, () => false)!);
        VertexCount = original.VertexCount;
        edgeCount = VertexCount * (VertexCount - 1L) / 2 - Compatible.EdgeCount;
        Names = original.Names;
    }

    /// <summary>A graph that is kept as its groups.</summary>
    private Graph(Conflicts groups, VertexNames names, bool listsGroupPairs)
    {
        this.listsGroupPairs = listsGroupPairs;
        adjacency = new(() => ConflictGraph.Build(groups));
        edgeCount = -1;
        VertexCount = groups.ItemCount;
        Names = names;
        Groups = groups.Members;
        KeptGroups = groups;
    }

    /// <summary>The number of vertices.</summary>
    public int VertexCount { get; }

    /// <summary>The number of edges.</summary>
    public long EdgeCount
    {
        get
        {
            if (Volatile.Read(ref edgeCount) < 0)
                Volatile.Write(ref edgeCount, ConflictCount.WithoutLimit(KeptGroups!));
            return Volatile.Read(ref edgeCount);
        }
    }

    /// <summary>The number of groups, such as students, that the graph was made from, or else 0.</summary>
    public int GroupCount => Groups?.VertexCount ?? 0;

    /// <summary>What was doubtful or dropped in the input, such as loops.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>One sentence on how the file was understood, or null if the graph was built in memory.</summary>
    public string? Reading { get; internal init; }

    /// <summary>What the file calls the vertices and their groups.</summary>
    internal Wording Wording { get; init; } = Wording.Plain;

    /// <summary>Null unless the graph was read from DOT.</summary>
    internal DotLabels? DotLabels { get; init; }

    /// <summary>The vertices of each group, without repeats, if the graph was made from groups.</summary>
    internal Adjacency? Groups { get; init; }

    /// <summary>What the file calls each of the <see cref="Groups"/>. It is empty for one without a label.</summary>
    internal Func<int, string>? GroupNames { get; init; }

    /// <summary>The groups as conflicts, if their pairs are too many to spell out before they are needed.</summary>
    internal Conflicts? KeptGroups { get; }

    /// <summary>The edges as the file lists them, if they were asked for.</summary>
    internal ListedEdges? ListedEdges
    {
        get => listsGroupPairs ? field ??= GroupPairs.List(Groups!) : field;
        init;
    }

    /// <summary>Whether the listed edges have weights. It never lists the pairs of groups, which have none.</summary>
    internal bool HasEdgeWeights => !listsGroupPairs && ListedEdges?.Weights is not null;

    /// <summary>Whether this is the complement of the graph that was read or given.</summary>
    public bool IsComplement => Compatible is not null;

    /// <summary>For a complement, the graph that it was made from.</summary>
    internal Adjacency? Compatible { get; }

    /// <summary>A complement, or a graph of large groups, is built only when this is first asked for.</summary>
    internal Adjacency Adjacency => adjacency.Value;

    internal VertexNames Names { get; }

    /// <summary>How many listed edges repeated an earlier one, in either direction.</summary>
    internal long RepeatCount { get; init; }

    /// <summary>The neighbors of a vertex, in ascending order.</summary>
    /// <exception cref="InsufficientMemoryException">
    /// This is a complement, or a graph of large groups, whose edges do not fit.
    /// </exception>
    public ReadOnlySpan<int> Neighbors(int vertex) => Adjacency[Checked(vertex)];

    /// <summary>The vertices of one of the <see cref="GroupCount"/> groups, such as the exams of a student.</summary>
    public ReadOnlySpan<int> MembersOf(int group)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(group);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(group, GroupCount);
        return Groups![group];
    }

    /// <summary>The vertex's name in the file it was read from, or else its number.</summary>
    public string NameOf(int vertex) => Names[Checked(vertex)];

    /// <summary>The text to show for a vertex, where its file gives one beside the name.</summary>
    public string? LabelOf(int vertex) => Names.Label(Checked(vertex));

    /// <summary>The vertex with this name, or -1 if there is none.</summary>
    public int IndexOf(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return Names.Find(name);
    }

    /// <summary>The number of edges, or null if counting them takes far longer than reading did.</summary>
    internal long? CountEdgesIfQuick()
    {
        if (Volatile.Read(ref edgeCount) >= 0)
            return EdgeCount;

        long? count = isSlowToCount ? null : ConflictCount.Of(KeptGroups!);
        if (count is null)
            isSlowToCount = true;
        else
            Volatile.Write(ref edgeCount, count.Value);
        return count;
    }

    private int Checked(int vertex)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(vertex);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(vertex, VertexCount);
        return vertex;
    }
}
