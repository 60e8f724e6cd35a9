using HyColor.Cli.Parsing;
using HyColor.Cli.Summaries;
using HyColor.Cli.Terminal;

namespace HyColor.Cli;

/// <summary><c>hycolor verify</c>: checks a coloring, a certificate or both against the problem.</summary>
internal static class VerifyCommand
{
    /// <summary>A check that is still laying out a huge subgraph is left behind so long after the limit.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.2);

    public static ExitCode Run(VerifyArguments arguments, Host host)
    {
        using var outputs = new Outputs(host, arguments.Json);
        VerifyOutcome outcome = Check(arguments, outputs, host);
        foreach (string failure in outputs.Failures)
            host.Tell($"error: {failure}");

        List<string> summary = TextSummary.Of(outcome, outputs.Written);
        if (arguments.Json)
            host.Print(JsonSummary.Of(outcome));
        else if (outputs.UsesStandardOutput)
            summary.ForEach(host.Tell);
        else
            host.PrintProse([.. arguments.Quiet ? outcome.Input.Account : [], .. summary]);

        if (outputs.Failures.Count > 0)
            return ExitCode.BadInput;
        bool wasCutShort = outcome.Exit == ExitCode.Undecided && host.Interrupted.IsCancellationRequested;
        return wasCutShort ? ExitCode.Interrupted : outcome.Exit;
    }

    private static VerifyOutcome Check(VerifyArguments arguments, Outputs outputs, Host host)
    {
        InputArguments files = arguments.Input;
        string?[] inputs = [.. files.Files, arguments.Coloring, arguments.Certificate];
        OutputFile? cnf = outputs.Claim("--cnf", arguments.Cnf, inputs);
        OutputFile? drat = outputs.Claim("--drat", arguments.Drat, inputs);

        using var display = new ProgressDisplay(host, arguments.Quiet || outputs.UsesStandardOutput, null);
        var reader = new InputReader(host, display);
        Input input = reader.Read(files);
        ColoringProblem problem = input.Problem;
        ColoringOptions options = reader.AddDemands(new ColoringOptions(), files.Demands, input);
        int[]? colors = reader.ReadColoring(arguments.Coloring, input);
        string? mismatch = null;
        Certificate? certificate =
            reader.ReadSideFile(arguments.Certificate, file => file.ReadCertificate(problem, out mismatch)!);

        display.Begin("checking");
        Verdict? verdict = colors is null ? null : GraphColoring.Verify(problem, colors, options);
        Finding? coloring = verdict is null ? null : FindingOn(verdict, options.TargetColors);
        Finding? proof = mismatch is null ? null : Finding.Rejected(mismatch);
        if (proof is null && certificate is not null)
        {
            proof = WriteCnf(outputs, cnf, problem, certificate, options)
                ?? Contradiction(verdict, certificate)
                ?? (drat is not null && HasSteps(certificate)
                    ? WriteDrat(outputs, drat, problem, certificate, options, arguments.TimeLimit, host)
                    : null);
            if (proof is null)
            {
                proof = Prove(problem, certificate, options, arguments.TimeLimit, host);
                if (drat is not null && proof.Exit == ExitCode.Success)
                    display.Warn([$"No DRAT proof was written: {WhyNoSteps(certificate)}."]);
            }
        }

        return new VerifyOutcome(input, options, [.. new[] { coloring, proof }.OfType<Finding>()], display.Warnings)
        {
            Coloring = coloring?.Exit == ExitCode.Success ? verdict : null,
            ItemColors = colors ?? [],
            LowerBound = proof?.Exit == ExitCode.Success ? certificate!.LowerBound : null,
        };
    }

    private static Finding FindingOn(Verdict coloring, int? mostColors) =>
        coloring.IsAccepted && coloring.ColorCount > mostColors
            ? Finding.Rejected($"The coloring takes {coloring.ColorCount} colors, and --colors allows {mostColors}.")
            : Finding.Of(coloring);

    private static bool HasSteps(Certificate certificate) => certificate is { Subgraph: not null, Weights: null };

    private static string WhyNoSteps(Certificate certificate) => HasSteps(certificate)
        ? "the bound was confirmed, but not by clauses alone"
        : "a clique, weights or a count are checked directly";

    private static TimeSpan TimeLeft(TimeSpan limit, Host host) =>
        TimeSpan.FromTicks(Math.Max(0, (limit - host.Elapsed).Ticks));

    private static StreamWriter TextOver(Stream stream) => new(stream, bufferSize: 1 << 16, leaveOpen: true);

    private static Finding Prove(
        ColoringProblem problem, Certificate certificate, ColoringOptions options, TimeSpan limit, Host host)
    {
        TimeSpan left = TimeLeft(limit, host);
        TimeSpan end = host.Elapsed + left + Grace;

        // A clique is always checked to the end, however short the time.
        Verdict? verdict = Host.Unless(
            () => host.Interrupted.IsCancellationRequested || (certificate.Subgraph is not null && host.Elapsed > end),
            () => GraphColoring.Verify(problem, certificate, options with { TimeLimit = left }, host.Interrupted));
        return verdict is null
            ? new Finding(ExitCode.Undecided, "The subgraph was not solved within the limit.")
            : Finding.Of(verdict);
    }

    /// <summary>
    /// The proof is written while it is found, and the file is kept only if it is whole. Null leaves the certificate
    /// to the other checkers, which know demands that do not fit into clauses.
    /// </summary>
    private static Finding? WriteDrat(
        Outputs outputs,
        OutputFile drat,
        ColoringProblem problem,
        Certificate certificate,
        ColoringOptions options,
        TimeSpan limit,
        Host host)
    {
        Verdict? verdict = null;
        try
        {
            outputs.Write(drat, stream =>
            {
                using StreamWriter text = TextOver(stream);
                ColoringOptions limited = options with { TimeLimit = TimeLeft(limit, host) };
                verdict = GraphColoring.WriteDrat(problem, certificate, text, limited, host.Interrupted);
                if (!verdict.IsAccepted)
                    throw new OperationCanceledException();
            });
        }
        catch (OperationCanceledException) when (verdict is not null)
        {
            // The verdict says why there is no proof.
        }

        return verdict is { IsUndecided: false } ? Finding.Of(verdict) : null;
    }

    /// <summary>Gives the rejection of a certificate that is too malformed to have a question.</summary>
    private static Finding? WriteCnf(
        Outputs outputs, OutputFile? cnf, ColoringProblem problem, Certificate certificate, ColoringOptions options)
    {
        try
        {
            outputs.Write(cnf, stream =>
            {
                using StreamWriter text = TextOver(stream);
                GraphColoring.WriteCnf(problem, certificate, text, options);
            });
            return null;
        }
        catch (ArgumentException error)
        {
            return Finding.Rejected(App.WithoutParameter(error));
        }
    }

    /// <summary>A proper coloring below the bound refutes the certificate, with no need of a solver.</summary>
    private static Finding? Contradiction(Verdict? coloring, Certificate certificate)
    {
        if (coloring is not { IsAccepted: true })
            return null;
        bool claimsThereIsNone = certificate.LowerBound is null;
        bool isBelowBound = coloring.GivenUp.Count == 0 && coloring.ColorCount < certificate.LowerBound;
        return claimsThereIsNone || isBelowBound
            ? Finding.Rejected($"The certificate is false: this coloring has only {coloring.ColorCount} colors.")
            : null;
    }
}
