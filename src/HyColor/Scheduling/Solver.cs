using HyColor.Bounds;
using HyColor.Model;
using HyColor.Search;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>
/// The one way into the solver, for every problem: a first answer without the conflict graph, the search on that graph
/// if it is needed and affordable, and then the balance. A first coloring is finished even when the time is over.
/// The problems of derivatives have no conflict graph, and go on to <see cref="DerivativeSolver"/>.
/// </summary>
internal static class Solver
{
    /// <summary>The best solution, if there is one. The bound is in the context. Nothing is checked yet.</summary>
    /// <param name="context">The call.</param>
    /// <param name="start">The caller's color for each unit, which may be partial or improper.</param>
    public static Solution? Solve(SolveContext context, int[]? start)
    {
        if (context.Problem.Items.Entries is { } entries)
            return DerivativeSolver.Solve(context, entries, start);

        Demands demands = context.Demands;
        if (context.Options.Algorithm == ColoringAlgorithm.HyColor && !CoreSearch.RunsThePaper(context))
        {
            context.Warn(
                "The paper's algorithm knows no pins, lists or other such demands, "
                + "so the default search took its place.");
        }

        if (PairFreeOpening.TryAnswer(context, out Solution? unsearched))
            return unsearched;
        if (demands.WantsBalance)
            Balancing.ReserveTime(context.Problem, context.Clock);
        Solution? first = null;
        try
        {
            (Adjacency Graph, CoreOpening Opening)? opened = Open(context, start);
            first = context.Best.Solution;
            if (opened is var (graph, opening) && ShouldSearch(context))
                CoreSearch.Run(context, graph, opening);
            context.Best.OfferInstead(context.Model.Completed(context.Best.Solution), "BF-Rule");
            context.Best.Offer(CliqueSpan.Of(context.Model, context.Best.Bound.Clique), "span");
        }
        catch (OutOfMemoryException) when (context.Best.Solution is not null)
        {
            context.Warn(SolveContext.ShortOfMemory);

            // A coloring of the core alone would need yet more memory to be extended, so the first one stands in.
            if (context.Best.Solution.IsDeferred)
                return first;
        }

        if (demands.WantsBalance && context.Best.Solution is { } solution)
            Balance(context, solution);
        return context.Best.Solution;
    }

    public static bool ShouldSearch(SolveContext context)
    {
        bool isSearching = context.Options.Algorithm is ColoringAlgorithm.Auto or ColoringAlgorithm.HyColor;
        return !context.Best.IsSettled && !context.Clock.IsOver && isSearching;
    }

    /// <summary>Makes a first answer and bound. Gives the conflict graph and its cores, if they were made.</summary>
    private static (Adjacency, CoreOpening)? Open(SolveContext context, int[]? start)
    {
        Incumbent best = context.Best;
        Adjacency? graph = context.Demands.NeedsConflictGraph ? ConflictGraphGate.Build(context) : null;
        bool isGiven = ConflictGraphGate.IsGiven(context.Problem);
        bool isPlain = isGiven && context.Problem.Lists.IsEmpty && !context.Demands.NeedsPlan;
        if (!isPlain)
            new GraphFreeOpening(context).Play(start);
        if (isPlain || !best.IsSettled)
        {
            graph ??= ConflictGraphGate.TryBuild(context);
            return graph is null ? null : (graph, CoreOpening.Play(context, graph, isPlain ? start : null));
        }

        // The target is met, and a quick clique may show that the answer is optimal too.
        if (isGiven && best.ColorCount > best.Bound.Value && context.Demands.OneOf is null)
            CoreOpening.OfferFirstClique(context, context.Problem.Conflicts.GivenGraph!);
        return null;
    }

    private static void Balance(SolveContext context, Solution solution)
    {
        try
        {
            int[] even = Balancing.Balance(context.Model, solution, context.Options.Seed, context.Clock);
            context.Best.OfferInstead(context.Model.Measure(even), "balance");
        }
        catch (OutOfMemoryException)
        {
            context.Warn("There is too little memory to balance the classes.");
        }
    }
}
