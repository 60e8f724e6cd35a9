namespace HyColor.Cli;

/// <summary>What <c>verify</c> says of one file.</summary>
/// <param name="Exit">Success, rejected or undecided.</param>
/// <param name="Reason">One sentence.</param>
internal sealed record Finding(ExitCode Exit, string Reason)
{
    public static Finding Of(Verdict verdict) =>
        new(
            verdict.IsAccepted ? ExitCode.Success : verdict.IsUndecided ? ExitCode.Undecided : ExitCode.Rejected,
            verdict.Reason);

    public static Finding Rejected(string reason) => new(ExitCode.Rejected, reason);
}

/// <summary>What <c>verify</c> found.</summary>
/// <param name="Input">What was read.</param>
/// <param name="Demands">What was demanded.</param>
/// <param name="Findings">On the coloring and then on the certificate, as far as they were given.</param>
/// <param name="Warnings">Those of the files.</param>
internal sealed record VerifyOutcome(
    Input Input, ColoringOptions Demands, List<Finding> Findings, IReadOnlyList<string> Warnings)
{
    /// <summary>The verdict on the coloring, if that is accepted.</summary>
    public Verdict? Coloring { get; init; }

    /// <summary>The colors that were checked, if any were.</summary>
    public IReadOnlyList<int> ItemColors { get; init; } = [];

    /// <summary>The certificate's bound, if it is confirmed.</summary>
    public int? LowerBound { get; init; }

    public ExitCode Exit => Findings.Exists(finding => finding.Exit == ExitCode.Rejected) ? ExitCode.Rejected
        : Findings.Exists(finding => finding.Exit == ExitCode.Undecided) ? ExitCode.Undecided
        : ExitCode.Success;

    public string Status => Exit switch
    {
        ExitCode.Success => "accepted",
        ExitCode.Rejected => "rejected",
        _ => "undecided",
    };

    public int? Colors => Coloring?.ColorCount;

    public string Reason => string.Join(' ', Findings.ConvertAll(finding => finding.Reason));
}
