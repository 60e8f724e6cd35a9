using HyColor.Model;
using HyColor.Search;

namespace HyColor.Scheduling;

/// <summary>The techniques of the portfolio that honor every demand.</summary>
internal static class Planners
{
    public static IReadOnlyList<string> Names { get; } =
    [
        "exact plan", "fitting", "annealing", "weighting", "exact moves", "keeping", "spacing", "plan SAT", "span",
        "two cliques",
    ];

    public static ITechnique?[] For(Worker worker)
    {
        Demands demands = worker.Context.Demands;
        if (!demands.NeedsPlan)
            return [];
        int homeRank = Array.FindIndex(demands.Goals, goal => goal.Home is not null);
        bool needsFitting = Fitting.IsNeeded(worker.Model);
        bool weighsClashes = worker.Model.MayClash && TieSearch.Suits(worker.Model);
        ClashWeighting? weighting = weighsClashes ? new ClashWeighting(worker) : null;
        return
        [
            worker.LeadsBounds ? new ExactPlan(worker) : null,
            needsFitting ? new Fitting(worker) : null,
            demands.Loss is null ? null : new Annealing(worker, weighting),
            weighting,
            worker.LeadsBounds && ExactMoves.Suits(demands) ? new ExactMoves(worker) : null,
            homeRank < 0 ? null : new Keeping(worker, homeRank),
            demands.HasSoftGoals ? new SoftGoalAnnealing(worker) : null,
            worker.LeadsBounds && needsFitting ? new PlanRefutation(worker) : null,
            worker.LeadsBounds && !worker.Model.RulePrice.IsFree ? new Spanning(worker) : null,
            worker.LeadsBounds && demands.OneOf is not null ? new ChoiceBound(worker) : null,
        ];
    }

    /// <summary>About the memory that these searches take on one worker.</summary>
    public static long BytesPerWorker(SolveContext context)
    {
        if (!context.Demands.NeedsPlan)
            return 0;
        int colors = context.Model.ColorsToTry(context.Best.Lossless, context.Best.PlanFloor);

        // Annealing has a table of costs. The tabu searches have one of barred moves too, and keeping that of its goal.
        int tables = context.Demands.Loss is null ? 0 : 1;
        tables += Fitting.IsNeeded(context.Model) || context.Model.MayClash ? 2 : 0;
        tables += context.Demands.HasSoftGoals ? 3 : 0;
        return MoveEvaluator.Fits(context.Model, colors) ? tables * MoveEvaluator.BytesFor(context.Model, colors) : 0;
    }
}
