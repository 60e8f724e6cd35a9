using HyColor.Execution;
using HyColor.Model;
using HyColor.Reduction;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>All that one thread of a strategy works with.</summary>
/// <param name="Context">The call.</param>
/// <param name="Index">The thread's number, from 0.</param>
/// <param name="Core">The graph to work on.</param>
/// <param name="Best">The thread's own view of the best solution and bound.</param>
/// <param name="Plain">Its view of the best plain coloring, which is of the reduced graph.</param>
/// <param name="Budget">The thread's work.</param>
/// <param name="Rng">The thread's random numbers.</param>
/// <param name="Stop">Ends calls that cannot poll the budget.</param>
internal sealed record Worker(
    SolveContext Context,
    int Index,
    SearchedCore Core,
    Incumbent Best,
    PlainColoring Plain,
    Budget Budget,
    Rng Rng,
    CancellationToken Stop)
{
    private const long MeasuringWorkPerUnit = 50;

    private Adjacency? targetCore;

    /// <summary>
    /// Whether this is the thread that works on the bound. It is the last, and begins alone on a small core.
    /// </summary>
    public bool LeadsBounds { get; init; }

    /// <summary>During a turn, the sum of the shares of all other techniques.</summary>
    public double RivalShare { get; set; }

    public PlanModel Model => Context.Model;

    public ReduRule Reduced => Core.Reduced;

    /// <summary>Whether a better plain coloring, or a bound from the conflicts alone, could still matter.</summary>
    public bool AreConflictsOpen =>
        Context.Demands.OneOf is null && !Best.IsOutOfReach && (!Plain.IsComplete || Plain.Count > Best.Floor);

    /// <summary>The pins and lists of the reduced graph, and so of each of its cores.</summary>
    public ColorLists Lists => Reduced.Lists;

    /// <summary>One color fewer than the best.</summary>
    public int TargetColors => Plain.Count - 1;

    /// <summary>The vertices that decide whether <see cref="TargetColors"/> suffice.</summary>
    public Adjacency TargetCore
    {
        get
        {
            if (targetCore?.VertexCount != Reduced.CoreSize(TargetColors))
                targetCore = Reduced.CoreFor(TargetColors, Budget);
            return targetCore;
        }
    }

    /// <summary>True unless an experiment has switched the technique off.</summary>
    public bool MayUse(string technique) => !Context.Options.Without.Contains(technique);

    /// <summary>
    /// The best coloring of <see cref="TargetCore"/>, less a class: the smallest, or under lists the last.
    /// </summary>
    public int[] ColoringLessAClass() => Lists.IsEmpty
        ? Plain.Coloring.KeepLargestClasses(TargetColors, TargetCore.VertexCount)
        : Array.ConvertAll(
            Plain.Coloring.Colors[..TargetCore.VertexCount], color => color < TargetColors ? color : Coloring.None);

    /// <summary>The members of the best clique that lie in a core, in its numbering.</summary>
    public int[] BestCliqueIn(Adjacency core) => [.. Best.Bound.Clique
        .Select(v => Array.IndexOf(Reduced.OriginalVertex, v, 0, core.VertexCount))
        .Where(v => v >= 0)];

    /// <summary>Offers the coloring of a core, if there is one and it keeps to the lists.</summary>
    public void OfferColors(int[]? coreColors, string technique)
    {
        if (coreColors is not null && Plain.Offer(BfRule.ExtendToReduced(Reduced, coreColors, Budget)))
            Best.Offer(Core.SolutionFrom(Plain.Coloring, Budget), technique);
    }

    /// <summary>Offers a coloring of all the problem's items that is an answer as it stands.</summary>
    public void OfferAnswer(Coloring coloring, string technique)
    {
        if (Plain.Offer(coloring))
            Best.Offer(Model.AsSolution(coloring), technique);
    }

    /// <summary>The best plain coloring in the problem's own numbering, as a start for a plan.</summary>
    public int[]? WholeColoring() => Plain.HasBegun ? Core.InOwnNumbering(Plain.Coloring) : null;

    /// <summary>Offers a color for each unit of the problem, if they make a plan.</summary>
    public void OfferPlan(int[]? colors, string technique)
    {
        if (colors is null)
            return;
        Budget.Spend(MeasuringWorkPerUnit * colors.Length + Reduced.Graph.EntryCount);
        Best.Offer(Model.Measure(colors), technique);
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
