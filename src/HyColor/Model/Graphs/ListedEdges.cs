namespace HyColor.Model;

/// <summary>Edges in the order and direction in which they were given, with repeats and without loops.</summary>
/// <param name="Sources">The first end of each.</param>
/// <param name="Targets">The second end of each.</param>
/// <param name="Weights">The weight of each, none negative, or null if the file has no weights.</param>
internal sealed record ListedEdges(int[] Sources, int[] Targets, double[]? Weights = null)
{
    public int Count => Sources.Length;
}
