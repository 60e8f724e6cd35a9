using HyColor.Bounds;

namespace HyColor.Strategies;

/// <summary>The answer to a <see cref="SolveRequest"/>, not yet checked.</summary>
/// <param name="Colors">A color per vertex. All of 0 to <paramref name="ColorCount"/> - 1 are used.</param>
/// <param name="ColorCount">The number of colors.</param>
/// <param name="Bound">The best lower bound.</param>
internal sealed record Solution(int[] Colors, int ColorCount, Bound Bound)
{
    /// <summary>The work spent per thread.</summary>
    public long Work { get; init; }

    /// <summary>The size of what the reductions left of the graph.</summary>
    public (int Vertices, long Edges) Core { get; init; }
}
