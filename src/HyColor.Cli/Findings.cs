namespace HyColor.Cli;

/// <summary>What <c>verify</c> found.</summary>
/// <param name="Input">What was read.</param>
/// <param name="Coloring">The verdict on the coloring, if one was given.</param>
/// <param name="Proof">The verdict on the certificate, if one was given.</param>
/// <param name="ClaimedBound">The certificate's bound, whatever the verdict.</param>
/// <param name="Warnings">Those of the files.</param>
internal sealed record Findings(
    Input Input, Verdict? Coloring, Verdict? Proof, int? ClaimedBound, IReadOnlyList<string> Warnings)
{
    public ExitCode Exit =>
        Coloring is { IsAccepted: false } || Proof is { IsAccepted: false, IsUndecided: false } ? ExitCode.Rejected
        : Proof is { IsUndecided: true } ? ExitCode.Undecided
        : ExitCode.Success;

    public string Status => Exit switch
    {
        ExitCode.Success => "accepted",
        ExitCode.Rejected => "rejected",
        _ => "undecided",
    };

    /// <summary>The colors of the coloring, if it is proper.</summary>
    public int? Colors => Coloring is { IsAccepted: true } ? Coloring.ColorCount : null;

    /// <summary>The certificate's bound, if it is confirmed.</summary>
    public int? LowerBound => Proof is { IsAccepted: true } ? ClaimedBound : null;

    public string Reason => $"{Coloring?.Reason} {Proof?.Reason}".Trim();
}
