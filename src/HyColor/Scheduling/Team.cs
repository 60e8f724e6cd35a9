using HyColor.Execution;
using HyColor.Reduction;

namespace HyColor.Scheduling;

/// <summary>
/// Runs a strategy on several threads that share their best results. Under a time limit a thread shares after each
/// of its turns. Under a work limit all meet at counted points and share in a fixed order, so that the run repeats.
/// </summary>
internal sealed class Team : IDisposable
{
    /// <summary>Long enough that threads seldom wait for each other, and short enough to share news soon.</summary>
    private const long RoundWork = 20 * Budget.Millisecond;

    /// <summary>
    /// On a small core one thread begins alone: starting the others takes longer than most such runs.
    /// </summary>
    private const long SoloWork = 4 * Budget.Millisecond;

    private const long SoloEntries = 20_000;

    /// <summary>The least that a turn costs, so that idle turns use the budget up too.</summary>
    private const long TurnOverhead = 1000;

    private readonly SolveContext context;
    private readonly Incumbent shared;
    private readonly Worker[] workers;
    private readonly Action?[] turns;
    private readonly CancellationTokenSource stop;
    private readonly Barrier? rounds;
    private bool isLastRoundOver;

    public Team(SolveContext context, int threads, ReduRule reduced, Incumbent shared)
    {
        (this.context, this.shared, stop) = (context, shared, context.Clock.NewSignal());
        (workers, turns) = (new Worker[threads], new Action[threads]);
        for (int i = 0; i < threads; i++)
        {
            Budget budget = context.Clock.NewBudget(context.WorkLeft, () => stop.IsCancellationRequested);
            workers[i] = new Worker(
                context, i, reduced, shared.Fork(), budget, new Rng(context.Options.Seed, 1 + i), stop.Token)
            {
                LeadsBounds = i == threads - 1,
            };
        }

        rounds = context.WorkLeft is null ? null : new Barrier(threads, _ => EndRound());
    }

    /// <summary>The most work that a thread has spent.</summary>
    public long Work => workers.Max(worker => worker.Budget.Spent);

    /// <summary>Takes turns on every thread until the question is settled or the limit is reached.</summary>
    /// <param name="strategy">Given a worker, makes the action that takes one short turn.</param>
    public void Play(Func<Worker, Action> strategy)
    {
        Worker lead = workers[^1];
        if (lead.Reduced.Graph.EntryCount <= SoloEntries)
        {
            Guarded(lead, () =>
            {
                turns[^1] = strategy(lead);
                TakeTurns(lead, turns[^1] + (() => shared.Absorb(lead.Best)), SoloWork);
            });
            ShareAll();
            if (shared.IsSettled)
                return;
        }

        context.Clock.CancelAtLimit(stop);
        Slices.Run(workers.Length, i => Play(workers[i], strategy));
        ShareAll();
    }

    public void Dispose()
    {
        stop.Dispose();
        rounds?.Dispose();
    }

    private static bool CanGoOn(Worker worker) => !worker.Best.IsSettled && !worker.Budget.IsExhausted;

    private static void TakeTurns(Worker worker, Action takeTurn, long until)
    {
        while (CanGoOn(worker) && worker.Budget.Spent < until)
        {
            takeTurn();
            worker.Budget.Spend(TurnOverhead);
        }
    }

    private void Play(Worker worker, Func<Worker, Action> strategy)
    {
        bool hasFinished = false;
        try
        {
            Guarded(worker, () =>
            {
                Action takeTurn = turns[worker.Index] ?? strategy(worker);
                if (rounds is null)
                    PlayFreely(worker, takeTurn);
                else
                    PlayInRounds(worker, takeTurn, rounds);
                hasFinished = true;
                if (worker.Best.IsSettled)
                    stop.Cancel();
            });
        }
        catch
        {
            stop.Cancel();
            throw;
        }
        finally
        {
            if (!hasFinished)
                rounds?.RemoveParticipant();
        }
    }

    /// <summary>A thread that runs out of memory retires, and the others go on in what it leaves.</summary>
    private void Guarded(Worker worker, Action play)
    {
        try
        {
            play();
        }
        catch (OutOfMemoryException)
        {
            context.Warn(SolveContext.ShortOfMemory);
            worker.Budget.Exhaust();
        }
    }

    private void PlayFreely(Worker worker, Action takeTurn)
    {
        while (CanGoOn(worker))
        {
            takeTurn();
            worker.Budget.Spend(TurnOverhead);
            lock (shared)
            {
                shared.Absorb(worker.Best);
                worker.Best.Absorb(shared);
            }
        }
    }

    private void PlayInRounds(Worker worker, Action takeTurn, Barrier barrier)
    {
        for (long roundEnd = RoundWork; !isLastRoundOver; roundEnd += RoundWork)
        {
            TakeTurns(worker, takeTurn, roundEnd);
            barrier.SignalAndWait(CancellationToken.None);
        }
    }

    private void EndRound()
    {
        ShareAll();
        isLastRoundOver = stop.IsCancellationRequested || !Array.Exists(workers, CanGoOn);
    }

    private void ShareAll()
    {
        foreach (Worker worker in workers)
            shared.Absorb(worker.Best);
        foreach (Worker worker in workers)
            worker.Best.Absorb(shared);
    }
}
