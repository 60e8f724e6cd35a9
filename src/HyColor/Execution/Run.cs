using System.Diagnostics;

namespace HyColor.Execution;

/// <summary>The clock, the stop signal and the warnings of one call, shared by every solve that it makes.</summary>
internal sealed class Run : IDisposable
{
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly TimeSpan? timeLimit;
    private readonly CancellationTokenSource stop;
    private readonly List<string> warnings = [];
    private TimeSpan reserved;

    public Run(TimeSpan? timeLimit, CancellationToken cancellationToken)
    {
        this.timeLimit = timeLimit;
        stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
    }

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    /// <summary>The time until the search must stop, or null without a limit.</summary>
    public TimeSpan? TimeLeft => timeLimit - reserved - Elapsed;

    /// <summary>Whether the time is up or the caller has canceled. It reads the clock, at some 30 ns.</summary>
    public bool IsOver => stop.IsCancellationRequested || TimeLeft <= TimeSpan.Zero;

    /// <summary>The caller's cancellation alone, without the time limit.</summary>
    public CancellationToken Canceled => stop.Token;

    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>Ends the search earlier, to leave time for extending, checking and writing a large result.</summary>
    public void Reserve(TimeSpan time) => reserved = time > reserved ? time : reserved;

    /// <summary>Records a warning, once however often it is given.</summary>
    public void Warn(string message)
    {
        lock (warnings)
        {
            if (!warnings.Contains(message))
                warnings.Add(message);
        }
    }

    public void Dispose() => stop.Dispose();
}
