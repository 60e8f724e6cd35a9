namespace HyColor.Cli;

/// <summary>How the command ends. Scripts rely on these numbers.</summary>
internal enum ExitCode
{
    Success = 0,
    Rejected = 1,
    BadInput = 2,
    Impossible = 3,
    Undecided = 4,
    Interrupted = 130,
}
