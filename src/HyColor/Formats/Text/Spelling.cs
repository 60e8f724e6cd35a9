using System.Runtime.CompilerServices;
using ExcelNumberFormat;
using HyColor.Storage;
using static System.Globalization.CultureInfo;

namespace HyColor.Formats.Text;

/// <summary>
/// How a sheet shows its values: 1.1 as 1.10, 1 as R001, or 0.375 as 9:00. A format may round or hide a value, so
/// tables hold stored names, and these decide the graph. Only then are its names spelled as they are shown. A stored
/// name goes on matching, since colorings and side files that people keep have it.
/// </summary>
/// <param name="earlier">The spelling from a first reading of the sheet, if that split a number.</param>
internal sealed class Spelling(Spelling? earlier = null)
{
    /// <summary>They stand beside the colors, since a member would take part in their equality.</summary>
    private static readonly ConditionalWeakTable<PaletteColor, string> StoredColorNames = [];

    /// <summary>For each number format, the values that have it, by their stored names.</summary>
    private readonly Dictionary<string, Dictionary<string, object>> valuesByFormat = [];

    /// <summary>
    /// Where one number gave two items, such as 7 and 007, the name that each is to get in a second reading. The first
    /// cannot join them, since student 7 and course 007 are two things.
    /// </summary>
    public Dictionary<string, string> SplitNumbers { get; } = [];

    /// <summary>The stored name of a color of a palette that came from a sheet, or else its name.</summary>
    public static string StoredName(PaletteColor color) =>
        StoredColorNames.TryGetValue(color, out string? stored) ? stored : color.Name;

    /// <summary>Notes a cell and gives its stored name, in which zeros pad and dates go by ISO 8601.</summary>
    public string Add(object value, string format)
    {
        string name = value switch
        {
            string text => text.Trim(),
            bool truth => truth ? "TRUE" : "FALSE",
            double number when double.IsInteger(number) && Math.Abs(number) < 1e18 =>
                ((long)number).ToString(IsPadding(format) ? format : "0", InvariantCulture),
            double number => number.ToString("G15", InvariantCulture),
            DateTime date => date.ToString(IsoPattern(date), InvariantCulture),
            _ => Convert.ToString(value, InvariantCulture) ?? "",
        };

        name = earlier?.SplitNumbers.GetValueOrDefault(name) ?? name;

        // A text is shown as it is, unless its format has a place for it. It matters only where it looks like a value.
        if (value is string && !format.Contains('@'))
            format = "@";
        if (value is string && format == "@" && name is not [>= '-' and <= '9', ..])
            return name;
        if (!valuesByFormat.TryGetValue(format, out Dictionary<string, object>? values))
            valuesByFormat[format] = values = [];
        values.TryAdd(name, value);
        return name;
    }

    /// <summary>The names of a graph or a matrix, as the sheet shows them.</summary>
    public VertexNames Spell(VertexNames names, int count, TextInput input)
    {
        if (valuesByFormat.Keys.All(IsPlain))
            return names;
        if (valuesByFormat.Keys.Any(IsPadding))
            FindSplitNumbers(names);
        string[] stored = [.. Enumerable.Range(0, count).Select(vertex => names[vertex])];
        string[] shown = Spell(stored, input);
        return shown.SequenceEqual(stored) ? names : new SpelledNames(shown, names);
    }

    /// <summary>The colors of a palette, as the sheet shows them.</summary>
    public List<PaletteColor> Spell(List<PaletteColor> palette, TextInput input)
    {
        string[] shown = Spell([.. palette.Select(color => color.Name)], input);
        List<PaletteColor> spelled = [.. palette.Zip(shown, (color, name) => color with { Name = name })];
        foreach ((PaletteColor color, PaletteColor stored) in spelled.Zip(palette))
            StoredColorNames.Add(color, stored.Name);
        return spelled;
    }

    /// <summary>For a cell of a side file: its stored name, unless only what the sheet shows is known.</summary>
    public string Known(string cell, Func<string, bool> isKnown) => isKnown(cell)
        ? cell
        : valuesByFormat.Where(format => format.Value.ContainsKey(cell))
            .Select(format => Shown(new(format.Key), format.Value[cell], cell))
            .FirstOrDefault(isKnown, cell);

    private static bool IsPadding(string format) => format is ['0', ..] && !format.ContainsAnyExcept('0');

    private static string IsoPattern(DateTime date)
    {
        string time = date.Second == 0 ? "HH:mm" : "HH:mm:ss";
        if (date.Year < 1900)
            return time;
        return date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd " + time;
    }

    private static bool IsPlain(string format) =>
        format is "" or "@" || format.Equals("General", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a format names months or days in the machine's language, or in another than English.</summary>
    private static bool IsForeign(string format)
    {
        bool hasWords = format.Contains("mmm", StringComparison.OrdinalIgnoreCase)
            || format.Contains("ddd", StringComparison.OrdinalIgnoreCase);
        bool isEnglish = !format.Contains("[$-") || format.Contains("09]") || format.Contains("[$-en");
        return hasWords && !isEnglish;
    }

    private static string Shown(NumberFormat format, object value, string stored)
    {
        if (IsPlain(format.FormatString) || IsForeign(format.FormatString) || value is bool || !format.IsValid)
            return stored;

        // A duration is stored in days, so 26 hours may come as a hair less.
        if (value is TimeSpan duration)
            value = TimeSpan.FromMilliseconds(Math.Round(duration.TotalMilliseconds));
        string shown = format.Format(value is string ? stored : value, InvariantCulture).Trim();
        return shown.Length is 0 or > InputLimits.NameLength ? stored : shown;
    }

    private void FindSplitNumbers(VertexNames names)
    {
        IEnumerable<IGrouping<object, string>> numbers = valuesByFormat.Values.SelectMany(values => values)
            .Where(cell => cell.Value is double && names.Find(cell.Key) >= 0)
            .GroupBy(cell => cell.Value, cell => cell.Key);
        foreach (IGrouping<object, string> number in numbers)
        {
            string longest = number.MaxBy(name => name.Length)!;
            foreach (string name in number.Where(name => name != longest))
                SplitNumbers[name] = longest;
        }
    }

    private string[] Spell(string[] stored, TextInput input)
    {
        // A weight or a student's number may equal a name. The format of the names has most of them, and little else.
        (NumberFormat Format, Dictionary<string, object> Values)[] formats =
        [
            .. valuesByFormat.OrderByDescending(format => stored.Count(format.Value.ContainsKey))
                .ThenBy(format => format.Value.Count)
                .Select(format => (new NumberFormat(format.Key), format.Value)),
        ];
        string[] shown = Array.ConvertAll(stored, name =>
            Array.Find(formats, format => format.Values.ContainsKey(name)) is ({ } format, var values)
                ? Shown(format, values[name], name)
                : name);

        // A spelling must not be that of another value, nor the stored name of one.
        var uses = new Dictionary<string, int>(shown.Concat(stored).CountBy(name => name));
        int[] unclear = [.. Enumerable.Range(0, shown.Length).Where(i => shown[i] != stored[i] && uses[shown[i]] > 1)];
        if (unclear is [int first, ..])
        {
            input.Warn($"The sheet shows {stored[first].AsSpan()} as {shown[first].AsSpan()}, which is the name of "
                + $"another value too. Such values are kept apart, and named as they are stored.");
        }

        foreach (int i in unclear)
            shown[i] = stored[i];
        return shown;
    }

    private sealed class SpelledNames(string[] shown, VertexNames stored)
        : VertexNames.ListedNames(shown.Length, Reader(shown), labels: null)
    {
        public override string? Label(int vertex) => stored.Label(vertex);

        public override int Find(ReadOnlySpan<char> name) =>
            stored.Find(name) is >= 0 and int vertex ? vertex : base.Find(name);

        protected override int FindUnpadded(ReadOnlySpan<char> name) =>
            stored.FindLeniently(name) is >= 0 and int vertex ? vertex : base.FindUnpadded(name);

        private static Func<int, string> Reader(string[] names) => vertex => names[vertex];
    }
}
