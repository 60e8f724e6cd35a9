using HyColor.Bounds;
using HyColor.Execution;
using HyColor.Reduction;
using HyColor.Storage;

namespace HyColor.Strategies;

/// <summary>All that one thread of a strategy works with.</summary>
/// <param name="Index">The thread's number, from 0.</param>
/// <param name="Reduced">The graph to work on.</param>
/// <param name="Best">
/// The thread's own view, in which colorings are of the reduced graph and bounds of the whole.
/// </param>
/// <param name="Budget">The thread's work.</param>
/// <param name="Rng">The thread's random numbers.</param>
/// <param name="Stop">Ends calls that cannot poll the budget.</param>
internal sealed record Worker(
    int Index, ReduRule Reduced, Incumbent Best, Budget Budget, Rng Rng, CancellationToken Stop)
{
    private Adjacency? targetCore;

    /// <summary>One color fewer than the best.</summary>
    public int TargetColors => Best.Coloring.Count - 1;

    /// <summary>The vertices that decide whether <see cref="TargetColors"/> suffice.</summary>
    public Adjacency TargetCore => targetCore?.VertexCount == Reduced.CoreSize(TargetColors)
        ? targetCore
        : targetCore = Reduced.CoreFor(TargetColors, Budget);

    /// <summary>
    /// Whether the bound is near the colors, as it is in structured graphs and never in dense random ones. The weighted
    /// searches often close such a gap within moments, so for those they go first.
    /// </summary>
    public bool MayCloseSoon =>
        Best.Bound.Value >= 0.85 * Best.Coloring.Count && Budget.Spent < 500 * Budget.Millisecond;

    /// <summary>Offers the coloring of a core, if there is one.</summary>
    public void OfferColors(int[]? coreColors, string technique)
    {
        if (coreColors is not null)
            Best.Offer(BfRule.ExtendToReduced(Reduced, coreColors, Budget), technique);
    }

    /// <summary>Offers a clique of the reduced graph, if there is one.</summary>
    public void OfferClique(int[]? clique, string technique)
    {
        if (clique is not null)
            OfferBound(Bound.OfClique(clique), technique);
    }

    public void OfferBound(Bound bound, string technique) =>
        Best.Offer(bound.Renamed(Reduced.OriginalVertex), technique);
}
