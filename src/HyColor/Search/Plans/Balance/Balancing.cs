using HyColor.Construction;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// Evens out the weights of the classes, with no new color, no broken rule and no loss in a goal that ranks higher.
/// Single units move to a lighter class while they can, and then <see cref="ChainBalancing"/> takes over. It needs
/// neither a table nor the conflict graph, and its work is bounded, so it suits problems of any size.
/// </summary>
internal sealed class Balancing
{
    /// <summary>The work that is done even when the time is up: the balance is part of what was asked for.</summary>
    private const long AssuredWork = 30 * Budget.Millisecond;
    private const int WorkPerStep = 3;

    /// <summary>With very many classes, each unit looks only at the next few.</summary>
    private const int MinProbes = 64;

    private readonly PlanModel model;
    private readonly MoveEvaluator moves;
    private readonly TradeRules trades;
    private readonly PartialColoring conflicts;
    private readonly Budget budget;
    private readonly int probes;
    private int nextProbe;

    private Balancing(PlanModel model, Solution solution, Clock clock)
    {
        this.model = model;
        moves = new MoveEvaluator(model, solution.Count);
        trades = new TradeRules(model, moves, model.Demands.Goals[^1]);

        // A large group keeps a bit per color, which holds only while no two of its items share one.
        conflicts = new PartialColoring(model.MayClash ? Conflicts.Of(model.Graph) : model.Problem.Conflicts);
        int[] colors = solution.Colors;
        for (int unit = 0; unit < colors.Length; unit++)
        {
            if (colors[unit] != Coloring.None)
                moves.Put(unit, colors[unit]);
            conflicts.Set(unit, colors[unit]);
        }

        probes = (int)Math.Min(solution.Count, MinProbes + AssuredWork / WorkPerStep / (colors.Length + 1));
        budget = new Budget(WorkFor(model.Problem), () => budget!.Spent > AssuredWork && clock.IsPastLimit).AllowAll();
    }

    /// <summary>
    /// Makes the search leave time for the balance: what it is likely to take, and at most a quarter.
    /// </summary>
    public static void ReserveTime(UnitProblem problem, Clock clock)
    {
        if (clock.TimeLeft is TimeSpan left)
            clock.Reserve(TimeSpan.FromTicks(Math.Min(WorkFor(problem) / TimeSpan.NanosecondsPerTick, left.Ticks / 4)));
    }

    /// <summary>A more even copy of the colors. A unit without a color stays so, and no clash is added.</summary>
    public static int[] Balance(PlanModel model, Solution solution, int seed, Clock clock) =>
        new Balancing(model, solution, clock).Run(seed, clock);

    private static long WorkFor(UnitProblem problem) =>
        200 * Budget.Millisecond + 10 * WorkPerStep * (problem.Conflicts.Size + (long)MinProbes * problem.Count);

    private int[] Run(int seed, Clock clock)
    {
        // The first pass does most of the good, and is finished like a first coloring.
        bool hasMoved = MoveUnits(() => clock.IsCanceled);
        while (hasMoved && budget.HasLeft)
            hasMoved = MoveUnits(() => !budget.HasLeft);
        return budget.HasLeft && !trades.AreClassesEven
            ? new ChainBalancing(model, moves, trades, budget).Run(new Rng(seed))
            : moves.Colors;
    }

    /// <summary>Moves each unit to the lightest class that it fits, if that helps. Returns whether any moved.</summary>
    private bool MoveUnits(Func<bool> mustStop)
    {
        bool hasMoved = false;
        for (int unit = 0; unit < moves.Colors.Length && !mustStop(); unit++)
        {
            if (moves.Colors[unit] == Coloring.None || moves.WeightOf(unit) == 0)
                continue;
            int color = LightestClassFor(unit);
            if (color == moves.Colors[unit])
                continue;
            conflicts.Set(unit, color);
            moves.Move(unit, color);
            hasMoved = true;
        }

        return hasMoved;
    }

    private int LightestClassFor(int unit)
    {
        ClassLoads loads = moves.Loads;
        int own = moves.Colors[unit];
        int best = own;
        double lightest = loads[own] - moves.WeightOf(unit) - trades.Tolerance;
        int[]? list = model.Problem.Lists[unit];
        int candidates = list?.Length ?? probes;
        long steps = candidates;
        bool isInView = false;
        for (int i = candidates - 1; i >= 0; i--)
        {
            int color = list?[i] ?? NextProbe();
            if (color >= loads.Count || loads[color] >= lightest || !loads.HasRoom(color, moves.WeightOf(unit)))
                continue;
            if (!isInView)
                steps += conflicts.View(unit);
            isInView = true;
            if (!conflicts.IsFree(color) || !trades.Allow([unit], own, color))
                continue;
            best = color;
            lightest = loads[color];
        }

        budget.Spend(WorkPerStep * steps);
        return best;
    }

    private int NextProbe()
    {
        nextProbe = nextProbe + 1 == moves.ColorCount ? 0 : nextProbe + 1;
        return nextProbe;
    }
}
