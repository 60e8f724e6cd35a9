namespace HyColor.Formats.Text;

/// <summary>
/// Reads a table of names on several threads, and gives its rows as numbers from a <see cref="CellTable"/>. Cells are
/// numbered as they first appear, whatever the threads. A line that <see cref="CellScanner"/> does not take for a whole
/// row goes to <see cref="ChunkReader.ReadLine"/>, in its place.
/// </summary>
/// <param name="input">The text, at the first line to read.</param>
/// <param name="separator">What stands between cells. A space stands for any run of blanks.</param>
/// <param name="columns">The columns to give, from 0 and in this order, or null for all.</param>
internal abstract class CellReader(TextInput input, byte separator, int[]? columns) : ChunkReader(input)
{
    private readonly bool useVectors = Digits.AreWorthIt(input);

    /// <summary>The distinct cells so far. Both <see cref="Take"/> and <c>ReadLine</c> may add to them.</summary>
    protected CellTable Cells { get; } = new();

    /// <summary>False while the next line must go to <c>ReadLine</c> whatever it looks like: inside quotes.</summary>
    protected virtual bool TakesRows => true;

    /// <summary>Takes the rows of consecutive lines. It may set the input's line, which is put right after.</summary>
    protected abstract void Take(CellRows rows);

    protected sealed override IChunk NewChunk(int bytes) =>
        new Chunk(this, new CellScanner(bytes, separator, columns, useVectors));

    private sealed class Chunk(CellReader reader, CellScanner scanner) : IChunk
    {
        private int[] ids = [];

        public Span<byte> Room => scanner.Room;

        public void Scan(int length)
        {
            scanner.Scan(length);
            if (ids.Length < scanner.Cells.Length)
                ids = new int[2 * scanner.Cells.Length];
            reader.Cells.FindAll(scanner.Text, scanner.Cells, ids);
        }

        public void HandOver()
        {
            ReadOnlySpan<ScannedLine> lines = scanner.Lines;
            TextInput input = reader.Input;
            for (int from = 0, count = lines.Length - 1; from < count;)
            {
                long line = input.Line + 1;
                int to = reader.TakesRows ? scanner.EndOfRows(from) : from;
                if (to == from)
                {
                    input.Line = line;
                    reader.ReadLine(scanner.TextOf(from++));
                    continue;
                }

                Range cells = lines[from].FirstCell..lines[to].FirstCell;
                reader.Cells.AddMissing(scanner.Text, scanner.Cells[cells], ids.AsSpan(cells));
                reader.Take(new CellRows(scanner.Text, lines[from..(to + 1)], ids, line));
                input.Line = line + to - from - 1;
                from = to;
            }
        }
    }
}
