using HyColor.Execution;
using HyColor.Reduction;

namespace HyColor.Strategies;

/// <summary>
/// Runs a strategy on several threads that share their best results. Under a time limit a thread shares after each
/// of its turns. Under a work limit all meet at counted points and share in a fixed order, so that the run repeats.
/// </summary>
internal sealed class Team : IDisposable
{
    private const long RoundWork = 20 * Budget.Millisecond;

    private readonly Run run;
    private readonly Incumbent shared;
    private readonly Worker[] workers;
    private readonly CancellationTokenSource stop;
    private readonly Barrier? rounds;
    private bool isLastRoundOver;

    public Team(SolveRequest request, Run run, ReduRule reduced, Incumbent shared)
    {
        (this.run, this.shared) = (run, shared);
        stop = CancellationTokenSource.CreateLinkedTokenSource(run.Canceled);
        if (run.TimeLeft is { TotalDays: < 40 } left)
            stop.CancelAfter(left > TimeSpan.Zero ? left : TimeSpan.Zero);

        workers = new Worker[request.Threads];
        for (int i = 0; i < workers.Length; i++)
        {
            var budget = new Budget(request.WorkLimit ?? long.MaxValue, IsOver);
            workers[i] = new Worker(i, reduced, shared.Fork(), budget, new Rng(request.Seed, 1 + i), stop.Token);
        }

        rounds = request.WorkLimit is null ? null : new Barrier(workers.Length, _ => EndRound());
    }

    /// <summary>The most work that a thread has spent.</summary>
    public long Work => workers.Max(worker => worker.Budget.Spent);

    /// <summary>Takes turns on every thread until the question is settled or the limit is reached.</summary>
    /// <param name="strategy">Given a worker, makes the action that takes one short turn.</param>
    public void Play(Func<Worker, Action> strategy)
    {
        Slices.Run(workers.Length, i => Play(workers[i], strategy));
        ShareAll();
    }

    public void Dispose()
    {
        stop.Dispose();
        rounds?.Dispose();
    }

    private static bool CanGoOn(Worker worker) => !worker.Best.IsSettled && !worker.Budget.IsExhausted;

    private bool IsOver() => stop.IsCancellationRequested || run.IsOver;

    private void Play(Worker worker, Func<Worker, Action> strategy)
    {
        try
        {
            Action takeTurn = strategy(worker);
            if (rounds is null)
                PlayFreely(worker, takeTurn);
            else
                PlayInRounds(worker, takeTurn, rounds);
            stop.Cancel();
        }
        catch (OutOfMemoryException)
        {
            // The other threads go on in the memory that this one leaves.
            run.Warn(Solver.ShortOfMemory);
            worker.Budget.Exhaust();
            rounds?.RemoveParticipant();
        }
        catch
        {
            stop.Cancel();
            rounds?.RemoveParticipant();
            throw;
        }
    }

    private void PlayFreely(Worker worker, Action takeTurn)
    {
        while (CanGoOn(worker))
        {
            takeTurn();
            worker.Budget.Spend(1000);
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
            while (CanGoOn(worker) && worker.Budget.Spent < roundEnd)
            {
                takeTurn();
                worker.Budget.Spend(1000);
            }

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
