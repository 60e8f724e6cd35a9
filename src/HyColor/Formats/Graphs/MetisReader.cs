using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using HyColor.Formats.Drafts;
using HyColor.Formats.Text;
using static HyColor.Formats.Text.TextBytes;

namespace HyColor.Formats.Graphs;

/// <summary>METIS and Chaco: after the header, line i lists the neighbors of vertex i, and may be blank.</summary>
internal sealed class MetisReader : NumberLineReader
{
    private readonly GraphDraft draft;
    private readonly int vertexCount;
    private readonly RowScanner scanner;
    private MetisHeader header;
    private long row;

    /// <summary>The numbers of all rows, while the meaning of the header is open.</summary>
    private List<long>? held;

    /// <summary>The sum of <see cref="MetisHeader.EdgeHash"/> so far: 0 if both ends list each edge.</summary>
    private long imbalance;

    private MetisReader(TextInput input)
        : base(input)
    {
        draft = new(input, GraphFormat.Metis) { ListingsPerEdge = 2 };
        ReadOnlySpan<byte> line = HeaderLine.Take(input, "METIS header 'VERTICES EDGES'", IsBlankOrComment);
        header = MetisHeader.Parse(line)
            ?? throw input.Fault($"Expected the METIS header 'VERTICES EDGES [FMT [NCON]]', but found {line}.");
        vertexCount = GraphDraft.Declared(input, header.Vertices);
        scanner = new(Digits.AreWorthIt(input));
        held = header.IsAmbiguous ? [] : null;
    }

    public static Graph Read(TextInput input) => new MetisReader(input).Read();

    protected override Scanned Scan(ReadOnlySpan<byte> text, Span<long> numbers) => scanner.Scan(text, numbers);

    protected override void Take(Span<long> numbers)
    {
        if (held is not null)
        {
            held.AddRange(numbers);
            return;
        }

        long place = 0;
        Input.Line++;
        foreach (long number in numbers)
        {
            if (number == RowScanner.EndOfRow)
            {
                EndRow(place);
                Input.Line++;
                place = 0;
            }
            else if (header.IsNeighbor(place++))
            {
                AddNeighbor(number);
            }
            else if (place > header.Leading)
            {
                draft.WeighLast(number);
            }
        }
    }

    protected override void ReadLine(ReadOnlySpan<byte> line)
    {
        if (IsComment(line))
            return;
        long place = 0;
        while (!IsBlankOrComment(line))
        {
            ReadOnlySpan<byte> word = TakeWord(ref line);
            bool isNeighbor = header.IsNeighbor(place++);
            if (held is not null && IsNumber(word, out _))
                held.Add(IsWhole(word, out long whole) ? whole : (long)Math.Ceiling(Math.Abs(draft.Weight(word) ?? 0)));
            else if (isNeighbor && IsWhole(word, out long number))
                AddNeighbor(number);
            else if (isNeighbor || !IsNumber(word, out _))
                throw Input.Fault($"Expected {(isNeighbor ? "a vertex number" : "a weight")}, but found {word}.");
            else if (place > header.Leading)
                draft.WeighLast(draft.Weight(word));
        }

        if (held is null)
            EndRow(place);
        else
            held.Add(RowScanner.EndOfRow);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddNeighbor(long number)
    {
        if (row >= vertexCount)
            throw TooManyRows();
        int u = (int)row, v = GraphDraft.Vertex(Input, number, vertexCount);
        draft.Add(u, v);
        imbalance += MetisHeader.EdgeHash(u, v);
    }

    private void EndRow(long numbers)
    {
        if (row >= vertexCount && numbers > 0)
            throw TooManyRows();
        if (numbers > 0 && !header.IsNeighbor(numbers))
            throw Input.Fault("The line lacks a weight that the header's FMT field calls for.");
        row++;
    }

    private InputException TooManyRows() => Input.Fault(
        $"The header declares {vertexCount} vertices, but more lines follow. A blank line counts as a vertex.");

    private Graph Read()
    {
        long headerLine = Input.Line;
        ReadAllLines();
        if (held is not null)
        {
            var best = MetisRows.Best(header, held);
            header = best.Header;
            held = null;
            Input.Line = headerLine;
            Take(CollectionsMarshal.AsSpan(best.Numbers));
            Input.Line--;
        }

        long listed = draft.Listed;

        // Editors strip blank lines from the end. Nothing is lost then, if all edges are there from both ends.
        bool hasAllEdges = listed >= 2 * header.Edges && imbalance == 0;
        bool lacksMostRows = vertexCount - row > row + 1;
        if (row < vertexCount && (!hasAllEdges || lacksMostRows))
            throw Input.CutShort(row, vertexCount, "vertices");
        if (row + 1 < vertexCount)
            Input.Warn($"The last {vertexCount - row} vertices have no lines, and were read as isolated.");

        Graph graph = draft.Build(vertexCount, firstName: 1);
        long found = graph.EdgeCount + draft.Edges.LoopCount;
        if (found < header.Edges && listed != header.Edges && listed < 2 * header.Edges)
            throw Input.FaultAt(null, $"The header declares {header.Edges} edges, but the file holds only {found}.");
        if (imbalance != 0)
            Input.Warn("Some edges are listed by only one of their ends. They were kept.");
        if (graph.EdgeCount > header.Edges)
            Input.WarnOfCount(header.Edges, graph.EdgeCount, "edges");
        return graph;
    }
}
