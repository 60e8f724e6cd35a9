using HyColor.Bounds;

namespace HyColor.Problems;

/// <summary>A lower bound for a problem, in terms of its items.</summary>
/// <param name="Value">No coloring has fewer colors. <see cref="Endless"/> if there is none at all.</param>
/// <param name="Clique">Items that all conflict.</param>
/// <param name="Subgraph">Items with no coloring in one color less, unless the clique is the whole proof.</param>
/// <param name="Refutation">
/// What the solver proved, unless the lists rule a coloring out step by step. Its vertices are items, or the bitwise
/// complement of the color that a vertex of the palette stands for.
/// </param>
internal sealed record Proof(int Value, int[] Clique, int[]? Subgraph = null, Bound? Refutation = null)
{
    /// <summary>More colors than any problem can use.</summary>
    public const int Endless = int.MaxValue;

    public static Proof Of(Bound bound) => new(bound.Value, bound.Clique, bound.Subgraph, bound);

    /// <summary>The bound that follows when so many colors are too few.</summary>
    public static int Above(int colorCount) => colorCount == Endless ? Endless : colorCount + 1;
}
