using HyColor.Execution;
using HyColor.Model;
using HyColor.Reduction;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>Reduces the conflict graph to its core, and lets a team search that.</summary>
internal static class CoreSearch
{
    /// <summary>A huge core with more than this share of the vertices is better searched where it lies.</summary>
    private const double LargestCopiedShare = 0.75;

    /// <summary>What a thread's plain searches keep for each vertex, beside about a byte for each entry.</summary>
    private const long BytesPerVertex = 64;

    /// <summary>Checking and writing the result take so many passes over the graph.</summary>
    private const double PassesToFinish = 0.5;

    /// <summary>Extending the result takes so many passes over what was peeled off.</summary>
    private const double PassesToExtend = 1.5;

    /// <summary>
    /// Where a demand speaks of single pairs, the checker weighs and sorts them, which takes about this.
    /// </summary>
    private static readonly TimeSpan TimeToRecountAnEntry = TimeSpan.FromMicroseconds(0.3);

    /// <summary>Whether the paper's algorithm is asked for and can run: it knows no demands.</summary>
    public static bool RunsThePaper(SolveContext context) => context.Options.Algorithm == ColoringAlgorithm.HyColor
        && context.Problem.Lists.IsEmpty && !context.Demands.NeedsPlan;

    public static void Run(SolveContext context, Adjacency graph, CoreOpening opening)
    {
        // What building the graph left behind would otherwise stay under the search's own peak.
        if (graph.EntryCount >= Thresholds.Current.HugeEntries)
            Memory.ReleaseGarbage();
        Budget budget = context.Clock.NewBudget(context.WorkLeft);
        if (Reduce(context, graph, opening.Cores, budget) is not { } reduced)
        {
            context.Work += budget.Spent;
            return;
        }

        var core = new SearchedCore(context.Model, graph, opening.Cores, reduced);
        context.Clock.Reserve(TimeToFinish(core, opening.PassTime));

        // The first coloring may need fewer colors on the core, and putting the rest back then saves some.
        PlainColoring plain = context.Plain.Of(reduced.OriginalVertex);
        if (plain.IsComplete && plain.Offer(BfRule.ExtendToReduced(reduced, plain.Coloring.Colors, budget)))
            context.Best.Offer(core.SolutionFrom(plain.Coloring, budget), "ReduRule");
        context.Work += budget.Spent;

        long bytesEach = BytesPerVertex * reduced.Graph.VertexCount + reduced.Graph.EntryCount
            + Planners.BytesPerWorker(context);
        Team.Play(context, core, plain, bytesEach, StrategyOf);
    }

    private static Action StrategyOf(Worker worker) => RunsThePaper(worker.Context)
        ? new PaperLoop(worker, worker.Context.Options.Paper).RunRound
        : new Portfolio(worker).TakeTurn;

    /// <summary>The time to extend, check and write the result, given that of one pass over the whole graph.</summary>
    private static TimeSpan TimeToFinish(SearchedCore core, TimeSpan passTime)
    {
        double peeledShare = 1 - (double)core.Reduced.Graph.VertexCount / core.Graph.VertexCount;
        long recounted = core.Model.Demands.NeedsConflictGraph ? core.Graph.EntryCount : 0;
        return (PassesToFinish + PassesToExtend * peeledShare) * passTime + recounted * TimeToRecountAnEntry;
    }

    private static ReduRule? Reduce(SolveContext context, Adjacency graph, Peeling? cores, Budget budget)
    {
        ColorLists lists = context.Problem.Lists;
        int oneColorLess = context.Plain.Count - 1;
        bool isAuto = context.Options.Algorithm == ColoringAlgorithm.Auto;
        if (cores is null || (isAuto && !IsWorthCopying(graph, cores.CoreSize(oneColorLess))))
            return ReduRule.Skip(graph, lists);
        try
        {
            // A plan must place every vertex, so for one the graph is only put in order.
            int floor = context.Options.Paper.UseReduRule && !context.Demands.NeedsPlan ? context.Best.Floor : 0;
            return ReduRule.Apply(graph, cores, Math.Min(floor, oneColorLess), budget, lists);
        }
        catch (OutOfMemoryException)
        {
            context.Warn(SolveContext.ShortOfMemory);
            return ReduRule.Skip(graph, lists);
        }
    }

    private static bool IsWorthCopying(Adjacency graph, int coreSize) =>
        graph.EntryCount < Thresholds.Current.HugeEntries || coreSize < graph.VertexCount * LargestCopiedShare;
}
