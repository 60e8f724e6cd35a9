namespace HyColor;

/// <summary>How to read a file.</summary>
public sealed record LoadOptions
{
    /// <summary>The format, or null to tell it from the content.</summary>
    public GraphFormat? Format { get; init; }

    /// <summary>
    /// Receives the share of the file read so far, from 0 to 1, on any thread. A pipe reports only its end.
    /// </summary>
    public IProgress<double>? Progress { get; init; }
}
