using HyColor.Cli.Parsing;
using HyColor.Cli.Report;
using HyColor.Cli.Summaries;
using HyColor.Cli.Terminal;

namespace HyColor.Cli;

/// <summary><c>hycolor solve</c>: checks the outputs, reads, searches, writes and sums up.</summary>
internal static class SolveCommand
{
    // These are generous guesses at the time that writing takes.
    private const double SecondsPerLineOfNumbers = 60e-9;
    private const double SecondsPerLineOfText = 400e-9;
    private const double SecondsPerWorkbookRow = 6e-6;
    private const double SecondsPerRowByGroup = 3e-6;
    private const double SecondsPerWorkbook = 0.3;

    /// <summary>After an interruption, a first coloring may take so long to be finished and kept.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.5);

    public static ExitCode Run(SolveArguments arguments, Host host)
    {
        using var outputs = new Outputs(host, arguments.Json);
        SolveOutcome outcome = SolveAndWrite(arguments, outputs, host);
        foreach (string failure in outputs.Failures)
            host.Tell($"error: {failure}");

        bool interrupted = host.Interrupted.IsCancellationRequested;
        if (arguments.Json)
            host.Print(JsonSummary.Of(outcome, host.Elapsed));
        else if (!outputs.UsesStandardOutput)
            host.PrintProse(TextSummary.Of(outcome, host.Elapsed, outputs.Written, interrupted));
        if (outputs.UsesStandardOutput && !arguments.Quiet)
            TextSummary.Of(outcome, host.Elapsed, outputs.Written, interrupted).ForEach(host.Tell);
        else if ((arguments.Json || outputs.UsesStandardOutput) && outcome.Result.Reason is { } reason)
            host.Tell(reason);

        return outcome.Result.Status switch
        {
            _ when outputs.Failures.Count > 0 => ExitCode.BadInput,
            _ when interrupted => ExitCode.Interrupted,
            ColoringStatus.Impossible => ExitCode.Impossible,
            ColoringStatus.Undecided => ExitCode.Undecided,
            _ => ExitCode.Success,
        };
    }

    private static SolveOutcome SolveAndWrite(SolveArguments arguments, Outputs outputs, Host host)
    {
        // A coloring may replace the one that it started from.
        string?[] inputs = arguments.Input.Files;
        OutputFile? coloring = outputs.Claim("-o", arguments.Output, inputs);
        OutputFile? certificate = outputs.Claim("--certificate", arguments.Certificate, [.. inputs, arguments.Start]);
        OutputFile? report = outputs.Claim("--report", arguments.Report, [.. inputs, arguments.Start]);

        using var display = new ProgressDisplay(host, arguments.Quiet, arguments.TimeLimit);
        var files = new ResultFiles(coloring, certificate);
        ResultFiles? checkpoints = arguments.SaveEvery is null ? null : files.Replaceable(display);
        SolveOutcome outcome = Solve(arguments, checkpoints, host, display);

        display.Begin("writing");
        if (outputs.UsesStandardOutput)
            display.Dispose();
        foreach ((OutputFile file, Action<Stream> content) in
            files.ContentsOf(outcome.Result, outcome.Input, outcome.Options))
        {
            outputs.Write(file, content);
        }

        outputs.Write(report, stream => HtmlReport.Write(stream, outcome, host.Elapsed));
        return outcome;
    }

    private static SolveOutcome Solve(
        SolveArguments arguments, ResultFiles? checkpoints, Host host, ProgressDisplay display)
    {
        ColoringFormat format = FormatOf(arguments.Output, display);
        var reader = new InputReader(host, display);
        Input input = reader.Read(arguments.Input);
        if (MapSigns.IsGeoJsonName(arguments.Output) && input.ColoredMap is null)
        {
            throw new UsageException(
                "-o writes GeoJSON only when the regions of a map, or points, are colored. Name a .csv file.");
        }

        ColoringOptions options = reader.AddDemands(arguments.Search, arguments.Input.Demands, input) with
        {
            Start = reader.ReadEarlierColoring(arguments.Start, input),
        };
        if (checkpoints is not null)
        {
            options = options with
            {
                Checkpoints = new CheckpointWriter(checkpoints, input, options, display),
                CheckpointInterval = arguments.SaveEvery!.Value,
            };
        }

        TimeSpan readTime = host.Elapsed;
        if (arguments.TimeLimit is { } limit)
        {
            TimeSpan writing = arguments.Output is null ? default : WritingTime(input.Problem, format);
            TimeSpan left = limit - readTime - writing - DrawingTime(input, arguments, readTime);
            options = options with { TimeLimit = left > TimeSpan.Zero ? left : TimeSpan.Zero };
        }

        display.Begin("coloring");
        TimeSpan? interruptedAt = null;
        ColoringResult result =
            Host.Unless(IsAbandoned, () => GraphColoring.Solve(input.Problem, options, display, host.Interrupted))
            ?? throw new OperationCanceledException(host.Interrupted);
        display.Warn(result.Warnings);
        return new SolveOutcome(arguments, input, options, result, display.Steps, readTime, display.Warnings);

        bool IsAbandoned()
        {
            if (!host.Interrupted.IsCancellationRequested || display.HasColoring)
                return false;
            interruptedAt ??= host.Elapsed;
            return host.Elapsed - interruptedAt > Grace;
        }
    }

    private static ColoringFormat FormatOf(string? path, ProgressDisplay display)
    {
        if (MapSigns.IsShapefileName(path))
            throw new UsageException("-o does not write shapefiles. Name a .geojson file, or a .csv file to join on.");
        ColoringFormat? format = ColoringFormats.Of(path ?? "");
        if (format is null && Path.GetExtension(path) is not (null or "" or ".txt") && !MapSigns.IsGeoJsonName(path))
            display.Warn([$"{path} will hold CSV. Others are .xlsx, .json, .sol, .dot, .graphml and .geojson."]);
        return format ?? ColoringFormat.Csv;
    }

    /// <summary>Writing or drawing a map's shapes takes about half as long as reading and comparing them.</summary>
    private static TimeSpan DrawingTime(Input input, SolveArguments arguments, TimeSpan readTime) =>
        input.Map is not null && (arguments.Report is not null || MapSigns.IsGeoJsonName(arguments.Output))
            ? readTime / 2
            : TimeSpan.Zero;

    /// <summary>The search leaves this time free, so that the command keeps its limit.</summary>
    private static TimeSpan WritingTime(ColoringProblem problem, ColoringFormat format)
    {
        bool isGraph = format is ColoringFormat.Dot or ColoringFormat.GraphML;
        bool isNumbers = format is ColoringFormat.Csv or ColoringFormat.Sol
            && problem.ItemCount > 0 && long.TryParse(problem.NameOf(0).Split('-')[0], out _);
        long lines = isGraph && problem.Graph is { } graph ? graph.VertexCount + graph.EdgeCount : problem.ItemCount;
        if (ColoringFormats.Misfit(format, problem.ItemCount) is { } misfit)
            throw new UsageException(misfit);
        if (format == ColoringFormat.Workbook)
        {
            long byGroup = problem.Kind == ProblemKind.Vertex ? GroupCounts.Memberships(problem.Graph!) : 0;
            return TimeSpan.FromSeconds(
                SecondsPerWorkbook + lines * SecondsPerWorkbookRow + byGroup * SecondsPerRowByGroup);
        }

        return TimeSpan.FromSeconds(lines * (isNumbers ? SecondsPerLineOfNumbers : SecondsPerLineOfText));
    }
}
