using HyColor.Bounds;
using HyColor.Construction;
using HyColor.Execution;
using HyColor.Reduction;
using HyColor.Storage;

namespace HyColor.Strategies;

/// <summary>The one way into the solver: a first coloring and clique, the reduction, a strategy, the extension.</summary>
internal static class Solver
{
    public const string ShortOfMemory =
        "Memory is short, so the search took a leaner path. The result may differ from that of a run with more.";

    /// <summary>Colors the graph. A first coloring is finished even when the run is already over.</summary>
    public static Solution Solve(SolveRequest request, Run run)
    {
        Adjacency graph = request.Graph;
        int[] clique = LargerClique(request, request.KnownClique, Hubs(graph));
        var cores = new CoreDecomposition(graph, floor: request.Paper.UseReduRule ? clique.Length : 0);
        TimeSpan peeled = run.Elapsed;
        (Coloring first, string technique) = FirstColoring(request, cores);

        // Extending, checking and writing the result each take about as long as that one pass.
        run.Reserve(2 * (run.Elapsed - peeled));

        request.OnStep?.Invoke(first.Count, clique.Length, technique);
        var best = new Incumbent(first, Bound.OfClique(clique), request.TargetColors) { OnStep = request.OnStep };
        if (first.Count > clique.Length)
            best.Offer(Bound.OfClique(LargerClique(request, clique, cores.Order)), "Findclq");

        var solution = new Solution(first.Colors, first.Count, best.Bound) { Core = (graph.VertexCount, graph.EdgeCount) };
        if (best.IsSettled || run.IsOver || request.Algorithm is ColoringAlgorithm.Greedy or ColoringAlgorithm.DSatur)
            return solution;

        try
        {
            return Search(request, run, cores, best) ?? solution;
        }
        catch (OutOfMemoryException)
        {
            run.Warn(ShortOfMemory);
            return solution;
        }
    }

    private static (Coloring Coloring, string Technique) FirstColoring(SolveRequest request, CoreDecomposition cores)
    {
        Adjacency graph = request.Graph;
        (Coloring Coloring, string) fresh =
            request.Algorithm == ColoringAlgorithm.DSatur || !request.Paper.UseMddColor ? (DSatur.Color(graph), "DSatur")
            : request.Algorithm == ColoringAlgorithm.Greedy ? (Greedy.Color(graph, SmallestLast.Order(graph)), "smallest-last")
            : (Greedy.Color(graph, cores.Order), "core order");
        if (request.Start is null)
            return fresh;

        Coloring start = Greedy.Repair(graph, request.Start, cores.Order);
        return start.Count <= Math.Max(fresh.Coloring.Count, request.TargetColors ?? 0) ? (start, "start") : fresh;
    }

    /// <summary>A quick look for a clique larger than the known one, at a small part of the cost of one pass.</summary>
    private static int[] LargerClique(SolveRequest request, int[] known, int[] starts)
    {
        Budget budget = new Budget().Allow(Budget.Millisecond / 4 + request.Graph.EntryCount / 16);
        return new Findclq(request.Graph, starts, new Rng(request.Seed)).FindLargerThan(known.Length, budget) ?? known;
    }

    /// <summary>Some vertices of nearly the highest degree.</summary>
    private static int[] Hubs(Adjacency graph)
    {
        var hubs = new List<int>();
        for (int v = 0; v < graph.VertexCount && hubs.Count < 256; v++)
        {
            if (graph.Degree(v) >= graph.MaxDegree - graph.MaxDegree / 8)
                hubs.Add(v);
        }

        return [.. hubs];
    }

    private static Solution? Search(SolveRequest request, Run run, CoreDecomposition cores, Incumbent opening)
    {
        var budget = new Budget(request.WorkLimit ?? long.MaxValue, () => run.IsOver);
        int floor = request.Paper.UseReduRule ? opening.Floor : 0;
        if (Reduce(request.Graph, cores, floor, budget, run) is not { } reduced)
            return null;

        // The first coloring stays as it is unless the search beats it.
        int[] restricted = Array.ConvertAll(reduced.OriginalVertex, v => opening.Coloring.Colors[v]);
        var best = new Incumbent(opening.Coloring with { Colors = restricted }, opening.Bound, request.TargetColors)
        {
            OnStep = request.OnStep,
        };
        best.Offer(BfRule.ExtendToReduced(reduced, restricted, budget), "ReduRule");

        using var team = new Team(request, run, reduced, best, request.WorkLimit is null ? null : budget.Remaining);
        team.Play(worker => request.Algorithm == ColoringAlgorithm.HyColor
            ? new PaperLoop(worker, request.Paper).RunRound
            : new Portfolio(worker, request, run).TakeTurn);

        Coloring whole = best.Coloring.Count < opening.Coloring.Count
            ? BfRule.ExtendToWhole(request.Graph, cores, reduced, best.Coloring)
            : opening.Coloring;
        if (whole.Count < best.Coloring.Count)
            request.OnStep?.Invoke(whole.Count, best.Bound.Value, "BF-Rule");
        Adjacency core = reduced.CoreFor(Math.Min(whole.Count - 1, best.Floor), new Budget());
        return new Solution(whole.Colors, whole.Count, best.Bound)
        {
            Work = budget.Spent + team.Work,
            Core = (core.VertexCount, core.EdgeCount),
        };
    }

    private static ReduRule? Reduce(Adjacency graph, CoreDecomposition cores, int floor, Budget budget, Run run)
    {
        try
        {
            return ReduRule.Apply(graph, cores, floor, budget);
        }
        catch (OutOfMemoryException)
        {
            run.Warn(ShortOfMemory);
            return ReduRule.Skip(graph);
        }
    }
}
