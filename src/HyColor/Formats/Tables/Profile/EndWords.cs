using static HyColor.Formats.Tables.HeaderWords;

namespace HyColor.Formats.Tables;

/// <summary>Two columns whose titles make them the ends of edges.</summary>
/// <param name="Source">The column of one end.</param>
/// <param name="Target">The column of the other.</param>
/// <param name="Evidence">Which kind of words say so.</param>
internal sealed record EndWords(int Source, int Target, EndWords.Kind Evidence)
{
    private const int MaxColumns = 500;

    private const string Starts =
        "source src from start origin orig sender parent tail first left predecessor ego follower quelle von home";

    private const string Ends =
        "target tgt trg dst dest destination to end receiver recipient child head second right successor alter "
        + "followee ziel nach away nbr";

    private const string Things =
        " node vertex vert v n id name label item object entity element key point user person people actor character "
        + "player member student employee guest team exam course class module subject lecture session event task job "
        + "gene protein interactor drug word term city country state region station airport site cell tower "
        + "transmitter var variable register column col endpoint end numericid knoten ";

    public enum Kind
    {
        /// <summary>A noun twice, numbered: node1 and node2, or Exam A and Exam B.</summary>
        Numbered,

        /// <summary>A pair such as from and to.</summary>
        Direction,

        SourceAndTarget,
    }

    public bool IsNumbered => Evidence == Kind.Numbered;

    /// <summary>All such pairs of columns, the likeliest first.</summary>
    public static List<EndWords> FindAll(string[] titles)
    {
        string[] words = Array.ConvertAll(titles[..Math.Min(titles.Length, MaxColumns)], Normalize);
        if (words.Contains("source") && words.Contains("target"))
            return [new(Array.IndexOf(words, "source"), Array.IndexOf(words, "target"), Kind.SourceAndTarget)];

        // The two must describe the same thing, so that source_id goes with target_id and not with target_name.
        List<EndWords> found = [];
        foreach (string start in Starts.Split(' '))
        {
            for (int s = 0; s < words.Length; s++)
            {
                if (Qualifier(words[s], start) is { } thing && FindEnd(words, thing) is >= 0 and int t && t != s
                    && (thing == "" || IsThing(thing) || IsFreeQualifier(titles, s, start)))
                {
                    found.Add(new(s, t, Kind.Direction));
                }
            }
        }

        for (int s = 0, directed = found.Count; s < words.Length && directed == 0; s++)
        {
            if (words[s] is [.. var stem, '1' or 'a' or 'u' or 'i' or 'x'] && IsThing(stem)
                && Array.IndexOf(words, stem + (char)(words[s][^1] + 1)) is >= 0 and int t)
            {
                found.Add(new(s, t, Kind.Numbered));
            }
        }

        return found;
    }

    /// <summary>Whether the title names a kind of thing that graphs are made of.</summary>
    public static bool IsNoun(string title) => title.Length > 1 && IsThing(Normalize(title));

    /// <summary>Any word may follow the direction in the leading columns, as in src_FIPS and nbr_FIPS.</summary>
    private static bool IsFreeQualifier(string[] titles, int column, string start) =>
        Words(titles[column]).Contains(start) && RoleOf(titles[column]) != Role.Attribute
        && (start == "home" || (start == "src" && titles.Any(title => Words(title).Contains("nbr")))
            || Array.TrueForAll(titles[..column], title => IsCounter(title) || Words(title).Contains(start)));

    private static int FindEnd(string[] words, string thing)
    {
        foreach (string end in Ends.Split(' '))
        {
            if (Array.FindIndex(words, word => Qualifier(word, end) == thing) is >= 0 and int column)
                return column;
        }

        return -1;
    }

    /// <summary>What stands beside the direction in a word, as "nodeid" in "fromnodeid", or null.</summary>
    private static string? Qualifier(string word, string direction) =>
        word.StartsWith(direction, StringComparison.Ordinal) ? word[direction.Length..]
        : word.EndsWith(direction, StringComparison.Ordinal) ? word[..^direction.Length]
        : null;

    private static bool IsThing(string word) => Has(Things, word)
        || word is [.. var stem, 'i', 'd'] && Has(Things, stem)
        || word is [.. var named, 'n', 'a', 'm', 'e'] && Has(Things, named);
}
