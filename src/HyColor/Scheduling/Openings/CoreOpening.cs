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

    public static CoreOpening Play(SolveContext context, Incumbent best, Adjacency graph, int[]? start)
    {
        ColoringOptions options = context.Options;
        if (context.Demands.OneOf is not null)
        {
            best.Offer(ChoiceClique.Of(context.Rules!, new Rng(options.Seed), CliqueBudget(graph)), "Findclq");
            return new CoreOpening(null, default);
        }

        int cliqueSize = OfferFirstClique(best, graph, options.Seed);
        cliqueSize = OfferLargestGroup(context.Problem, best, cliqueSize);
        ColorLists lists = context.Problem.Lists;
        bool keepsAll = !options.Paper.UseReduRule || context.Rules is not null;
        Peeling cores = lists.IsEmpty
            ? new CoreDecomposition(graph, floor: keepsAll ? 0 : cliqueSize)
            : (Peeling)new ListCores(graph, lists);

        TimeSpan peeled = context.Clock.Elapsed;
        if (lists.IsEmpty)
            ColorPlainly(context, best, graph, cores.Order, start);
        else
            ColorFromLists(context, best, graph, cores.Order);
        TimeSpan passTime = context.Clock.Elapsed - peeled;

        if (best.Coloring.Count > cliqueSize)
            OfferClique(best, graph, cores.Order, cliqueSize, options.Seed);
        if (options.Algorithm == ColoringAlgorithm.Auto && best.Floor <= 2 && best.Coloring.Count > 2)
            TryTwoColors(best, graph, lists, cores.Order);
        best.Offer(JoinedSides.FindAbove(best.Bound.Value, context.Problem, graph), "counting");
        best.OfferPlanFrom(context.Rules, best.Coloring.Colors, "greedy");
        return new CoreOpening(cores, passTime);
    }

    /// <summary>Takes a quick look for a clique, and gives the size that is then known.</summary>
    public static int OfferFirstClique(Incumbent best, Adjacency graph, int seed) =>
        OfferClique(best, graph, Hubs(graph), best.Bound.Clique.Length, seed);

    /// <summary>A quick look may miss the largest group of the input. This gives the size that is then known.</summary>
    private static int OfferLargestGroup(UnitProblem problem, Incumbent best, int size)
    {
        if (problem.IsMerged || problem.Items.Pairs?.Groups is not { } groups || groups.MaxDegree <= size)
            return size;
        int largest = Enumerable.Range(0, groups.VertexCount).MaxBy(groups.Degree);
        best.Offer(Bound.OfClique(groups[largest].ToArray()), "largest group");
        return groups.MaxDegree;
    }

    private static void TryTwoColors(Incumbent best, Adjacency graph, ColorLists lists, int[] order)
    {
        (int[]? colors, Bound? oddCycle) = OddCycle.Find(graph, order);
        best.Offer(oddCycle, "odd cycle");
        if (colors is not null && lists.IsEmpty)
            best.Offer(Coloring.Compacted(colors), "two colors");
    }

    private static void ColorPlainly(SolveContext context, Incumbent best, Adjacency graph, int[] order, int[]? start)
    {
        ColoringOptions options = context.Options;
        (Coloring first, string technique) = options.Algorithm switch
        {
            _ when !options.Paper.UseMddColor => (DSatur.Color(graph), "DSatur"),
            ColoringAlgorithm.DSatur => (DSatur.Color(graph), "DSatur"),
            ColoringAlgorithm.Greedy => (Greedy.Color(graph, SmallestLast.Order(graph)), "smallest-last"),
            _ => (Greedy.Color(graph, order), "core order"),
        };

        if (start is not null && Greedy.Repair(graph, start, order) is var repaired
            && repaired.Count <= Math.Max(first.Count, context.Demands.Target ?? 0))
            (first, technique) = (repaired, "start");
        best.Offer(first, technique);
    }

    private static void ColorFromLists(SolveContext context, Incumbent best, Adjacency graph, int[] order)
    {
        ColorLists lists = context.Problem.Lists;
        int ceiling = Math.Max(lists.Ceiling, graph.MaxDegree + 1), goal = Math.Min(ceiling, context.Demands.Goal);

        // The order is sure to succeed where no core is left, and DSatur is the better where one is.
        int[] inOrder = ListGreedy.Complete(graph, lists, Coloring.Blank(graph.VertexCount), order);
        best.Offer(ListGreedy.AsColoring(inOrder), "core order");
        int[] listsFirst = ListGreedy.Complete(graph, lists, ListDSatur.Color(graph, lists, goal), order);
        best.Offer(ListGreedy.AsColoring(listsFirst), "DSatur");
        best.OfferPartial(listsFirst, ceiling);

        if (!best.HasColoring)
            best.Offer(ForcedColors.Refute(graph, lists, ceiling), "lists");
        if (best.Coloring.Count > goal)
            best.Offer(ForcedColors.Refute(graph, lists, goal), "lists");
    }

    /// <summary>Looks for a clique above the size, and gives the size that is then known.</summary>
    private static int OfferClique(Incumbent best, Adjacency graph, int[] starts, int size, int seed)
    {
        if (new Findclq(graph, starts, new Rng(seed)).FindLargerThan(size, CliqueBudget(graph)) is not { } clique)
            return size;
        best.Offer(Bound.OfClique(clique), "Findclq");
        return clique.Length;
    }

    /// <summary>A small part of the cost of one pass.</summary>
    private static Budget CliqueBudget(Adjacency graph) =>
        new Budget(2 * Budget.Millisecond + 2 * graph.EntryCount).Allow(Budget.Millisecond / 4 + graph.EntryCount / 16);

    /// <summary>Some vertices of nearly the highest degree.</summary>
    private static int[] Hubs(Adjacency graph)
    {
        var hubs = new List<int>();
        for (int v = 0, least = graph.MaxDegree - graph.MaxDegree / 8; v < graph.VertexCount; v++)
        {
            if (graph.Degree(v) < least)
                continue;
            hubs.Add(v);
            if (hubs.Count == MaxHubs)
                break;
        }

        return [.. hubs];
    }
}
