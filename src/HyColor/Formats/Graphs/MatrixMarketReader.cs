using HyColor.Formats.Drafts;
using HyColor.Formats.Text;
using HyColor.Storage;
using static HyColor.Formats.Text.TextBytes;

namespace HyColor.Formats.Graphs;

/// <summary>
/// Matrix Market: a banner, comments, a size line, and then either "row column value" for each entry, or in array
/// layout all values column by column. A value matters only as the weight of a listed edge.
/// </summary>
internal sealed class MatrixMarketReader : NumberLineReader
{
    private readonly GraphDraft draft;
    private readonly bool asPattern;
    private readonly int rows;
    private readonly int columns;
    private readonly long declared;
    private readonly PairScanner scanner;
    private bool isArray;
    private bool isComplex;
    private bool isMirrored;
    private bool isSkew;
    private long entries;
    private bool warnedOfStrayText;

    private MatrixMarketReader(TextInput input, bool asPattern)
        : base(input)
    {
        this.asPattern = asPattern;
        draft = new(input, GraphFormat.MatrixMarket);
        ReadOnlySpan<byte> line = HeaderLine.Take(input, "line with the size of the matrix", TakeComment);
        ReadOnlySpan<byte> rest = line;
        if (!TakeWhole(ref rest, out long rowCount) || !TakeWhole(ref rest, out long columnCount)
            || !isArray && !TakeWhole(ref rest, out declared))
            throw input.Fault($"Expected the size, as 'ROWS COLUMNS{(isArray ? "" : " ENTRIES")}', but found {line}.");

        if (rowCount != columnCount && (isMirrored || !asPattern))
        {
            string cause = isMirrored
                ? "cannot be symmetric, as the banner says."
                : "is no graph. To color its columns, use problem=columns, or SparsePattern.Load in the library.";
            throw input.Fault($"A matrix of {rowCount} rows and {columnCount} columns {cause}");
        }

        GraphDraft.Declared(input, asPattern ? rowCount + columnCount : rowCount);
        rows = (int)rowCount;
        columns = (int)columnCount;
        scanner = PairScanner.For(input);
        if (isArray)
            ReadArray();
        else
            ReadCoordinates();
    }

    public static Graph Read(TextInput input)
    {
        var reader = new MatrixMarketReader(input, asPattern: false);

        // The two triangles of a general matrix are not parallel edges.
        reader.draft.ListingsPerEdge = reader.isMirrored ? 1 : 2;
        return reader.draft.Build(reader.rows, firstName: 1);
    }

    public static SparsePattern ReadPattern(TextInput input)
    {
        var reader = new MatrixMarketReader(input, asPattern: true);
        input.Finish();
        Adjacency incidence = AdjacencyBuilder.Build(reader.rows + reader.columns, reader.draft.Edges, input.Canceled);
        return new SparsePattern(reader.rows, incidence, firstName: 1)
        {
            Format = GraphFormat.MatrixMarket,
            Reading = "Read as Matrix Market: each stored entry puts its column in its row, and values were not read.",
            Warnings = input.Warnings,
        };
    }

    public static bool IsBanner(ReadOnlySpan<byte> line)
    {
        ReadOnlySpan<byte> rest = AfterCommentMarks(line);
        return Is(TakeWord(ref rest), "matrixmarket")
            && (line.StartsWith("%%"u8) || Is(TakeWord(ref rest), "matrix"));
    }

    protected override Scanned Scan(ReadOnlySpan<byte> text, Span<long> numbers) => scanner.Scan(text, numbers);

    protected override void Take(Span<long> numbers)
    {
        entries += numbers.Length / 2;
        if (!asPattern)
        {
            draft.AddPairs(numbers, rows, columns);
            return;
        }

        for (int i = 0; i < numbers.Length; i += 2)
        {
            Input.Line++;
            Add(GraphDraft.Vertex(Input, numbers[i], rows), GraphDraft.Vertex(Input, numbers[i + 1], columns));
        }
    }

    protected override void ReadLine(ReadOnlySpan<byte> line)
    {
        if (IsBanner(line))
            throw Input.Fault("A second matrix starts here. A file can hold only one.");
        if (IsBlankOrComment(line))
            return;
        ReadOnlySpan<byte> rest = line;
        if (entries >= declared && !(TakeWhole(ref rest, out _) && TakeWhole(ref rest, out _)))
        {
            WarnOfStrayText();
            return;
        }

        Add(GraphDraft.TakeVertex(Input, ref line, rows), GraphDraft.TakeVertex(Input, ref line, columns));
        Weigh(draft.Weight(TakeWord(ref line)), isComplex ? draft.Weight(TakeWord(ref line)) : 0);
        entries++;
    }

    /// <summary>Tells whether a line stands above the size, and notes what it says if it is the banner.</summary>
    private bool TakeComment(ReadOnlySpan<byte> line)
    {
        if (!IsBanner(line))
            return IsBlankOrComment(line);
        while (TakeWord(ref line) is { IsEmpty: false } word)
        {
            if (Is(word, "vector"))
                throw Input.Fault("The file holds a vector, not a matrix.");
            isArray |= Is(word, "array");
            isComplex |= Is(word, "complex");
            isSkew |= Is(word, "skew-symmetric");
            isMirrored |= isSkew || Is(word, "symmetric") || Is(word, "hermitian");
        }

        return true;
    }

    private void ReadCoordinates()
    {
        ReadAllLines();
        if (entries < declared)
            throw Input.CutShort(entries, declared, "entries");
        if (entries > declared)
            Input.WarnOfCount(declared, entries, "entries");
    }

    private void ReadArray()
    {
        ReadOnlySpan<byte> line = [];
        for (int column = 0; column < columns && rows > 0; column++)
        {
            for (int row = isSkew ? column + 1 : isMirrored ? column : 0; row < rows; row++)
            {
                double? imaginary = 0;
                bool isRealSet = TakeValue(ref line, out double? real);
                bool isImaginarySet = isComplex && TakeValue(ref line, out imaginary);
                if (isRealSet || isImaginarySet)
                {
                    Add(row, column);
                    Weigh(real, imaginary);
                }
            }
        }

        if (!SkipToValue(ref line))
            return;
        if (IsNumber(TakeWord(ref line), out _))
            throw Input.Fault("The array has more values than its size and symmetry allow.");
        WarnOfStrayText();
    }

    /// <summary>Takes the next value of an array, and tells whether it is other than zero.</summary>
    private bool TakeValue(ref ReadOnlySpan<byte> line, out double? weight)
    {
        if (!SkipToValue(ref line))
            throw Input.Fault($"The file is cut short: it lacks values of its {rows} by {columns} array.");
        ReadOnlySpan<byte> word = TakeWord(ref line), unsigned = word.TrimStart("+-"u8);
        weight = draft.Weight(word);
        if (IsNumber(word, out bool isZero))
            return !isZero;
        if (Is(unsigned, "nan") || Is(unsigned, "inf") || Is(unsigned, "infinity"))
            return true;
        throw Input.Fault($"Expected a value of the array, but found {word}.");
    }

    private bool SkipToValue(ref ReadOnlySpan<byte> line)
    {
        while (IsBlankOrComment(line))
        {
            if (!Input.TryReadLine(out line))
                return false;
        }

        return true;
    }

    private void Add(int row, int column)
    {
        draft.Add(row, asPattern ? rows + column : column);
        if (asPattern && isMirrored && row != column)
            draft.Edges.Add(column, rows + row);
    }

    /// <summary>An entry weighs its magnitude.</summary>
    private void Weigh(double? real, double? imaginary)
    {
        if (real is { } x)
            draft.WeighLast(imaginary is not (null or 0) ? double.Hypot(x, imaginary.Value) : Math.Abs(x));
    }

    private void WarnOfStrayText()
    {
        if (!warnedOfStrayText)
            Input.Warn($"Ignored stray text after the last entry, from line {Input.Line} on.");
        warnedOfStrayText = true;
    }
}
