using HyColor.Storage;

namespace HyColor.Model;

/// <summary>The items are the edges of a simple graph, and those that meet at a vertex differ.</summary>
internal class EdgeKind : ItemKind
{
    private readonly Adjacency rows;

    /// <param name="graph">The graph.</param>
    /// <param name="firstEdgeItem">How many other items come before the edges.</param>
    public EdgeKind(Graph graph, int firstEdgeItem = 0)
    {
        Graph = graph;
        FirstEdgeItem = firstEdgeItem;
        Count = Checked(firstEdgeItem + graph.EdgeCount);
        rows = graph.Adjacency;
        EdgeNumbers = new EdgeNumbers(rows);
    }

    public override ProblemKind Kind => ProblemKind.Edge;

    public sealed override int Count { get; }

    public sealed override Graph Graph { get; }

    public sealed override int FirstEdgeItem { get; }

    public sealed override EdgeNumbers EdgeNumbers { get; }

    public override Wording Wording => Wording.Plain with { Item = new Noun("edge") };

    public sealed override int GroupCount => rows.VertexCount;

    public override string? Warning => Graph.RepeatCount == 0
        ? null
        : FormattableString.Invariant($"Parallel edges were merged, and share one color: {Graph.RepeatCount:N0}.")
            + (Kind == ProblemKind.Edge ? " As a multigraph, each gets its own." : "");

    public override int GroupSize(int group) => rows.Degree(group);

    public override GroupReader ReadGroups()
    {
        Action<int, Span<int>> sweep = EdgeNumbers.Sweep();
        return (vertex, items) =>
        {
            sweep(vertex, items);
            foreach (ref int item in FirstEdgeItem == 0 ? [] : items[..rows.Degree(vertex)])
                item += FirstEdgeItem;
        };
    }

    public override int[] Group(int group) =>
        Array.ConvertAll(rows[group].ToArray(), neighbor => FirstEdgeItem + EdgeNumbers.Find(group, neighbor));

    public sealed override ReadOnlySpan<int> GroupsOf(int item) =>
        EndsOf(item) is (int source, >= 0 and int target) ? new[] { source, target } : [item];

    public sealed override (int Source, int Target) EndsOf(int item) =>
        item < FirstEdgeItem ? (item, -1) : EdgeNumbers.EndsOf(item - FirstEdgeItem);

    public sealed override int[] EdgesBetween(int source, int target) =>
        EdgeNumbers.Find(source, target) is >= 0 and int edge ? [FirstEdgeItem + edge] : [];
}
