using HyColor.Execution;
using HyColor.Model;
using HyColor.Reduction;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>Reduces the conflict graph to its core, lets a team search that, and extends the result.</summary>
internal static class CoreSearch
{
    /// <summary>A huge core with more than this share of the vertices is better searched where it lies.</summary>
    private const double LargestCopiedShare = 0.75;

    /// <summary>What a thread's searches keep for each vertex, beside about a byte for each entry.</summary>
    private const long BytesPerVertex = 64;

    public static void Run(SolveContext context, Incumbent whole, Adjacency graph, CoreOpening opening)
    {
        // What building the graph left behind would otherwise stay under the search's own peak.
        if (graph.EntryCount >= Thresholds.Current.HugeEntries)
            Memory.ReleaseGarbage();

        Budget budget = context.Clock.NewBudget(context.WorkLeft);
        ReduRule? reduced = Reduce(context, whole, graph, opening.Cores, budget);
        if (reduced is null)
        {
            context.Work += budget.Spent;
            return;
        }

        // Checking and writing the result take part of a pass, and extending it a pass over what was peeled off.
        double peeledShare = 1 - (double)reduced.Graph.VertexCount / graph.VertexCount;
        context.Clock.Reserve((0.5 + 1.5 * peeledShare) * opening.PassTime);

        Incumbent best = whole.Fork(reduced.OriginalVertex, context.Report);
        if (best.HasColoring)
            best.Offer(BfRule.ExtendToReduced(reduced, best.Coloring.Colors, budget), "ReduRule");
        context.Work += budget.Spent;

        // The paper's algorithm knows no demands.
        bool isPaper = context.Options.Algorithm == ColoringAlgorithm.HyColor && reduced.Lists.IsEmpty
            && context.Rules is null;
        using (var team = new Team(context, AffordableThreads(context, reduced.Graph), reduced, best))
        {
            team.Play(worker =>
                isPaper ? new PaperLoop(worker, context.Options.Paper).RunRound : new Portfolio(worker).TakeTurn);
            context.Work += team.Work;
        }

        // Steps were reported as they came. The first coloring, which may be the caller's, stays unless it was beaten.
        Coloring? extended = context.Rules is null && best.HasColoring && best.Coloring.Count < whole.Coloring.Count
            ? BfRule.ExtendToWhole(graph, opening.Cores!, reduced, best.Coloring, context.Problem.Lists)
            : null;
        whole.Conclude(best, extended);
    }

    private static ReduRule? Reduce(
        SolveContext context, Incumbent best, Adjacency graph, Peeling? cores, Budget budget)
    {
        ColorLists lists = context.Problem.Lists;
        bool isAuto = context.Options.Algorithm == ColoringAlgorithm.Auto;
        if (cores is null || (isAuto && !IsWorthCopying(graph, cores, best)))
            return ReduRule.Skip(graph, lists);

        try
        {
            // A plan must place every vertex, so for one the graph is only put in order.
            int floor = context.Options.Paper.UseReduRule && context.Rules is null ? best.Floor : 0;
            return ReduRule.Apply(graph, cores, Math.Min(floor, best.Coloring.Count - 1), budget, lists);
        }
        catch (OutOfMemoryException)
        {
            context.Warn(SolveContext.ShortOfMemory);
            return ReduRule.Skip(graph, lists);
        }
    }

    private static bool IsWorthCopying(Adjacency graph, Peeling cores, Incumbent best) =>
        graph.EntryCount < Thresholds.Current.HugeEntries
        || cores.CoreSize(best.Coloring.Count - 1) < graph.VertexCount * LargestCopiedShare;

    /// <summary>The threads whose searches fit the memory. The system may end a process that takes more.</summary>
    private static int AffordableThreads(SolveContext context, Adjacency core)
    {
        int threads = context.Options.Threads;
        long bytesPerThread = BytesPerVertex * core.VertexCount + core.EntryCount;
        for (; threads > 1 && !Memory.HasRoomFor(threads * bytesPerThread); threads /= 2)
            context.Warn(SolveContext.ShortOfMemory);
        return threads;
    }
}
