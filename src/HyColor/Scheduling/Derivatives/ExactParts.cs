using HyColor.Bounds;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>
/// Asks <see cref="ExactDerivatives"/> whether the bound's colors suffice for a part that grows around a busy item. A
/// part without a coloring raises the bound. A small matrix is reached whole, and so is solved either way.
/// </summary>
internal sealed class ExactParts(Worker worker, EntryGraph entries) : ITechnique
{
    /// <summary>The search cannot be resumed, so it starts with little, and each failure adds half.</summary>
    private const long FirstWork = 2 * Budget.Millisecond;

    /// <summary>A turn that cannot be paused keeps the other threads waiting under a work limit.</summary>
    private const long MaxWork = 4000 * Budget.Millisecond;

    /// <summary>The checker's plain search may take so many times the work.</summary>
    private const int CheckingFactor = 30;

    /// <summary>Parts grow slowly, since the smallest without a coloring is the easiest to refute.</summary>
    private const int GrowthDivisor = 6;

    /// <summary>A seed is the busiest of so many random items.</summary>
    private const int SeedSample = 8;

    // The share halves once the patience is spent. A matrix that is reached whole is far likelier to be settled.
    private const double FirstShare = 8;
    private const double PartPatience = 10 * Budget.Millisecond;
    private const double WholePatience = 2000 * Budget.Millisecond;

    /// <summary>The items that have entries, if there are few enough to solve them all at once.</summary>
    private readonly int[]? whole = WholeIfSmall(entries.Graph);

    /// <summary>The items around the present seed, nearest first, or null when a new seed is due.</summary>
    private int[]? grown;

    /// <summary>How many of the grown items the last part had.</summary>
    private int size;
    private int seedsTried;
    private long allowance = FirstWork;
    private long spent;

    public string Name => "exact search";

    public double Share => worker.Best.Bound.Value >= ExactDerivatives.MaxItems - 1
        ? 0
        : FirstShare / (1 + spent / (whole is null ? PartPatience : WholePatience));

    public void TakeTurn(long work)
    {
        long before = worker.Budget.Spent;
        grown ??= Grow();
        int colors = worker.Best.Bound.Value;
        size = Math.Min(grown.Length, Math.Max(colors, size + size / GrowthDivisor) + 1);
        Ask(grown[..size], colors);
        spent += worker.Budget.Spent - before;
    }

    private static int[]? WholeIfSmall(Adjacency graph)
    {
        int[] busy = [.. Enumerable.Range(0, graph.VertexCount)
            .Where(item => graph.Degree(item) > 0)
            .Take(ExactDerivatives.MaxItems + 1)];
        return busy.Length <= ExactDerivatives.MaxItems ? busy : null;
    }

    private void Ask(int[] part, int colors)
    {
        Budget budget = worker.Budget;
        budget.Spend(10L * part.Length * part.Length);
        var search = new ExactDerivatives(entries, part, colors);
        bool? isColorable = search.Solve(budget.Allow(allowance));
        if (isColorable == false && TryRaiseBound(part, colors + 1))
            return;

        if (isColorable != true)
        {
            allowance = Math.Min(MaxWork, allowance + allowance / 2);
            grown = null;
        }
        else if (part.Length == whole?.Length)
        {
            // Vertices without neighbors are not in the part, and can take any color.
            int[] all = search.Colors();
            if (!entries.IsBidirectional)
                all.AsSpan().Replace(Coloring.None, 0);
            worker.OfferAnswer(entries.Numbered(all), Name);
        }
        else if (part.Length == grown!.Length)
        {
            grown = null;
        }
    }

    private bool TryRaiseBound(int[] part, int value)
    {
        var checking = worker.Context.Clock.NewBudget(
            Math.Min(CheckingFactor * allowance, worker.Budget.Remaining), () => worker.Stop.IsCancellationRequested);
        Bound? confirmed = worker.Context.Confirm(new Bound(value, new EntrySearchEvidence(part)), checking);
        worker.Budget.Spend(checking.Spent);
        worker.Best.Offer(confirmed, Name);
        return confirmed is not null;
    }

    /// <summary>The first part grows from the busiest item of all, and later ones from busy items by chance.</summary>
    private int[] Grow()
    {
        Adjacency graph = entries.Graph;
        IEnumerable<int> candidates = seedsTried == 0
            ? Enumerable.Range(0, graph.VertexCount)
            : Enumerable.Range(0, SeedSample).Select(_ => worker.Rng.Next(graph.VertexCount));
        seedsTried++;
        size = 0;
        var growth = new SubgraphGrowth(graph, [candidates.MaxBy(graph.Degree)], worker.Budget);
        return whole is null
            ? growth.Take(ExactDerivatives.MaxItems, worker.Budget)
            : Array.FindAll(growth.Take(graph.VertexCount, worker.Budget), item => graph.Degree(item) > 0);
    }
}
