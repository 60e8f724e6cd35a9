using System.Globalization;
using HyColor.Formats.Text;
using HyColor.Storage;

namespace HyColor.Formats.Tables;

/// <summary>The columns that the user names: by title, by number from 1, or as a range such as 2-5 or 2-.</summary>
internal static class ColumnChoice
{
    private const int RowsSearched = 50, MostListed = 30;

    /// <summary>The first row that holds all the titles among the names, or -1.</summary>
    public static int FindHeader(Table table, IReadOnlyList<string> names)
    {
        string[] titles = [.. names.Where(name => Range(name) is null).Select(name => name.Split(Tidying.Joint)[0])];
        Table top = table.Slice(0, titles.Length == 0 ? 0 : RowsSearched);
        return top.FindRow(
            row => top.Texts(row) is var texts && Array.TrueForAll(titles, title => Find(texts, title) >= 0));
    }

    public static int[] Resolve(Table body, IReadOnlyList<string> names, TextInput input)
    {
        List<int> columns = [];
        int width = Math.Max(body.Width, body.Header.Length);
        foreach (string name in names)
        {
            int titled = Find(body.Header, name);
            if (Range(name) is var (first, last) && first >= 1 && first <= Math.Min(last ?? width, width)
                && (last is null || last <= width))
            {
                columns.AddRange(Enumerable.Range(first - 1, (last ?? width) - first + 1));
            }
            else if (titled >= 0)
            {
                // A title that stands twice may be named twice.
                int again = Array.FindIndex(body.Header, titled + 1, title => title == body.Header[titled]);
                columns.Add(columns.Contains(titled) && again >= 0 ? again : titled);
            }
            else
            {
                throw input.FaultAt(null, $"The table has no column {name.AsSpan()}. {Listing(body, width)}");
            }
        }

        return columns.Distinct().Count() == columns.Count
            ? [.. columns]
            : throw input.FaultAt(null, "A column is chosen twice.");
    }

    /// <summary>
    /// Whether a first and a last name are to be joined. Columns that the user names are read as they are, unless it is
    /// by both titles, or by the number of a group's column.
    /// </summary>
    public static bool WantsWholeName(Frame frame, int left, IReadOnlyList<string>? names, GraphFormat? format)
    {
        if (names is null)
            return format is null or GraphFormat.Memberships;
        return names.Contains(frame.Body.Title(left) + Tidying.Joint + frame.Body.Title(left + 1))
            || format == GraphFormat.Memberships && Whole(names[0]) == left + 1;
    }

    /// <summary>The names that choose a layout's columns. Titles are best, as they fix the header too.</summary>
    public static string[] NamesOf(TableLayout layout)
    {
        Table body = layout.Body;
        int[] columns = layout.Columns;
        bool areAdjacent = columns.SequenceEqual(Enumerable.Range(columns[0], columns.Length));

        // Where only the start of a file was seen, later lists may be longer still.
        bool mayGoOn = !body.IsWhole && layout.Shape == Shape.Neighbors;
        if (areAdjacent && (columns.Length > 3 || mayGoOn))
            return [Number(columns[0]) + "-" + (columns[^1] + 1 >= body.Width ? "" : Number(columns[^1]))];
        return Array.ConvertAll(columns, column =>
            IsUsable(body.Title(column), column) ? body.Title(column) : Number(column));

        bool IsUsable(string title, int column) => title is [not '-', ..] && Range(title) is null
            && title.All(c => char.IsLetterOrDigit(c) || "_-.+ ".Contains(c)) && !title.Contains("  ")
            && Find(body.Header, title) == column;

        static string Number(int column) => (column + 1).ToString(CultureInfo.InvariantCulture);
    }

    private static string Listing(Table body, int width)
    {
        if (body.Header.Length == 0)
            return ((Message)$"It has no header, so name its columns by number, from 1 to {width}.").ToString();
        IEnumerable<string> titles = body.Header.Take(MostListed).Select((title, column) =>
            ((Message)$"{column + 1} {title.AsSpan()}").ToString());
        return $"Its columns are {string.Join(", ", titles)}{(body.Header.Length > MostListed ? " and more" : "")}.";
    }

    private static int Find(string[] titles, string name) => Array.IndexOf(titles, name.Trim()) is >= 0 and int exact
        ? exact
        : Array.FindIndex(titles, title => title != "" && CanonicalText.Key(title.TrimStart('#'))
            .Equals(CanonicalText.Key(name.Trim()), StringComparison.OrdinalIgnoreCase));

    /// <summary>The first and the last column from 1, of which the last is null if the range is open.</summary>
    private static (int First, int? Last)? Range(string name) => name.Split('-', StringSplitOptions.TrimEntries) switch
    {
        [var one] when Whole(one) is { } only => (only, only),
        [var one, var other] when Whole(one) is { } first && (other == "" || Whole(other) is not null) =>
            (first, Whole(other)),
        _ => null,
    };

    private static int? Whole(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;
}
