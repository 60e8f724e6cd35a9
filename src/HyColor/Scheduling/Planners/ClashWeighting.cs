using HyColor.Model;
using HyColor.Search;

namespace HyColor.Scheduling;

/// <summary>Lessens the clashes of the best plan by <see cref="TieSearch"/>, in one unbroken run.</summary>
internal sealed class ClashWeighting(Worker worker) : ITechnique
{
    private readonly bool fits = MoveEvaluator.Fits(worker.Model, worker.Model.UsefulColors);
    private TieSearch? search;

    public string Name => "weighting";

    public double Share => fits && worker.Best.Solution?.Loss > 0
        ? PlannerTuning.ClashWeightingShare(areClashesFew: 2L * search?.BrokenCount < worker.Model.Problem.Count)
        : 0;

    public void TakeTurn(long work)
    {
        Solution best = worker.Best.Solution!;
        search ??= new TieSearch(worker.Model, best.Colors, worker.Model.UsefulColors, worker.Rng, worker.Budget);
        worker.OfferPlan(search.Improve(best.Loss, worker.Budget.Allow(work)), Name);
    }
}
