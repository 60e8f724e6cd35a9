using System.Buffers;
using System.Text;
using HyColor.Formats.Text;
using HyColor.Formats.Writers;

namespace HyColor.Formats.SideFiles;

/// <summary>The entries of DIMACS solution lines, and of DOT as it is written here: a statement a line.</summary>
internal static class LineEntries
{
    private static readonly SearchValues<char> AnyBreak = SearchValues.Create(Quoting.WordBreaks);

    public static IEnumerable<SideEntry> ReadSol(TextInput input)
    {
        while (ReadWords(input, isDot: false)?.ConvertAll(Unescaped) is { } words)
        {
            if (words is [] or ["c" or "s" or "b", ..])
                continue;
            yield return words switch
            {
                ["l", var name, var color] => new SideEntry(name, null, color, input.Line),
                ["l", var source, var target, var color] => new SideEntry(source, target, color, input.Line),
                _ => throw input.Fault("A solution line should be 'l', a name and a color, such as 'l 7 2'."),
            };
        }
    }

    public static IEnumerable<SideEntry> ReadDot(TextInput input, ColoringProblem problem)
    {
        while (ReadWords(input, isDot: true) is { } words)
        {
            string? target = words is [_, "--", var end, ..] ? Name(end) : null;
            for (int key = target is null ? 1 : 3; key + 1 < words.Count; key += 2)
            {
                if (words[key] == ColoredGraphWriter.NumberKey)
                    yield return new(Name(words[0]), target, words[key + 1], input.Line) { IsPosition = true };
            }
        }

        // Backslashes are doubled, except in the names of a graph that came from DOT.
        string Name(string word) =>
            problem.Graph?.DotLabels is not null && problem.Names.Find(word) >= 0 ? word : Unescaped(word);
    }

    private static string Unescaped(string word) => word.Replace(@"\\", @"\");

    /// <summary>
    /// The words of the next line, and of those that a quoted word runs into, or null at the end. Their backslashes
    /// are doubled as in quotes.
    /// </summary>
    private static List<string>? ReadWords(TextInput input, bool isDot)
    {
        if (ReadLine(input) is not { } line)
            return null;
        if (line is ['c', ' ' or '\t', ..])
            return [];

        List<string> words = [];
        for (int at = 0; at < line.Length; at++)
        {
            if (line[at] == '"' || isDot && line[at] == '<')
            {
                words.Add(ReadEnclosed(input, ref line, ref at));
                continue;
            }

            int length = line.AsSpan(at).IndexOfAny(AnyBreak) is >= 0 and int found ? found : line.Length - at;
            if (length > 0)
                words.Add(line.Substring(at, length).Replace(@"\", @"\\"));
            at += length;
        }

        return words;
    }

    /// <summary>
    /// Reads from an opening quote or the bracket of an HTML label, and stops on the one that closes it.
    /// </summary>
    private static string ReadEnclosed(TextInput input, ref string line, ref int at)
    {
        long first = input.Line;
        bool isHtml = line[at] == '<';
        var word = new StringBuilder();
        for (int depth = 1; word.Length <= InputLimits.LineBytes;)
        {
            if (++at == line.Length)
            {
                if (ReadLine(input) is not { } next)
                    break;
                line = next;
                at = -1;
                word.Append('\n');
                continue;
            }

            depth += (isHtml, line[at]) switch { (true, '<') => 1, (true, '>') or (false, '"') => -1, _ => 0 };
            if (depth == 0)
                return word.ToString();
            if (!isHtml && line.AsSpan(at) is ['\\', ('\\' or '"') and var escaped, ..])
                word.Append(escaped == '"' ? "" : @"\").Append(line[++at]);
            else
                word.Append(line[at]);
        }

        throw input.FaultAt(first, "A quote on this line is never closed.");
    }

    private static string? ReadLine(TextInput input) =>
        input.TryReadLine(out ReadOnlySpan<byte> line) ? TextBytes.Decode(line) : null;
}
