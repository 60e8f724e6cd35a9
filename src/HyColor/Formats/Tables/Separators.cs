using HyColor.Formats.Text;

namespace HyColor.Formats.Tables;

/// <summary>Tells from a table's first lines what separates its cells.</summary>
internal static class Separators
{
    private const int SampleLines = 200;

    /// <summary>In the order in which they win a tie: commas also occur in names and numbers.</summary>
    private static ReadOnlySpan<byte> Candidates => "\t;,|"u8;

    /// <summary>The separator, which is blanks where commas and the like only occur within names or weights.</summary>
    public static byte OfNames(TextInput input)
    {
        ReadOnlySpan<byte> head = input.PeekLines(out _), all = head;
        byte separator = Detect(head);
        if (HasKeys(head, out bool haveSpaces) && (haveSpaces || separator != CsvRow.Blanks))
            return separator == CsvRow.Blanks ? (byte)',' : separator;
        if (separator == CsvRow.Blanks || separator != '\t' && input.Extension is ".csv" or ".tsv")
            return separator;

        int split = 0, unsplit = 0, splitByChance = 0, numeric = 0, spaced = 0;
        for (int lines = 0; lines < SampleLines && !head.IsEmpty;)
        {
            ReadOnlySpan<byte> line = TextBytes.TakeLine(ref head), text = TextBytes.Trim(line);
            if (TextBytes.IsBlankOrComment(line))
                continue;
            lines++;
            if (!text.Contains(separator))
            {
                // Lines above the table may be its title, and a name with spaces may stand alone.
                bool isName = text.ContainsAnyInRange((byte)'A', byte.MaxValue)
                    && all.IndexOf(text) is > 0 and int first && " \t,;|\""u8.Contains(all[first - 1]);
                unsplit += (split > 0 || lines > 3) && TextBytes.CountWords(text) > 1 && !isName ? 1 : 0;
                continue;
            }

            split++;
            splitByChance += IsSplitByChance(text, separator) ? 1 : 0;
            numeric += line[0] != '\t' && AreNumbers(text) ? 1 : 0;
            spaced += text.Contains((byte)' ') ? 1 : 0;
        }

        bool isBlanks = separator == '\t'
            ? numeric == split || unsplit > split || unsplit > 0 && spaced == 0 && input.Extension != ".tsv"
            : splitByChance == split || unsplit > split;
        return isBlanks ? CsvRow.Blanks : separator;
    }

    /// <summary>The separator that splits the most lines, or <see cref="CsvRow.Blanks"/>.</summary>
    public static byte Detect(ReadOnlySpan<byte> head)
    {
        if (head.Length > 5 && TextBytes.Is(head[..4], "sep=") && head[5] is (byte)'\r' or (byte)'\n')
            return head[4];

        byte best = CsvRow.Blanks;
        int bestScore = 0;
        foreach (byte candidate in Candidates)
        {
            int score = Score(head, candidate);
            best = score > bestScore ? candidate : best;
            bestScore = Math.Max(score, bestScore);
        }

        return best;
    }

    /// <summary>Whether each line past the first opens with a key, as "Birch Vale: Ashby" and "a [b, c]" do.</summary>
    private static bool HasKeys(ReadOnlySpan<byte> head, out bool haveSpaces)
    {
        haveSpaces = false;
        TextBytes.TakeDataLine(ref head);
        int lines = 0;
        for (; lines < SampleLines && TextBytes.TakeDataLine(ref head) is { IsEmpty: false } line; lines++)
        {
            int end = Math.Max(0, line.IndexOfAny(":["u8));
            int words = TextBytes.CountWords(line[..end].TrimEnd("->= "u8));
            bool hasList = words == 1 && line[end..] is [(byte)'[', .., (byte)']'];
            bool hasColon = line[end..] is [(byte)':'] or [(byte)':', (byte)' ', ..];
            if (!hasList && !hasColon || line[..end].ContainsAny("{,;\t\""u8))
                return false;
            haveSpaces |= words > 1;
        }

        return lines > 0;
    }

    private static bool AreNumbers(ReadOnlySpan<byte> line)
    {
        ReadOnlySpan<byte> word;
        do
            word = TextBytes.TakeWord(ref line);
        while (TextBytes.IsNumber(word, out _) && word[^1] != ',');
        return word.IsEmpty;
    }

    /// <summary>Whether a line reads better as words: "1 2 0,5", "a b {'w': 1, 'x': 2}" or "0,0 0,1".</summary>
    private static bool IsSplitByChance(ReadOnlySpan<byte> line, byte separator)
    {
        // NetworkX writes the vertices of a lattice as (0, 1).
        if (CsvRow.BracketLength(line) is > 0 and int length && line[0] == '(' && line[..length].Contains(separator))
            return TextBytes.TrimStart(line[length..]) is [] or [(byte)'(', ..];

        ReadOnlySpan<byte> first = TextBytes.TakeWord(ref line), second = TextBytes.TakeWord(ref line);
        if (first.Contains(separator) || second.Contains(separator))
            return IsTuple(first, separator) && IsTuple(second, separator)
                && first.Count(separator) == second.Count(separator)
                && TextBytes.CountWords(line) == 0
                && !char.IsAsciiLetter((char)first[^1]) && !char.IsAsciiLetter((char)second[0]);
        ReadOnlySpan<byte> third = TextBytes.TakeWord(ref line);
        return third is [(byte)'{' or (byte)'#', ..]
            || TextBytes.IsNumber(third, out _) && third[^1] != separator && third[0] != separator;

        static bool IsTuple(ReadOnlySpan<byte> word, byte separator) =>
            word.Contains(separator) && word[0] != separator && word[^1] != separator;
    }

    /// <summary>
    /// Points for each line that the candidate splits, and more where it does so as a separator would.
    /// </summary>
    private static int Score(ReadOnlySpan<byte> head, byte candidate)
    {
        int score = 0, previous = -1;
        for (int lines = 0; lines < SampleLines && !head.IsEmpty;)
        {
            ReadOnlySpan<byte> line = TextBytes.TakeLine(ref head);
            if (TextBytes.TrimStart(line) is [] or [(byte)'#' or (byte)'%', <= (byte)' ', ..])
                continue;
            lines++;
            int count = Count(line, candidate, out bool comesFirst);
            if (count > 0)
                score += 4 + (count == previous ? 2 : 0) + (comesFirst || candidate == '\t' ? 1 : 0);
            previous = count;
        }

        return score;
    }

    /// <summary>Counts the candidate between cells. A comma and a space, as in "Lee, Ann", never comes first.</summary>
    private static int Count(ReadOnlySpan<byte> line, byte candidate, out bool comesFirst)
    {
        line = TextBytes.Trim(line).TrimEnd(candidate);
        int count = 0, first = -1;
        for (int i = 0; i < line.Length; i++)
        {
            byte c = line[i];
            if (c == CsvQuotes.Quote)
                i = CsvQuotes.FindEnd(line[(i + 1)..]) is >= 0 and int length ? i + 1 + length : line.Length;
            if (c == candidate)
                count++;
            if (first < 0 && Candidates.Contains(c) && line[i..] is not [(byte)',', (byte)' ', ..])
                first = c;
        }

        comesFirst = first == candidate;
        return count;
    }
}
