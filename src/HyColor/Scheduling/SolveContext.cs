using HyColor.Execution;
using HyColor.Model;

namespace HyColor.Scheduling;

/// <summary>What all phases of one call share: the problem, the limits, and the record of steps and warnings.</summary>
internal sealed class SolveContext(
    UnitProblem problem, ColoringOptions options, Clock clock, IProgress<ColoringProgress>? progress)
{
    public const string ShortOfMemory =
        "Memory is short, so the search took a leaner path. The result may differ from that of a run with more.";

    public UnitProblem Problem => problem;

    public Demands Demands => problem.Demands;

    /// <summary>The rules of a plan, if the demands ask for more than a coloring within lists.</summary>
    public PlanRules? Rules { get; } = problem.Demands.NeedsPlan ? new PlanRules(problem) : null;

    public ColoringOptions Options => options;

    public Clock Clock => clock;

    /// <summary>
    /// Has the checker confirm a bound by weights now, since at the end the time for that could be lacking. Null if
    /// the budget ends first.
    /// </summary>
    public Func<Bound, Budget, Bound?> Confirm { get; init; } = (bound, _) => bound;

    public List<ColoringProgress> Steps { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>The work spent so far, per thread.</summary>
    public long Work { get; set; }

    public long? WorkLeft => options.WorkLimit is long limit ? Math.Max(0, limit - Work) : null;

    public bool IsOver => clock.IsOver || WorkLeft == 0;

    /// <summary>Records a warning, once however often it is given.</summary>
    public void Warn(string message)
    {
        lock (Warnings)
        {
            if (!Warnings.Contains(message))
                Warnings.Add(message);
        }
    }

    /// <summary>Records a step, if something in it is new. Before the first coloring is tried, bounds wait.</summary>
    public void Report(Incumbent best, string technique)
    {
        ColoringProgress? last = Steps.Count == 0 ? null : Steps[^1];
        (int? colors, int bound, double loss) = (best.ColorCount, best.Bound.Value, best.Plan?.Loss ?? 0);
        if (bound == Demands.Endless || (last is null ? colors is null && !best.HasTried
            : (colors, bound, loss) == (last.ColorCount, last.LowerBound, last.GivenUp)))
            return;

        Steps.Add(new ColoringProgress(clock.Elapsed, colors, bound, technique) { GivenUp = loss });
        progress?.Report(Steps[^1]);
    }
}
