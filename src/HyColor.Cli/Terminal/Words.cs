using System.Globalization;

namespace HyColor.Cli.Terminal;

/// <summary>Numbers and lists as a person would write them.</summary>
internal static class Words
{
    /// <summary>So many entries of a list stand in a summary.</summary>
    private const int MostListed = 10;

    /// <summary>Such as "1 color" and "1,200 vertices".</summary>
    public static string Count(long count, string one, string? many = null) =>
        $"{count.ToString("N0", CultureInfo.InvariantCulture)} {(count == 1 ? one : many ?? one + "s")}";

    /// <summary>A weight, without the noise of its last digits.</summary>
    public static string Figure(double value) =>
        value.ToString(value is 0 or (>= 0.1 and < 1e15) ? "#,0.###" : "G3", CultureInfo.InvariantCulture);

    public static string Capitalized(string text) => text.Length == 0 ? "" : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>Shortens a text without splitting a surrogate pair.</summary>
    public static string Clip(string text, int length) => text.Length <= length
        ? text
        : text[..(char.IsHighSurrogate(text[length - 2]) ? length - 2 : length - 1)] + "…";

    public static string Seconds(TimeSpan time) =>
        time.TotalSeconds.ToString(time.TotalSeconds < 10 ? "F2" : "F1", CultureInfo.InvariantCulture) + " s";

    /// <summary>Such as "a, b or c".</summary>
    public static string List(string[] items, string lastJoint) => items.Length < 2
        ? string.Concat(items)
        : $"{string.Join(", ", items, 0, items.Length - 1)} {lastJoint} {items[^1]}";

    /// <summary>A sentence, and below it the first few entries of a list.</summary>
    public static List<string> Listing<T>(string sentence, IReadOnlyList<T> entries, Func<T, string> describe)
    {
        List<string> lines = [sentence, .. entries.Take(MostListed).Select(entry => $"  {describe(entry)}")];
        if (entries.Count > MostListed)
            lines.Add($"  and {Figure(entries.Count - MostListed)} more");
        return lines;
    }

    /// <summary>Text from a file may hold control characters, which a terminal would obey.</summary>
    public static string Printable(string text)
    {
        char[] shown = text.ToCharArray();
        for (int i = 0; i < shown.Length; i++)
            shown[i] = char.IsControl(shown[i]) ? ' ' : shown[i];
        return new string(shown);
    }

    /// <summary>Breaks text at spaces into lines of at most so many columns, but never inside a word.</summary>
    public static List<string> Wrap(string text, int width)
    {
        List<string> lines = [];
        while (text.Length > width)
        {
            int cut = text.LastIndexOf(' ', width);
            if (cut <= 0)
                cut = text.IndexOf(' ', width);
            if (cut < 0)
                break;
            lines.Add(text[..cut]);
            text = text[(cut + 1)..];
        }

        lines.Add(text);
        return lines;
    }
}
