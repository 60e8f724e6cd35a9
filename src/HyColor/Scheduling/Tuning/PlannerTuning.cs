using HyColor.Execution;

namespace HyColor.Scheduling;

/// <summary>
/// How much of a thread's work each search for a plan gets, on the scale of <see cref="ColorerTuning"/>.
/// </summary>
internal static class PlannerTuning
{
    /// <summary>Who asks for the least bad plan mostly has too few colors, so the plain searches get little.</summary>
    public const double LossShare = 30;

    /// <summary>Fitting leads while the rules cost colors beyond those of the conflicts.</summary>
    public const double LeadingFittingShare = 24;

    /// <summary>
    /// It trails while the plain searches still lack the colors, since those may be all that it takes.
    /// </summary>
    public const double TrailingFittingShare = 3;

    /// <summary>The exact search ends the run if it ends itself, and its tries are bounded.</summary>
    public const double ExactPlanShare = 8;

    /// <summary>A first try at fitting gets so much work for each entry and unit.</summary>
    public const long FirstFittingWorkPerEntry = 2000;

    /// <summary>Each further try gets so many times the work, since restarts help only while they are cheap.</summary>
    public const double FittingWorkGrowth = 1.5;

    /// <summary>A repair of the earlier coloring mostly beats any other plan, so it leads from the start.</summary>
    public const double KeepingShare = 40;

    /// <summary>Spacing gains from every move that it can make, so it takes nearly all once it is its turn.</summary>
    public const double SpacingShare = 200;

    /// <summary>
    /// In the first half of a run it waits for the goals that rank higher, since their gains undo its own.
    /// </summary>
    public const double EarlySpacingShare = 2;

    /// <summary>A try at proving the moves least cannot be paused, so it gets no more.</summary>
    public const long MaxExactMovesWork = 512 * Budget.Millisecond;

    /// <summary>
    /// The part of <see cref="LossShare"/> that annealing leaves to weights that adapt. They beat it by far while most
    /// units are in no clash, and are a little behind where most are in one.
    /// </summary>
    public static double ClashWeightingShare(bool areClashesFew) => (areClashesFew ? 0.9 : 0.3) * LossShare;

    /// <summary>Each further move multiplies the tree, so a proof comes soon or never.</summary>
    public static double ExactMovesShare(long spent) => KeepingShare / (1 + spent / (200.0 * Budget.Millisecond));

    /// <summary>Its set-up cannot be paused, so fitting has a head start. Its cliques come soon or never.</summary>
    public static double ChoiceBoundShare(Worker worker, long fruitless) => worker.Budget.Spent < Budget.Millisecond
        ? 0
        : LeadingFittingShare / (1 + fruitless / (10.0 * Budget.Millisecond));

    /// <summary>
    /// Clause learning is strong on distances and orders, and gets more than fitting there for a second or so. Loads
    /// and choices call for counting, at which it is weak, so those get only a short look.
    /// </summary>
    public static double PlanRefutationShare(Worker worker, long spent)
    {
        if (worker.Model.RulePrice.IsFree)
            return TrailingFittingShare / (1 + spent / (100.0 * Budget.Millisecond));
        double seconds = spent / (1000.0 * Budget.Millisecond);
        return 2 * LeadingFittingShare / (1 + seconds * seconds * seconds);
    }
}
