using HyColor.Cli.Parsing;
using HyColor.Cli.Report;
using HyColor.Cli.Summaries;
using HyColor.Cli.Terminal;
using HyColor.Formats.Results;
using HyColor.Sat;

namespace HyColor.Cli;

/// <summary><c>hycolor solve</c>: checks the outputs, reads, searches, writes and sums up.</summary>
internal static class SolveCommand
{
    public static ExitCode Run(SolveArguments arguments, Session session)
    {
        using var outputs = new Outputs(session, arguments.Json);
        Outcome outcome = SolveAndWrite(arguments, outputs, session);
        foreach (string failure in outputs.Failures)
            session.Tell($"error: {failure}");

        bool interrupted = session.Interrupted.IsCancellationRequested;
        if (arguments.Json)
            session.Print(JsonSummary.Of(outcome, session.Elapsed));
        else if (!outputs.UsesStandardOutput)
            session.PrintProse(TextSummary.Of(outcome, session.Elapsed, outputs.Written, interrupted));
        if (outputs.UsesStandardOutput && !arguments.Quiet)
            TextSummary.Of(outcome, session.Elapsed, outputs.Written, interrupted).ForEach(session.Tell);
        else if ((arguments.Json || outputs.UsesStandardOutput) && outcome.Result.Reason is { } reason)
            session.Tell(reason);

        return outcome.Result.Status switch
        {
            _ when outputs.Failures.Count > 0 => ExitCode.BadInput,
            _ when interrupted => ExitCode.Interrupted,
            ColoringStatus.Impossible => ExitCode.Impossible,
            ColoringStatus.Undecided => ExitCode.Undecided,
            _ => ExitCode.Success,
        };
    }

    private static Outcome SolveAndWrite(SolveArguments arguments, Outputs outputs, Session session)
    {
        // A coloring may replace the one that it started from.
        string?[] inputs = [arguments.Input.File, arguments.Input.Pins, arguments.Input.Allowed, arguments.Weights];
        OutputFile? coloring = outputs.Claim("-o", arguments.Output, inputs);
        OutputFile? certificate = outputs.Claim("--certificate", arguments.Certificate, [.. inputs, arguments.Start]);
        OutputFile? report = outputs.Claim("--report", arguments.Report, [.. inputs, arguments.Start]);

        using var display = new ProgressDisplay(session, arguments.Quiet, arguments.Search.EffectiveTimeLimit);
        ColoringFormat format = FormatOf(arguments.Output, display);
        Outcome outcome = Solve(arguments, format, session, display);

        display.Begin("writing");
        if (outputs.UsesStandardOutput)
            display.Dispose();
        ColoringResult result = outcome.Result;
        if (result.HasColoring)
            outputs.Write(coloring, stream => ColoringWriter.Write(stream, format, outcome.Problem, result));
        outputs.Write(certificate, stream => CertificateWriter.Write(stream, outcome.Problem, result.Certificate));
        outputs.Write(report, stream => HtmlReport.Write(stream, outcome, session.Elapsed));
        return outcome;
    }

    private static Outcome Solve(
        SolveArguments arguments, ColoringFormat format, Session session, ProgressDisplay display)
    {
        var reader = new InputReader(session, display);
        Input input = reader.Read(arguments.Input);
        ColoringOptions options = reader.AddConstraints(arguments.Search, arguments.Input, input.Problem) with
        {
            Start = reader.ReadSideFile(arguments.Start, input.Problem, file => file.ReadStart()),
            Weights = reader.ReadSideFile(arguments.Weights, input.Problem, file => file.ReadWeights()),
            SatSolver = new CpSatSolver(),
        };

        TimeSpan readTime = session.Elapsed;
        if (options.EffectiveTimeLimit is { } limit)
        {
            TimeSpan writing = arguments.Output is null ? default : WritingTime(input.Problem, format);
            TimeSpan left = limit - readTime - writing;
            options = options with { TimeLimit = left > TimeSpan.Zero ? left : TimeSpan.Zero };
        }

        display.Begin("coloring");
        ColoringResult result = GraphColoring.Solve(input.Problem, options, display, session.Interrupted);
        display.Warn(result.Warnings);
        return new Outcome(arguments, input, options, result, readTime, display.Warnings);
    }

    private static ColoringFormat FormatOf(string? path, ProgressDisplay display)
    {
        ColoringFormat? format = ColoringWriter.FormatOf(path ?? "");
        if (format is null && Path.GetExtension(path) is not (null or "" or ".txt"))
            display.Warn([$"{path} will hold CSV. The other formats are .json, .sol, .dot and .graphml."]);
        return format ?? ColoringFormat.Csv;
    }

    /// <summary>A generous guess, which the search leaves free so that the command keeps its limit.</summary>
    private static TimeSpan WritingTime(ColoringProblem problem, ColoringFormat format)
    {
        bool isGraph = format is ColoringFormat.Dot or ColoringFormat.GraphML;
        bool isNumbers = format is ColoringFormat.Csv or ColoringFormat.Sol
            && problem.ItemCount > 0 && problem.Names.TryGetNumber(0, out _);
        long lines = isGraph ? problem.VertexCount + (problem.Graph?.EdgeCount ?? 0) : problem.ItemCount;
        return TimeSpan.FromSeconds(lines * (isNumbers ? 60e-9 : 400e-9));
    }
}
