using HyColor.Construction;
using HyColor.Model;
using HyColor.Search;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>
/// Asks for a plan that gives nothing up: a first one, then one with a color less or with more even classes. Each
/// question gets tries of growing length.
/// </summary>
internal sealed class Fitting(Worker worker) : ITechnique
{
    /// <summary>With fractional weights, a window is narrowed by this part of the spread at a time.</summary>
    private const double NarrowingPart = 0.1;

    private readonly PlanModel model = worker.Model;
    private IPlanSearch? search;
    private (Solution? Lossless, int ColorCount) begunFor;
    private int tries;
    private double tryWork;
    private double workLeft;

    public string Name => "fitting";

    public double Share
    {
        get
        {
            // Within the colors, it could only even the classes out, and would spoil the goals that rank higher.
            bool isDone = model.Demands.HasSoftGoals && Lossless?.Count <= worker.Best.PlanFloor;
            if (isDone || worker.Best.IsOutOfReach || !MoveEvaluator.Fits(model, ColorCount))
                return 0;
            bool conflictsDecide = worker.AreConflictsOpen && worker.Plain.Count > PlainColorCount;
            return conflictsDecide ? PlannerTuning.TrailingFittingShare : PlannerTuning.LeadingFittingShare;
        }
    }

    private Solution? Lossless => worker.Best.Lossless;

    private int ColorCount => model.ColorsToTry(Lossless, worker.Best.PlanFloor);

    /// <summary>A plain coloring in so many colors might be a plan in <see cref="ColorCount"/>.</summary>
    private int PlainColorCount => model.Demands.Apart?.MostClassesIn(ColorCount) ?? ColorCount;

    /// <summary>Whether some rule is beyond the plain searches.</summary>
    public static bool IsNeeded(PlanModel model) => Array.Exists(model.Demands.Rules, rule => !rule.AllowsPeeling);

    public void TakeTurn(long work)
    {
        if (search is null || begunFor != (Lossless, ColorCount))
        {
            begunFor = (Lossless, ColorCount);
            tries = 0;
            tryWork = PlannerTuning.FirstFittingWorkPerEntry * (model.Graph.EntryCount + model.Problem.Count);
            workLeft = 0;
        }

        if (workLeft <= 0)
            BeginTry();
        int[]? colors = search!.Continue(worker.Budget.Allow(work));
        worker.OfferPlan(colors, Name);
        workLeft = colors is null ? workLeft - work : 0;
    }

    private void BeginTry()
    {
        search = NewSearch();
        tries++;
        workLeft = tryWork;
        tryWork *= PlannerTuning.FittingWorkGrowth;
    }

    private IPlanSearch NewSearch()
    {
        if (TieSearch.Suits(model, ColorCount))
            return new TieSearch(model, Start(), ColorCount, worker.Rng, worker.Budget);
        if (model.Demands.LimitsLoads || !model.RulePrice.IsFree)
            return new FitSearch(model, Start(), ColorCount, Window(), worker.Rng, worker.Budget);
        return new ChoiceSearch(model, Start(), ColorCount, worker.Rng, worker.Budget);
    }

    /// <summary>
    /// The best plan less a class, at first its lightest, or else what can be kept of the best coloring.
    /// </summary>
    private int[] Start()
    {
        if (Lossless is not { } plan)
            return FirstStart();
        if (model.Demands.TellsColorsApart || plan.Count == ColorCount)
            return plan.Colors;

        var loads = ClassLoads.Of(model.Problem, plan.Colors, plan.Count);
        int gone =
            tries == 0 ? Enumerable.Range(0, plan.Count).MinBy(color => loads[color]) : worker.Rng.Next(plan.Count);
        int last = plan.Count - 1;
        return Array.ConvertAll(plan.Colors, color => color == gone ? Coloring.None : color == last ? gone : color);
    }

    private int[] FirstStart() => worker.WholeColoring() is { } plain
        ? PlanGreedy.From(model, plain)
        : PlanGreedy.Color(model, worker.Best.Solution?.Colors ?? []);

    /// <summary>
    /// In turn: the most even loads there are, a heaviest class that is lighter, and a lightest that is heavier.
    /// </summary>
    private (double Least, double Most) Window()
    {
        if (model.Demands.ClassCount is null || Lossless is not { } plan)
            return FitSearch.AnyLoad;

        var loads = ClassLoads.Of(model.Problem, plan.Colors, plan.Count);
        double mean = loads.Total / loads.Count;
        int turn = (tries + worker.Index) % 3;
        if (turn == 0 && model.Demands.HasWholeWeights)
            return (Math.Floor(mean), Math.Ceiling(mean));

        double step = model.Demands.HasWholeWeights ? 1 : NarrowingPart * loads.Spread;
        bool canLower = loads.Heaviest - step >= mean;
        bool canRaise = loads.Lightest + step <= mean;
        return canLower && (turn == 1 || !canRaise)
            ? (loads.Lightest, loads.Heaviest - step)
            : (loads.Lightest + step, loads.Heaviest);
    }
}
