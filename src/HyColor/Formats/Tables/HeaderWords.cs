namespace HyColor.Formats.Tables;

/// <summary>The words by which people name the columns of an edge table.</summary>
internal static class HeaderWords
{
    private const int MaxColumns = 500;

    // Each list has a space at both ends, so that a word is found by searching for it between spaces.
    private const string Starts =
        " source src from start origin orig sender parent tail first left predecessor ego follower quelle von ";

    private const string Ends =
        " target tgt trg dst dest destination to end receiver recipient child head second right successor alter "
        + "followee ziel nach ";

    private const string Things =
        " node vertex vert v n id name label item object entity element key point user person people actor character "
        + "player member student employee guest team exam course class module subject lecture session event task job "
        + "gene protein interactor drug word term city country state region station airport site cell tower "
        + "transmitter var variable register column col endpoint end numericid knoten ";

    private const string Attributes =
        " weight type label value count time timestamp date score distance cost relation reason strength ";

    private const string Counters = " id index idx no nr row key edge edgeid ";

    /// <summary>Which kind of words named the two ends.</summary>
    public enum Evidence
    {
        /// <summary>A noun twice, numbered: node1 and node2, or Exam A and Exam B.</summary>
        Numbered,

        /// <summary>A pair such as from and to.</summary>
        Direction,

        SourceAndTarget,
    }

    /// <summary>The columns of an edge's two ends, if this row names them.</summary>
    public static (int Source, int Target, Evidence Evidence)? FindEnds(string[] cells)
    {
        string[] words = Array.ConvertAll(cells[..Math.Min(cells.Length, MaxColumns)], Normalize);
        if ((Array.IndexOf(words, "source"), Array.IndexOf(words, "target")) is ( >= 0, >= 0) exact)
            return (exact.Item1, exact.Item2, Evidence.SourceAndTarget);

        // The two must describe the same thing, so that source_id goes with target_id and not with target_name.
        foreach (string start in Starts.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            for (int s = 0; s < words.Length; s++)
            {
                if (Qualifier(words[s], start) is { } thing && FindEnd(words, thing) is >= 0 and int t)
                    return (s, t, Evidence.Direction);
            }
        }

        for (int s = 0; s < words.Length; s++)
        {
            if (words[s] is [.. var stem, '1' or 'a' or 'u' or 'i' or 'x'] && IsThing(stem)
                && Array.IndexOf(words, stem + (char)(words[s][^1] + 1)) is >= 0 and int t)
            {
                return (s, t, Evidence.Numbered);
            }
        }

        return null;
    }

    /// <summary>Whether the cell names something that an edge has, such as a weight.</summary>
    public static bool IsAttribute(string cell) => Has(Attributes, Normalize(cell));

    /// <summary>Whether the cell names a kind of thing that people color.</summary>
    public static bool IsNoun(string cell) => cell.Length > 1 && IsThing(Normalize(cell));

    /// <summary>Whether the cell names a column that numbers the rows.</summary>
    public static bool IsCounter(string cell) => Normalize(cell) is var word && (word == "" || Has(Counters, word));

    /// <summary>Letters and digits only, in lower case.</summary>
    public static string Normalize(string cell) =>
        new string(Array.FindAll(cell.ToCharArray(), char.IsLetterOrDigit)).ToLowerInvariant();

    private static int FindEnd(string[] words, string thing)
    {
        foreach (string end in Ends.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (Array.FindIndex(words, word => Qualifier(word, end) == thing) is >= 0 and int column)
                return column;
        }

        return -1;
    }

    /// <summary>What stands beside the direction in a word, as "nodeid" in "fromnodeid", or null.</summary>
    private static string? Qualifier(string word, string direction)
    {
        string? rest = word.StartsWith(direction, StringComparison.Ordinal) ? word[direction.Length..]
            : word.EndsWith(direction, StringComparison.Ordinal) ? word[..^direction.Length] : null;
        return rest is not null && (rest == "" || IsThing(rest)) ? rest : null;
    }

    private static bool IsThing(string word) => Has(Things, word)
        || word is [.. var stem, 'i', 'd'] && Has(Things, stem)
        || word is [.. var named, 'n', 'a', 'm', 'e'] && Has(Things, named);

    private static bool Has(string list, string word) => list.Contains($" {word} ", StringComparison.Ordinal);
}
