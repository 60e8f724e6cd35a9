using System.Security;

namespace HyColor.Formats.Writers;

/// <summary>How each format writes a name so that it comes back as it went in, and stays text.</summary>
internal static class Quoting
{
    /// <summary>What ends a word in the lines of a DIMACS solution or of DOT.</summary>
    public const string WordBreaks = " \t[],;=";

    /// <summary>
    /// Every separator that a reader might guess is quoted, not only the comma. A zero byte would mark the file as
    /// damaged, so it becomes its Unicode picture.
    /// </summary>
    public static string Csv(string name)
    {
        string cell = FormulaGuard.Apply(name).Replace('\0', '\u2400');
        return NeedsQuotes(cell, ",;|\t\"\r\n") ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;
    }

    /// <summary>A word of a DIMACS solution line, quoted as in DOT where it would be several.</summary>
    public static string Word(string name) => NeedsQuotes(name, WordBreaks + "\"\r\n") ? Dot(name) : name;

    public static string Dot(string name) => $"\"{name.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";

    /// <summary>A text that was read from DOT, whose backslashes are still as they were written.</summary>
    public static string DotAsRead(string text) =>
        Array.Exists(text.Split('"'), part => (part.Length - part.TrimEnd('\\').Length) % 2 == 1)
            ? Dot(text)
            : $"\"{text.Replace("\"", "\\\"")}\"";

    /// <summary>A text that Graphviz is to draw as it is. In a label it would take "&amp;lt;" for an entity.</summary>
    public static string DotLabel(string text) => "label=" + Dot(text.Replace("&", "&amp;"));

    /// <summary>Tabs and line ends are escaped too, since a parser turns them into spaces in an attribute.</summary>
    public static string Xml(string text) =>
        SecurityElement.Escape(Pictured(text)).Replace("\t", "&#9;").Replace("\r", "&#13;").Replace("\n", "&#10;");

    /// <summary>XML cannot hold most control characters, so they become their Unicode pictures.</summary>
    public static string Pictured(string text) => !text.ContainsAnyExceptInRange(' ', '\uFFFD')
        ? text
        : string.Concat(text.Select(letter => letter switch
        {
            < ' ' and not ('\t' or '\r' or '\n') => (char)('\u2400' + letter),
            > '\uFFFD' => '\uFFFD',
            _ => letter,
        }));

    private static bool NeedsQuotes(string name, string special) =>
        name.Length == 0 || name.AsSpan().IndexOfAny(special) >= 0;
}
