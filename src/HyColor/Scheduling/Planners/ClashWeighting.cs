using HyColor.Model;
using HyColor.Search;

namespace HyColor.Scheduling;

/// <summary>Lessens the clashes of the best plan by <see cref="TieSearch"/>, in one unbroken run.</summary>
internal sealed class ClashWeighting(Worker worker) : ITechnique
{
    private TieSearch? search;

    public string Name => "clash weighting";

    public double Share => worker.Best.Solution?.Loss > 0 ? PlannerTuning.ClashWeightingShare(AreClashesFew) : 0;

    /// <summary>Whether the clashes have fewer ends than there are units. The first turn finds that out.</summary>
    private bool AreClashesFew => search is not null && 2L * search.BrokenCount < worker.Model.Problem.Count;

    public static bool Suits(PlanModel model) => model.MayClash && TieSearch.Suits(model, model.UsefulColors);

    public void TakeTurn(long work)
    {
        Solution best = worker.Best.Solution!;
        search ??= new TieSearch(worker.Model, best.Colors, worker.Model.UsefulColors, worker.Rng, worker.Budget);
        worker.OfferPlan(search.Improve(best.Loss, worker.Budget.Allow(work)), Name);
    }
}
