using HyColor.Execution;
using HyColor.Model;
using HyColor.Search;

namespace HyColor.Scheduling;

/// <summary>Settles a small plan by trying all: first its colors, and then its loss and its evenness.</summary>
internal sealed class ExactPlan(Worker worker, PlanRules rules) : ITechnique
{
    private const int MaxUnits = 200;
    private const int MaxColors = 256;

    /// <summary>A try cannot be paused, and a proof must be repeated by the checker, so it gets no more.</summary>
    private const long MaxTryWork = 128 * Budget.Millisecond;

    private (int ColorCount, bool IsStrict) asked;
    private long tryWork;

    public string Name => "exact plan";

    public double Share => rules.Problem.Count > MaxUnits || RelaxedListColoring.ColorCount > MaxColors ? 0
        : asked == RelaxedListColoring && tryWork > MaxTryWork ? 0
        : 8;

    private Plan? Whole => worker.Best.Plan is { Loss: 0 } plan ? plan : null;

    private (int ColorCount, bool IsStrict) RelaxedListColoring =>
        worker.Best.IsOutOfReach || Whole?.Count <= worker.Best.Floor ? (rules.UsefulColors, false)
        : (Whole is null ? rules.UsefulColors : Whole.Count - 1, true);

    public void TakeTurn(long work)
    {
        if (asked != RelaxedListColoring || tryWork == 0)
            (asked, tryWork) = (RelaxedListColoring, work / 2);
        var search = new PlanBranching(rules, asked.ColorCount, asked.IsStrict, worker.Budget.Allow(tryWork))
        {
            Best = asked.IsStrict ? null : worker.Best.Plan,
        };
        tryWork *= 2;

        bool isFinished = search.Run();
        worker.Best.Offer(search.Best, Name);
        if (isFinished && search.Best is null)
            worker.Best.Offer(Refutation(), Name);
        else if (isFinished)
            worker.Best.MarkPlanProved();
    }

    private Bound Refutation()
    {
        // More colors than are useful cannot help.
        int value = !asked.IsStrict || asked.ColorCount == rules.UsefulColors ? Demands.Endless : asked.ColorCount + 1;
        var evidence = new PlanSearchEvidence([.. Enumerable.Range(0, rules.Problem.Count)]);
        return new Bound(value, evidence) { HoldsRelaxed = !asked.IsStrict };
    }
}
