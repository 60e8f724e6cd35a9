using HyColor.Execution;
using HyColor.Model;
using HyColor.Search;

namespace HyColor.Scheduling;

/// <summary>Settles a small plan by trying all: first its colors, and then its loss and its evenness.</summary>
internal sealed class ExactPlan(Worker worker) : ITechnique
{
    private const int MaxUnits = 200;
    private const int MaxColors = 256;

    /// <summary>A try cannot be paused, and a proof must be repeated by the checker, so it gets no more.</summary>
    private const long MaxTryWork = 128 * Budget.Millisecond;

    private readonly PlanModel model = worker.Model;
    private (int ColorCount, bool IsStrict) asked;
    private long tryWork;

    public string Name => "exact plan";

    public double Share
    {
        get
        {
            bool isTooLarge = model.Problem.Count > MaxUnits || Wanted.ColorCount > MaxColors;
            bool hasGivenUp = asked == Wanted && tryWork > MaxTryWork;
            return isTooLarge || hasGivenUp ? 0 : PlannerTuning.ExactPlanShare;
        }
    }

    /// <summary>
    /// While the colors are open, any plan in one less that gives nothing up. Then the best of all plans.
    /// </summary>
    private (int ColorCount, bool IsStrict) Wanted
    {
        get
        {
            Incumbent best = worker.Best;
            if (best.IsOutOfReach || best.Lossless?.Count <= best.PlanFloor)
                return (Math.Min(model.UsefulColors, best.PlanFloor), false);
            return (best.Lossless?.Count - 1 ?? model.UsefulColors, true);
        }
    }

    public void TakeTurn(long work)
    {
        if (asked != Wanted || tryWork == 0)
        {
            asked = Wanted;
            tryWork = work / 2;
        }

        var search = new PlanBranching(model, asked.ColorCount, asked.IsStrict, worker.Budget.Allow(tryWork))
        {
            Best = asked.IsStrict ? null : worker.Best.Solution,
        };
        tryWork *= 2;
        bool isFinished = search.Run();
        worker.Best.Offer(search.Best, Name);
        if (isFinished && search.Best is null)
            worker.Best.Offer(Refutation(), Name);
        else if (isFinished)
            worker.Best.MarkProved(model.Demands.Goals.Length);
    }

    private Bound Refutation()
    {
        // More colors than are useful cannot help.
        int value = !asked.IsStrict || asked.ColorCount == model.UsefulColors ? Demands.Endless : asked.ColorCount + 1;
        var evidence = new PlanSearchEvidence([.. Enumerable.Range(0, model.Problem.Count)]);
        return new Bound(value, evidence) { HoldsRelaxed = !asked.IsStrict };
    }
}
