namespace HyColor.Cli.Terminal;

/// <summary>
/// Tells on standard error how a command is getting on: in one live line on a terminal, and in plain lines elsewhere.
/// It draws from a thread of its own, so a slow terminal never holds up the search, and a quick run shows nothing.
/// </summary>
internal sealed class ProgressDisplay : IProgress<double>, IProgress<ColoringProgress>, IDisposable
{
    private const int FirstFrameMs = 250;
    private const int FrameMs = 100;

    private readonly Host host;
    private readonly bool quiet;
    private readonly TimeSpan? timeLimit;
    private readonly Lock drawing = new();
    private volatile string? activity = "reading";
    private volatile int percentRead = -1;
    private volatile ColoringProgress? latest;
    private LiveLine? live;
    private string lastLine = "";
    private TimeSpan nextLine;
    private bool ended;

    public ProgressDisplay(Host host, bool quiet, TimeSpan? timeLimit)
    {
        this.host = host;
        this.quiet = quiet;
        this.timeLimit = timeLimit;
        if (!quiet)
            new Thread(Animate) { IsBackground = true }.Start();
    }

    public List<string> Warnings { get; } = [];

    public List<ColoringProgress> Steps { get; } = [];

    /// <summary>Whether the search has a coloring that an interruption must not lose.</summary>
    public bool HasColoring => latest?.ColorCount is not null;

    /// <summary>Names what the command does from now on, such as "writing".</summary>
    public void Begin(string next)
    {
        activity = next;
        percentRead = -1;
        latest = null;
    }

    public void Report(double value) => percentRead = (int)(100 * value);

    public void Report(ColoringProgress value)
    {
        latest = value;
        Steps.Add(value);
    }

    /// <summary>Writes a line that stays, unless progress is turned off.</summary>
    public void Note(string line)
    {
        if (!quiet)
            Print(line);
    }

    /// <summary>Asks for typing, and draws nothing over it until the next <see cref="Begin"/>.</summary>
    public void Pause(string prompt)
    {
        activity = null;
        Note(prompt);
    }

    /// <summary>Shows warnings at once, and keeps them for the summary.</summary>
    public void Warn(IReadOnlyList<string> warnings)
    {
        foreach (string plain in warnings)
        {
            string warning = Pointers.AddTo(plain);
            Warnings.Add(warning);
            Print($"warning: {warning}");
        }
    }

    /// <summary>Clears the live line for good, before results or errors are written.</summary>
    public void Dispose()
    {
        lock (drawing)
        {
            ended = true;
            live?.Erase();
        }
    }

    private void Print(string line)
    {
        lock (drawing)
        {
            live?.Erase();
            host.Tell(line);
        }
    }

    private void Animate()
    {
        try
        {
            Thread.Sleep(FirstFrameMs);
            while (DrawFrame())
                Thread.Sleep(FrameMs);
        }
        catch (Exception error) when (error is IOException or OutOfMemoryException)
        {
            // The terminal is gone or memory is short. The search is worth more than its display.
        }
    }

    private bool DrawFrame()
    {
        lock (drawing)
        {
            if (ended)
                return false;
            if (activity is not { } doing)
                return true;
            TimeSpan now = host.Elapsed;
            ColoringProgress? step = latest;
            string headline = Headline(doing, step);
            if (host.ErrorsAreLive)
            {
                live ??= new LiveLine();
                live.Draw(headline, Details(step, now));
            }
            else if (headline != lastLine && now >= nextLine)
            {
                host.Tell($"{Words.Seconds(now),8}  {headline}{(step is null ? "" : $" ({step.Technique})")}");
                lastLine = headline;
                nextLine = now + TimeSpan.FromSeconds(step is null ? 1 : 0.25);
            }

            return true;
        }
    }

    private string Headline(string doing, ColoringProgress? step) => step switch
    {
        { ColorCount: int colors, GivenUp: > 0 } => $"{Words.Count(colors, "color")}, giving up {step.GivenUp:G6}",
        { ColorCount: int colors } => $"{Words.Count(colors, "color")}, at least {step.LowerBound}",
        not null => $"no coloring yet, at least {Words.Count(step.LowerBound, "color")}",
        _ => percentRead < 0 ? doing : $"{doing} {percentRead}%",
    };

    private string[] Details(ColoringProgress? step, TimeSpan now)
    {
        if (host.Interrupted.IsCancellationRequested)
            return ["stopping", "Ctrl-C again quits without saving"];
        if (step is null)
            return [Words.Seconds(now)];
        string clock = timeLimit > now
            ? $"{Math.Ceiling((timeLimit.Value - now).TotalSeconds)} s left"
            : Words.Seconds(now);
        return [clock, $"by {step.Technique}", "Ctrl-C keeps the best"];
    }
}
