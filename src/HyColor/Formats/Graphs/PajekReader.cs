using HyColor.Formats.Drafts;
using HyColor.Formats.Text;
using HyColor.Storage;
using static HyColor.Formats.Text.TextBytes;

namespace HyColor.Formats.Graphs;

/// <summary>Pajek: <c>*Vertices n</c> with optional labels, then any number of sections of arcs and edges.</summary>
internal sealed class PajekReader(TextInput input) : NumberLineReader(input)
{
    private readonly GraphDraft draft = new(input, GraphFormat.Pajek);
    private readonly CsvRow row = new(input, CsvRow.Blanks);
    private readonly PairScanner scanner = PairScanner.For(input);
    private readonly Dictionary<int, string> labels = [];
    private readonly Dictionary<string, int> labelled = [];
    private Section section;
    private int vertexCount = -1;
    private bool hasEdgeSection;

    /// <summary>The size of a two-mode network's first set, whose vertices are a matrix's rows; or 0.</summary>
    private int firstMode;
    private long matrixCells;

    private enum Section
    {
        None,
        Vertices,
        Pairs,
        Lists,
        Matrix,

        /// <summary>A partition, a vector or the like in a project file.</summary>
        Other,
        LaterNetwork,
    }

    protected override bool TakesNumbers => section == Section.Pairs;

    private long MatrixSize => (long)(firstMode > 0 ? firstMode : vertexCount) * (vertexCount - firstMode);

    public static Graph Read(TextInput input) => new PajekReader(input).Read();

    protected override Scanned Scan(ReadOnlySpan<byte> text, Span<long> numbers) => scanner.Scan(text, numbers);

    protected override void Take(Span<long> numbers) => draft.AddPairs(numbers, vertexCount, vertexCount);

    protected override void ReadLine(ReadOnlySpan<byte> line)
    {
        if (section == Section.LaterNetwork || IsBlankOrComment(line))
            return;
        if (TrimStart(line) is [(byte)'*', .. var heading])
        {
            StartSection(heading);
            return;
        }

        // A line may start with the number of its relation, as in "2: 1 3".
        int colon = section is Section.Pairs or Section.Lists ? line.IndexOf((byte)':') : -1;
        if (colon > 0 && IsWhole(Trim(line[..colon]), out _))
            line = line[(colon + 1)..];
        if (section == Section.Other || !row.Add(line))
            return;
        switch (section)
        {
            case Section.Vertices:
                Declare(GraphDraft.TakeVertex(Input, ref line, vertexCount), row.Text(1));
                break;
            case Section.Pairs:
                draft.Add(Vertex(0), Vertex(1), IsNumber(row[2], out _) ? draft.Weight(row[2]) : null);
                break;
            case Section.Lists:
                for (int first = Vertex(0), column = 1; column < row.Count; column++)
                    draft.Add(first, Vertex(column));
                break;
            case Section.Matrix:
                for (int column = 0; column < row.Count; column++)
                    AddCell(row[column]);
                break;
            default:
                throw Input.Fault($"Expected '*Vertices', but found {line}.");
        }
    }

    private Graph Read()
    {
        ReadAllLines();
        EndSection();
        if (vertexCount < 0)
            throw Input.FaultAt(null, "The line '*Vertices COUNT' is missing.");
        if (!hasEdgeSection && labels.Count > 0 && labels.Count < vertexCount)
            throw Input.Fault($"The file is cut short: it ends after {labels.Count} of its {vertexCount} vertices.");
        if (!hasEdgeSection && vertexCount > 0)
            Input.Warn("The file has no *Edges or *Arcs. Is it cut short?");
        return draft.BuildByLabels(vertexCount, labels)
            ?? draft.Build(vertexCount, VertexNames.Counting(vertexCount, first: 1, labels));
    }

    private void StartSection(ReadOnlySpan<byte> heading)
    {
        EndSection();
        ReadOnlySpan<byte> word = TakeWord(ref heading);
        Section next = Decode(word).Split(':')[0].ToLowerInvariant() switch
        {
            "network" => vertexCount < 0 ? Section.None : Section.LaterNetwork,
            "partition" or "vector" or "permutation" or "cluster" or "hierarchy" or "description" => Section.Other,
            "vertices" when section == Section.Other => Section.Other,
            "vertices" => vertexCount < 0 ? Section.Vertices : Section.LaterNetwork,
            "arcs" or "edges" => Section.Pairs,
            "arcslist" or "edgeslist" => Section.Lists,
            "matrix" => Section.Matrix,
            _ => throw Input.Fault($"The section {word} is unknown. Edges stand under *Edges, *Arcs or *Matrix."),
        };
        if (next == Section.Vertices)
        {
            if (!TakeWhole(ref heading, out long count))
                throw Input.Fault("'*Vertices' must be followed by their number.");
            vertexCount = GraphDraft.Declared(Input, count);
            firstMode = TakeWhole(ref heading, out long rows) && rows < count ? (int)rows : 0;
        }
        else if (next == Section.LaterNetwork)
        {
            Input.Warn(GraphDraft.SeveralGraphs);
        }
        else if (next is Section.Pairs or Section.Lists or Section.Matrix)
        {
            if (vertexCount < 0)
                throw Input.Fault("'*Vertices COUNT' must come before the edges.");
            hasEdgeSection = true;
        }

        section = next;
        matrixCells = 0;
    }

    private void EndSection()
    {
        if (section == Section.Matrix && matrixCells < MatrixSize)
            throw Input.Fault($"The matrix is cut short: it ends after {matrixCells} of its {MatrixSize} values.");
    }

    private void Declare(int vertex, string label)
    {
        // An edge that lacks its heading gives a declared vertex a second label, which is a number.
        if (labels.GetValueOrDefault(vertex, label) != label && long.TryParse(label, out _))
            throw Input.Fault($"Vertex {vertex + 1} gets a second label. If this is an edge, put *Edges above it.");
        labels[vertex] = label;
        labelled.TryAdd(label, vertex);
    }

    private void AddCell(ReadOnlySpan<byte> cell)
    {
        if (matrixCells == MatrixSize)
            throw Input.Fault($"The matrix has more than the {MatrixSize} values that its vertices allow.");
        if (!IsNumber(cell, out bool isZero))
            throw Input.Fault($"Expected a value of the matrix, but found {cell}.");
        (long u, long v) = Math.DivRem(matrixCells, vertexCount - firstMode);
        matrixCells++;
        draft.ListingsPerEdge = 2;
        if (!isZero)
            draft.Add((int)u, firstMode + (int)v, draft.Weight(cell));
    }

    /// <summary>An end by its number, which lists may negate to mark a line as dotted, or else by its label.</summary>
    private int Vertex(int column)
    {
        ReadOnlySpan<byte> number = section == Section.Lists ? row[column].TrimStart((byte)'-') : row[column];
        bool isText = !number.IsEmpty && !IsWhole(number, out _);
        return isText && labelled.TryGetValue(row.Text(column), out int vertex)
            ? vertex
            : GraphDraft.TakeVertex(Input, ref number, vertexCount);
    }
}
