using HyColor.Execution;
using HyColor.Model;

namespace HyColor.Scheduling;

/// <summary>
/// Decides when a long run hands its best to the caller: the first solution at once, and then anything better once the
/// interval has passed. It only reads the incumbent, so a run under a work limit repeats with it or without.
/// </summary>
/// <param name="interval">The least time from the end of one save to the next.</param>
/// <param name="clock">The clock of the call.</param>
/// <param name="save">Checks a solution and a bound, and hands them on.</param>
internal sealed class Checkpoints(TimeSpan interval, Clock clock, Action<Solution, Bound> save)
{
    private Solution? savedSolution;
    private int savedBound;
    private TimeSpan savedAt;
    private TimeSpan timeToSave;

    /// <summary>Call it after each step, and between turns, since a step may have come too early to be saved.</summary>
    public void SaveIfDue(Incumbent best)
    {
        if (best.Solution is not { } solution || (solution == savedSolution && best.Bound.Value == savedBound))
            return;

        // A save that would run past the limit is left out, since the result itself is about to be returned.
        TimeSpan now = clock.Elapsed;
        if (savedSolution is not null && (now - savedAt < interval || clock.TimeLeft < timeToSave))
            return;
        savedSolution = solution;
        savedBound = best.Bound.Value;
        save(solution, best.Bound);
        savedAt = clock.Elapsed;
        timeToSave = savedAt - now;
    }
}
