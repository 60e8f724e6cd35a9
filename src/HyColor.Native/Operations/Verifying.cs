namespace HyColor.Native;

/// <summary>Checks a coloring, a certificate or both. The first that is not accepted decides.</summary>
internal static class Verifying
{
    public static Reply Verify(Request request)
    {
        Posed posed = request.Required<Posed>("problem");
        List<string> warnings = [];
        ColoringOptions options = OptionTable.Read(request, posed, warnings);
        int[]? colors = request.Text("coloring_file") is { } coloringPath
            ? new SideFiles(posed, options.Palette, warnings).ReadColoring(coloringPath)
            : request.Optional<int[]>("coloring");
        string? mismatch = null;
        Certificate? certificate = request.Text("certificate_file") is { } path
            ? new SideFile(path).ReadCertificate(posed.Problem, out mismatch)
            : Certificates.In(request);
        if (colors is null && certificate is null && mismatch is null)
            throw new ArgumentException("There is nothing to verify: give a coloring, a certificate or both.");

        var reply = new Reply { ["warnings"] = warnings };
        List<Finding> findings = [];
        if (colors is not null)
            findings.Add(CheckColoring(posed.Problem, colors, options, reply));
        if (mismatch is not null)
            findings.Add(Finding.Rejected(mismatch));
        if (certificate is not null)
            findings.Add(CheckCertificate(posed.Problem, certificate, options, request, reply));
        if (request.Has("drat") && certificate is not null && !HasSteps(certificate))
            warnings.Add("No DRAT proof was written: a clique, weights or a count are checked directly.");

        reply["status"] = findings.Find(finding => !finding.IsAccepted)?.Status ?? Finding.Accepted;
        reply["reason"] = string.Join(' ', findings.Select(finding => finding.Reason));
        return reply;
    }

    private static Finding CheckColoring(ColoringProblem problem, int[] colors, ColoringOptions options, Reply reply)
    {
        Verdict verdict = GraphColoring.Verify(problem, colors, options);
        if (!verdict.IsAccepted)
            return Finding.Of(verdict);

        // To the library a target only says when to stop, and here it is a demand.
        if (verdict.ColorCount > options.TargetColors)
            return Finding.Rejected($"It takes {verdict.ColorCount} colors, and {options.TargetColors} are allowed.");
        reply["count"] = verdict.ColorCount;
        reply["spacing_cost"] = verdict.SpacingCost;
        reply["moved"] = verdict.Moved;
        Concessions.AddTo(reply, "given_up", verdict.GivenUp);
        Concessions.AddTo(reply, "close_pairs", verdict.ClosePairs);
        return Finding.Of(verdict);
    }

    private static Finding CheckCertificate(
        ColoringProblem problem, Certificate certificate, ColoringOptions options, Request request, Reply reply)
    {
        WriteText(request.Text("cnf"), text => GraphColoring.WriteCnf(problem, certificate, text, options));
        Verdict verdict = request.Text("drat") is { } path && HasSteps(certificate)
            ? WriteProof(path, text => GraphColoring.WriteDrat(problem, certificate, text, options, request.Canceled))
            : GraphColoring.Verify(problem, certificate, options, request.Canceled);
        reply["lower_bound"] = verdict.IsAccepted ? certificate.LowerBound : null;
        return Finding.Of(verdict);
    }

    private static bool HasSteps(Certificate certificate) => certificate is { Subgraph: not null, Weights: null };

    /// <summary>The proof is written while it is found, and the file is kept only if it is whole.</summary>
    private static Verdict WriteProof(string path, Func<TextWriter, Verdict> prove)
    {
        Verdict? verdict = null;
        try
        {
            WriteText(path, text =>
            {
                verdict = prove(text);
                if (!verdict.IsAccepted)
                    throw new OperationCanceledException();
            });
        }
        catch (OperationCanceledException) when (verdict is not null)
        {
            // The verdict says why there is no proof.
        }

        return verdict!;
    }

    private static void WriteText(string? path, Action<TextWriter> write)
    {
        using OutputFile? file = path is null ? null : OutputFile.Open(path);
        file?.Write(stream =>
        {
            using var text = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true) { NewLine = "\n" };
            write(text);
        });
    }

    private sealed record Finding(string Status, string Reason)
    {
        public const string Accepted = "accepted";

        public bool IsAccepted => Status == Accepted;

        public static Finding Rejected(string reason) => new("rejected", reason);

        public static Finding Of(Verdict verdict) => verdict switch
        {
            { IsAccepted: true } => new Finding(Accepted, verdict.Reason),
            { IsUndecided: true } => new Finding("undecided", verdict.Reason),
            _ => Rejected(verdict.Reason),
        };
    }
}
