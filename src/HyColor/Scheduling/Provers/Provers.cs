using HyColor.Bounds;
using HyColor.Model;

namespace HyColor.Scheduling;

/// <summary>The techniques of the portfolio that raise the bound, and those that share their findings.</summary>
internal static class Provers
{
    public static IReadOnlyList<string> Names { get; } =
        ["exact search", "weights", "exact clique", "clique search", "SAT", "extraction", "lists"];

    /// <summary>One color less than the best, or the target if that is lower, since only its answer counts.</summary>
    public static int DecidingColors(Worker worker) => Math.Min(worker.TargetColors, worker.Context.Demands.MostColors);

    /// <summary>Makes a thread's provers. Each answers only what the checker has confirmed.</summary>
    public static Func<Formula, IProver> CheckedProvers(Worker worker)
    {
        var source = new ProverSource(worker.Context.Options.SatSolver, worker.Context.Warn, worker.Stop);
        return formula => worker.Context.Checked(formula, source.For(formula));
    }

    /// <summary>One thread is enough for most of them.</summary>
    public static ITechnique?[] For(Worker worker)
    {
        var exactClique = new ExactClique(worker);
        var shared = new SharedWeights();
        WeightBound? weights = worker.LeadsBounds && worker.MayUse("weights") ? new(worker, shared) : null;
        Func<Formula, IProver> newProver = CheckedProvers(worker);
        ListPropagation? propagation = worker.LeadsBounds && !worker.Lists.IsEmpty ? new(worker) : null;
        return
        [
            worker.LeadsBounds ? new ExactSearch(worker) : null,
            weights,
            worker.LeadsBounds ? exactClique : null,
            worker.LeadsBounds ? new CliqueSearch(worker, exactClique) : null,
            new Refutation(worker, newProver, ColorLists.None, () => weights?.IsRising == true),
            worker.LeadsBounds ? new Probing(worker, newProver) : null,
            worker.Lists.IsEmpty ? new Extraction(worker, shared) : null,
            propagation,
            propagation is null
                ? null
                : new Refutation(worker, newProver, worker.Lists, () => !propagation.HasFailedLongAgo),
        ];
    }
}
