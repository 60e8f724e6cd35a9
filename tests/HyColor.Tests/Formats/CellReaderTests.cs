using System.Text;
using HyColor.Execution;
using HyColor.Formats.Text;

namespace HyColor.Tests.Formats;

public class CellReaderTests
{
    private static readonly string[] Pieces =
    [
        "a", "b", "user 48213", "user 48214", "12345678", "a name of over sixteen bytes", "é", " ", "\t", "#", "%",
        "\"Lee, Ann\"", "\"say \"\"hi\"\"\"", "\"\"", "\"two\nlines\"", "\"x\r\na,b\ry\"", "5\" nail", "sep=", "\v",
    ];

    [Theory]
    [InlineData(',', null)]
    [InlineData('\t', null)]
    [InlineData(' ', null)]
    [InlineData(';', new[] { 2, 0 })]
    [InlineData(' ', new[] { 0, 1 })]
    public void RowsAndTheirNumbersAreThoseOfReadingLineByLine(char separator, int[]? columns)
    {
        int scanned = 0;
        for (int seed = 0; seed < 150; seed++)
        {
            byte[] text = Table(new Random(seed), separator);
            Recorder plain = Read(text, separator, columns, scans: false, new());
            foreach (bool vectors in (bool[])[false, true])
            {
                Recorder fast = Read(
                    text, separator, columns, scans: true, new() { ParallelEntries = 64 + seed, UseVectors = vectors });
                Assert.Equal(plain.Log, fast.Log);
                scanned += fast.ScannedRows;
            }
        }

        Assert.True(scanned > 2000);
    }

    [Fact]
    public void CellsAreNumberedAsTheyFirstAppearWhileTheTableGrows()
    {
        var random = new Random(1);
        string[] names = [.. Enumerable.Range(0, 200_000).Select(_ => $"user {random.Next(60_000)}")];
        var numbers = names.Distinct().Index().ToDictionary(each => each.Item, each => each.Index);
        byte[] text = Encoding.UTF8.GetBytes(string.Join('\n', names));
        Assert.Equal(
            names.Select((name, row) => $"{row + 1}:1:{numbers[name]}={name}"),
            Read(text, ',', null, scans: true, new() { ParallelEntries = 4096 }).Log);
    }

    private static byte[] Table(Random random, char separator)
    {
        byte[] text = Encoding.UTF8.GetBytes(string.Concat(Enumerable.Range(0, 40).Select(_ =>
            string.Join(separator, Enumerable.Range(0, random.Next(5)).Select(_ => CellText()))
            + random.GetItems(["\n", "\n", "\r\n", "\r"], 1)[0])));
        if (random.Next(3) == 0)
            text[4 + random.Next(text.Length - 4)] = random.GetItems("\0\"\n"u8, 1)[0];
        return text[..^random.Next(3)];

        string CellText() => string.Concat(random.GetItems(Pieces, random.Next(30) == 0 ? 2 : random.Next(2)));
    }

    private static Recorder Read(byte[] text, char separator, int[]? columns, bool scans, Thresholds thresholds)
    {
        Thresholds.Current = thresholds;
        using var input = TextInput.Open(new MemoryStream(text), "table");
        var recorder = new Recorder(input, (byte)separator, columns, scans);
        recorder.Read();
        return recorder;
    }

    private sealed class Recorder : CellReader
    {
        private readonly CsvRow row;
        private readonly int[]? columns;
        private readonly bool scans;

        public Recorder(TextInput input, byte separator, int[]? columns, bool scans)
            : base(input, separator, columns) =>
            (row, this.columns, this.scans) = (new(input, separator), columns, scans);

        public List<string> Log { get; } = [];

        public int ScannedRows { get; private set; }

        protected override bool TakesRows => scans && !row.IsOpen;

        public void Read()
        {
            try
            {
                ReadAllLines();
                row.RequireClosed();
            }
            catch (InputException error)
            {
                Log.Add(error.Message);
            }
        }

        protected override void Take(CellRows rows)
        {
            ScannedRows += rows.Count;
            for (int i = 0; i < rows.Count; i++)
                Record(rows.Line(i), rows.Width(i), rows[i].ToArray());
        }

        protected override void ReadLine(ReadOnlySpan<byte> line)
        {
            if (!row.IsComment(line) && row.Add(line))
                Record(row.Line, row.Count, (columns ?? Enumerable.Range(0, row.Count)).Select(c => Cells.Add(row[c])));
        }

        private void Record(long line, int width, IEnumerable<int> ids) =>
            Log.Add($"{line}:{width}:{string.Join('|', ids.Select(id => $"{id}={TextBytes.Decode(Cells[id])}"))}");
    }
}
