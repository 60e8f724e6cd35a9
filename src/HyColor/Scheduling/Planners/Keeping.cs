using HyColor.Model;
using HyColor.Search;

namespace HyColor.Scheduling;

/// <summary>
/// Looks for a plan with fewer moves than the best, in tries of growing length from the earlier coloring.
/// </summary>
internal sealed class Keeping(Worker worker, int rank) : ITechnique
{
    private readonly PlanModel model = worker.Model;
    private readonly Goal goal = worker.Model.Demands.Goals[rank];
    private FitSearch? search;
    private double tryWork = PlannerTuning.FirstFittingWorkPerEntry * (worker.Model.Graph.EntryCount + 1);
    private double workLeft;

    public string Name => "keeping";

    public double Share
    {
        get
        {
            bool isOpen = worker.Best.Lossless is null || worker.Best.OpenGoal == rank;
            bool canRun = !worker.Best.IsOutOfReach && MoveEvaluator.Fits(model, model.UsefulColors);
            return isOpen && canRun ? PlannerTuning.KeepingShare : 0;
        }
    }

    public void TakeTurn(long work)
    {
        if (search is null || workLeft <= 0)
        {
            int[] earlier = model.Problem.ToUnitColors(goal.Home!);
            Price moves = model.PriceOf(goal);
            search =
                new FitSearch(model, earlier, model.UsefulColors, FitSearch.AnyLoad, worker.Rng, worker.Budget, moves);
            workLeft = tryWork;
            tryWork *= PlannerTuning.FittingWorkGrowth;
        }

        search.CostToBeat = worker.Best.Lossless?.Measures[rank] ?? double.PositiveInfinity;
        Solution? before = worker.Best.Solution;
        int[]? colors = search.Continue(worker.Budget.Allow(work));
        worker.OfferPlan(colors, Name);

        // Colors that were no gain would be found again and again.
        workLeft = colors is not null && worker.Best.Solution == before ? 0 : workLeft - work;
    }
}
