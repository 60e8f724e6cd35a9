namespace HyColor;

/// <summary>A file or stream cannot be read. The message gives the file, the line, the cause and what to do.</summary>
public sealed class InputException : Exception
{
    /// <summary>For a reader outside this library. The cause is one or more sentences.</summary>
    public InputException(string file, long? line, string cause, Exception? inner = null)
        : base(line is null ? $"{file}: {cause}" : FormattableString.Invariant($"{file}, line {line}: {cause}"), inner)
    {
        File = file;
        Line = line;
    }

    internal InputException(string file, long? line, string cause, TableReading[] readings)
        : this(file, line, string.Join("\n  ", [cause, .. readings.Select(reading => reading.Description)])) =>
        Readings = readings;

    /// <summary>
    /// If a table is in doubt, the ways to read it, likeliest first; and otherwise none. The message ends with a line
    /// for each.
    /// </summary>
    public IReadOnlyList<TableReading> Readings { get; } = [];

    /// <summary>The file's name.</summary>
    public string File { get; }

    /// <summary>The line of the fault, from 1, where it has one.</summary>
    public long? Line { get; }
}
