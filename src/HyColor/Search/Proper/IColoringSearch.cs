using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>A local search for a coloring in a fixed number of colors. It can be paused and resumed at will.</summary>
internal interface IColoringSearch
{
    /// <summary>
    /// Sets the next goal. Successive graphs are prefixes of one graph, so what was learned of a vertex still holds.
    /// </summary>
    /// <param name="graph">The graph to color.</param>
    /// <param name="start">A proper partial coloring within the colors, which the search may change.</param>
    /// <param name="colorCount">The number of colors to use.</param>
    /// <param name="budget">Is charged for the set-up.</param>
    void Begin(Adjacency graph, int[] start, int colorCount, Budget budget);

    /// <summary>Searches on while the budget lasts. Gives the proper coloring once it is found.</summary>
    int[]? Continue(Budget budget);
}
