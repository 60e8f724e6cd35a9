namespace HyColor;

/// <summary>One way to read a table that was refused because no reading clearly wins.</summary>
public sealed class TableReading
{
    internal TableReading(string description, LoadOptions options)
    {
        Description = description;
        Options = options;
    }

    /// <summary>What it would give, in the file's own words.</summary>
    public string Description { get; }

    /// <summary>The options that were given, with the format, columns and sheet of this reading.</summary>
    public LoadOptions Options { get; }
}
