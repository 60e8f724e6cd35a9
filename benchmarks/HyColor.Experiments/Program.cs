using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using HyColor.Experiments;
using HyColor.Experiments.Running;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

// A run's own process skips the parser, whose start-up would be paid thousands of times.
if (args is [OwnSolver.Verb, .. string[] rest])
    return OwnSolver.Run(rest);

Console.OutputEncoding = new UTF8Encoding(false);
using var stop = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
return Commands.Run(args, Console.Out, Console.Error, stop.Token);

void Stop(PosixSignalContext signal)
{
    signal.Cancel = true;
    stop.Cancel();
}
