using HyColor.Execution;
using HyColor.Reduction;
using HyColor.Storage;

namespace HyColor.Strategies;

/// <summary>The one way into the solver: the opening, the reduction, a strategy, and the extension back.</summary>
internal static class Solver
{
    public const string ShortOfMemory =
        "Memory is short, so the search took a leaner path. The result may differ from that of a run with more.";

    /// <summary>Colors the graph. A first coloring is finished even when the run is already over.</summary>
    public static Solution Solve(SolveRequest request, Run run)
    {
        Opening opening = Opening.Play(request, run);
        Incumbent best = opening.Best;
        var first = new Solution(best.Coloring.Colors, best.Coloring.Count, best.Bound)
        {
            Core = (request.Graph.VertexCount, request.Graph.EdgeCount),
        };
        if (best.IsSettled || run.IsOver || request.Algorithm is ColoringAlgorithm.Greedy or ColoringAlgorithm.DSatur)
            return first;

        try
        {
            return Search(request, run, opening) ?? first;
        }
        catch (OutOfMemoryException)
        {
            run.Warn(ShortOfMemory);
            return first;
        }
    }

    private static Solution? Search(SolveRequest request, Run run, Opening opening)
    {
        // What building the graph left behind would otherwise stay under the search's own peak.
        if (request.Graph.EntryCount >= Thresholds.Current.HugeEntries)
            Memory.ReleaseGarbage();

        var budget = new Budget(request.WorkLimit ?? long.MaxValue, () => run.IsOver);
        if (Reduce(request, opening, budget, run) is not { } reduced)
            return null;

        // Checking and writing the result take part of a pass, and extending it a pass over what was peeled off.
        double peeledShare = 1 - (double)reduced.Graph.VertexCount / request.Graph.VertexCount;
        run.Reserve((0.5 + 1.5 * peeledShare) * opening.PassTime);

        Coloring whole = opening.Best.Coloring;
        var restricted = new Coloring(Array.ConvertAll(reduced.OriginalVertex, v => whole.Colors[v]), whole.Count);
        var best = new Incumbent(restricted, opening.Best.Bound, request.TargetColors) { OnStep = request.OnStep };
        best.Offer(BfRule.ExtendToReduced(reduced, restricted.Colors, budget), "ReduRule");

        request = request with
        {
            Threads = AffordableThreads(request.Threads, reduced.Graph, run),
            WorkLimit = request.WorkLimit is null ? null : budget.Remaining,
        };
        using var team = new Team(request, run, reduced, best);
        team.Play(worker => request.Algorithm == ColoringAlgorithm.HyColor
            ? new PaperLoop(worker, request.Paper).RunRound
            : new Portfolio(worker, request, run).TakeTurn);

        // The first coloring, which may be the caller's start, stays as it is unless the search beat it.
        if (best.Coloring.Count < whole.Count)
            whole = BfRule.ExtendToWhole(request.Graph, opening.Cores, reduced, best.Coloring);
        if (whole.Count < best.Coloring.Count)
            request.OnStep?.Invoke(whole.Count, best.Bound.Value, "BF-Rule");

        Adjacency core = reduced.CoreFor(Math.Min(whole.Count - 1, best.Floor), new Budget());
        return new Solution(whole.Colors, whole.Count, best.Bound)
        {
            Work = budget.Spent + team.Work,
            Core = (core.VertexCount, core.EdgeCount),
        };
    }

    private static ReduRule? Reduce(SolveRequest request, Opening opening, Budget budget, Run run)
    {
        if (request.Algorithm == ColoringAlgorithm.Auto && !IsWorthCopying(request.Graph, opening))
            return ReduRule.Skip(request.Graph);
        try
        {
            int floor = request.Paper.UseReduRule ? opening.Best.Floor : 0;
            return ReduRule.Apply(request.Graph, opening.Cores, floor, budget);
        }
        catch (OutOfMemoryException)
        {
            run.Warn(ShortOfMemory);
            return ReduRule.Skip(request.Graph);
        }
    }

    /// <summary>A huge core that is most of the graph is better searched where it lies.</summary>
    private static bool IsWorthCopying(Adjacency graph, Opening opening) =>
        graph.EntryCount < Thresholds.Current.HugeEntries
        || opening.Cores.CoreSize(opening.Best.Coloring.Count - 1) < graph.VertexCount * 0.75;

    /// <summary>The threads whose searches fit the memory. The system may end a process that takes more.</summary>
    private static int AffordableThreads(int threads, Adjacency core, Run run)
    {
        long bytesPerThread = 64L * core.VertexCount + core.EntryCount;
        for (; threads > 1 && !Memory.HasRoomFor(threads * bytesPerThread); threads /= 2)
            run.Warn(ShortOfMemory);
        return threads;
    }
}
