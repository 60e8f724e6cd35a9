using HyColor.Model;
using HyColor.Search;

namespace HyColor.Scheduling;

/// <summary>The techniques of the portfolio that honor every demand.</summary>
internal static class Planners
{
    public static IReadOnlyList<string> Names { get; } =
    [
        "exact plan", "fitting", "annealing", "clash weighting", "exact moves", "keeping", "spacing", "plan SAT",
        "span", "two cliques",
    ];

    public static ITechnique?[] For(Worker worker)
    {
        Demands demands = worker.Context.Demands;
        if (!demands.NeedsPlan)
            return [];
        int homeRank = Array.FindIndex(demands.Goals, goal => goal.Home is not null);
        bool needsFitting = Fitting.IsNeeded(worker.Model);
        ClashWeighting? weighting = ClashWeighting.Suits(worker.Model) ? new ClashWeighting(worker) : null;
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
        PlanModel model = context.Model;
        int colors = model.ColorsToTry(context.Best.Lossless, context.Best.PlanFloor);
        if (!MoveEvaluator.Fits(model, colors))
            return 0;
        bool mendsTies = TieSearch.Suits(model, colors);

        // Annealing has a table of costs. Fitting has one of barred moves too, and keeping adds that of its goal.
        int tables = context.Demands.Loss is null ? 0 : 1;
        tables += Fitting.IsNeeded(model) && !mendsTies ? 2 : 0;
        tables += context.Demands.HasSoftGoals ? 3 : 0;
        return tables * MoveEvaluator.BytesFor(model, colors) + (mendsTies ? TieSearch.BytesFor(model, colors) : 0);
    }
}
