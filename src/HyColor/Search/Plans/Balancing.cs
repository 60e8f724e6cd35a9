using HyColor.Construction;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// Evens out the weights of the classes, with no new color and within the lists. Single items move to a lighter
/// class while they can, and then <see cref="ChainBalancing"/> takes over. The spread never grows, and the work is
/// bounded, so it always ends.
/// </summary>
internal static class Balancing
{
    /// <summary>The work that is done even when the time is up: the balance is part of what was asked for.</summary>
    private const long AssuredWork = 30 * Budget.Millisecond;

    private const int WorkPerStep = 3;
    private const int MinProbes = 64;

    /// <summary>
    /// Makes the search leave time for the balance: what it is likely to take, and at most a quarter.
    /// </summary>
    public static void ReserveTime(UnitProblem problem, Clock clock)
    {
        if (clock.TimeLeft is TimeSpan left)
            clock.Reserve(TimeSpan.FromTicks(Math.Min(WorkFor(problem) / TimeSpan.NanosecondsPerTick, left.Ticks / 4)));
    }

    /// <summary>A more even copy of the colors. A unit without a color stays so, and no clash is added.</summary>
    public static int[] Balance(UnitProblem problem, int[] colors, int seed, Clock clock)
    {
        var coloring = new PartialColoring(ConflictsOf(problem));
        var loads = new ClassLoads(problem, colors);
        for (int item = 0; item < colors.Length; item++)
            coloring.Set(item, colors[item]);

        Budget budget = null!;
        budget = new Budget(WorkFor(problem), () => budget.Spent > AssuredWork && clock.IsPastLimit);
        budget.AllowAll();

        // The first pass does most of the good, and is finished like a first coloring.
        bool hasMoved = MoveItems(coloring, problem.Lists, loads, budget, () => clock.IsCanceled);
        while (hasMoved && budget.HasLeft)
            hasMoved = MoveItems(coloring, problem.Lists, loads, budget, () => !budget.HasLeft);

        return budget.HasLeft && !loads.AreEven()
            ? new ChainBalancing(problem.Conflicts, problem.Lists, coloring.Colors, loads, budget).Run(new Rng(seed))
            : coloring.Colors;
    }

    /// <summary>A large group keeps a bit per color, which holds only while no two of its items share one.</summary>
    private static Conflicts ConflictsOf(UnitProblem problem) =>
        problem.Demands.Relax == Relaxation.Clashes && problem.Conflicts.GivenGraph is null
            ? Conflicts.Of(ConflictGraph.Build(problem.Conflicts))
            : problem.Conflicts;

    private static long WorkFor(UnitProblem problem) =>
        200 * Budget.Millisecond + 10 * WorkPerStep * (problem.Conflicts.Size + (long)MinProbes * problem.Count);

    /// <summary>Moves each item to the lightest class that it fits, if that helps. Returns whether any moved.</summary>
    private static bool MoveItems(
        PartialColoring coloring, ColorLists lists, ClassLoads loads, Budget budget, Func<bool> mustStop)
    {
        int[] colors = coloring.Colors;
        bool hasMoved = false;

        // With very many classes, each item looks only at the next few.
        int probes = (int)Math.Min(loads.Count, MinProbes + AssuredWork / WorkPerStep / (colors.Length + 1));
        for (int item = 0, next = 0; item < colors.Length && !mustStop(); item++)
        {
            if (colors[item] == Coloring.None)
                continue;

            int[]? list = lists[item];
            int own = colors[item], best = own;
            double weight = loads.WeightOf(item), lightest = loads[own] - weight - loads.Tolerance;
            long steps = list?.Length ?? probes;
            bool isInView = false;
            for (int i = weight > 0 ? (int)steps - 1 : -1; i >= 0; i--)
            {
                int color = list?[i] ?? (next = next + 1 == loads.Count ? 0 : next + 1);
                if (color >= loads.Count || loads[color] >= lightest || !loads.HasRoom(color, weight))
                    continue;
                if (!isInView)
                    steps += coloring.View(item);
                isInView = true;
                if (coloring.IsFree(color))
                    (best, lightest) = (color, loads[color]);
            }

            budget.Spend(WorkPerStep * steps);
            if (best == own)
                continue;
            coloring.Set(item, best);
            loads.Shift(own, best, weight);
            hasMoved = true;
        }

        return hasMoved;
    }
}
