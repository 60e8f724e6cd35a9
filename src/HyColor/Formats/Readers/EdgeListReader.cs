namespace HyColor.Formats.Readers;

internal sealed class EdgeListReader(TextInput input) : NumberLineReader(input)
{
    private readonly GraphDraft draft = new(input, GraphFormat.EdgeList);
    private readonly NameTable names = new(input);
    private readonly PairScanner scanner = new(0, CsvRow.Blanks, 0, long.MaxValue, long.MaxValue);

    public Graph Read()
    {
        ReadAllLines();
        return draft.Build(names);
    }

    protected override Scanned Scan(ReadOnlySpan<byte> text, Span<long> numbers) => scanner.Scan(text, numbers);

    protected override void Take(ReadOnlySpan<long> numbers)
    {
        for (int i = 1; i < numbers.Length; i += 2)
            draft.Edges.Add(names.Add(numbers[i - 1]), names.Add(numbers[i]));
    }

    protected override void ReadLine(ReadOnlySpan<byte> line)
    {
        if (!TextBytes.IsBlankOrComment(line))
            draft.Edges.Add(names.Add(TextBytes.TakeWord(ref line)), names.Add(TextBytes.TakeWord(ref line)));
    }
}
