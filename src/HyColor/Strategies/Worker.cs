using HyColor.Bounds;
using HyColor.Execution;
using HyColor.Reduction;

namespace HyColor.Strategies;

/// <summary>All that one thread of a strategy works with.</summary>
/// <param name="Index">The thread's number, from 0.</param>
/// <param name="Reduced">The graph to work on.</param>
/// <param name="Best">The thread's own view, in which colorings are of the reduced graph and bounds of the whole.</param>
/// <param name="Budget">The thread's work.</param>
/// <param name="Rng">The thread's random numbers.</param>
/// <param name="Stop">Ends calls that cannot poll the budget.</param>
internal sealed record Worker(int Index, ReduRule Reduced, Incumbent Best, Budget Budget, Rng Rng, CancellationToken Stop)
{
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

    public void OfferBound(Bound bound, string technique) => Best.Offer(bound.Renamed(Reduced.OriginalVertex), technique);
}
