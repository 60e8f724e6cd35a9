namespace HyColor.Scheduling;

/// <summary>
/// Foresees how much work a thread has left, for techniques whose steps only pay once they are finished. Under a work
/// limit it never looks at the clock, so the run repeats.
/// </summary>
internal sealed class Horizon(Worker worker)
{
    /// <summary>This stands in for no limit. It is days of work, and safe to add up.</summary>
    private const long Far = 1L << 50;

    /// <summary>
    /// The speed is taken as if so much work had been done before at one unit a nanosecond. That evens out the first
    /// moments, in which compiling makes the thread look slow.
    /// </summary>
    private const double PriorWork = 1e8;

    private readonly TimeSpan began = worker.Context.Clock.Elapsed;
    private readonly long spentBefore = worker.Budget.Spent;

    public long WorkAhead
    {
        get
        {
            if (worker.Context.WorkLeft is not null || worker.Context.Clock.TimeLeft is not { } left)
                return Math.Min(Far, worker.Budget.Remaining);
            double speed = (worker.Budget.Spent - spentBefore + PriorWork)
                / ((worker.Context.Clock.Elapsed - began).TotalNanoseconds + PriorWork);
            return (long)Math.Clamp(speed * left.TotalNanoseconds, 0, Far);
        }
    }
}
