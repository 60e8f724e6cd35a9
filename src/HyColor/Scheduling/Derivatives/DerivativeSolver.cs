using HyColor.Bounds;
using HyColor.Construction;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Reduction;
using HyColor.Search;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>
/// The phases of star, acyclic and bidirectional coloring: greedy colorings and quick bounds, then the stricter
/// problems where they may do better, and then the usual team with a portfolio of its own techniques.
/// </summary>
internal static class DerivativeSolver
{
    /// <summary>Checking and writing the result take less than this part of the time of the first colorings.</summary>
    private const double FinishingPart = 0.5;

    /// <summary>A thread's table of items by colors may be so many times <see cref="Thresholds.TableBytes"/>.</summary>
    private const int TablesPerSearch = 16;

    /// <summary>What a search keeps for each place in the rows of the graph, beside its table.</summary>
    private const int BytesPerPlace = 16;

    /// <inheritdoc cref="Solver.Solve"/>
    public static Solution? Solve(SolveContext context, EntryGraph entries, int[]? start)
    {
        if (context.Options.Algorithm == ColoringAlgorithm.HyColor)
            context.Warn("The paper's algorithm knows no derivatives, so the default search took its place.");
        try
        {
            TimeSpan began = context.Clock.Elapsed;
            Open(context, entries, start);
            context.Clock.Reserve(FinishingPart * (context.Clock.Elapsed - began));
            StricterRuns.Play(context, entries);
            if (Solver.ShouldSearch(context))
                Search(context, entries);
        }
        catch (OutOfMemoryException) when (context.Best.Solution is not null)
        {
            context.Warn(SolveContext.ShortOfMemory);
        }

        return context.Best.Solution;
    }

    private static void Open(SolveContext context, EntryGraph entries, int[]? start)
    {
        Adjacency graph = entries.Graph;
        (string Name, Func<int[]> Make)[] orders = OrdersFor(entries);
        var tries = new (int[] Order, Coloring Coloring)[orders.Length];
        Slices.ForEach(orders.Length, graph.EntryCount, (_, i) =>
        {
            int[] order = orders[i].Make();
            tries[i] = (order, Greedy(entries, order, suggested: null));
        });

        int[] densestFirst = tries[0].Order;
        if (!entries.IsBidirectional && graph.VertexCount > 0)
            CoreOpening.OfferFirstClique(context, graph);
        context.Best.Offer(EntryCounting.OfPrefixes(entries, densestFirst), "counting");

        // A start that meets the target is the answer, even where a greedy coloring has fewer colors.
        int best = Enumerable.Range(0, tries.Length).MinBy(i => tries[i].Coloring.Count);
        Coloring? repaired = start is null ? null : Greedy(entries, densestFirst, Coloring.Ranked(start));
        if (repaired?.Count <= Math.Max(tries[best].Coloring.Count, context.Demands.Target ?? 0))
            context.OfferPlain(repaired, "start");
        else
            context.OfferPlain(tries[best].Coloring, orders[best].Name);
    }

    /// <summary>Smallest-last comes first. The last order seldom wins, and a huge matrix does without it.</summary>
    private static (string Name, Func<int[]> Make)[] OrdersFor(EntryGraph entries)
    {
        Adjacency graph = entries.Graph;
        (string, Func<int[]>) smallestLast = ("smallest-last", () => DerivativeOrders.SmallestLast(graph));
        (string, Func<int[]>) largestFirst = ("largest first", () => LargestFirst.Order(graph));
        (string, Func<int[]>)[] orders = entries.IsBidirectional
            ?
            [
                smallestLast,
                ("dense lines first", () => DerivativeOrders.DenseLinesFirst(entries)),
                ("two-sided order", () => DerivativeOrders.TwoSided(entries)),
                largestFirst,
            ]
            : [smallestLast, ("natural order", () => DerivativeOrders.Natural(graph)), largestFirst];
        return graph.EntryCount < Thresholds.Current.HugeEntries ? orders : orders[..^1];
    }

    private static Coloring Greedy(EntryGraph entries, int[] order, int[]? suggested)
    {
        if (!entries.IsBidirectional)
            return HessianGreedy.Color(entries, order, suggested);
        return suggested is null
            ? BidirectionalGreedy.Color(entries, order)
            : BidirectionalGreedy.Repair(entries, order, suggested);
    }

    private static void Search(SolveContext context, EntryGraph entries)
    {
        Adjacency graph = entries.Graph;
        long cells = (long)graph.VertexCount * EntryTable.StrideFor(context.Plain.Count);
        long tableBytes = cells * (entries.IsAcyclic ? sizeof(int) : EntryTable.BytesPerCell);
        if (tableBytes > TablesPerSearch * Thresholds.Current.TableBytes)
        {
            context.Warn("The matrix is too large to search in so many colors, so the first coloring is the result.");
            return;
        }

        var whole = new SearchedCore(context.Model, graph, null, ReduRule.Skip(graph));
        long bytesEach = tableBytes + BytesPerPlace * graph.EntryCount;
        Team.Play(context, whole, context.Plain, bytesEach, StrategyOf);

        Action StrategyOf(Worker worker) => new Portfolio(worker, TechniquesFor(worker, entries)).TakeTurn;
    }

    /// <summary>Every thread looks for colorings, and one also works on the bound.</summary>
    private static ITechnique[] TechniquesFor(Worker worker, EntryGraph entries)
    {
        var descent = new ProductRemoval(worker, entries);
        if (!worker.LeadsBounds)
            return [descent];
        ITechnique quickBound = entries.IsBidirectional ? new SplitCounting(worker, entries) : new ExactClique(worker);
        return [quickBound, new ExactParts(worker, entries), descent];
    }
}
