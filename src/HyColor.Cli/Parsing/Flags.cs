namespace HyColor.Cli.Parsing;

/// <summary>Says in flags what the library, which knows none, says in options.</summary>
internal static class Flags
{
    /// <summary>The library's messages name an option as in "use format=groups".</summary>
    public static string InText(string message) =>
        message.Replace(" format=", " --format ").Replace(" columns=", " --columns ")
            .Replace(" problem=", " --problem ");

    /// <summary>The flags that turn the given options into others, ready to paste into a shell.</summary>
    public static string Between(LoadOptions given, LoadOptions options)
    {
        List<string> flags = [];
        if (options.Sheet is { } sheet && sheet != given.Sheet)
            flags.Add($"--sheet {Quoted(sheet)}");
        if (options.Format is { } format && format != given.Format)
            flags.Add($"--format {FormatNames.Of(format)}");
        if (options.Columns is { } columns && given.Columns?.SequenceEqual(columns) != true)
            flags.Add($"--columns {Quoted(string.Join(',', columns))}");
        return string.Join(' ', flags);
    }

    /// <summary>Double quotes work in every shell, but only single ones keep a dollar sign in those of Unix.</summary>
    private static string Quoted(string word)
    {
        if (word.All(c => char.IsLetterOrDigit(c) || "_-.,".Contains(c)))
            return word;
        return word.AsSpan().ContainsAny("\"$`\\!") ? $"'{word.Replace("'", @"'\''")}'" : $"\"{word}\"";
    }
}
