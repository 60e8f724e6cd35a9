using System.Diagnostics;
using HyColor.Construction;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// Makes one <see cref="GrowthTry"/> after another, with ever more patience. The tries take turns between the two
/// weighted searches, and between two orders: the deepest vertices first, and the most adjacent.
/// </summary>
/// <param name="rng">Breaks ties.</param>
/// <param name="lists">The pins and lists.</param>
/// <param name="floor">Gives the number of colors below which no try begins.</param>
/// <param name="firstVariant">Where in the cycle of searches and orders to begin, so that threads differ.</param>
internal sealed class Regrowth(Rng rng, ColorLists lists, Func<int> floor, int firstVariant) : IColoringSearch
{
    /// <summary>A try on a small graph may be stuck for so much work, until failures add to it.</summary>
    private const long FirstPatience = 10 * Budget.Millisecond;

    /// <summary>Beginning a try costs about this much for each entry, so it is not given up for less.</summary>
    private const long PatiencePerEntry = 10;

    private Adjacency graph = null!;
    private GrowthTry? currentTry;
    private int goal;
    private int variant = firstVariant;
    private int failures;

    // A try begins at most so far below the goal. That is far at first, since the first colors fall many at a time.
    private int reach = int.MaxValue;

    /// <summary>A try ends when it is stuck for so long. Each failure adds a tenth.</summary>
    private long Patience => (FirstPatience + PatiencePerEntry * graph.EntryCount) * (10 + failures) / 10;

    /// <summary>The start is not used. A try goes on if it has few enough colors.</summary>
    public void Begin(Adjacency graph, int[] start, int colorCount, Budget budget)
    {
        if (currentTry?.ColorCount > colorCount)
            currentTry = null;
        this.graph = graph;
        goal = colorCount;
        failures /= 2;
    }

    /// <summary>The coloring may have fewer colors than asked for, and be of an earlier, smaller graph.</summary>
    public int[]? Continue(Budget budget)
    {
        if (currentTry is null)
        {
            currentTry = BeginNext(budget);
            return null;
        }

        long colorsToSpare = goal - currentTry.ColorCount;
        Debug.Assert(colorsToSpare >= 0, "A try never has more colors than the goal.");
        if (currentTry.Continue(budget) is { } colors)
        {
            currentTry = null;
            reach = (int)Math.Min(2 * colorsToSpare + 1, reach + 1L);
            return colors;
        }

        // The further a try is below the goal, the sooner it gets another color.
        if (currentTry.StuckFor < Patience / ((1 + colorsToSpare) * (1 + colorsToSpare)))
            return null;
        if (colorsToSpare > 0)
        {
            currentTry.AddColor(budget);
            return null;
        }

        currentTry = null;
        reach = 0;
        failures++;
        return null;
    }

    private GrowthTry? BeginNext(Budget budget)
    {
        // The search changes with every try, and the order with every second.
        bool weighsEdges = variant % 2 == 1 && EdgeWeightingSearch.Suits(graph);
        bool wantsAdjacencyOrder = variant / 2 % 2 == 1;
        variant++;

        // On a huge graph the copy for another order costs much memory, and gains nothing.
        bool isHuge = graph.EntryCount >= Thresholds.Current.HugeEntries;
        bool reorders = wantsAdjacencyOrder && !isHuge && GrowthTry.CanReorder(graph);
        int[]? order = reorders ? AdjacencyOrder.Of(graph, rng, budget) : null;
        ColorLists ordered = order is null ? lists : lists.For(order);
        IGrowingSearch search =
            weighsEdges ? new EdgeWeightingSearch(rng, ordered) : new WeightedPartialSearch(rng, ordered);
        int lowest = goal - Math.Min(reach, goal - 1);
        int firstColorCount = lists.IsEmpty ? Math.Clamp(floor(), lowest, goal) : goal;
        return GrowthTry.Begin(graph, order, search, firstColorCount, budget);
    }
}
