
namespace HyColor.Scheduling;

/// <summary>The techniques of the portfolio that honor every demand.</summary>
internal static class Planners
{
    public static IReadOnlyList<string> Names { get; } = ["exact plan", "fitting", "annealing"];

    public static ITechnique?[] For(Worker worker) => worker.Context.Rules is not { } rules ? [] :
    [
        worker.LeadsBounds ? new ExactPlan(worker, rules) : null,
        rules.Demands.LimitsClasses ? new Fitting(worker, rules) : null,
        rules.Demands.Relax == Relaxation.None ? null : new Annealing(worker, rules),
    ];
}
