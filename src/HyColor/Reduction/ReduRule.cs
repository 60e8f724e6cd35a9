using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Reduction;

/// <summary>
/// The paper's ReduRule (Algorithm 3): with ℓ colors at hand, a vertex of degree below ℓ can be colored last, so
/// only the ℓ-core matters. The core is copied once, numbered deepest first. Every deeper core is then a prefix of
/// it, which costs no copy and keeps the vertex numbers, and the vertices after a prefix are the paper's del_stack.
/// </summary>
internal sealed class ReduRule
{
    private readonly Peeling? cores;

    private ReduRule(Adjacency graph, Peeling? cores, int[] originalVertex, int floor, ColorLists? lists)
    {
        Graph = graph;
        this.cores = cores;
        OriginalVertex = originalVertex;
        Floor = floor;
        Lists = lists?.For(originalVertex) ?? ColorLists.None;
    }

    /// <summary>
    /// The reduced graph. Its coloring in k colors extends to the whole in max(k, <see cref="Floor"/>).
    /// </summary>
    public Adjacency Graph { get; }

    public int Floor { get; }

    /// <summary>The pins and lists of the reduced graph.</summary>
    public ColorLists Lists { get; }

    /// <summary>Each vertex's number in the whole graph.</summary>
    public int[] OriginalVertex { get; }

    /// <summary>Reduces to the <paramref name="floor"/>-core, or gives null if the budget ends first.</summary>
    public static ReduRule? Apply(Adjacency graph, Peeling cores, int floor, Budget budget, ColorLists? lists = null)
    {
        int[] kept = cores.Order[..cores.CoreSize(floor)];
        return InducedSubgraph.Of(graph, kept, budget) is { } core ? new(core, cores, kept, floor, lists) : null;
    }

    /// <summary>Keeps the whole graph as it is, for when a copy does not fit or does not pay.</summary>
    public static ReduRule Skip(Adjacency graph, ColorLists? lists = null) =>
        new(graph, null, [.. Enumerable.Range(0, graph.VertexCount)], 0, lists);

    /// <summary>Colors of the reduced graph in the numbering of the whole, which has so many vertices.</summary>
    public int[] ToOriginal(int[] colors, int vertexCount)
    {
        int[] whole = Coloring.Blank(vertexCount);
        for (int v = 0; v < colors.Length; v++)
            whole[OriginalVertex[v]] = colors[v];
        return whole;
    }

    /// <summary>The size of <see cref="CoreFor"/>.</summary>
    public int CoreSize(int colors) => Math.Min(cores?.CoreSize(colors) ?? int.MaxValue, Graph.VertexCount);

    /// <summary>The part of <see cref="Graph"/> that matters when so many colors may be used.</summary>
    public Adjacency CoreFor(int colors, Budget budget)
    {
        int size = CoreSize(colors);
        budget.Spend(40L * size);
        return Graph.Prefix(size);
    }
}
