using HyColor.Execution;

namespace HyColor.Scheduling;

/// <summary>
/// Runs a strategy on several workers that share their best results. Under a time limit each has a thread, and shares
/// after each of its turns. Under a work limit they play rounds of counted work, on as many threads as there are
/// cores, and share in a fixed order between rounds, so that the run repeats on any machine.
/// </summary>
internal sealed class Team : IDisposable
{
    /// <summary>Long enough that threads seldom wait for each other, and short enough to share news soon.</summary>
    private const long RoundWork = 20 * Budget.Millisecond;

    /// <summary>On a small core one worker begins alone: starting threads takes longer than most such runs.</summary>
    private const long SoloWork = 4 * Budget.Millisecond;
    private const long SoloEntries = 20_000;

    /// <summary>The least that a turn costs, so that idle turns use the budget up too.</summary>
    private const long TurnOverhead = 1000;

    private readonly SolveContext context;
    private readonly PlainColoring plain;
    private readonly Worker[] workers;
    private readonly Action?[] turns;
    private readonly CancellationTokenSource stop;
    private readonly Lock sharing = new();
    private readonly Func<Worker, Action> strategy;

    private Team(SolveContext context, SearchedCore core, PlainColoring plain, int size, Func<Worker, Action> strategy)
    {
        this.context = context;
        this.plain = plain;
        this.strategy = strategy;
        stop = context.Clock.NewSignal();
        workers = new Worker[size];
        turns = new Action[size];
        for (int i = 0; i < size; i++)
        {
            Budget budget = context.Clock.NewBudget(context.WorkLeft, () => stop.IsCancellationRequested);
            var rng = new Rng(context.Options.Seed, 1 + i);
            workers[i] = new Worker(context, i, core, context.Best.Fork(), plain.Fork(), budget, rng, stop.Token)
            {
                LeadsBounds = i == size - 1,
            };
        }
    }

    /// <summary>Takes turns on every worker until the question is settled or the limit is reached.</summary>
    /// <param name="context">The call. It is charged the most work that a worker has spent.</param>
    /// <param name="core">The graph to work on.</param>
    /// <param name="plain">The best plain coloring of that graph so far.</param>
    /// <param name="bytesEach">About the memory that one worker takes.</param>
    /// <param name="strategy">Given a worker, makes the action that takes one short turn.</param>
    public static void Play(
        SolveContext context, SearchedCore core, PlainColoring plain, long bytesEach, Func<Worker, Action> strategy)
    {
        using var team = new Team(context, core, plain, SizeFor(context, bytesEach), strategy);
        team.Play();
        context.Work += team.workers.Max(worker => worker.Budget.Spent);
    }

    public void Dispose() => stop.Dispose();

    /// <summary>
    /// Against the clock, more searches than cores would only slow each other down. Under a work limit the result must
    /// not depend on the machine, so all run that fit the memory: the system may end a process that takes more.
    /// </summary>
    private static int SizeFor(SolveContext context, long bytesEach)
    {
        int size = context.WorkLeft is null ? Slices.Threads : context.Options.Threads;
        while (size > 1 && !Memory.HasRoomFor(size * bytesEach))
        {
            context.Warn(SolveContext.ShortOfMemory);
            size /= 2;
        }

        return size;
    }

    private void Play()
    {
        Worker lead = workers[^1];
        if (lead.Reduced.Graph.EntryCount <= SoloEntries)
        {
            TakeTurns(lead, SoloWork, sharesEachTurn: true);
            ShareAll();
            if (context.Best.IsSettled)
                return;
        }

        context.Clock.CancelAtLimit(stop);
        if (context.WorkLeft is null)
            Slices.Run(workers.Length, i => PlayFreely(workers[i]));
        else
            PlayInRounds();
        ShareAll();
    }

    private void PlayFreely(Worker worker)
    {
        TakeTurns(worker, long.MaxValue, sharesEachTurn: true);
        if (worker.Best.IsSettled)
            stop.Cancel();
    }

    private void PlayInRounds()
    {
        int threads = Math.Min(workers.Length, Slices.Threads);
        for (long roundEnd = RoundWork; Array.Exists(workers, CanGoOn); roundEnd += RoundWork)
        {
            // The lead comes first, so that a time limit beside the work limit does not leave the bound out.
            int waiting = workers.Length;
            Slices.Run(threads, _ =>
            {
                while (Interlocked.Decrement(ref waiting) is >= 0 and int next)
                    TakeTurns(workers[next], roundEnd, sharesEachTurn: false);
            });
            ShareAll();
        }
    }

    private bool CanGoOn(Worker worker) =>
        !worker.Best.IsSettled && !worker.Budget.IsExhausted && !stop.IsCancellationRequested;

    /// <summary>A worker that runs out of memory retires, and the others go on in what it leaves.</summary>
    private void TakeTurns(Worker worker, long until, bool sharesEachTurn)
    {
        try
        {
            while (CanGoOn(worker) && worker.Budget.Spent < until)
            {
                turns[worker.Index] ??= strategy(worker);
                turns[worker.Index]!();
                worker.Budget.Spend(TurnOverhead);
                if (sharesEachTurn)
                    Share(worker);
            }
        }
        catch (OutOfMemoryException)
        {
            turns[worker.Index] = null;
            worker.Budget.Exhaust();
            context.Warn(SolveContext.ShortOfMemory);
        }
        catch
        {
            stop.Cancel();
            throw;
        }
    }

    private void Share(Worker worker)
    {
        lock (sharing)
        {
            Collect(worker);
            Inform(worker);
            context.Checkpoints?.SaveIfDue(context.Best);
        }
    }

    private void ShareAll()
    {
        Array.ForEach(workers, Collect);
        Array.ForEach(workers, Inform);
        context.Checkpoints?.SaveIfDue(context.Best);
    }

    private void Collect(Worker worker)
    {
        plain.Absorb(worker.Plain);
        context.Best.Absorb(worker.Best);
    }

    private void Inform(Worker worker)
    {
        worker.Plain.Absorb(plain);
        worker.Best.Absorb(context.Best);
    }
}
