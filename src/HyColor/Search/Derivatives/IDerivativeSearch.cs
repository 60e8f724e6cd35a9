using HyColor.Execution;

namespace HyColor.Search;

/// <summary>A local search for a coloring of derivatives in fixed colors. It can be paused at will.</summary>
internal interface IDerivativeSearch
{
    /// <summary>The fewest faults that it has had since it began, as a sign of how near the goal is.</summary>
    int FewestFaults { get; }

    /// <summary>Sets the next goal.</summary>
    /// <param name="start">A valid coloring less some classes. Columns and rows each count their colors from 0.</param>
    /// <param name="columnColors">The colors of the columns, which for a Hessian are all.</param>
    /// <param name="rowColors">The colors of the rows.</param>
    /// <param name="budget">Is charged for the set-up, which is left unfinished once it is exhausted.</param>
    void Begin(int[] start, int columnColors, int rowColors, Budget budget);

    /// <summary>Searches on while the budget lasts. Gives the valid coloring once it is found.</summary>
    int[]? Continue(Budget budget);
}
