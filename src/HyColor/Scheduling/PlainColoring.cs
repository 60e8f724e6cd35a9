using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>
/// The best coloring that keeps to the conflicts and the lists, from which the fast path works. It is never the answer
/// itself: during the search it covers only the core, and under further rules it is only a start for a plan.
/// </summary>
internal sealed class PlainColoring
{
    /// <summary>Unless <see cref="IsComplete"/>, a partial one whose count is one more than could ever help.</summary>
    public Coloring Coloring { get; private set; } = new([], Demands.Endless);

    public bool IsComplete { get; private set; }

    /// <summary>Whether there is anything to work from, complete or not.</summary>
    public bool HasBegun => Count < Demands.Endless;

    public int Count => Coloring.Count;

    /// <summary>Takes a complete coloring if it has fewer colors, and says whether it did.</summary>
    public bool Offer(Coloring? candidate)
    {
        if (candidate is null || (IsComplete && candidate.Count >= Count))
            return false;
        Coloring = candidate;
        IsComplete = true;
        return true;
    }

    /// <summary>
    /// While the lists defeat every try, holds a proper partial coloring for the search to begin from.
    /// </summary>
    public void OfferPartial(int[] colors, int ceiling)
    {
        if (!IsComplete)
            Coloring = new Coloring(colors, ceiling + 1);
    }

    /// <summary>Takes the coloring of another that is numbered alike, if it is better.</summary>
    public void Absorb(PlainColoring other) => Offer(other.IsComplete ? other.Coloring : null);

    public PlainColoring Fork() => new() { Coloring = Coloring, IsComplete = IsComplete };

    /// <summary>A copy in which vertex i stands for the i-th of some vertices, such as a core.</summary>
    public PlainColoring Of(int[] vertices) => new()
    {
        Coloring = HasBegun ? Coloring with { Colors = Array.ConvertAll(vertices, v => Coloring.Colors[v]) } : Coloring,
        IsComplete = IsComplete,
    };
}
