namespace HyColor.Formats.Text;

/// <summary>
/// Lists as programs print them: <c>[(1, 2), (2, 3)]</c>, <c>{'a': {'b'}}</c>, <c>EdgeView([(1, 2)])</c>, or a tuple
/// on each line. They differ from JSON only in their brackets and quotes, so they are turned into that.
/// </summary>
internal static class PrintedLists
{
    /// <summary>Whether the text starts as such a list does, and not as JSON.</summary>
    public static bool IsPrinted(ReadOnlySpan<byte> head)
    {
        ReadOnlySpan<byte> text = head[Start(head)..];
        if (text is not [(byte)'[' or (byte)'{' or (byte)'(', .. var rest])
            return false;
        ReadOnlySpan<byte> inner = TextBytes.TrimStart(rest);
        ReadOnlySpan<byte> unquoted = text.IndexOf((byte)'"') is >= 0 and int quote ? text[..quote] : text;
        bool isNested = text[0] != '(' && inner is [(byte)'(' or (byte)'[' or (byte)'{', ..];
        bool isDictionary = text[0] == '{' && inner is [(byte)'\'' or (>= (byte)'0' and <= (byte)'9'), ..];
        bool isUnlikeJson =
            unquoted.ContainsAny("('"u8) || text[0] == '{' || text.Length < TextBytes.TrimStart(head).Length;
        ReadOnlySpan<byte> line = TextBytes.TakeLine(ref rest);
        bool isRowOfTuples = text[0] == '(' && line.Count("), ("u8) + line.Count("),("u8) > 2;
        return (isNested || isDictionary) && isUnlikeJson || isRowOfTuples || IsTupleOnEachLine(head);
    }

    public static byte[] ToJson(ReadOnlySpan<byte> text)
    {
        List<byte> json = [];

        // For each open bracket its place in the JSON, or -1 if it is that of a call, as in np.int64(7).
        Stack<int> open = [];
        int wordStart = 0;
        for (int at = Start(text); at < text.Length; at++)
        {
            byte c = text[at];
            if (c is (byte)'"' or (byte)'\'' && json.Count == wordStart)
            {
                at += AddQuoted(text[at..], json);
            }
            else if (c == '(' && json.Count > wordStart)
            {
                json.RemoveRange(wordStart, json.Count - wordStart);
                open.Push(-1);
            }
            else if (c is (byte)'(' or (byte)'[' or (byte)'{')
            {
                open.Push(json.Count);
                json.Add((byte)'[');
            }
            else if (c is (byte)')' or (byte)']' or (byte)'}')
            {
                if (open.TryPop(out int place) && place >= 0)
                    json.Add(json[place] == '{' ? (byte)'}' : (byte)']');
                else if (at > 0 && text[at - 1] == '(')
                    json.AddRange("[]"u8);
            }
            else
            {
                // Only a colon tells a dictionary from a set.
                if (c == ':' && open.TryPeek(out int place) && place >= 0)
                    json[place] = (byte)'{';
                json.Add(c);
            }

            wordStart = c <= ' ' || ",:([{"u8.Contains(c) ? json.Count : wordStart;
        }

        return [.. json];
    }

    /// <summary>Where the list starts, past the likes of "edges = " or "EdgeView(".</summary>
    private static int Start(ReadOnlySpan<byte> text)
    {
        int name = text.Length - TextBytes.TrimStart(text).Length, end = name;
        while (end < text.Length && (char.IsAsciiLetterOrDigit((char)text[end]) || text[end] == '_'))
            end++;
        ReadOnlySpan<byte> rest = TextBytes.TrimStart(text[end..]);
        return end > name && rest is [(byte)'=', ..] or [(byte)'(', (byte)'[', ..]
            ? text.Length - TextBytes.TrimStart(rest[1..]).Length
            : name;
    }

    /// <summary>A line with two tuples is an edge of a lattice, whose vertices have such names.</summary>
    private static bool IsTupleOnEachLine(ReadOnlySpan<byte> head)
    {
        while (TextBytes.Trim(TextBytes.TakeDataLine(ref head)).TrimEnd((byte)',') is { IsEmpty: false } line)
        {
            if (line is not [(byte)'(' or (byte)'[', .. var inner, (byte)')' or (byte)']'])
                return false;
            int closing = inner.IndexOfAny(")]"u8), opening = inner.IndexOfAny("(["u8);
            if (!inner.Contains((byte)',') || closing >= 0 && (opening < 0 || opening > closing))
                return false;
        }

        return true;
    }

    /// <summary>Adds a text in quotes of either kind, and gives the place of the closing one.</summary>
    private static int AddQuoted(ReadOnlySpan<byte> text, List<byte> json)
    {
        json.Add((byte)'"');
        int at = 1;
        for (; at < text.Length && text[at] != text[0]; at++)
        {
            if (text[at] is (byte)'\\' or (byte)'"')
                json.Add((byte)'\\');
            at += text[at] == '\\' && at + 1 < text.Length ? 1 : 0;
            json.Add(text[at]);
        }

        json.Add((byte)'"');
        return at;
    }
}
