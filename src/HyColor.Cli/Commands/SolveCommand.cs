using HyColor.Cli.Parsing;
using HyColor.Cli.Report;
using HyColor.Cli.Summaries;
using HyColor.Cli.Terminal;

namespace HyColor.Cli;

/// <summary><c>hycolor solve</c>: checks the outputs, reads, searches, writes and sums up.</summary>
internal static class SolveCommand
{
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

        if (ColoringFormats.Misfit(format, input.Problem.ItemCount) is { } misfit)
            throw new UsageException(misfit);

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
            TimeSpan left = limit - readTime;
            if (arguments.Output is not null)
                left -= WritingTime.OfColoring(input.Problem, format);
            if (input.Map is not null && (arguments.Report is not null || MapSigns.IsGeoJsonName(arguments.Output)))
                left -= WritingTime.OfShapes(readTime);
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
}
