using HyColor.Execution;
using HyColor.Reduction;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// One try at growing a coloring: a weighted search takes in the vertices one by one, and repairs after each. The hard
/// part is thus solved while no easy vertex is in its way, and a regular pattern spreads from one seed instead of
/// from many that do not fit together. Where the try is stuck, it gets one color more.
/// </summary>
internal sealed class GrowthTry
{
    /// <summary>A graph of so many times the entries of a huge one is never copied for the sake of an order.</summary>
    private const int MaxReorderedOverHuge = 4;

    private readonly IGrowingSearch search;
    private readonly int[]? order;
    private int sizeAtLastTurn;

    private GrowthTry(IGrowingSearch search, int[]? order, int colorCount)
    {
        this.search = search;
        this.order = order;
        ColorCount = colorCount;
    }

    public int ColorCount { get; private set; }

    /// <summary>The vertices that have been taken in.</summary>
    public int Size => search.Admitted;

    /// <summary>The work since the last vertex or color was taken in.</summary>
    public long StuckFor { get; private set; }

    /// <summary>Whether there is room for the renumbered copy that an order of its own takes.</summary>
    public static bool CanReorder(Adjacency graph) =>
        graph.EntryCount < MaxReorderedOverHuge * Thresholds.Current.HugeEntries
        && Memory.HasRoomFor(2 * Adjacency.BytesFor(graph.VertexCount, graph.EntryCount));

    /// <summary>Begins a try, or gives null if the budget ends first.</summary>
    /// <param name="graph">The graph.</param>
    /// <param name="order">All vertices in the order of their turn, or null for ascending.</param>
    /// <param name="search">A new search. Its vertex i stands for <c>order[i]</c>.</param>
    /// <param name="colorCount">The colors to begin with.</param>
    /// <param name="budget">Is charged for the set-up.</param>
    public static GrowthTry? Begin(Adjacency graph, int[]? order, IGrowingSearch search, int colorCount, Budget budget)
    {
        Adjacency? ordered = order is null ? graph : InducedSubgraph.Of(graph, order, budget);
        if (ordered is null)
            return null;
        search.BeginEmpty(ordered, colorCount, budget);
        return new GrowthTry(search, order, colorCount);
    }

    /// <summary>Grows on while the budget lasts. Gives the coloring once every vertex is in.</summary>
    public int[]? Continue(Budget budget)
    {
        long before = budget.Spent;
        int[]? grown = search.Continue(budget);
        StuckFor = Size > sizeAtLastTurn ? 0 : StuckFor + budget.Spent - before;
        sizeAtLastTurn = Size;
        if (grown is null || order is null)
            return grown;

        int[] colors = new int[grown.Length];
        for (int i = 0; i < order.Length; i++)
            colors[order[i]] = grown[i];
        return colors;
    }

    public void AddColor(Budget budget)
    {
        search.AddColor(budget);
        ColorCount++;
        StuckFor = 0;
    }
}
