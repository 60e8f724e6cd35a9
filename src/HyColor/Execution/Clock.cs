using System.Diagnostics;

namespace HyColor.Execution;

/// <summary>The time limit and the stop signal of one call. Nothing else reads the time.</summary>
internal sealed class Clock(TimeSpan? timeLimit, CancellationToken canceled)
{
    /// <summary>A timer takes no longer delay, so a limit beyond this sets no alarm.</summary>
    private const int LongestAlarmDays = 40;

    private readonly long started = Stopwatch.GetTimestamp();
    private readonly long? stopAtPoll = Thresholds.Current.StopAtPoll;
    private TimeSpan reserved;
    private long polls;

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    /// <summary>The time until the search must stop, or null without a limit.</summary>
    public TimeSpan? TimeLeft => timeLimit - reserved - Elapsed;

    /// <summary>Whether the search must stop. It reads the clock, at some 30 ns.</summary>
    public bool IsOver => IsCanceled || TimeLeft <= TimeSpan.Zero;

    /// <summary>Whether the reserved time is gone too.</summary>
    public bool IsPastLimit => IsCanceled || Elapsed > timeLimit;

    /// <summary>The caller's cancellation alone, without the time limit.</summary>
    public bool IsCanceled => canceled.IsCancellationRequested || IsPastLastPoll();

    /// <summary>Ends the search earlier, to leave time for extending, checking and writing a large result.</summary>
    public void Reserve(TimeSpan time) => reserved = time > reserved ? time : reserved;

    /// <summary>A budget that ends with the time, or when the further condition holds.</summary>
    public Budget NewBudget(long? work, Func<bool>? mustStop = null) =>
        new(work ?? long.MaxValue, () => IsOver || mustStop?.Invoke() == true)
        {
            PollInterval = stopAtPoll is null ? Budget.UsualPollInterval : 1,
        };

    /// <summary>A signal for calls that cannot poll. It follows the caller's cancellation.</summary>
    public CancellationTokenSource NewSignal() => CancellationTokenSource.CreateLinkedTokenSource(canceled);

    /// <summary>Makes a signal follow the time limit too. The timer takes a thread of the runtime.</summary>
    public void CancelAtLimit(CancellationTokenSource signal)
    {
        if (TimeLeft is { TotalDays: < LongestAlarmDays } left)
            signal.CancelAfter(left > TimeSpan.Zero ? left : TimeSpan.Zero);
    }

    /// <summary>Counts the polls, for tests that cancel a call at an exact step.</summary>
    private bool IsPastLastPoll() => stopAtPoll is long last && Interlocked.Increment(ref polls) > last;
}
