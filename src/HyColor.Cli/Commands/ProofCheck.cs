namespace HyColor.Cli;

/// <summary>The ways in which <c>verify</c> judges a certificate, and writes its question and its refutation.</summary>
/// <param name="problem">What the certificate is about.</param>
/// <param name="certificate">What is claimed.</param>
/// <param name="demands">What it may rest on.</param>
/// <param name="limit">The time of the whole command.</param>
/// <param name="host">Its clock and its interruption.</param>
internal sealed class ProofCheck(
    ColoringProblem problem, Certificate certificate, ColoringOptions demands, TimeSpan limit, Host host)
{
    /// <summary>A check that is still laying out a huge subgraph is left behind so long after the limit.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.2);

    /// <summary>Why a certificate that is confirmed may have no refutation in clauses.</summary>
    public string WhyNoSteps => HasSteps
        ? "the bound was confirmed, but not by clauses alone"
        : "a clique, weights or a count are checked directly";

    private bool HasSteps => certificate is { Subgraph: not null, Weights: null };

    private TimeSpan TimeLeft => TimeSpan.FromTicks(Math.Max(0, (limit - host.Elapsed).Ticks));

    /// <summary>Gives the rejection of a certificate that is too malformed to have a question.</summary>
    public Finding? WriteCnf(Outputs outputs, OutputFile? cnf)
    {
        try
        {
            outputs.Write(cnf, stream =>
            {
                using StreamWriter text = TextOver(stream);
                GraphColoring.WriteCnf(problem, certificate, text, demands);
            });
            return null;
        }
        catch (ArgumentException error)
        {
            return Finding.Rejected(App.WithoutParameter(error));
        }
    }

    /// <summary>
    /// A coloring that gives nothing up refutes a bound above its colors, and also a certificate without a bound, which
    /// claims that no coloring exists. That needs no solver.
    /// </summary>
    public Finding? Contradiction(Verdict? coloring) =>
        coloring is { IsAccepted: true, GivenUp.Count: 0 }
        && coloring.ColorCount < (certificate.LowerBound ?? long.MaxValue)
            ? Finding.Rejected($"The certificate is false: this coloring has only {coloring.ColorCount} colors.")
            : null;

    /// <summary>
    /// The proof is written while it is found, and the file is kept only if it is whole. Null leaves the certificate
    /// to the other checkers, which know demands that do not fit into clauses.
    /// </summary>
    public Finding? WriteDrat(Outputs outputs, OutputFile? drat)
    {
        if (drat is null || !HasSteps)
            return null;
        Verdict? verdict = null;
        try
        {
            outputs.Write(drat, stream =>
            {
                using StreamWriter text = TextOver(stream);
                ColoringOptions limited = demands with { TimeLimit = TimeLeft };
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

    public Finding Prove()
    {
        TimeSpan left = TimeLeft;
        TimeSpan end = host.Elapsed + left + Grace;

        // A clique is always checked to the end, however short the time.
        Verdict? verdict = Host.Unless(
            () => host.Interrupted.IsCancellationRequested || (certificate.Subgraph is not null && host.Elapsed > end),
            () => GraphColoring.Verify(problem, certificate, demands with { TimeLimit = left }, host.Interrupted));
        return verdict is null
            ? new Finding(ExitCode.Undecided, "The subgraph was not solved within the limit.")
            : Finding.Of(verdict);
    }

    private static StreamWriter TextOver(Stream stream) => new(stream, bufferSize: 1 << 16, leaveOpen: true);
}
