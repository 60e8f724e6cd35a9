using HyColor.Construction;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// Tries one <see cref="VertexByVertexTry"/> after another, with ever more patience. The tries take turns between the two
/// weighted searches, and between two orders: the deepest vertices first, and the most adjacent.
/// </summary>
/// <param name="rng">Breaks ties.</param>
/// <param name="lists">The pins and lists.</param>
/// <param name="floor">Gives the number of colors below which no try begins.</param>
/// <param name="firstPlan">Where in the cycle of plans to begin, so that threads differ.</param>
internal sealed class VertexByVertexSearch(Rng rng, ColorLists lists, Func<int> floor, int firstPlan) : IColoringSearch
{
    private const long FirstPatience = 10 * Budget.Millisecond;

    /// <summary>About what it costs to begin a try, which should not be given up for less.</summary>
    private const long PatiencePerEntry = 10;

    private Adjacency graph = null!;
    private VertexByVertexTry? growth;
    private int goal;
    private int plan = firstPlan;
    private int failures;

    // How far below the goal a try begins: the first colors fall many at a time.
    private int reach = int.MaxValue;

    /// <summary>A try ends when it is stuck for so long. Each failure adds a tenth.</summary>
    private long Patience => (FirstPatience + PatiencePerEntry * graph.EntryCount) * (10 + failures) / 10;

    /// <summary>The start is not used. A try goes on if it has few enough colors.</summary>
    public void Begin(Adjacency graph, int[] start, int colorCount, Budget budget)
    {
        if (growth?.ColorCount > colorCount)
            growth = null;
        (this.graph, goal, failures) = (graph, colorCount, failures / 2);
    }

    /// <summary>The coloring may have fewer colors than asked for, and be of an earlier, smaller graph.</summary>
    public int[]? Continue(Budget budget)
    {
        if (growth is null)
        {
            growth = BeginNext(budget);
            return null;
        }

        long gap = goal - growth.ColorCount;
        if (growth.Continue(budget) is { } colors)
        {
            (growth, reach) = (null, (int)Math.Min(2 * gap + 1, reach + 1L));
            return colors;
        }

        if (growth.StuckFor < Patience / ((1 + gap) * (1 + gap)))
            return null;
        if (gap > 0)
            growth.AddColor(budget);
        else
            (growth, reach, failures) = (null, 0, failures + 1);
        return null;
    }

    private VertexByVertexTry? BeginNext(Budget budget)
    {
        // On a huge graph the copy for another order costs much memory, and gains nothing.
        bool weighsEdges = plan % 2 == 1 && EdgeWeightingSearch.Suits(graph);
        bool isByAdjacency = plan++ / 2 % 2 == 1 && graph.EntryCount < Thresholds.Current.HugeEntries;
        int[]? order = isByAdjacency && VertexByVertexTry.CanReorder(graph) ? AdjacencyOrder.Of(graph, rng, budget) : null;
        ColorLists ordered = order is null ? lists : lists.For(order);
        IGrowingSearch search =
            weighsEdges ? new EdgeWeightingSearch(rng, ordered) : new WeightedPartialSearch(rng, ordered);
        int first = lists.IsEmpty ? Math.Clamp(floor(), goal - Math.Min(reach, goal - 1), goal) : goal;
        return VertexByVertexTry.Begin(graph, order, search, first, budget);
    }
}
