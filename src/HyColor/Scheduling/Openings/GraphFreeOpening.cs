using HyColor.Bounds;
using HyColor.Construction;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Search;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>A first bound and a first answer in linear time and space, without the conflict graph.</summary>
internal sealed class GraphFreeOpening(SolveContext context)
{
    /// <summary>
    /// Up to so many edges are counted before they are colored, which spares a search that must fail.
    /// </summary>
    private const int FewEdges = 1 << 20;

    private readonly Incumbent best = context.Best;
    private readonly UnitProblem problem = context.Problem;
    private readonly ItemKind items = context.Problem.Items;
    private readonly Demands demands = context.Demands;
    private bool isOverfull;

    /// <summary>The pairs that do not conflict, if the problem is a complement.</summary>
    private Adjacency? Compatible => items.GroupCount == 0 ? items.Pairs?.Compatible : null;

    /// <summary>Beside a plan, a plain coloring is only a start, and the given graph will yield a better one.</summary>
    private bool IsOnlyAStart =>
        demands.NeedsPlan && ConflictGraphGate.IsGiven(problem) && demands.Options.Start is null;

    /// <param name="start">The caller's color for each unit, which may be partial or improper.</param>
    public void Play(int[]? start)
    {
        OfferBounds();
        if (start is not null)
        {
            start = demands.TellsColorsApart ? start : Coloring.Ranked(start);
            if (demands.Relax == Relaxation.Clashes)
                best.Offer(context.Model.Measure(Array.ConvertAll(start, color => Math.Max(color, -1))), "start");
            OfferGreedy(start, "start");
            if (best.ColorCount is not null && best.IsSettled)
                return;
        }

        // This comes after the start, since the first plan is saved at once and may replace the start's file.
        if (demands.Options.Keep is { } earlier)
            OfferGreedy(problem.ToUnitColors([.. earlier]), "keep");

        bool hasStructure = TryStructure();
        if (items.Count > FewEdges && !best.IsSettled && !context.IsOver)
            CountEdges();

        // Where other things had to fit around the structure, a plain pass may do better.
        bool mayDoBetter = (items.FirstEdgeItem > 0 || demands.ConstrainAnything) && !best.IsSettled && !context.IsOver;
        if (best.ColorCount is null || !hasStructure || mayDoBetter)
            OfferGreedy([], "greedy");
    }

    public void OfferBounds()
    {
        int[] clique = Compatible is { } compatible ? CliqueCover.Clique(compatible) : items.LargestGroup();
        if (problem.IsMerged || demands.OneOf is not null)
            clique = [.. clique.Where(item => demands.OneOf?.IsAlone(item) != false).DistinctBy(problem.UnitOf)];
        var group = new GroupEvidence(Array.ConvertAll(clique, problem.UnitOf), clique);
        best.Offer(new Bound(clique.Length, group), "largest group");

        best.Offer(DemandBounds.OfInnerConflicts(problem), "together");
        if (demands.OneOf is null)
            best.Offer(DemandBounds.OfLists(problem.Lists), "lists");
        if (demands.NeedsPlan)
        {
            best.Offer(DemandBounds.OfCounting(context.Model), "counting");
            best.Offer(OrderChains.Find(problem), "order");
        }

        if (items.Count <= FewEdges)
            CountEdges();
    }

    private void CountEdges()
    {
        if (items is not { HasEdgeItems: true, FirstEdgeItem: 0 } || problem.IsMerged || demands.OneOf is not null)
            return;
        Bound? bound = OddSet.FindAbove(best.Bound.Value, items);
        isOverfull = bound is not null;
        best.Offer(bound, "counting");
    }

    /// <summary>Colors edges or a complement by a method of their own, and says whether there was one.</summary>
    private bool TryStructure()
    {
        if (ColorByStructure(new Rng(context.Options.Seed)) is not { } colors)
            return false;

        string technique = Compatible is null ? "edge coloring" : "clique cover";
        if (demands.ConstrainAnything)
        {
            int[] ofUnits = problem.ToUnitColors(Coloring.Ranked(colors));
            OfferGreedy(ListGreedy.AlignWithPins(ofUnits, problem.Lists), technique);
        }
        else
        {
            context.OfferPlain(Coloring.Compacted(colors), technique);
        }

        return true;
    }

    private int[]? ColorByStructure(Rng rng)
    {
        if (items.EdgeNumbers is { } numbers)
            return ColorEdges(numbers, rng);
        if (items.ParallelEdges is { } edges)
            return new MultigraphColoring(edges, items.LargestGroup().Length, rng).Color();
        return Compatible is { } compatible ? CliqueCover.Color(compatible) : null;
    }

    private int[] ColorEdges(EdgeNumbers numbers, Rng rng)
    {
        Adjacency graph = items.Graph!.Adjacency;
        Budget budget = context.Clock.NewBudget(isOverfull ? 0 : context.WorkLeft);
        int[] colors = EdgeColoring.Color(graph, numbers, rng, budget);
        context.Work += budget.Spent;
        return items.FirstEdgeItem > 0 ? TotalColoring.Extend(graph, numbers, colors) : colors;
    }

    private void OfferGreedy(int[] suggested, string technique)
    {
        if (demands.NeedsPlan)
        {
            int[] planned = PlanGreedy.Color(context.Model, suggested);
            best.Offer(DemandBounds.OfLikePins(problem, planned), "lists");
            best.Offer(context.Model.Measure(planned), technique);
        }

        if (demands.OneOf is not null || (best.Solution is not null && IsOnlyAStart))
            return;

        bool isOfGroups = items is { Kind: ProblemKind.Vertex, GroupCount: > 0 };
        int[] colors = ListGreedy.Color(problem.Conflicts, problem.Lists, suggested, busiestFirst: isOfGroups);
        best.Offer(DemandBounds.OfLikePins(problem, colors), "lists");
        Coloring? plain = problem.Lists.IsEmpty ? Coloring.Compacted(colors) : ListGreedy.AsColoring(colors);
        context.OfferPlain(plain, technique);
    }
}
