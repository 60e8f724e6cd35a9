using HyColor.Construction;
using HyColor.Model;
using HyColor.Search;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>
/// The one way into the solver, for every problem: a first answer without the conflict graph, the search on that graph
/// if it is needed and affordable, and then the balance. A first coloring is finished even when the time is over.
/// </summary>
internal static class Solver
{
    /// <summary>
    /// The color of each unit, if there is an answer, and what is known about it. Nothing is checked yet.
    /// </summary>
    /// <param name="context">The call.</param>
    /// <param name="start">The caller's color for each unit, which may be partial or improper.</param>
    public static (int[]? Colors, Incumbent Best) Solve(SolveContext context, int[]? start)
    {
        (UnitProblem problem, Demands demands) = (context.Problem, context.Demands);
        var best = new Incumbent(demands) { OnStep = context.Report };
        if (demands.WantsBalance)
            Balancing.ReserveTime(problem, context.Clock);

        // Clashes can be weighed only on the graph, so there it belongs to the first answer.
        Adjacency? graph = demands.Relax == Relaxation.Clashes ? ConflictGraphGate.Build(context) : null;
        try
        {
            bool isPlain = ConflictGraphGate.IsGiven(problem) && problem.Lists.IsEmpty && !demands.NeedsPlan;
            if (!isPlain)
                new GraphFreeOpening(context, best).Play(start);
            if ((isPlain || !best.IsSettled) && (graph ?? ConflictGraphGate.TryBuild(context, best)) is { } conflicts)
                Search(context, best, conflicts, isPlain ? start : null);
            else if (best.ColorCount > best.Bound.Value && demands.OneOf is null && ConflictGraphGate.IsGiven(problem))
                CoreOpening.OfferFirstClique(best, problem.Conflicts.GivenGraph!, context.Options.Seed);
        }
        catch (OutOfMemoryException) when (best.ColorCount is not null)
        {
            context.Warn(SolveContext.ShortOfMemory);
        }

        int[]? colors = best.ColorCount is null ? null : best.Plan?.Colors ?? best.Coloring.Colors;
        return (colors is not null && demands.WantsBalance ? Balance(context, best, colors) : colors, best);
    }

    private static void Search(SolveContext context, Incumbent best, Adjacency graph, int[]? start)
    {
        CoreOpening opening = CoreOpening.Play(context, best, graph, start);
        if (!best.IsSettled && !context.Clock.IsOver
            && context.Options.Algorithm is ColoringAlgorithm.Auto or ColoringAlgorithm.HyColor)
            CoreSearch.Run(context, best, graph, opening);
    }

    private static int[] Balance(SolveContext context, Incumbent best, int[] colors)
    {
        try
        {
            int[] even = Balancing.Balance(context.Problem, colors, context.Options.Seed, context.Clock);
            if (context.Rules is { } rules)
            {
                Plan? plan = rules.Measure(even);
                best.Offer(plan, "balance");
                return plan is null || best.Plan!.IsBetterThan(plan) ? colors : even;
            }

            Coloring coloring = context.Problem.Lists.IsEmpty ? Coloring.Compacted(even) : ListGreedy.AsColoring(even)!;
            best.Offer(coloring, "balance");
            return coloring.Colors;
        }
        catch (OutOfMemoryException)
        {
            context.Warn("There is too little memory to balance the classes.");
            return colors;
        }
    }
}
