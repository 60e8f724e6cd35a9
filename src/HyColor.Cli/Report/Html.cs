using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace HyColor.Cli.Report;

/// <summary>
/// A page under construction. Only the literal parts of a template are markup: whatever stands in its holes is
/// escaped, so a name from a file can never become an element or an attribute.
/// </summary>
internal sealed class Html
{
    private readonly StringBuilder text = new();

    public void Add(Template template) => text.Append(template.Text);

    /// <summary>Appends markup that is part of the program.</summary>
    public void AddTrusted(string markup) => text.Append(markup);

    /// <summary>The bytes that a text takes on the page.</summary>
    public static int SizeOf(string value) => Encoding.UTF8.GetByteCount(Escape(value));

    public override string ToString() => text.ToString();

    private static string Escape(string value) => WebUtility.HtmlEncode(Terminal.Words.Printable(value));

    /// <summary>
    /// An interpolated string with its holes escaped. Fractions are rounded to two places by default.
    /// </summary>
    [InterpolatedStringHandler]
    internal readonly struct Template(int literalLength, int formattedCount)
    {
        public StringBuilder Text { get; } = new(literalLength + 8 * formattedCount);

        public void AppendLiteral(string markup) => Text.Append(markup);

        public void AppendFormatted(string? value) => Text.Append(Escape(value ?? ""));

        public void AppendFormatted(long value, string? format = null) =>
            Text.Append(value.ToString(format, CultureInfo.InvariantCulture));

        public void AppendFormatted(double value, string format = "0.##") =>
            Text.Append(value.ToString(format, CultureInfo.InvariantCulture));
    }
}
