using HyColor.Construction;
using HyColor.Model;
using HyColor.Search;

namespace HyColor.Scheduling;

/// <summary>Lessens what the best plan gives up, in the share that the weighting of clashes leaves.</summary>
internal sealed class Annealing(Worker worker, ClashWeighting? weighting) : ITechnique
{
    private readonly PlanModel model = worker.Model;
    private readonly bool fits = MoveEvaluator.Fits(worker.Model, worker.Model.UsefulColors);
    private readonly Horizon horizon = new(worker);
    private LossAnnealing? search;

    public string Name => "annealing";

    public double Share =>
        fits && worker.Best.Lossless is null ? PlannerTuning.LossShare - (weighting?.Share ?? 0) : 0;

    public void TakeTurn(long work)
    {
        Solution? best = worker.Best.Solution;
        search ??= new LossAnnealing(
            model, best?.Colors ?? PlanGreedy.Color(model, []), model.UsefulColors, worker.Rng, worker.Budget);
        double lossToBeat = best?.Loss ?? double.PositiveInfinity;
        worker.OfferPlan(search.Continue(lossToBeat, horizon.WorkAhead, worker.Budget.Allow(work)), Name);
    }
}
