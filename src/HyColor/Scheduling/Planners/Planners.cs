using HyColor.Search;

namespace HyColor.Scheduling;

/// <summary>The techniques of the portfolio that honor every demand.</summary>
internal static class Planners
{
    public static IReadOnlyList<string> Names { get; } = ["exact plan", "fitting", "annealing"];

    public static ITechnique?[] For(Worker worker) => !worker.Context.Demands.NeedsPlan ? [] :
    [
        worker.LeadsBounds ? new ExactPlan(worker) : null,
        Fitting.IsNeeded(worker.Model) ? new Fitting(worker) : null,
        worker.Model.LossPrice.IsFree ? null : new Annealing(worker),
    ];

    /// <summary>About the memory that these searches take on one worker.</summary>
    public static long BytesPerWorker(SolveContext context)
    {
        if (!context.Demands.NeedsPlan)
            return 0;
        int colors = context.Model.ColorsToTry(context.Best.Whole, context.Best.Floor);
        return MoveEvaluator.Fits(context.Model, colors) ? MoveEvaluator.BytesFor(context.Model, colors) : 0;
    }
}
