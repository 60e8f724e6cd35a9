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

    /// <summary>
    /// What messages call a stream, such as "standard input". By default, the name of its file if it has one.
    /// </summary>
    public string? Name { get; init; }

    /// <summary>
    /// The columns of a table to read, by header or by number from 1, in the order that the format wants.
    /// </summary>
    public IReadOnlyList<string>? Columns { get; init; }

    /// <summary>The sheet of a workbook.</summary>
    public string? Sheet { get; init; }

    /// <summary>Whether a table that is plainly memberships is read as such, and not as pairs with a warning.</summary>
    public bool InferMemberships { get; init; }

    /// <summary>
    /// Whether to keep every listed edge with its direction and weight, for multigraphs and clash weights.
    /// </summary>
    public bool KeepListedEdges { get; init; }

    /// <summary>The most threads that read. The default is one per core.</summary>
    public int Threads { get; init; } = Math.Min(Environment.ProcessorCount, Arguments.MaxThreads);
}
