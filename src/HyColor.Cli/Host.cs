using System.Diagnostics;
using System.Runtime.ExceptionServices;
using System.Text;
using HyColor.Cli.Terminal;

namespace HyColor.Cli;

/// <summary>All that a command has of its process. Tests make their own, and so need no process.</summary>
/// <param name="OpenInput">Opens standard input.</param>
/// <param name="Output">Standard output, for results.</param>
/// <param name="Errors">Standard error, for progress, warnings and errors.</param>
internal sealed record Host(Func<Stream> OpenInput, Stream Output, TextWriter Errors)
{
    private const int PollMs = 20;

    /// <summary>What a main thread has on Linux. Other threads get less on some systems.</summary>
    private const int StackBytes = 8 << 20;

    private long started = Stopwatch.GetTimestamp();

    /// <summary>Whether a person watches standard error, so that a line there can be redrawn.</summary>
    public bool ErrorsAreLive { get; init; }

    /// <summary>Whether a person would have to type standard input.</summary>
    public Func<bool> InputIsTyped { get; init; } = () => false;

    /// <summary>The columns of the terminal that shows standard output, if one does.</summary>
    public Func<int?> OutputWidth { get; init; } = () => null;

    /// <summary>Canceled by Ctrl-C and by a request to terminate.</summary>
    public CancellationToken Interrupted { get; init; }

    /// <summary>The time that had passed before this was made.</summary>
    public TimeSpan StartUp { get; init; }

    public TimeSpan Elapsed => StartUp + Stopwatch.GetElapsedTime(started);

    /// <summary>Takes the time that a person needed to answer off the clock, so that it shortens no search.</summary>
    public void Disregard(TimeSpan wait) => started += (long)(wait.TotalSeconds * Stopwatch.Frequency);

    /// <summary>Writes a line to standard error. A terminal that has gone away must not cost the result.</summary>
    public void Tell(string line)
    {
        try
        {
            Errors.WriteLine(Words.Printable(line));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to say so.
        }
    }

    /// <summary>Writes lines to standard output.</summary>
    /// <exception cref="IOException">It cannot be written.</exception>
    public void Print(string text) => OutputFile.Over("Standard output", Output)
        .Write(stream => stream.Write(Encoding.UTF8.GetBytes(text + Environment.NewLine)));

    /// <summary>Writes sentences to standard output, wrapped on a terminal.</summary>
    public void PrintProse(List<string> lines)
    {
        int width = OutputWidth() ?? int.MaxValue;
        List<string> wrapped = [];
        foreach (string line in lines)
            wrapped.AddRange(Words.Wrap(Words.Printable(line), width));
        Print(string.Join(Environment.NewLine, wrapped));
    }

    /// <summary>
    /// Runs a step that has nothing to save, and abandons it on an interruption. A token alone would not do: a read
    /// from an idle pipe, or the opening of a named one, never looks at it.
    /// </summary>
    /// <exception cref="OperationCanceledException">The command was interrupted.</exception>
    public T UntilInterrupted<T>(Func<T> step)
        where T : class
    {
        T? result = Unless(() => Interrupted.IsCancellationRequested, step);

        // Ctrl-C also ends the program that feeds a pipe, which makes the input look cut short.
        Interrupted.ThrowIfCancellationRequested();
        return result!;
    }

    /// <summary>
    /// Runs a step on a thread of its own. Null if it was abandoned, because a condition came to hold.
    /// </summary>
    public static T? Unless<T>(Func<bool> isAbandoned, Func<T> step)
        where T : class
    {
        T? result = null;
        ExceptionDispatchInfo? failure = null;
        var done = new ManualResetEventSlim(false, spinCount: 0);
        new Thread(Attempt, StackBytes) { IsBackground = true }.Start();
        while (!done.Wait(PollMs))
        {
            if (isAbandoned())
                return null;
        }

        if (failure is not null && isAbandoned())
            return null;
        failure?.Throw();
        return result;

        void Attempt()
        {
            try
            {
                result = step();
            }
            catch (Exception error)
            {
                failure = ExceptionDispatchInfo.Capture(error);
            }

            done.Set();
        }
    }
}
