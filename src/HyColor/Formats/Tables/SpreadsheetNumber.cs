using System.Globalization;

namespace HyColor.Formats.Tables;

/// <summary>Reads a number as a spreadsheet in any language shows it: 1.5, 1,5, 1,234.5 or 1 234,5.</summary>
internal static class SpreadsheetNumber
{
    /// <summary>Spreadsheets separate by semicolons in the languages that write a decimal comma.</summary>
    public static char MarkBeside(byte separator) => separator == ';' ? ',' : '.';

    /// <summary>Whether the text is a number in some language.</summary>
    public static bool IsNumber(string text) => (Parse(text, '.') ?? Parse(text, ',')) is not null;

    /// <summary>The number, or null for text and where it is ambiguous.</summary>
    /// <param name="text">A cell.</param>
    /// <param name="decimalMark">
    /// The mark that the file is expected to use, if any. In the likes of 1,234 or 1.234, another is ambiguous.
    /// </param>
    public static double? Parse(string text, char? decimalMark)
    {
        if (!text.Contains('.') && Plain(text) is { } plain)
            return plain;
        int mark = text.AsSpan().LastIndexOfAny(',', '.');
        if (mark >= 0 && text.IndexOf(text[mark]) < mark)
            mark = -1;
        string[] groups = (mark < 0 ? text : text[..mark]).Split(',', '.', ' ', '\u00A0', '\u202F', '\'', '\u2019');
        string fraction = mark < 0 ? "" : text[(mark + 1)..];
        bool mayBeThousands = groups is [var whole] && whole.TrimStart('-', '+') is [not '0', ..] and { Length: <= 3 }
            && fraction.Length == 3 && fraction.All(char.IsAsciiDigit);
        return groups.Skip(1).Any(group => group.Length != 3) || mayBeThousands && text[mark] != decimalMark
            ? null
            : Plain($"{string.Concat(groups)}.{fraction}");
    }

    private static double? Plain(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number)
            ? number
            : null;
}
