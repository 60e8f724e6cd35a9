using HyColor.Model;
using HyColor.Scheduling;
using HyColor.Verification;
using static System.FormattableString;

namespace HyColor;

/// <summary>
/// Turns what the solver found into results in the problem's own items, once the checker has passed them. A long run
/// asks many times, so a bound that has been checked is remembered.
/// </summary>
internal sealed class CheckedResult(SolveContext context)
{
    private readonly Demands demands = context.Demands;
    private (Bound Bound, Claim Claim, string Proof)? lastBound;

    public static Verdict Passed(Verdict verdict) => verdict.IsAccepted
        ? verdict
        : throw new InvalidOperationException(
            $"A result failed its check, which is a bug in HyColor. {verdict.Reason}");

    /// <exception cref="InvalidOperationException">The coloring or the bound is wrong, which is a bug.</exception>
    public ColoringResult Of(Solution? solution, Bound bound)
    {
        UnitProblem problem = context.Problem;
        solution = context.Model.Completed(solution);
        int[]? colors = solution is null ? null : problem.ToItemColors(solution.Colors);
        Verdict? coloring = colors is null ? null : Passed(ColoringCheck.Check(problem.Items, context.Options, colors));
        (Claim claim, string proof) = ClaimOf(bound);
        int lowerBound = claim.Certificate.LowerBound ?? Demands.Endless;
        if (coloring is not null && (coloring.ColorCount != solution!.Count || Contradicts(coloring, lowerBound)))
            Passed(Verdict.Rejected($"The number of colors is wrong."));

        ColoringStatus status = StatusOf(solution, coloring, lowerBound);
        return new ColoringResult(colors, coloring?.ColorCount ?? 0, claim.Certificate, demands.Weights)
        {
            Status = status,
            Proof = proof,
            Reason = status switch
            {
                ColoringStatus.Impossible => Impossibility.Explain(claim, problem.InnerConflicts),
                ColoringStatus.Undecided when colors is null =>
                    $"No coloring that keeps to {demands.Name} was found, and none was ruled out.",
                ColoringStatus.Undecided => Invariant($"No {demands.MostColors}-coloring was found or ruled out."),
                _ => null,
            },
            GivenUp = coloring?.GivenUp ?? [],
            SpacingCost = coloring?.SpacingCost,
            ClosePairs = coloring?.ClosePairs ?? [],
            Moved = coloring?.Moved,
            Palette = demands.Palette,
            Warnings = context.Warnings(),
            TimeToBest = context.TimeToBest ?? context.Clock.Elapsed,
            Work = context.Work,
        };
    }

    private static bool Contradicts(Verdict coloring, int lowerBound) =>
        lowerBound == Demands.Endless || (coloring.GivenUp.Count == 0 && coloring.ColorCount < lowerBound);

    private (Claim Claim, string Proof) ClaimOf(Bound bound)
    {
        if (lastBound is { } last && ReferenceEquals(last.Bound, bound))
            return (last.Claim, last.Proof);
        (Claim claim, string proof) = CheckedBound.ClaimOf(context, bound);
        lastBound = (bound, claim, proof);
        return (claim, proof);
    }

    private ColoringStatus StatusOf(Solution? solution, Verdict? coloring, int lowerBound)
    {
        if (coloring?.GivenUp.Count > 0)
            return ColoringStatus.Relaxed;
        if (lowerBound == Demands.Endless || (lowerBound > demands.MostColors && demands.Relax == Relaxation.None))
            return ColoringStatus.Impossible;
        if (coloring is null || coloring.ColorCount > demands.MostColors)
            return ColoringStatus.Undecided;
        bool isOptimal = demands.HasSoftGoals
            ? context.Best.IsEveryGoalLeast(solution!, lowerBound)
            : coloring.ColorCount == lowerBound;
        return isOptimal ? ColoringStatus.Optimal : ColoringStatus.Feasible;
    }
}
