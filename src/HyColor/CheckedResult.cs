using HyColor.Model;
using HyColor.Scheduling;
using HyColor.Verification;
using static System.FormattableString;

namespace HyColor;

/// <summary>
/// Turns what the solver found into a result in the problem's own items, once the checker has passed it.
/// </summary>
internal static class CheckedResult
{
    /// <exception cref="InvalidOperationException">The coloring or the bound is wrong, which is a bug.</exception>
    public static ColoringResult Of(SolveContext context, int[]? unitColors, Incumbent best)
    {
        (UnitProblem problem, Demands demands) = (context.Problem, context.Demands);
        int[]? colors = unitColors is null ? null : problem.ToItemColors(unitColors);
        Verdict? coloring = colors is null ? null : Passed(ColoringCheck.Check(problem.Items, demands, colors));
        (Claim claim, string proof) = CheckedBound.ClaimOf(context, best.Bound);
        int bound = claim.Certificate.LowerBound ?? Demands.Endless;
        if (coloring is not null && (coloring.ColorCount != best.ColorCount || bound == Demands.Endless
            || (coloring.GivenUp.Count == 0 && coloring.ColorCount < bound)))
            Passed(Verdict.Rejected($"The number of colors is wrong."));

        bool isRuledOut = bound == Demands.Endless || (bound > demands.Goal && demands.Relax == Relaxation.None);
        ColoringStatus status =
            coloring?.GivenUp.Count > 0 ? ColoringStatus.Relaxed
            : isRuledOut ? ColoringStatus.Impossible
            : coloring is null || coloring.ColorCount > demands.Goal ? ColoringStatus.Undecided
            : coloring.ColorCount == bound ? ColoringStatus.Optimal
            : ColoringStatus.Feasible;
        ColoringProgress? last = context.Steps.Count == 0 ? null : context.Steps[^1];
        return new ColoringResult(colors, coloring?.ColorCount ?? 0, claim.Certificate, demands.Weights)
        {
            Status = status,
            Proof = proof,
            Reason = status switch
            {
                ColoringStatus.Impossible => Impossibility.Explain(claim, problem.InnerConflicts),
                ColoringStatus.Undecided when colors is null =>
                    $"No coloring that keeps to {demands.Name} was found, and none was ruled out.",
                ColoringStatus.Undecided => Invariant($"No {demands.Goal}-coloring was found or ruled out."),
                _ => null,
            },
            GivenUp = coloring?.GivenUp ?? [],
            Palette = demands.Palette,
            Warnings = context.Warnings,
            TimeToBest = context.Steps
                .Find(step => step.ColorCount == best.ColorCount && step.GivenUp == last!.GivenUp)?.Elapsed
                ?? context.Clock.Elapsed,
            Work = context.Work,
        };
    }

    public static Verdict Passed(Verdict verdict) => verdict.IsAccepted
        ? verdict
        : throw new InvalidOperationException(
            $"A result failed its check, which is a bug in HyColor. {verdict.Reason}");
}
