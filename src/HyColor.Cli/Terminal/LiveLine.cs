using Spectre.Console;

namespace HyColor.Cli.Terminal;

/// <summary>
/// A line of a terminal that is redrawn in place. This is the only user of Spectre.Console, which is slow to load.
/// The cursor is never hidden, so a process that is killed leaves the terminal as it was.
/// </summary>
internal sealed class LiveLine
{
    private const string Spinner = @"-\|/";

    private readonly IAnsiConsole console =
        AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error) });

    private int frame;
    private int drawn;

    /// <summary>One column is left free, since some terminals wrap on reaching the last.</summary>
    private int Width => Math.Max(console.Profile.Width - 1, 0);

    /// <summary>Shows the headline, and as many of the details as fit.</summary>
    public void Draw(string headline, string[] details)
    {
        string head = $"{Spinner[frame++ % Spinner.Length]} {headline}";
        string tail = "";
        int width = Width;
        head = head[..Math.Min(head.Length, width)];
        foreach (string detail in details.TakeWhile(detail => head.Length + tail.Length + 2 + detail.Length <= width))
            tail += $", {detail}";

        Console.Error.Write('\r');
        console.Write(new Text(head, new Style(Color.Green)));
        Console.Error.Write(tail.PadRight(Math.Max(Math.Min(drawn, width) - head.Length, 0)));
        drawn = head.Length + tail.Length;
    }

    /// <summary>Clears the whole width, since the terminal may have echoed a ^C behind the text.</summary>
    public void Erase()
    {
        if (drawn > 0)
            Console.Error.Write($"\r{new string(' ', Width)}\r");
        drawn = 0;
    }
}
