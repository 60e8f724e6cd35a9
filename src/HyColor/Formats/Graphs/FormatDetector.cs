using HyColor.Formats.Tables;
using HyColor.Formats.Text;
using static HyColor.Formats.Text.TextBytes;

namespace HyColor.Formats.Graphs;

/// <summary>Tells a format by what marks the start of its files. The extension only breaks ties.</summary>
internal static class FormatDetector
{
    /// <summary>
    /// The format, or null for rows of names or numbers, which <see cref="TableInference"/> tells apart.
    /// </summary>
    public static GraphFormat? Detect(TextInput input)
    {
        ReadOnlySpan<byte> head = input.PeekLines(out bool isAll), text = TrimStart(head);
        GraphFormat? hint = FormatNames.Parse(input.Extension);
        if (IsDimacsBinary(head))
            return GraphFormat.DimacsBinary;
        ForeignFormats.RefuseText(head, input);
        if (head.Contains((byte)0) || text.StartsWith("%PDF"u8))
            throw input.FaultAt(null, "This is a binary file of an unknown kind. Export the graph as text or CSV.");
        if (text.IsEmpty && isAll)
            throw input.FaultAt(null, "The file is empty.");
        if (text.StartsWith("version https://git-lfs"u8))
            throw input.FaultAt(null, "This is only a Git LFS pointer to the file. Run 'git lfs pull'.");

        return ByMarkup(text, input) ?? ByFirstLines(head, hint) ?? ByAlphabet(text, hint)
            ?? ByNumbers(head, isAll, hint);
    }

    /// <summary>The formats that have nothing but their numbers to tell them from an edge list.</summary>
    private static GraphFormat? ByNumbers(ReadOnlySpan<byte> head, bool isAll, GraphFormat? hint)
    {
        if (hint is GraphFormat.Groups or GraphFormat.AdjacencyList or GraphFormat.Gal or GraphFormat.Gwt)
            return hint;
        if (SpatialWeightsReader.Detect(head) is { } spatial)
            return spatial;
        if (MetisRows.AreMetis(head, isAll, hint == GraphFormat.Metis))
            return GraphFormat.Metis;
        return IsMatrixWithoutBanner(head, hint == GraphFormat.MatrixMarket) ? GraphFormat.MatrixMarket : null;
    }

    private static bool IsDimacsBinary(ReadOnlySpan<byte> head) =>
        IsWhole(Trim(TakeLine(ref head)), out long length) && length > 0
        && head is [(byte)'c' or (byte)'p', ..]
        && IsDimacs(head[..(int)Math.Min(length, head.Length)], isHinted: false);

    private static GraphFormat? ByMarkup(ReadOnlySpan<byte> text, TextInput input)
    {
        // The XML reader tells GEXF from GraphML.
        bool opensAsXml = text is [(byte)'<', (byte)'?' or (byte)'!', ..]
            || text.StartsWith("<graphml"u8) || text.StartsWith("<gexf"u8);
        if (opensAsXml || text is [(byte)'<', ..] && (text.IndexOf("</"u8) >= 0 || text.IndexOf(" />"u8) >= 0))
            return GraphFormat.GraphML;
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
        ReadOnlySpan<byte> rest = head, line = TakeLine(ref rest);
        while (IsBlankOrComment(line) && !MatrixMarketReader.IsBanner(line) && !rest.IsEmpty)
            line = TakeLine(ref rest);
        if (MatrixMarketReader.IsBanner(line))
            return GraphFormat.MatrixMarket;

        if (TrimStart(line) is [(byte)'*', .. var heading]
            && Decode(TakeWord(ref heading)).ToLowerInvariant() is "vertices" or "network" or "edges" or "arcs")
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
        bool isHeader = Is(TakeWord(ref line), "p");
        ReadOnlySpan<byte> numbers = line, kind = TakeWord(ref numbers);
        bool isKnown = Is(kind, "edge") || Is(kind, "edges") || Is(kind, "col");
        bool hasCounts = TakeWhole(ref numbers, out _) && TakeWhole(ref numbers, out _);
        if (isHeader && isKnown && (hasCounts || isHinted))
            return true;

        // Under any other header, and under none, the lines must be a letter and numbers, or numbers alone.
        ReadOnlySpan<byte> next = TakeDimacsLine(ref head), first = TakeWord(ref next);
        bool isLettered = first is [(byte)'e' or (byte)'a' or (byte)'n' or (byte)'v']
            && TakeWhole(ref next, out _) && IsNumber(TakeWord(ref next), out _);
        if (isHeader && (hasCounts || isKnown) && (isLettered || first.IsEmpty || IsNumber(first, out _)))
            return true;

        // What is left is a header without a kind, as "p 3 2", or no header at all. The reader says what is missing.
        bool hasNoKind = IsWhole(kind, out _) && CountWords(line) > 1;
        return hasNoKind && isLettered && first[0] == 'e' && (isHeader || isHinted || AreAllEdgeLines(head));
    }

    private static bool AreAllEdgeLines(ReadOnlySpan<byte> head)
    {
        while (TakeDimacsLine(ref head) is [(byte)'e', <= (byte)' ', ..])
            continue;
        return head.IsEmpty;
    }

    private static ReadOnlySpan<byte> TakeDimacsLine(ref ReadOnlySpan<byte> head)
    {
        while (!head.IsEmpty)
        {
            if (TakeLine(ref head) is var line && !DimacsReader.IsComment(line))
                return line;
        }

        return [];
    }

    /// <summary>Whether a file starts as Matrix Market does after its banner, which some have lost.</summary>
    private static bool IsMatrixWithoutBanner(ReadOnlySpan<byte> rest, bool isHinted)
    {
        ReadOnlySpan<byte> line = TakeDataLine(ref rest);
        if (!TakeWhole(ref line, out long rows) || !TakeWhole(ref line, out long columns)
            || !TakeWhole(ref line, out long entries) || CountWords(line) > 0)
        {
            return false;
        }

        int seen = 0;
        for (; TakeDataLine(ref rest) is { IsEmpty: false } entry; seen++)
        {
            bool isInside = TakeWhole(ref entry, out long row) && row >= 1 && row <= rows
                && TakeWhole(ref entry, out long column) && column >= 1 && column <= columns;

            // With a third number, every line of a weighted edge list would pass for the size.
            if (!isInside || !isHinted && CountWords(entry) > 0)
                return false;
        }

        return isHinted || rows == columns && seen > 0 && seen <= entries;
    }

    /// <summary>graph6 and sparse6 have one word a line, from an alphabet without digits.</summary>
    private static GraphFormat? ByAlphabet(ReadOnlySpan<byte> text, GraphFormat? hint)
    {
        const int LongerThanNames = 100;
        ReadOnlySpan<byte> first = Trim(TakeLine(ref text));
        ReadOnlySpan<byte> second = Trim(TakeLine(ref text));
        bool areCodes = !first.IsEmpty && IsCode(first) && IsCode(second);
        bool isNoName = first is [(byte)':', ..] || first.Length > LongerThanNames || Graph6Reader.HasShortLength(first)
            || hint is GraphFormat.Graph6 or GraphFormat.Sparse6;

        // The reader tells sparse6 from graph6.
        return areCodes && isNoName || Graph6Reader.HeaderLength(first) > 0 ? GraphFormat.Graph6 : null;

        static bool IsCode(ReadOnlySpan<byte> line) =>
            !line.TrimStart(":;&"u8).ContainsAnyExceptInRange(Graph6Reader.Lowest, Graph6Reader.Highest);
    }
}
