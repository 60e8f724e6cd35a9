using HyColor.Execution;
using HyColor.Model;
using HyColor.Reduction;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>All that one thread of a strategy works with.</summary>
/// <param name="Context">The call.</param>
/// <param name="Index">The thread's number, from 0.</param>
/// <param name="Reduced">The graph to work on.</param>
/// <param name="Best">
/// The thread's own view, in which colorings are of the reduced graph and bounds of the whole.
/// </param>
/// <param name="Budget">The thread's work.</param>
/// <param name="Rng">The thread's random numbers.</param>
/// <param name="Stop">Ends calls that cannot poll the budget.</param>
internal sealed record Worker(
    SolveContext Context, int Index, ReduRule Reduced, Incumbent Best, Budget Budget, Rng Rng, CancellationToken Stop)
{
    private const long PlanWorkPerVertex = 300;

    private Adjacency? targetCore;

    /// <summary>
    /// Whether this is the thread that works on the bound. It is the last, and begins alone on a small core.
    /// </summary>
    public bool LeadsBounds { get; init; }

    /// <summary>The pins and lists of the reduced graph, and so of each of its cores.</summary>
    public ColorLists Lists => Reduced.Lists;

    /// <summary>One color fewer than the best.</summary>
    public int TargetColors => Best.Coloring.Count - 1;

    /// <summary>The vertices that decide whether <see cref="TargetColors"/> suffice.</summary>
    public Adjacency TargetCore => targetCore?.VertexCount == Reduced.CoreSize(TargetColors)
        ? targetCore
        : targetCore = Reduced.CoreFor(TargetColors, Budget);

    /// <summary>
    /// The best coloring of <see cref="TargetCore"/>, less a class: the smallest, or under lists the last.
    /// </summary>
    public int[] ColoringLessAClass() => Lists.IsEmpty
        ? Best.Coloring.KeepLargestClasses(TargetColors, TargetCore.VertexCount)
        : Array.ConvertAll(
            Best.Coloring.Colors[..TargetCore.VertexCount], color => color < TargetColors ? color : Coloring.None);

    /// <summary>The members of the best clique that lie in a core, in its numbering.</summary>
    public int[] BestCliqueIn(Adjacency core) => [.. Best.Bound.Clique
        .Select(v => Array.IndexOf(Reduced.OriginalVertex, v, 0, core.VertexCount))
        .Where(v => v >= 0)];

    /// <summary>Offers the coloring of a core, if there is one and it keeps to the lists.</summary>
    public void OfferColors(int[]? coreColors, string technique)
    {
        if (coreColors is null || !Best.Offer(BfRule.ExtendToReduced(Reduced, coreColors, Budget), technique))
            return;
        if (Context.Rules is { } rules)
        {
            Budget.Spend(PlanWorkPerVertex * Reduced.Graph.VertexCount + Reduced.Graph.EntryCount);
            Best.OfferPlanFrom(rules, WholeColoring()!, technique);
        }
    }

    /// <summary>
    /// Under a plan, for which nothing is peeled off: the best coloring in the problem's own numbering.
    /// </summary>
    public int[]? WholeColoring() =>
        Best.HasTried ? Reduced.ToOriginal(Best.Coloring.Colors, Reduced.Graph.VertexCount) : null;

    /// <summary>Offers a color for each unit of the problem, if they make a plan.</summary>
    public void OfferPlan(int[]? colors, string technique)
    {
        if (colors is null)
            return;
        Budget.Spend(50L * colors.Length + Reduced.Graph.EntryCount);
        Best.Offer(Context.Rules!.Measure(colors), technique);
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
