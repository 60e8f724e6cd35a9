using System.ComponentModel;
using System.Diagnostics;

namespace HyColor.Experiments.Running;

/// <summary>How a process ended. It has no exit code if it had to be killed.</summary>
internal sealed record Ending(int? ExitCode, double Seconds, long? PeakBytes, string LastOutput, string Errors);

/// <summary>Runs a process under a deadline, and watches its memory.</summary>
internal static class Child
{
    private const int LongestErrors = 400;
    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan SignalDelay = TimeSpan.FromMilliseconds(300);

    /// <exception cref="OperationCanceledException">The experiment was stopped, so this run is no result.</exception>
    public static Ending Run(string[] commandLine, double deadline, CancellationToken stop)
    {
        stop.ThrowIfCancellationRequested();
        long started = Stopwatch.GetTimestamp();
        using Process process = Start(commandLine);
        process.StandardInput.Close();
        Task<string> output = Task.Run(() => Fold(process.StandardOutput, (_, line) => line), CancellationToken.None);
        Task<string> errors = Task.Run(
            () => Fold(process.StandardError, (all, line) => all.Length < LongestErrors ? $"{all} {line}" : all),
            CancellationToken.None);

        long? peak = null;
        bool killed = false;
        while (!process.WaitForExit(Poll))
        {
            peak = PeakBytesOf(process) ?? peak;
            if (stop.IsCancellationRequested || Stopwatch.GetElapsedTime(started).TotalSeconds > deadline)
            {
                process.Kill(entireProcessTree: true);
                killed = true;
            }
        }

        double seconds = Stopwatch.GetElapsedTime(started).TotalSeconds;

        // Ctrl-C and a scheduler's signal reach the child too, and perhaps first. That is not a crash.
        if (process.ExitCode != 0)
            stop.WaitHandle.WaitOne(SignalDelay);
        stop.ThrowIfCancellationRequested();

        // A process that the solver left behind may hold the pipes open.
        Task.WaitAll([output, errors], TimeSpan.FromSeconds(5));
        string complaint = errors.IsCompleted ? errors.Result.Trim() : "";
        return new Ending(
            killed ? null : process.ExitCode,
            seconds,
            peak,
            output.IsCompleted ? output.Result : "",
            complaint[..Math.Min(complaint.Length, LongestErrors)]);
    }

    /// <summary>
    /// The most resident memory so far, or null if the system does not tell or the process has ended.
    /// </summary>
    public static long? PeakBytesOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64 > 0 ? process.PeakWorkingSet64 : null;
        }
        catch (Exception error) when (error is InvalidOperationException or Win32Exception)
        {
            return null;
        }
    }

    private static Process Start(string[] commandLine)
    {
        try
        {
            return Process.Start(new ProcessStartInfo(commandLine[0], commandLine[1..])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            })!;
        }
        catch (Win32Exception error)
        {
            // A mistyped command is no result of the solver's.
            throw new ExperimentException(error.Message);
        }
    }

    private static string Fold(StreamReader reader, Func<string, string, string> add)
    {
        string kept = "";
        while (reader.ReadLine() is { } line)
            kept = string.IsNullOrWhiteSpace(line) ? kept : add(kept, line);
        return kept;
    }
}
