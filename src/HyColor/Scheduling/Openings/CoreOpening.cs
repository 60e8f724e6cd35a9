using HyColor.Bounds;
using HyColor.Construction;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Reduction;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>
/// What every algorithm starts with on the conflict graph: a quick clique, the cores and a first coloring, in about
/// two passes. It cannot be interrupted, and it settles most large sparse graphs.
/// </summary>
/// <param name="Cores">The cores, from the first clique's size on. Null where no vertex is sure to be colored.</param>
/// <param name="PassTime">How long the coloring took, as a measure for the time that must be kept for the end.</param>
internal sealed record CoreOpening(Peeling? Cores, TimeSpan PassTime)
{
    /// <summary>So many start vertices are more than the first look for a clique has time for.</summary>
    private const int MaxHubs = 256;

    public static CoreOpening Play(SolveContext context, Adjacency graph, int[]? start)
    {
        ColoringOptions options = context.Options;
        if (context.Demands.OneOf is not null)
        {
            context.Best.Offer(ChoiceClique.Of(context.Model, new Rng(options.Seed), CliqueBudget(graph)), "Findclq");
            return new CoreOpening(null, default);
        }

        int cliqueSize = OfferLargestGroup(context, OfferFirstClique(context, graph));
        ColorLists lists = context.Problem.Lists;
        bool keepsAll = !options.Paper.UseReduRule || context.Demands.NeedsPlan;
        Peeling cores = lists.IsEmpty
            ? new CoreDecomposition(graph, floor: keepsAll ? 0 : cliqueSize)
            : (Peeling)new ListCores(graph, lists);
        TimeSpan peeled = context.Clock.Elapsed;
        if (lists.IsEmpty)
            ColorPlainly(context, graph, cores.Order, start);
        else
            ColorFromLists(context, graph, cores.Order);
        TimeSpan passTime = context.Clock.Elapsed - peeled;

        if (context.Plain.Count > cliqueSize)
            OfferClique(context, graph, cores.Order, cliqueSize);
        if (options.Algorithm == ColoringAlgorithm.Auto && context.Best.Floor <= 2 && context.Plain.Count > 2)
            TryTwoColors(context, graph, cores.Order);
        context.Best.Offer(JoinedSides.FindAbove(context.Best.Bound.Value, context.Problem, graph), "counting");
        if (context.Demands.NeedsPlan && IsWorthASecondPlan(context, graph))
            context.Best.Offer(context.PlanFrom(context.Plain.Coloring.Colors), "greedy");
        return new CoreOpening(cores, passTime);
    }

    /// <summary>Takes a quick look for a clique, and gives the size that is then known.</summary>
    public static int OfferFirstClique(SolveContext context, Adjacency graph) =>
        OfferClique(context, graph, Hubs(graph), context.Best.Bound.Clique.Length);

    /// <summary>Once the time is up, a huge problem keeps the plan that it has.</summary>
    private static bool IsWorthASecondPlan(SolveContext context, Adjacency graph) =>
        context.Best.Solution is null || !context.IsOver || graph.EntryCount < Thresholds.Current.ParallelEntries;

    /// <summary>A quick look may miss the largest group of the input. This gives the size that is then known.</summary>
    private static int OfferLargestGroup(SolveContext context, int size)
    {
        UnitProblem problem = context.Problem;
        if (problem.IsMerged || problem.Items.Pairs?.Groups is not { } groups || groups.MaxDegree <= size)
            return size;
        int largest = Enumerable.Range(0, groups.VertexCount).MaxBy(groups.Degree);
        context.Best.Offer(Bound.OfClique(groups[largest].ToArray()), "largest group");
        return groups.MaxDegree;
    }

    private static void TryTwoColors(SolveContext context, Adjacency graph, int[] order)
    {
        (int[]? colors, Bound? oddCycle) = OddCycle.Find(graph, order);
        context.Best.Offer(oddCycle, "odd cycle");
        if (colors is not null && context.Problem.Lists.IsEmpty)
            context.OfferPlain(Coloring.Compacted(colors), "two colors");
    }

    private static void ColorPlainly(SolveContext context, Adjacency graph, int[] order, int[]? start)
    {
        ColoringOptions options = context.Options;
        (Coloring first, string technique) = options.Algorithm switch
        {
            _ when !options.Paper.UseMddColor => (DSatur.Color(graph), "DSatur"),
            ColoringAlgorithm.DSatur => (DSatur.Color(graph), "DSatur"),
            ColoringAlgorithm.Greedy => (Greedy.Color(graph, SmallestLast.Order(graph)), "smallest-last"),
            _ => (Greedy.Color(graph, order), "core order"),
        };
        Coloring? repaired = start is null ? null : Greedy.Repair(graph, start, order);
        if (repaired?.Count <= Math.Max(first.Count, context.Demands.Target ?? 0))
            context.OfferPlain(repaired, "start");
        else
            context.OfferPlain(first, technique);
    }

    private static void ColorFromLists(SolveContext context, Adjacency graph, int[] order)
    {
        ColorLists lists = context.Problem.Lists;
        int ceiling = Math.Max(lists.Ceiling, graph.MaxDegree + 1);
        int wanted = Math.Min(ceiling, context.Demands.MostColors);

        // The order is sure to succeed where no core is left, and DSatur is the better where one is.
        int[] inOrder = ListGreedy.Complete(graph, lists, Coloring.Blank(graph.VertexCount), order);
        context.OfferPlain(ListGreedy.AsColoring(inOrder), "core order");
        int[] listsFirst = ListGreedy.Complete(graph, lists, ListDSatur.Color(graph, lists, wanted), order);
        context.OfferPlain(ListGreedy.AsColoring(listsFirst), "DSatur");
        context.OfferPartial(listsFirst, ceiling);
        if (!context.Plain.IsComplete)
            context.Best.Offer(ForcedColors.Refute(graph, lists, ceiling), "lists");
        if (context.Plain.Count > wanted)
            context.Best.Offer(ForcedColors.Refute(graph, lists, wanted), "lists");
    }

    /// <summary>Looks for a clique above the size, and gives the size that is then known.</summary>
    private static int OfferClique(SolveContext context, Adjacency graph, int[] starts, int size)
    {
        var search = new Findclq(graph, starts, new Rng(context.Options.Seed));
        if (search.FindLargerThan(size, CliqueBudget(graph)) is not { } clique)
            return size;
        context.Best.Offer(Bound.OfClique(clique), "Findclq");
        return clique.Length;
    }

    /// <summary>A small part of the cost of one pass.</summary>
    private static Budget CliqueBudget(Adjacency graph) =>
        new Budget(2 * Budget.Millisecond + 2 * graph.EntryCount).Allow(Budget.Millisecond / 4 + graph.EntryCount / 16);

    /// <summary>Some vertices of nearly the highest degree.</summary>
    private static int[] Hubs(Adjacency graph)
    {
        var hubs = new List<int>();
        int least = graph.MaxDegree - graph.MaxDegree / 8;
        for (int v = 0; v < graph.VertexCount && hubs.Count < MaxHubs; v++)
        {
            if (graph.Degree(v) >= least)
                hubs.Add(v);
        }

        return [.. hubs];
    }
}
