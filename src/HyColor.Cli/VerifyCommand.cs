using HyColor.Cli.Parsing;
using HyColor.Cli.Summaries;
using HyColor.Cli.Terminal;
using HyColor.Formats.Results;
using HyColor.Sat;

namespace HyColor.Cli;

/// <summary><c>hycolor verify</c>: checks a coloring, a certificate or both against the problem.</summary>
internal static class VerifyCommand
{
    public static ExitCode Run(VerifyArguments arguments, Session session)
    {
        using var outputs = new Outputs(session, arguments.Json);
        Findings findings = Check(arguments, outputs, session);
        foreach (string failure in outputs.Failures)
            session.Tell($"error: {failure}");

        if (arguments.Json)
            session.Print(JsonSummary.Of(findings));
        else if (outputs.UsesStandardOutput)
            TextSummary.Of(findings, outputs.Written).ForEach(session.Tell);
        else
            session.PrintProse(TextSummary.Of(findings, outputs.Written));

        return outputs.Failures.Count > 0 ? ExitCode.BadInput
            : findings.Exit == ExitCode.Undecided && session.Interrupted.IsCancellationRequested ? ExitCode.Interrupted
            : findings.Exit;
    }

    private static Findings Check(VerifyArguments arguments, Outputs outputs, Session session)
    {
        InputArguments files = arguments.Input;
        OutputFile? cnf = outputs.Claim(
            "--cnf", arguments.Cnf, [files.File, files.Pins, files.Allowed, arguments.Coloring, arguments.Certificate]);

        using var display = new ProgressDisplay(session, arguments.Quiet || outputs.UsesStandardOutput, null);
        var reader = new InputReader(session, display);
        Input input = reader.Read(files);
        ColoringProblem problem = input.Problem;
        ColoringOptions options =
            reader.AddConstraints(new ColoringOptions { SatSolver = new CpSatSolver() }, files, problem);
        int[]? colors = reader.ReadSideFile(arguments.Coloring, problem, file => file.ReadColoring());
        StoredCertificate? stored = reader.ReadSideFile(arguments.Certificate, problem, file => file.ReadCertificate());

        display.Begin("checking");
        Verdict? coloring = colors is null ? null : GraphColoring.Verify(problem, colors, options);
        Verdict? proof = stored?.Mismatch is { } mismatch ? Verdict.Rejected($"{mismatch}") : null;
        if (stored?.Certificate is { } certificate)
        {
            proof = WriteCnf(outputs, cnf, problem, certificate, options) ?? Contradiction(coloring, certificate);
            TimeSpan left = arguments.TimeLimit - session.Elapsed;
            options = options with { TimeLimit = left > TimeSpan.Zero ? left : TimeSpan.Zero };
            proof ??= GraphColoring.Verify(problem, certificate, options, session.Interrupted);
        }

        return new Findings(input, coloring, proof, stored?.Certificate?.LowerBound, display.Warnings);
    }

    /// <summary>Gives the rejection of a certificate that is too malformed to have a question.</summary>
    private static Verdict? WriteCnf(
        Outputs outputs, OutputFile? cnf, ColoringProblem problem, Certificate certificate, ColoringOptions options)
    {
        try
        {
            outputs.Write(cnf, stream =>
            {
                using var text = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true) { NewLine = "\n" };
                GraphColoring.WriteCnf(problem, certificate, text, options);
            });
            return null;
        }
        catch (ArgumentException error)
        {
            return Verdict.Rejected($"{App.WithoutParameter(error)}");
        }
    }

    /// <summary>A proper coloring below the bound refutes the certificate, with no need of a solver.</summary>
    private static Verdict? Contradiction(Verdict? coloring, Certificate certificate) =>
        coloring is { IsAccepted: true } && coloring.ColorCount < (certificate.LowerBound ?? int.MaxValue)
            ? Verdict.Rejected($"The certificate is false: this coloring has only {coloring.ColorCount} colors.")
            : null;
}
