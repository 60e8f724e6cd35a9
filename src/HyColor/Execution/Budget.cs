using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace HyColor.Execution;

/// <summary>
/// Counts one thread's work, and tells a technique when to hand back. A unit is one to a few nanoseconds,
/// but it is computed from sizes alone: nothing that a technique decides depends on the clock or the instruction set.
/// </summary>
/// <remarks>
/// The bare numbers in calls of <see cref="Spend"/> are estimates of what the code beside them takes. Changing one
/// moves the ends of turns, and with them the result of a run under a work limit.
/// </remarks>
/// <param name="limit">The work after which the budget is exhausted for good.</param>
/// <param name="isInterrupted">Polled now and then, for the time limit and cancellation.</param>
internal sealed class Budget(long limit = long.MaxValue, Func<bool>? isInterrupted = null)
{
    public const long Millisecond = 1_000_000;

    public const long UsualPollInterval = Millisecond / 4;

    private long nextPoll;
    private long allowedUntil;
    private bool wasInterrupted;

    /// <summary>The work between two polls.</summary>
    public long PollInterval { get; init; } = UsualPollInterval;

    public long Spent { get; private set; }

    /// <summary>The work until the budget is exhausted.</summary>
    public long Remaining => wasInterrupted ? 0 : Math.Max(0, limit - Spent);

    public bool IsExhausted => Remaining == 0;

    /// <summary>Whether the present allowance has work left.</summary>
    public bool HasLeft => Spent < allowedUntil;

    /// <summary>Replaces the present allowance by so much work from now, as far as the limit goes.</summary>
    public Budget Allow(long work)
    {
        allowedUntil = Spent + Math.Min(work, Remaining);
        return this;
    }

    /// <summary>Allows all that remains, for a step that cannot be resumed.</summary>
    public Budget AllowAll() => Allow(long.MaxValue);

    /// <summary>Counts work, and returns <see cref="HasLeft"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Spend(long work)
    {
        Debug.Assert(work >= 0, "Work is never given back.");
        Spent += work;
        if (Spent >= nextPoll)
            Poll();
        return HasLeft;
    }

    /// <summary>Ends the budget for good, as an interruption does.</summary>
    public void Exhaust()
    {
        wasInterrupted = true;
        allowedUntil = 0;
    }

    private void Poll()
    {
        nextPoll = Spent + PollInterval;
        if (isInterrupted?.Invoke() == true)
            Exhaust();
    }
}
