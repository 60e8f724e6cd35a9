using HyColor.Formats.Tables;
using HyColor.Formats.Text;

namespace HyColor.Formats.Graphs;

/// <summary>Tells a format by what marks the start of its files. The extension only breaks ties.</summary>
internal static class FormatDetector
{
    /// <summary>
    /// The format, or null for rows of names or numbers, which <see cref="TableInference"/> tells apart.
    /// </summary>
    public static GraphFormat? Detect(TextInput input)
    {
        ReadOnlySpan<byte> head = input.PeekLines(out bool isAll), text = TextBytes.TrimStart(head);
        GraphFormat? hint = FormatNames.Parse(input.Extension);
        if (IsDimacsBinary(head))
            return GraphFormat.DimacsBinary;
        ForeignFormats.RefuseText(head, input);
        if (head.Contains((byte)0) || text.StartsWith("%PDF"u8))
            throw input.FaultAt(
                null, "This is a binary file of an unknown kind. Export the graph as text, such as CSV.");
        if (text.IsEmpty && isAll)
            throw input.FaultAt(null, "The file is empty.");
        if (text.StartsWith("version https://git-lfs"u8))
            throw input.FaultAt(null, "This is only a Git LFS pointer to the file. Run 'git lfs pull'.");

        return ByMarkup(text, input) ?? ByFirstLines(head, hint) ?? ByAlphabet(text, hint)
            ?? (hint is GraphFormat.Groups or GraphFormat.AdjacencyList ? hint : null)
            ?? SpatialWeightsReader.Detect(head, hint)
            ?? (MetisDetector.IsMetis(head, isAll, hint == GraphFormat.Metis) ? GraphFormat.Metis
                : IsMatrixWithoutBanner(head, hint == GraphFormat.MatrixMarket) ? GraphFormat.MatrixMarket
                : null);
    }

    private static bool IsDimacsBinary(ReadOnlySpan<byte> head) =>
        TextBytes.IsWhole(TextBytes.Trim(TextBytes.TakeLine(ref head)), out long length) && length > 0
        && head is [(byte)'c' or (byte)'p', ..]
        && IsDimacs(head[..(int)Math.Min(length, head.Length)], isHinted: false);

    private static GraphFormat? ByMarkup(ReadOnlySpan<byte> text, TextInput input)
    {
        // The XML reader tells GEXF from GraphML.
        if (text is [(byte)'<', (byte)'?' or (byte)'!', ..]
            || text.StartsWith("<graphml"u8) || text.StartsWith("<gexf"u8)
            || text is [(byte)'<', ..] && (text.IndexOf("</"u8) >= 0 || text.IndexOf(" />"u8) >= 0))
        {
            return GraphFormat.GraphML;
        }

        if (JsonTree.Starts(text))
            return GraphFormat.Json;
        return text.Contains((byte)'{') && Opens(text, input, GraphFormat.Dot, DotReader.TakeOpening) ? GraphFormat.Dot
            : text.Contains((byte)'[') && Opens(text, input, GraphFormat.Gml, GmlReader.TakeOpening) ? GraphFormat.Gml
            : null;
    }

    private static bool Opens(
        ReadOnlySpan<byte> text, TextInput input, GraphFormat language, Func<Tokenizer, bool> opens)
    {
        using TextInput trial = TextInput.Open(new MemoryStream(text.ToArray()), input.Name);
        try
        {
            return opens(new Tokenizer(trial, language));
        }
        catch (InputException)
        {
            return false;
        }
    }

    private static GraphFormat? ByFirstLines(ReadOnlySpan<byte> head, GraphFormat? hint)
    {
        ReadOnlySpan<byte> rest = head, line;
        do
        {
            if (MatrixMarketReader.IsBanner(line = TextBytes.TakeLine(ref rest)))
                return GraphFormat.MatrixMarket;
        }
        while (TextBytes.IsBlankOrComment(line) && !rest.IsEmpty);

        if (TextBytes.TrimStart(line) is [(byte)'*', .. var heading] && TextBytes.TakeWord(ref heading) is var word
            && (TextBytes.Is(word, "vertices") || TextBytes.Is(word, "network") || TextBytes.Is(word, "edges")
                || TextBytes.Is(word, "arcs")))
        {
            return GraphFormat.Pajek;
        }

        // Stray text above a DIMACS header must not turn the file into edges of a vertex called e.
        bool hasLateHeader = head.IndexOf("\np edge "u8) >= 0 && head.IndexOf("\ne "u8) >= 0;
        return hasLateHeader || IsDimacs(head, hint == GraphFormat.Dimacs) ? GraphFormat.Dimacs : null;
    }

    /// <summary>An edge list may have vertices called c, p and e, so the whole header must fit.</summary>
    private static bool IsDimacs(ReadOnlySpan<byte> head, bool isHinted)
    {
        ReadOnlySpan<byte> line = TakeDimacsLine(ref head);
        if (line.IsEmpty)
            return isHinted;
        bool isHeader = TextBytes.Is(TextBytes.TakeWord(ref line), "p");
        ReadOnlySpan<byte> numbers = line, kind = TextBytes.TakeWord(ref numbers);
        bool isKnown = TextBytes.Is(kind, "edge") || TextBytes.Is(kind, "edges") || TextBytes.Is(kind, "col");
        bool hasCounts = TextBytes.TakeWhole(ref numbers, out _) && TextBytes.TakeWhole(ref numbers, out _);
        if (isHeader && isKnown && (hasCounts || isHinted))
            return true;

        // Under any other header, and under none, the lines must be a letter and numbers, or numbers alone.
        ReadOnlySpan<byte> next = TakeDimacsLine(ref head), first = TextBytes.TakeWord(ref next);
        bool fits = first is [(byte)'e' or (byte)'a' or (byte)'n' or (byte)'v'] && TextBytes.TakeWhole(ref next, out _)
            && TextBytes.IsNumber(TextBytes.TakeWord(ref next), out _);
        return isHeader && (hasCounts || isKnown) && (fits || first.IsEmpty || TextBytes.IsNumber(first, out _))
            || fits && first[0] == 'e' && TextBytes.IsWhole(kind, out _) && TextBytes.CountWords(line) > 1
            && (isHeader || isHinted || AllAreEdgeLines(head));

        static bool AllAreEdgeLines(ReadOnlySpan<byte> head)
        {
            while (TakeDimacsLine(ref head) is [(byte)'e', <= (byte)' ', ..])
            {
            }

            return head.IsEmpty;
        }
    }

    private static ReadOnlySpan<byte> TakeDimacsLine(ref ReadOnlySpan<byte> head)
    {
        while (!head.IsEmpty)
        {
            if (TextBytes.TakeLine(ref head) is var line && !DimacsReader.IsComment(line))
                return line;
        }

        return [];
    }

    /// <summary>Whether a file starts as Matrix Market does after its banner, which some have lost.</summary>
    private static bool IsMatrixWithoutBanner(ReadOnlySpan<byte> rest, bool isHinted)
    {
        ReadOnlySpan<byte> line = TextBytes.TakeDataLine(ref rest);
        if (TextBytes.CountWords(line) != 3 || !TextBytes.TakeWhole(ref line, out long rows)
            || !TextBytes.TakeWhole(ref line, out long columns) || !TextBytes.TakeWhole(ref line, out long entries))
        {
            return false;
        }

        int seen = 0;
        while (!(line = TextBytes.TakeDataLine(ref rest)).IsEmpty)
        {
            if (!isHinted && TextBytes.CountWords(line) != 2 || !TextBytes.TakeWhole(ref line, out long row)
                || !TextBytes.TakeWhole(ref line, out long column)
                || row > rows || column > columns || row * column == 0)
            {
                return false;
            }

            seen++;
        }

        return isHinted || rows == columns && seen > 0 && seen <= entries;
    }

    /// <summary>graph6 and sparse6 have one word a line, from an alphabet without digits.</summary>
    private static GraphFormat? ByAlphabet(ReadOnlySpan<byte> text, GraphFormat? hint)
    {
        const int LongerThanNames = 100;
        ReadOnlySpan<byte> first = TextBytes.Trim(TextBytes.TakeLine(ref text));
        ReadOnlySpan<byte> second = TextBytes.Trim(TextBytes.TakeLine(ref text));
        bool fits = !first.IsEmpty && IsCode(first) && IsCode(second)
            && (first[0] == ':' || first.Length > LongerThanNames
            || Graph6Reader.HasShortLength(first) || hint is GraphFormat.Graph6 or GraphFormat.Sparse6);

        // The reader tells sparse6 from graph6.
        return fits || Graph6Reader.HeaderLength(first) > 0 ? GraphFormat.Graph6 : null;

        static bool IsCode(ReadOnlySpan<byte> line) =>
            !line.TrimStart(":;&"u8).ContainsAnyExceptInRange(Graph6Reader.Lowest, Graph6Reader.Highest);
    }
}
