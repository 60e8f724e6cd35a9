using System.Diagnostics;
using System.Runtime.InteropServices;
using HyColor.Model;
using HyColor.Storage;
using static System.FormattableString;

namespace HyColor;

// The ways to make a graph from vertex numbers, or from another graph.
public partial class Graph
{
    /// <summary>The graph with these edges. Direction is ignored, repeats merge, and loops are dropped.</summary>
    /// <param name="vertexCount">The vertices are 0 to this minus one.</param>
    /// <param name="edges">The two ends of each edge.</param>
    public static Graph FromEdges(int vertexCount, IEnumerable<(int Source, int Target)> edges)
    {
        Arguments.CheckCount(vertexCount);
        ArgumentNullException.ThrowIfNull(edges);
        var buffer = new EdgeBuffer();
        foreach ((int source, int target) in edges)
        {
            Arguments.CheckIndex(source, vertexCount, "vertex", nameof(edges));
            Arguments.CheckIndex(target, vertexCount, "vertex", nameof(edges));
            buffer.Add(source, target);
        }

        return FromBuffer(vertexCount, buffer);
    }

    /// <summary>
    /// The graph of a square matrix in compressed rows or columns. One triangle is enough, and the diagonal is
    /// dropped.
    /// </summary>
    /// <param name="offsets">Where the neighbors of each vertex start, and then where the last ones end.</param>
    /// <param name="neighbors">The neighbors of all vertices, in any order.</param>
    public static Graph FromCsr(ReadOnlySpan<int> offsets, ReadOnlySpan<int> neighbors)
    {
        int vertexCount = offsets.Length - 1;
        Arguments.CheckCompressed(offsets, neighbors, vertexCount, "vertex");
        var buffer = new EdgeBuffer();
        for (int v = 0; v < vertexCount; v++)
        {
            foreach (int u in neighbors[offsets[v]..offsets[v + 1]])
                buffer.Add(v, u);
        }

        return FromBuffer(vertexCount, buffer, repeatsAreMirrors: true);
    }

    /// <summary>
    /// The graph in which the vertices of each group all conflict, such as one student's exams. The edges of large
    /// groups are spelled out only when they are needed, so coloring its vertices works at any size.
    /// </summary>
    /// <param name="vertexCount">The vertices are 0 to this minus one.</param>
    /// <param name="groups">The vertices of each group.</param>
    /// <exception cref="InsufficientMemoryException">The graph does not fit.</exception>
    public static Graph FromGroups(int vertexCount, IEnumerable<IEnumerable<int>> groups)
    {
        Arguments.CheckCount(vertexCount);
        ArgumentNullException.ThrowIfNull(groups);
        List<int> sizes = [];
        List<int> listed = [];

        // For each vertex, this is the last group that listed it, plus one.
        int[] lastGroup = new int[vertexCount];
        foreach (IEnumerable<int> group in groups)
        {
            int before = listed.Count;
            foreach (int v in group ?? throw new ArgumentException("A group is null.", nameof(groups)))
            {
                Arguments.CheckIndex(v, vertexCount, "vertex", nameof(groups));
                if (lastGroup[v] <= sizes.Count)
                    listed.Add(v);
                lastGroup[v] = sizes.Count + 1;
            }

            sizes.Add(listed.Count - before);
        }

        var members = new Adjacency(CollectionsMarshal.AsSpan(sizes));
        int start = 0;
        for (int group = 0; group < sizes.Count; group++)
        {
            CollectionsMarshal.AsSpan(listed).Slice(start, sizes[group]).CopyTo(members.Row(group));
            start += sizes[group];
        }

        Conflicts conflicts = Conflicts.OfGroups(vertexCount, members);
        return GroupPairs.AreTooMany(vertexCount, members)
            ? new Graph(conflicts, VertexNames.Counting(vertexCount, first: 0), listsGroupPairs: false)
            : new Graph(ConflictGraph.Build(conflicts)) { Groups = members };
    }

    /// <summary>
    /// The graph with an edge exactly where this one has none. Its classes are cliques of this graph. Its edges are
    /// spelled out only when they are needed, so coloring its vertices works at any size.
    /// </summary>
    public Graph Complement() => Compatible is null
        ? new Graph(this) { Format = Format, Warnings = Warnings, Reading = Reading, Wording = Wording }
        : new Graph(Compatible, Names) { Format = Format, Warnings = Warnings, Reading = Reading, Wording = Wording };

    /// <summary>For a reader whose groups have too many pairs: the graph that keeps them as groups.</summary>
    /// <param name="edgeless">All that was read, with its <see cref="Groups"/> and without any of their pairs.</param>
    internal static Graph JoinedByGroups(Graph edgeless)
    {
        Debug.Assert(edgeless is { EdgeCount: 0, Groups: not null }, "The groups are the only conflicts.");
        Conflicts groups = Conflicts.OfGroups(edgeless.VertexCount, edgeless.Groups);
        return new Graph(groups, edgeless.Names, listsGroupPairs: edgeless.ListedEdges is not null)
        {
            Format = edgeless.Format,
            Warnings = edgeless.Warnings,
            Reading = edgeless.Reading,
            Wording = edgeless.Wording,
            GroupNames = edgeless.GroupNames,
        };
    }

    internal static Graph FromBuffer(
        int vertexCount, EdgeBuffer buffer, VertexNames? names = null, bool repeatsAreMirrors = false)
    {
        Adjacency adjacency = AdjacencyBuilder.Build(vertexCount, buffer);
        return new Graph(adjacency, names)
        {
            RepeatCount = repeatsAreMirrors ? 0 : buffer.Count - adjacency.EdgeCount,
            Warnings = buffer.LoopCount == 0 ? [] : [Invariant($"Loops were dropped: {buffer.LoopCount:N0}.")],
        };
    }
}
