using System.Text;
using HyColor.Formats.Text;

namespace HyColor.Tests.Formats;

public class ScannerTests
{
    [Theory]
    [InlineData("", ' ')]
    [InlineData("e ", ' ')]
    [InlineData("", ',')]
    public void PairsAreScannedAlikeWithAndWithoutVectors(string prefix, char separator)
    {
        for (int seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            (byte[] text, long[] written, bool isClean) = Lines(random, () =>
            {
                long[] pair = [Number(random), Number(random)];
                string rest = random.Next(3) > 0 ? "" : separator + new string('5', random.Next(50));
                return ($"{prefix}{pair[0]}{separator}{pair[1]}{rest}", pair);
            });
            Compare(text, isClean ? written : null, vectors =>
                new PairScanner((byte)prefix.FirstOrDefault(), (byte)separator, vectors).Scan);
        }
    }

    [Theory]
    [InlineData("", " ", "\n")]
    [InlineData("e ", " ", "\r\n")]
    [InlineData("", ",", ",-1.5e3\n")]
    public void LinesOfOneLengthAreStillCheckedByteByByte(string prefix, string separator, string end)
    {
        for (int seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            long[] lowest = [.. Enumerable.Range(0, 2).Select(_ => (long)Math.Pow(10, random.Next(9)))];
            long[] written = [.. Enumerable.Range(0, 2 * random.Next(1, 600)).Select(i => Above(lowest[i % 2]))];
            byte[] text = Encoding.ASCII.GetBytes(
                string.Concat(written.Chunk(2).Select(pair => $"{prefix}{pair[0]}{separator}{pair[1]}{end}")));
            if (seed % 4 > 0)
                text[random.Next(text.Length)] = random.GetItems("000 \t\r\n\",x/:"u8, 1)[0];
            Compare(text, seed % 4 > 0 ? null : written, vectors =>
                new PairScanner((byte)prefix.FirstOrDefault(), (byte)separator[0], vectors).Scan);

            long Above(long least) => random.NextInt64(least, 10 * least + least / 20);
        }
    }

    [Fact]
    public void RowsAreScannedAlikeWithAndWithoutVectors()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            (byte[] text, long[] written, bool isClean) = Lines(random, () =>
            {
                long[] row = [.. Enumerable.Range(0, random.Next(20)).Select(_ => Number(random))];
                return (" " + string.Join(random.GetItems([" ", " ", "  ", "\t"], 1)[0], row),
                    [.. row, RowScanner.EndOfRow]);
            });
            Compare(text, isClean ? written : null, vectors => new RowScanner(vectors).Scan);
        }
    }

    [Fact]
    public void IdsAreNumberedInAscendingOrderHoweverTheyAreSpread()
    {
        var random = new Random(1);
        long[] ids = [.. Enumerable.Range(0, 20_000).Select(_ => random.NextInt64(1L << random.Next(8, 63)))];
        Graph graph = Files.InChunks(4096, true,
            () => Files.Load(string.Concat(ids.Chunk(2).Select(pair => $"{pair[0]} {pair[1]}\n"))));
        Assert.Equal(
            ids.Distinct().Order().Select(id => $"{id}"), Enumerable.Range(0, graph.VertexCount).Select(graph.NameOf));
        Assert.All(ids.Chunk(2).Where(pair => pair[0] != pair[1]), pair =>
            Assert.True(graph.Adjacency.HasEdge(graph.IndexOf($"{pair[0]}"), graph.IndexOf($"{pair[1]}"))));
    }

    [Theory]
    [InlineData("p edge 40 600\n", "e ")]
    [InlineData("*Vertices 40\n*Edges\n", "")]
    public void ListedEdgesKeepTheirOrderAndWeightsAmongLinesWithout(string header, string prefix)
    {
        var random = new Random(1);
        int[][] lines = [.. Enumerable.Range(0, 600).Select(_ => random.GetItems([.. Enumerable.Range(1, 40)], 3))];
        lines = [.. lines.Select((line, i) => i % 50 == 7 ? line : line[..2])];
        string text = header + string.Concat(lines.Select(line => $"{prefix}{string.Join(' ', line)}\n"));
        var listed = Files.InChunks(512, true, () => Files.Load(text, new() { KeepListedEdges = true })).ListedEdges!;
        Assert.Equal(
            lines.Where(line => line[0] != line[1]).Select(line => (line[0], line[1], line is [_, _, var w] ? w : 1.0)),
            listed.Sources.Select((u, i) => (u + 1, listed.Targets[i] + 1, listed.Weights![i])));
    }

    private static long Number(Random random) => random.NextInt64((long)Math.Pow(10, random.Next(1, 12)));

    /// <summary>Lines with all kinds of ends, half of the time with one byte changed.</summary>
    private static (byte[] Text, long[] Numbers, bool IsClean) Lines(
        Random random, Func<(string Text, long[] Numbers)> line)
    {
        (string Text, long[] Numbers)[] lines = [.. Enumerable.Range(0, 30).Select(_ => line())];
        byte[] text = Encoding.ASCII.GetBytes(string.Concat(
            lines.Select(each => each.Text + random.GetItems(["\n", "\n", "\r\n", "\r"], 1)[0])));
        bool isClean = random.Next(2) == 0;
        if (!isClean)
            text[random.Next(text.Length)] = random.GetItems("0 \t\r\n\",x/:"u8, 1)[0];
        return (text, [.. lines.SelectMany(each => each.Numbers)], isClean);
    }

    private static void Compare(
        byte[] text, long[]? expected, Func<bool, Func<ReadOnlySpan<byte>, Span<long>, Scanned>> create)
    {
        long[] fast = new long[text.Length], plain = new long[text.Length];
        Scanned scanned = create(true)(text, fast);
        Assert.Equal(create(false)(text, plain), scanned);
        Assert.Equal(plain[..scanned.Numbers], fast[..scanned.Numbers]);
        Assert.Equal(expected ?? plain[..scanned.Numbers], fast[..scanned.Numbers]);
    }
}
