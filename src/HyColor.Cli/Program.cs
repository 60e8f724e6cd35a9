using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace HyColor.Cli;

/// <summary>Connects the command to the real process: its streams, its signals and its clock.</summary>
internal static class Program
{
    /// <summary>SIGXFSZ, which has this number on Linux, macOS and the BSDs.</summary>
    private const PosixSignal FileTooLarge = (PosixSignal)25;

    private static readonly CancellationTokenSource Interruption = new();
    private static readonly ManualResetEventSlim Finished = new();
    private static long firstSignal;

    public static int Main(string[] args)
    {
        WarmUp.Start(args);
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal);
        using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, OnSignal);

        // Without this, a file past `ulimit -f` kills the process instead of failing like any full disk.
        using PosixSignalRegistration? tooLarge = OperatingSystem.IsWindows()
            ? null
            : PosixSignalRegistration.Create(FileTooLarge, signal => signal.Cancel = true);

        // Only Windows converts text for its console. Elsewhere Console.Error would just add start-up time.
        TextWriter errors = OperatingSystem.IsWindows()
            ? Console.Error
            : new StreamWriter(Console.OpenStandardError(), new UTF8Encoding(false)) { AutoFlush = true };
        var host = new Host(Console.OpenStandardInput, Console.OpenStandardOutput(), errors)
        {
            ErrorsAreLive = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb",
            InputIsTyped = () => !Console.IsInputRedirected,
            OutputWidth = () => Console.IsOutputRedirected || Console.WindowWidth <= 0 ? null : Console.WindowWidth,
            Interrupted = Interruption.Token,
            StartUp = StartUpTime(),
        };
        try
        {
            return (int)App.Run(args, host);
        }
        finally
        {
            Finished.Set();
        }
    }

    /// <summary>
    /// The runtime starts on one busy thread, so its processor time stands in for the process's start time, which
    /// is slow to ask for. The cap is for a shell that worked before it became this process.
    /// </summary>
    private static TimeSpan StartUpTime() =>
        TimeSpan.FromSeconds(Math.Min(Environment.CpuUsage.TotalTime.TotalSeconds, 0.25));

    /// <summary>The first signal asks the command to finish. A later one ends the process at once.</summary>
    private static void OnSignal(PosixSignalContext context)
    {
        // Wrappers such as timeout and dotnet run deliver one signal twice.
        Interlocked.CompareExchange(ref firstSignal, Stopwatch.GetTimestamp(), 0);
        context.Cancel = Stopwatch.GetElapsedTime(firstSignal) < TimeSpan.FromSeconds(1);
        Interruption.Cancel();

        // When its console closes or the system shuts down, Windows ends the process as soon as this returns.
        if (OperatingSystem.IsWindows() && context.Signal != PosixSignal.SIGINT)
            Finished.Wait();
    }
}
