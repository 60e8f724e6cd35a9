using HyColor.Cli.Parsing;
using HyColor.Cli.Summaries;
using HyColor.Cli.Terminal;

namespace HyColor.Cli;

/// <summary><c>hycolor verify</c>: checks a coloring, a certificate or both against the problem.</summary>
internal static class VerifyCommand
{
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
        if (certificate is not null)
        {
            var check = new ProofCheck(problem, certificate, options, arguments.TimeLimit, host);
            proof = check.WriteCnf(outputs, cnf) ?? check.Contradiction(verdict) ?? check.WriteDrat(outputs, drat);
            if (proof is null)
            {
                proof = check.Prove();
                if (drat is not null && proof.Exit == ExitCode.Success)
                    display.Warn([$"No DRAT proof was written: {check.WhyNoSteps}."]);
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
}
