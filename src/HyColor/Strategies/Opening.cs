using HyColor.Bounds;
using HyColor.Construction;
using HyColor.Execution;
using HyColor.Reduction;
using HyColor.Storage;

namespace HyColor.Strategies;

/// <summary>
/// What every algorithm starts with: a quick clique, the cores and a first coloring, in about two passes over the
/// graph. It cannot be interrupted, and it settles most large sparse graphs.
/// </summary>
/// <param name="Cores">The cores, from the first clique's size on.</param>
/// <param name="Best">The coloring and the clique.</param>
/// <param name="PassTime">How long the coloring took, as a measure for the time that must be kept for the end.</param>
internal sealed record Opening(CoreDecomposition Cores, Incumbent Best, TimeSpan PassTime)
{
    private const int MaxHubs = 256;

    public static Opening Play(SolveRequest request, Run run)
    {
        int[] clique = LargerClique(request, request.KnownClique, Hubs(request.Graph));
        var cores = new CoreDecomposition(request.Graph, floor: request.Paper.UseReduRule ? clique.Length : 0);
        TimeSpan peeled = run.Elapsed;
        (Coloring first, string technique) = FreshColoring(request, cores);
        if (request.Start is not null && Greedy.Repair(request.Graph, request.Start, cores.Order) is var start
            && start.Count <= Math.Max(first.Count, request.TargetColors ?? 0))
        {
            (first, technique) = (start, "start");
        }

        TimeSpan passTime = run.Elapsed - peeled;
        request.OnStep?.Invoke(first.Count, clique.Length, technique);
        var best = new Incumbent(first, Bound.OfClique(clique), request.TargetColors) { OnStep = request.OnStep };
        if (first.Count > clique.Length)
            best.Offer(Bound.OfClique(LargerClique(request, clique, cores.Order)), "Findclq");
        return new Opening(cores, best, passTime);
    }

    private static (Coloring Coloring, string Technique) FreshColoring(SolveRequest request, CoreDecomposition cores)
    {
        Adjacency graph = request.Graph;
        if (request.Algorithm == ColoringAlgorithm.DSatur || !request.Paper.UseMddColor)
            return (DSatur.Color(graph), "DSatur");
        return request.Algorithm == ColoringAlgorithm.Greedy
            ? (Greedy.Color(graph, SmallestLast.Order(graph)), "smallest-last")
            : (Greedy.Color(graph, cores.Order), "core order");
    }

    /// <summary>A look for a clique larger than the known one, at a small part of the cost of one pass.</summary>
    private static int[] LargerClique(SolveRequest request, int[] known, int[] starts)
    {
        Budget budget = new Budget().Allow(Budget.Millisecond / 4 + request.Graph.EntryCount / 16);
        return new Findclq(request.Graph, starts, new Rng(request.Seed)).FindLargerThan(known.Length, budget) ?? known;
    }

    /// <summary>Some vertices of nearly the highest degree.</summary>
    private static int[] Hubs(Adjacency graph)
    {
        var hubs = new List<int>();
        for (int v = 0; v < graph.VertexCount && hubs.Count < MaxHubs; v++)
        {
            if (graph.Degree(v) >= graph.MaxDegree - graph.MaxDegree / 8)
                hubs.Add(v);
        }

        return [.. hubs];
    }
}
