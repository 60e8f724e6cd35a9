using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>
/// Gives each of the <see cref="StricterProblems"/> a part of the limit, in a call of its own to the solver. A run ends
/// early once its bound shows that it cannot win, which one dense row does at once.
/// </summary>
internal static class StricterRuns
{
    /// <summary>The plain searches find a stencil's pattern within this part of the limit, or seldom at all.</summary>
    private const double PlainPart = 0.2;

    /// <summary>Star coloring rarely beats the acyclic search, except by such a pattern.</summary>
    private const double StarPart = 0.1;

    /// <summary>Stands in for the limit of a call that has none.</summary>
    private static readonly TimeSpan LongRun = TimeSpan.FromMinutes(1);

    public static void Play(SolveContext context, EntryGraph entries)
    {
        // A first star coloring would double the wait for a huge acyclic one, which is nearly always far better.
        if (entries.IsAcyclic && context.IsOver && entries.Graph.EntryCount >= Thresholds.Current.HugeEntries)
            return;

        foreach ((ItemKind problem, int firstItem) in StricterProblems.Of(context.Problem.Items, context.Plain.Count))
        {
            if (!context.Best.IsSettled && problem.LargestGroup().Length < context.Plain.Count)
                Run(context, entries, problem, firstItem);
        }
    }

    private static void Run(SolveContext context, EntryGraph entries, ItemKind problem, int firstItem)
    {
        using CancellationTokenSource stop = context.Clock.NewSignal();
        ColoringOptions options = OptionsFor(context, entries.IsAcyclic ? StarPart : PlainPart);
        var clock = new Clock(options.EffectiveTimeLimit, stop.Token);
        var units = new UnitProblem(problem, new Demands(problem, options));
        var run = new SolveContext(units, clock, new StopWhenDone(context, stop));

        // Saves come by the clock, so under a work limit what they offer would keep the run from repeating.
        if (context.Checkpoints is not null && context.WorkLeft is null)
            run.Checkpoints = new Checkpoints(context.Options.CheckpointInterval, clock, (found, _) => Offer(found));

        Offer(Solver.Solve(run, start: null));
        context.Work += run.Work;

        void Offer(Solution? found)
        {
            if (found is null)
                return;
            int[] colors = Coloring.Blank(entries.ItemCount);
            found.Colors.CopyTo(colors, firstItem);
            context.OfferPlain(entries.Numbered(colors), ProblemNames.Of(problem.Kind));
        }
    }

    /// <summary>Under a work limit, the time only ends a run and never sets its length.</summary>
    private static ColoringOptions OptionsFor(SolveContext context, double part)
    {
        TimeSpan? left = context.Clock.TimeLeft is { Ticks: < 0 } ? TimeSpan.Zero : context.Clock.TimeLeft;
        return new ColoringOptions
        {
            TimeLimit = context.WorkLeft is null ? part * (left ?? LongRun) : left,
            WorkLimit = (long?)(part * context.WorkLeft),
            Seed = context.Options.Seed,
            Threads = context.Options.Threads,
            Algorithm = context.Options.Algorithm is ColoringAlgorithm.HyColor ? default : context.Options.Algorithm,
        };
    }

    /// <summary>Ends a run that cannot win, or that has answered the whole call.</summary>
    private sealed class StopWhenDone(SolveContext context, CancellationTokenSource stop) : IProgress<ColoringProgress>
    {
        public void Report(ColoringProgress value)
        {
            if (value.LowerBound >= context.Plain.Count || value.ColorCount <= context.Best.Floor)
                stop.Cancel();
        }
    }
}
