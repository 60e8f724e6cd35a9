using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// Makes color classes from the sets that lead a fractional coloring, a few at a time, and settles the weights of what
/// is left in between. Unlike the largest sets, these leave a rest that is easy to color.
/// </summary>
/// <param name="graph">The graph.</param>
/// <param name="colors">A partial coloring, which is continued in place.</param>
/// <param name="classCount">The classes that it has.</param>
/// <param name="fractional">A fractional coloring of its uncolored vertices.</param>
/// <param name="rng">Drives the search for sets.</param>
internal sealed class GuidedExtraction(
    Adjacency graph, int[] colors, int classCount, FractionalColoring fractional, Rng rng)
{
    /// <summary>A step takes this part of the classes that are left. Taking fewer at a time gains nothing.</summary>
    public const double PartPerStep = 0.05;

    /// <summary>Sharper shares follow the noise of the weights, and pick worse sets.</summary>
    private const double LastSharpness = 220;

    /// <summary>
    /// Inherited weights are partly settled, so each settling starts this far on the way to the last sharpness.
    /// </summary>
    private const double HeadStart = 0.3;

    public int ClassCount { get; private set; } = classCount;

    /// <summary>The fractional coloring of the vertices without a class.</summary>
    public FractionalColoring Rest { get; private set; } = fractional;

    /// <summary>One round of settling, as the progress toward the next step goes from 0 to 1.</summary>
    public void Settle(double progress, Budget budget) =>
        Rest.Improve(FractionalColoring.Sharpness(HeadStart + (1 - HeadStart) * progress, LastSharpness), budget);

    /// <summary>Takes the leading sets as classes. False if nothing is left then.</summary>
    public bool Step(Budget budget)
    {
        int wanted = Math.Max(1, (int)(PartPerStep * Rest.Estimate + 0.5));
        foreach (int[] set in Rest.LeadingSets(wanted, budget))
        {
            foreach (int member in set)
                colors[Rest.Vertices[member]] = ClassCount;
            ClassCount++;
        }

        int[] left = Array.FindAll(Rest.Vertices, v => colors[v] == Coloring.None);
        if (left.Length > 0)
            Rest = new FractionalColoring(graph, left, Rest, rng, budget);
        return left.Length > 0;
    }
}
