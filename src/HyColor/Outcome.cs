using HyColor.Problems;
using HyColor.Verification;
using static System.FormattableString;

namespace HyColor;

/// <summary>Turns a finished job into a result, once the checker has passed it.</summary>
internal static class Outcome
{
    private const int MaxNamedItems = 8;

    /// <exception cref="InvalidOperationException">The coloring or the bound is wrong, which is a bug.</exception>
    public static ColoringResult Of(ColoringProblem problem, Job job)
    {
        (ColoringOptions options, Proof proof) = (job.Options, job.Proof);
        var certificate = new Certificate
        {
            Problem = problem.Kind,
            IsComplement = problem.IsComplement,
            IsConstrained = options.IsConstrained,
            LowerBound = proof.Value == Proof.Endless ? null : proof.Value,
            Clique = proof.Clique,
            Subgraph = proof.Subgraph,
        };
        if (FaultIn(problem, job, certificate) is { } fault)
            throw new InvalidOperationException($"A result failed its check, which is a bug in HyColor. {fault}");

        ColoringStatus status =
            proof.Value == Proof.Endless || proof.Value > options.TargetColors ? ColoringStatus.Impossible
            : job.Colors is null || job.ColorCount > options.TargetColors ? ColoringStatus.Undecided
            : job.ColorCount == proof.Value ? ColoringStatus.Optimal
            : ColoringStatus.Feasible;
        return new ColoringResult(job.Colors, job.Colors is null ? 0 : job.ColorCount, certificate, options.Weights)
        {
            Status = status,
            Reason = status switch
            {
                ColoringStatus.Impossible => WhyImpossible(problem, proof, options),
                ColoringStatus.Undecided when job.Colors is null =>
                    "No coloring that keeps to the pins and lists was found, and none was ruled out.",
                ColoringStatus.Undecided => Invariant($"No {options.TargetColors}-coloring was found or ruled out."),
                _ => null,
            },
            Warnings = job.Run.Warnings,
            Steps = job.Steps,
            TimeToBest = job.Steps.Find(step => step.ColorCount == job.ColorCount)?.Elapsed ?? job.Run.Elapsed,
            Work = job.Work,
            Core = job.Core,
        };
    }

    private static string? FaultIn(ColoringProblem problem, Job job, Certificate certificate)
    {
        if (job.Colors is { } colors)
        {
            Verdict verdict = ColoringCheck.Check(problem, colors, job.Options);
            if (!verdict.IsAccepted || verdict.ColorCount != job.ColorCount || job.ColorCount < job.Proof.Value)
                return verdict.IsAccepted ? "The number of colors is wrong." : verdict.Reason;
        }

        return RefutationCheck.Fault(problem, certificate, job.Options, job.Proof.Refutation);
    }

    private static string WhyImpossible(ColoringProblem problem, Proof proof, ColoringOptions options)
    {
        int[] items = proof.Subgraph ?? proof.Clique;
        List<string> names = [.. items.Take(MaxNamedItems).Select(problem.Describe)];
        if (items.Length > MaxNamedItems)
            names.Add(Invariant($"{items.Length - MaxNamedItems:N0} more"));
        string named = names.Count == 1 ? names[0] : $"{string.Join(", ", names[..^1])} and {names[^1]}";
        if (proof.Value == Proof.Endless)
            return $"No coloring exists: the pins and lists cannot all be kept for {named}.";

        string cause = proof.Subgraph is null && items.Length > 1 ? $"{named} all conflict with each other"
            : Invariant($"it takes {proof.Value} to color {named}")
                + (options.IsConstrained ? " under the pins and lists" : "");
        return Invariant($"No {options.TargetColors}-coloring exists: {cause}.");
    }
}
