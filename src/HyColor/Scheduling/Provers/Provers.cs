using HyColor.Model;

namespace HyColor.Scheduling;

/// <summary>The techniques of the portfolio that raise the bound, and those that share their findings.</summary>
internal static class Provers
{
    public static IReadOnlyList<string> Names { get; } =
        ["exact search", "weights", "exact clique", "clique search", "SAT", "extraction", "lists"];

    /// <summary>One color less than the best, or the target if that is lower, since only its answer counts.</summary>
    public static int DecidingColors(Worker worker) => Math.Min(worker.TargetColors, worker.Context.Demands.MostColors);

    /// <summary>One thread is enough for most of them.</summary>
    public static ITechnique?[] For(Worker worker)
    {
        var exactClique = new ExactClique(worker);
        var shared = new SharedWeights();
        WeightBound? weights = worker.LeadsBounds && !worker.Context.Options.Without.Contains("weights")
            ? new WeightBound(worker, shared)
            : null;
        ISatSolver? solver = worker.Context.Options.SatSolver;
        ListPropagation? propagation = worker.LeadsBounds && !worker.Lists.IsEmpty ? new(worker) : null;
        return
        [
            worker.LeadsBounds ? new ExactSearch(worker) : null,
            weights,
            worker.LeadsBounds ? exactClique : null,
            worker.LeadsBounds ? new CliqueSearch(worker, exactClique) : null,
            solver is null ? null : new Refutation(worker, solver, ColorLists.None, () => weights?.IsRising == true),
            worker.Lists.IsEmpty ? new Extraction(worker, shared) : null,
            propagation,
            solver is null || propagation is null
                ? null
                : new Refutation(worker, solver, worker.Lists, () => !propagation.HasFailedLongAgo),
        ];
    }
}
