using System.Globalization;

namespace HyColor.Formats.Results;

/// <summary>Reads a number as a spreadsheet in any language shows it: 1.5, 1,5, 1,234.5 or 1 234,5.</summary>
internal static class SpreadsheetNumber
{
    /// <summary>The number, or null for text and for the likes of 1,234 where the comma may mean either.</summary>
    public static double? Parse(string text, bool hasDecimalCommas)
    {
        if (Plain(text) is { } plain)
            return plain;
        int mark = text.AsSpan().LastIndexOfAny(',', '.');
        if (mark >= 0 && text.IndexOf(text[mark]) < mark)
            mark = -1;
        string[] groups = (mark < 0 ? text : text[..mark]).Split(',', '.', ' ', '\u00A0', '\u202F', '\'', '\u2019');
        string fraction = mark < 0 ? "" : text[(mark + 1)..];
        bool mayBeThousands = groups is [[not '0', ..] and { Length: <= 3 }] && fraction.Length == 3;
        return groups.Skip(1).Any(group => group.Length != 3) || mayBeThousands && !hasDecimalCommas
            ? null
            : Plain($"{string.Concat(groups)}.{fraction}");
    }

    private static double? Plain(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number)
            ? number
            : null;
}
