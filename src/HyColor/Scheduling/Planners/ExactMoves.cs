using HyColor.Model;
using HyColor.Search;

namespace HyColor.Scheduling;

/// <summary>Proves the moves least where they are few, by ruling out one number of moves after another.</summary>
internal sealed class ExactMoves(Worker worker) : ITechnique
{
    /// <summary>The search recurses for each unit that leaves or is new, and gets nowhere on more.</summary>
    private const int MaxOpenUnits = 1000;

    private readonly PlanModel model = worker.Model;
    private readonly int newItems = worker.Model.Demands.Goals[0].Home!.Count(color => color < 0);

    /// <summary>No plan has fewer moves. The next try asks for one with so many.</summary>
    private double limit;
    private long tryWork;
    private long spent;

    public string Name => "exact moves";

    public double Share
    {
        get
        {
            bool isTooLarge = newItems + limit > MaxOpenUnits || !MoveEvaluator.Fits(model, model.UsefulColors);
            bool isOver = worker.Best.OpenGoal > 0 || tryWork > PlannerTuning.MaxExactMovesWork;
            return isTooLarge || isOver ? 0 : PlannerTuning.ExactMovesShare(spent);
        }
    }

    private bool HasPlanWithinLimit => worker.Best.Solution?.Measures[0] <= limit;

    /// <summary>Whether the moves rank first, and every plan can be reached by units that leave their colors.</summary>
    public static bool Suits(Demands demands) =>
        demands is { Goals: [{ Home: not null }, ..], OneOf: null, ClassCount: null };

    public void TakeTurn(long work)
    {
        if (HasPlanWithinLimit)
        {
            worker.Best.MarkProved(1);
            return;
        }

        long before = worker.Budget.Spent;
        var search = new MoveBranching(model, model.PriceOf(model.Demands.Goals[0]), worker.Budget);
        tryWork = Math.Max(tryWork, work + 2 * (worker.Budget.Spent - before));
        worker.Budget.Allow(tryWork);
        limit = Math.Max(limit, search.LeastCost);
        if (newItems + limit > MaxOpenUnits || !search.Run(limit))
            tryWork *= 2;
        else if (search.Found is null)
            limit++;
        else
            OfferOrGiveUp(search.Found);
        spent += worker.Budget.Spent - before;
    }

    /// <summary>Only rounding at the brim of a capacity can keep the colors from being a plan.</summary>
    private void OfferOrGiveUp(int[] colors)
    {
        worker.OfferPlan(colors, Name);
        if (!HasPlanWithinLimit)
            tryWork = long.MaxValue;
    }
}
