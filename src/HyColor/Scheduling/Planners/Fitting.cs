using HyColor.Construction;
using HyColor.Model;
using HyColor.Search;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>
/// Asks for a plan that gives nothing up: a first one, then one with a color less or with more even classes.
/// </summary>
internal sealed class Fitting(Worker worker, PlanRules rules) : ITechnique
{
    /// <summary>Its share while the demands cost colors, and while the plain searches may be all it takes.</summary>
    private const double LeadingShare = 24, TrailingShare = 3;

    /// <summary>
    /// A first try gets so much work for each entry and unit, and each further one half as much again.
    /// </summary>
    private const long FirstTryPerEntry = 2000;

    private IPlanSearch? search;
    private (Plan? Plan, int ColorCount) begunFor;
    private int tries;
    private double tryWork;
    private double workLeft;

    public string Name => "fitting";

    public double Share => worker.Best.IsOutOfReach || !Placement.Fits(rules, ColorCount) ? 0
        : worker.Best.AreConflictsOpen && worker.Best.Coloring.Count > ColorCount ? TrailingShare
        : LeadingShare;

    /// <summary>The best plan, if it gives nothing up.</summary>
    private Plan? Whole => worker.Best.Plan is { Loss: 0 } plan ? plan : null;

    private int ColorCount => rules.ColorsToTry(Whole);

    public void TakeTurn(long work)
    {
        if (begunFor != (Whole, ColorCount) || search is null)
        {
            (begunFor, tries, tryWork, workLeft) =
                ((Whole, ColorCount), 0, FirstTryPerEntry * (rules.Graph.EntryCount + rules.Problem.Count), 0);
        }

        if (workLeft <= 0)
        {
            search = rules.Demands.LimitsLoads
                ? new FitSearch(rules, Start(), ColorCount, Window(), worker.Rng, worker.Budget)
                : new ChoiceSearch(rules, Start(), ColorCount, worker.Rng, worker.Budget);
            (tries, workLeft, tryWork) = (tries + 1, tryWork, 1.5 * tryWork);
        }

        int[]? colors = search!.Continue(worker.Budget.Allow(work));
        worker.OfferPlan(colors, Name);
        workLeft = colors is null ? workLeft - work : 0;
    }

    /// <summary>The best plan less its lightest class, or else what can be kept of the best coloring.</summary>
    private int[] Start()
    {
        if (Whole is not { } plan)
            return PlanGreedy.Color(rules, worker.WholeColoring() ?? worker.Best.Plan?.Colors ?? []);
        if (rules.Demands.TellsColorsApart || plan.Count == ColorCount)
            return plan.Colors;

        double[] loads = rules.LoadsOf(plan);
        int gone = tries == 0 ? Array.IndexOf(loads, loads.Min()) : worker.Rng.Next(plan.Count);
        return Array.ConvertAll(
            plan.Colors, color => color == gone ? Coloring.None : color == ColorCount ? gone : color);
    }

    /// <summary>
    /// In turn: the most even loads there are, a heaviest class that is lighter, and a lightest that is heavier.
    /// </summary>
    private (double Least, double Most) Window()
    {
        if (rules.Demands.ClassCount is null)
            return (double.NegativeInfinity, double.PositiveInfinity);
        if (Whole is not { } plan)
            return (0, double.PositiveInfinity);

        double[] loads = rules.LoadsOf(plan);
        double mean = loads.Average(), step = rules.Demands.HasWholeWeights ? 1 : plan.Spread / 10;
        double least = loads.Min(), most = loads.Max();
        return ((tries + worker.Index) % 3) switch
        {
            0 when rules.Demands.HasWholeWeights => (Math.Floor(mean), Math.Ceiling(mean)),
            1 when most - step >= mean => (least, most - step),
            _ => least + step <= mean || most - step < mean ? (least + step, most) : (least, most - step),
        };
    }
}
