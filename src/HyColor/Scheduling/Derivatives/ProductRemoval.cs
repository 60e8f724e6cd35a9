using HyColor.Construction;
using HyColor.Model;
using HyColor.Search;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>
/// Takes a color out of the best coloring of derivatives, and lets a local search mend the rest, in tries that grow
/// longer. Under bidirectional coloring each try also has its own split of the colors between columns and rows.
/// </summary>
internal sealed class ProductRemoval(Worker worker, EntryGraph entries) : ITechnique
{
    /// <summary>The techniques for the bound begin with as much, and then fade or finish.</summary>
    private const double UsualShare = 8;

    /// <summary>A Hessian has only one thing to try, so its first try is long.</summary>
    private const long HessianWorkPerEntry = 100_000;

    /// <summary>A moment shows whether a split is promising.</summary>
    private const long JacobianWorkPerEntry = 500;

    /// <summary>Tries grow slowly, so that many splits get their turn.</summary>
    private const double TryGrowth = 1.1;

    /// <summary>A split further than this from the best coloring's starts from a greedy coloring instead.</summary>
    private const int FarthestShift = 4;

    private const int GreedyWorkPerEntry = 20;

    private IDerivativeSearch? search;
    private SplitChoice splits = new(0, worker.Rng);
    private int target = -1;
    private int columnColors;
    private double tryWork;
    private long workLeft;

    public string Name => entries.IsAcyclic ? "forest search" : "entry weighting";

    public double Share => UsualShare;

    public void TakeTurn(long work)
    {
        search ??= entries.IsAcyclic
            ? new ForestSearch(entries, worker.Rng)
            : new EntryWeightingSearch(entries, worker.Rng);
        if (target != worker.TargetColors)
        {
            target = worker.TargetColors;
            splits = new SplitChoice(target, worker.Rng);
            tryWork = (entries.IsBidirectional ? JacobianWorkPerEntry : HessianWorkPerEntry) * entries.Graph.EntryCount;
            BeginTry(search);
        }
        else if (workLeft <= 0)
        {
            splits.Record(columnColors, search.FewestFaults);
            tryWork *= TryGrowth;
            BeginTry(search);
        }

        long before = worker.Budget.Spent;
        if (search.Continue(worker.Budget.Allow(work)) is { } colors)
            worker.OfferAnswer(entries.Numbered(colors), Name);
        workLeft -= worker.Budget.Spent - before;
    }

    private void BeginTry(IDerivativeSearch search)
    {
        Coloring basis = worker.Plain.Coloring;
        int firstRow = entries.ColumnCount;
        int heldByColumns = basis.Colors[..firstRow].Max() + 1;
        columnColors = entries.IsBidirectional ? splits.Next(heldByColumns) : target;
        int rowColors = target - columnColors;
        if (Math.Abs(columnColors - heldByColumns) > FarthestShift)
        {
            basis = BidirectionalGreedy.Color(entries, DerivativeOrders.TwoSided(entries, columnColors, rowColors));
            worker.Budget.Spend(GreedyWorkPerEntry * entries.Graph.EntryCount);
        }

        var ofRows = new Coloring(basis.Colors[firstRow..], basis.Count);
        int[] start =
        [
            .. basis.KeepLargestClasses(columnColors, firstRow),
            .. ofRows.KeepLargestClasses(rowColors, ofRows.Colors.Length),
        ];
        search.Begin(start, columnColors, rowColors, worker.Budget);
        workLeft = (long)tryWork;
    }
}
