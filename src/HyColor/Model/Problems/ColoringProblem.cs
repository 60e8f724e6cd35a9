using System.Diagnostics.CodeAnalysis;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor;

/// <summary>
/// What to color: items numbered from 0, and the rule for which must differ. A <see cref="HyColor.Graph"/> converts
/// to the problem of coloring its vertices. It never changes, so any number of threads may use it at once.
/// </summary>
public sealed class ColoringProblem
{
    private ColoringProblem(ItemKind items) => Items = items;

    /// <summary>What the items are, and which must differ.</summary>
    public ProblemKind Kind => Items.Kind;

    /// <summary>The number of items to color.</summary>
    public int ItemCount => Items.Count;

    /// <summary>The graph, unless the problem is about the columns or rows of a matrix.</summary>
    public Graph? Graph => Items.Graph;

    /// <summary>The matrix, if the problem is about one.</summary>
    public SparsePattern? Pattern => Items.Pattern;

    internal ItemKind Items { get; }

    /// <inheritdoc cref="ItemKind.Names"/>
    internal VertexNames Names => Items.Names;

    internal bool IsComplement => Graph?.IsComplement ?? false;

    /// <summary>The vertices of the graph, or for a matrix those of its conflict graph.</summary>
    internal int VertexCount => Graph?.VertexCount ?? ItemCount;

    /// <summary>The problem of coloring the graph's vertices.</summary>
    [return: NotNullIfNotNull(nameof(graph))]
    public static implicit operator ColoringProblem?(Graph? graph) => graph is null ? null : Vertices(graph);

    /// <summary>Color the vertices so that neighbors differ. Item i is vertex i.</summary>
    public static ColoringProblem Vertices(Graph graph) =>
        new(Arguments.NotNull(graph).KeptGroups is { } groups ? new GroupKind(graph, groups) : new VertexKind(graph));

    /// <summary>
    /// Color the edges so that those with a common end differ. The items are the edges, in the order of their
    /// lower and then their higher end.
    /// </summary>
    public static ColoringProblem Edges(Graph graph) => new(new EdgeKind(Arguments.NotNull(graph)));

    /// <summary>
    /// As <see cref="Edges"/>, but every listed edge is an item of its own, in its order and direction.
    /// </summary>
    /// <param name="graph">The vertices.</param>
    /// <param name="edges">By default those of a graph loaded with <see cref="LoadOptions.KeepListedEdges"/>.</param>
    public static ColoringProblem Multigraph(Graph graph, IEnumerable<(int Source, int Target)>? edges = null) =>
        new(new MultigraphKind(Arguments.NotNull(graph), Arguments.Listed(graph, edges)));

    /// <summary>Color vertices and edges together. The items are the vertices and then the edges.</summary>
    public static ColoringProblem Total(Graph graph) => new(new TotalKind(Arguments.NotNull(graph)));

    /// <summary>Color the vertices so that those one or two edges apart differ. Item i is vertex i.</summary>
    public static ColoringProblem Distance2(Graph graph) => new(new Distance2Kind(Arguments.NotNull(graph)));

    /// <summary>Color the columns so that those with an entry in the same row differ. Item j is column j.</summary>
    public static ColoringProblem Columns(SparsePattern pattern) =>
        new(new MatrixKind(Arguments.NotNull(pattern), colorsColumns: true));

    /// <summary>Color the rows so that those with an entry in the same column differ. Item i is row i.</summary>
    public static ColoringProblem Rows(SparsePattern pattern) =>
        new(new MatrixKind(Arguments.NotNull(pattern), colorsColumns: false));

    /// <summary>
    /// Color the vertices so that neighbors differ and no path on four vertices has only two colors. A Hessian can be
    /// read off the products of such colors: see <see cref="Recovery"/>. Item i is vertex i.
    /// </summary>
    public static ColoringProblem Star(Graph graph) => new(new HessianKind(ProblemKind.Star, Arguments.NotNull(graph)));

    /// <summary>As for a graph. A pattern that is not symmetric is made so. Item j is column j.</summary>
    /// <exception cref="ArgumentException">The matrix is not square.</exception>
    public static ColoringProblem Star(SparsePattern pattern) =>
        new(HessianKind.Of(ProblemKind.Star, Arguments.NotNull(pattern)));

    /// <summary>
    /// Color the vertices so that neighbors differ and no cycle has only two colors. A Hessian follows from the
    /// products of such colors by substitution: see <see cref="Recovery"/>. Item i is vertex i.
    /// </summary>
    public static ColoringProblem Acyclic(Graph graph) =>
        new(new HessianKind(ProblemKind.Acyclic, Arguments.NotNull(graph)));

    /// <inheritdoc cref="Star(SparsePattern)"/>
    public static ColoringProblem Acyclic(SparsePattern pattern) =>
        new(HessianKind.Of(ProblemKind.Acyclic, Arguments.NotNull(pattern)));

    /// <summary>
    /// Color some columns and some rows, never alike, so that each entry stands alone in the product of one color. The
    /// items are the columns and then the rows. One that is not needed gets the color -1, and the columns get the
    /// lower colors.
    /// </summary>
    public static ColoringProblem Bidirectional(SparsePattern pattern) =>
        new(new BidirectionalKind(Arguments.NotNull(pattern)));

    /// <summary>
    /// The two ends of an item that is an edge: the lower first, or in a multigraph as listed. For any other item,
    /// its number and -1.
    /// </summary>
    public (int Source, int Target) EndsOf(int item) => Items.EndsOf(Checked(item));

    /// <summary>The first item that is an edge between two vertices, in either order, or -1 if there is none.</summary>
    public int IndexOf(int source, int target) => EdgesBetween(source, target) is [int first, ..] ? first : -1;

    /// <summary>An item's name in the input, such as "Algebra", or "7-12" for an edge.</summary>
    public string NameOf(int item) => Items.NameOf(Checked(item));

    /// <summary>What the input calls so many items, such as "exam" for 1 and "exams" for 2.</summary>
    public string ItemNoun(long count) => Items.Wording.Item.For(count);

    /// <summary>What the input calls so many of the groups in which items meet, such as "students".</summary>
    public string GroupNoun(long count) => Items.Wording.Group.For(count);

    /// <summary>The conflicts among some distinct items, as a graph in which vertex i stands for the i-th.</summary>
    public Graph ConflictsAmong(IReadOnlyList<int> items)
    {
        var conflicts = new InducedConflicts(Items, [.. Arguments.NotNull(items).Select(Checked)]);
        return Graph.FromEdges(
            items.Count, Enumerable.Range(0, items.Count).SelectMany(a => conflicts.Of(a).Select(b => (a, b))));
    }

    /// <summary>The number of conflicting pairs, or null if counting them takes far longer than reading did.</summary>
    public long? CountConflicts()
    {
        if (Kind is ProblemKind.Vertex or ProblemKind.Star or ProblemKind.Acyclic)
            return Graph!.CountEdgesIfQuick();
        return Items.GroupCount == 0 ? 0 : ConflictCount.Of(Items.ToConflicts());
    }

    /// <inheritdoc cref="ItemKind.EdgesBetween"/>
    internal int[] EdgesBetween(int source, int target) =>
        (uint)source < VertexCount && (uint)target < VertexCount ? Items.EdgesBetween(source, target) : [];

    /// <summary>An item with the edges that run parallel to it, in the order of <see cref="EdgesBetween"/>.</summary>
    internal int[] ParallelsOf(int item) =>
        Items.ParallelEdges is null ? [item] : EdgesBetween(EndsOf(item).Source, EndsOf(item).Target);

    /// <inheritdoc cref="ItemKind.Describe"/>
    internal string Describe(int item) => Items.Describe(item);

    private int Checked(int item)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(item);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(item, ItemCount);
        return item;
    }
}
