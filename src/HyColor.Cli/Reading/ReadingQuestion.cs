using System.Globalization;
using HyColor.Cli.Parsing;
using HyColor.Cli.Terminal;

namespace HyColor.Cli;

/// <summary>
/// Puts the readings of a doubtful table to the person at the terminal. Where there is none, the file is refused with
/// the flags for each reading.
/// </summary>
/// <param name="host">The process.</param>
/// <param name="display">Its progress, which must not draw over the question.</param>
/// <param name="doubt">The library's refusal.</param>
/// <param name="given">The options of the command line.</param>
internal sealed class ReadingQuestion(Host host, ProgressDisplay display, InputException doubt, LoadOptions given)
{
    private string Cause => string.Join("\n  ", doubt.Message.Split("\n  ").SkipLast(doubt.Readings.Count));

    /// <summary>The options of the reading that was chosen.</summary>
    /// <exception cref="UsageException">None was, or the file is a pipe and cannot be read again.</exception>
    public LoadOptions Ask(string path)
    {
        bool canAsk = host.ErrorsAreLive && host.InputIsTyped() && path != "-" && new FileInfo(path).Length > 0;
        if (canAsk && Choose() is { } chosen)
        {
            host.Tell($"Next time, add: {Flags.Between(given, chosen)}");
            display.Begin("reading");
            return chosen;
        }

        IEnumerable<string> offers =
            doubt.Readings.Select(reading => $"{reading.Description}; use: {Flags.Between(given, reading.Options)}");
        throw new UsageException(string.Join("\n  ", [Cause, .. offers]));
    }

    private LoadOptions? Choose()
    {
        display.Pause($"{doubt.File} can be read in more than one way.");
        host.Tell(Cause);
        foreach ((int place, TableReading reading) in doubt.Readings.Index())
            host.Tell(string.Create(CultureInfo.InvariantCulture, $"  {place + 1}. {reading.Description}"));
        host.Tell("Type the number of the right reading, or nothing to stop:");

        TimeSpan asked = host.Elapsed;
        string? answer = new StreamReader(host.OpenInput()).ReadLine();
        host.Disregard(host.Elapsed - asked);
        return int.TryParse(answer, CultureInfo.InvariantCulture, out int number)
            ? doubt.Readings.ElementAtOrDefault(number - 1)?.Options
            : null;
    }
}
