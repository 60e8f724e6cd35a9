using HyColor.Construction;
using HyColor.Model;
using HyColor.Search;

namespace HyColor.Scheduling;

/// <summary>Lessens what the best plan gives up.</summary>
internal sealed class Annealing(Worker worker, PlanRules rules) : ITechnique
{
    /// <summary>Who asks for the least bad plan mostly has too few colors, so the plain searches get little.</summary>
    private const double LeadingShare = 30;

    private readonly bool fits = Placement.Fits(rules, rules.UsefulColors);
    private LossAnnealing? search;

    public string Name => "annealing";

    public double Share => fits && worker.Best.Plan?.Loss != 0 ? LeadingShare : 0;

    public void TakeTurn(long work)
    {
        Plan? plan = worker.Best.Plan;
        search ??= new LossAnnealing(
            rules, plan?.Colors ?? PlanGreedy.Color(rules, []), rules.UsefulColors, worker.Rng, worker.Budget);
        worker.OfferPlan(search.Continue(plan?.Loss ?? double.PositiveInfinity, worker.Budget.Allow(work)), Name);
    }
}
