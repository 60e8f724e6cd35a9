using HyColor.Formats.Drafts;
using HyColor.Formats.Text;
using static HyColor.Formats.Text.TextBytes;

namespace HyColor.Formats.Graphs;

/// <summary>DIMACS text: <c>p edge n m</c>, then <c>e u v</c> for each edge. PACE leaves out the <c>e</c>.</summary>
internal sealed class DimacsReader : NumberLineReader
{
    private readonly GraphDraft draft;
    private readonly int vertexCount;
    private readonly long declaredEdges;
    private readonly PairScanner scanner;
    private bool warnedOfLists;

    private DimacsReader(TextInput input)
        : base(input)
    {
        draft = new(input, GraphFormat.Dimacs);
        ReadOnlySpan<byte> header = HeaderLine.Take(input, "DIMACS header 'p edge VERTICES EDGES'", IsComment);
        (vertexCount, declaredEdges) = ParseHeader(input, header);
        TakeWord(ref header);
        if (Is(TakeWord(ref header), "band") && !draft.KeepsListing)
        {
            input.Warn("In a 'p band' file the number on each edge says how far apart its colors must be, and an 'n' "
                + "line how many colors a vertex needs. Both were ignored, so neighbors merely differ in color.");
        }

        scanner = PairScanner.For(input, EdgeLetter(input.PeekLines(out _)));
    }

    public static Graph Read(TextInput input) => new DimacsReader(input).Read();

    public static bool IsComment(ReadOnlySpan<byte> line) =>
        TrimStart(line) is [] or [(byte)'c' or (byte)'C' or (byte)'#' or (byte)'%', ..];

    public static (int Vertices, long Edges) ParseHeader(TextInput input, ReadOnlySpan<byte> line)
    {
        ReadOnlySpan<byte> rest = line;
        bool isHeader = Is(TakeWord(ref rest), "p");
        ReadOnlySpan<byte> kind = TrimStart(rest) is [>= (byte)'A', ..] ? TakeWord(ref rest) : [];
        if (isHeader && (Is(kind, "cnf") || Is(kind, "wcnf") || Is(kind, "hs")))
            throw input.Fault($"A DIMACS file of the kind {kind} holds clauses or sets, not a graph.");
        if (isHeader && TakeWhole(ref rest, out long vertices) && TakeWhole(ref rest, out long edges))
            return (GraphDraft.Declared(input, vertices), edges);
        throw input.Fault($"Expected the header 'p edge VERTICES EDGES', but found {line}.");
    }

    protected override Scanned Scan(ReadOnlySpan<byte> text, Span<long> numbers) => scanner.Scan(text, numbers);

    protected override void Take(Span<long> numbers) => draft.AddPairs(numbers, vertexCount, vertexCount);

    protected override void ReadLine(ReadOnlySpan<byte> line)
    {
        if (IsComment(line))
            return;
        ReadOnlySpan<byte> rest = line, word = TakeWord(ref rest);
        switch (word is [byte letter] ? char.ToLowerInvariant((char)letter) : '\0')
        {
            case 'e' or 'a':
                AddEdge(rest);
                break;
            case 'n' or 'v' or 'd' or 'x':
                // These lines hold weights, coordinates and the parameters of a generator.
                break;
            case 'f':
                if (!warnedOfLists)
                    Input.Warn($"The 'f' lines, from line {Input.Line} on, restrict colors and were ignored.");
                warnedOfLists = true;
                break;
            case 'p':
                if (ParseHeader(Input, line) != (vertexCount, declaredEdges))
                    throw Input.Fault("A second header contradicts the first. A file can hold only one graph.");
                break;
            default:
                if (!char.IsAsciiDigit((char)word[0]))
                    throw Input.Fault($"Expected an edge such as 'e 1 2', but found {line}.");
                AddEdge(line);
                break;
        }
    }

    /// <summary>The letter of the first edge, or 0 for bare pairs.</summary>
    private static byte EdgeLetter(ReadOnlySpan<byte> head)
    {
        while (!head.IsEmpty)
        {
            if (TakeLine(ref head) is [byte first, ..] && (first is (byte)'e' or (byte)'a' or <= (byte)'9'))
                return first <= '9' ? (byte)0 : first;
        }

        return (byte)'e';
    }

    private void AddEdge(ReadOnlySpan<byte> ends) => draft.Add(
        GraphDraft.TakeVertex(Input, ref ends, vertexCount),
        GraphDraft.TakeVertex(Input, ref ends, vertexCount),
        draft.Weight(TakeWord(ref ends)));

    /// <remarks>The header may count lines or distinct edges, or both directions of edges listed once.</remarks>
    private Graph Read()
    {
        ReadAllLines();
        long listed = draft.Listed;
        bool isHalf = listed > 0 && 2 * listed == declaredEdges;
        if (listed < declaredEdges && !isHalf)
            throw Input.CutShort(listed, declaredEdges, "edges");

        Graph graph = draft.Build(vertexCount, firstName: 1);
        if (isHalf && graph.RepeatCount > 0)
            throw Input.CutShort(listed, declaredEdges, "edges");
        if (isHalf)
        {
            Input.Warn($"The header declares {declaredEdges} edges, and the file lists half as many. "
                + $"Either the header counts both directions, or the file is cut short.");
        }
        else if (listed != declaredEdges && graph.EdgeCount != declaredEdges)
        {
            Input.WarnOfCount(declaredEdges, listed, "edges");
        }

        return graph;
    }
}
