using System.Text;
using HyColor.Formats.Text;

namespace HyColor.Tests.Formats;

public class FaultTests
{
    private const string Banner = "%%MatrixMarket matrix coordinate pattern general\n";

    [Theory]
    [InlineData(" \n", null, "empty")]
    [InlineData("\u007FELF\0\0\0", null, "binary")]
    [InlineData("p edge 3 3\ne 1 2\ne 2 3", 3, "cut short")]
    [InlineData("p edge 3 4\ne 1 2\ne 2 1", 3, "cut short")]
    [InlineData("p edge 3 1\ne 1 4", 2, "out of range")]
    [InlineData("p edge 3 1\r\n\r\ne 1 x", 3, "'x'")]
    [InlineData("p edge 3 1\ne 1", 2, "cut short")]
    [InlineData("p edge 3\ne 1 2", 1, "header")]
    [InlineData("c none\ne 1 2\ne 2 3", 2, "header")]
    [InlineData("p edge 999999999999 1", 1, "limit")]
    [InlineData("p edge 200000000 999999999999\ne 1 2", 2, "cut short")]
    [InlineData("p cnf 2 1\n1 -2 0", 1, "clauses")]
    [InlineData(Banner + "2 3 1\n1 1", 2, "problem=columns")]
    [InlineData(Banner + "2 2 2\n1 2\nstray\n2 1", 4, "'stray'")]
    [InlineData("%%MatrixMarket matrix array real general\n99999999 99999999\n1", 3, "cut short")]
    [InlineData("5 4\n2\n1 3\n2 4", 4, "cut short")]
    [InlineData("2 1\n2\n1\n1", 4, "more lines", "x.graph")]
    [InlineData("3 3\n2\n1 3\n2", null, "holds only 2", "x.graph")]
    [InlineData("4 0 111\n1 2\n\n3 2\n3 3\n3 4", 6, "more lines", "x.graph")]
    [InlineData("3 3 100\n1 2\n1 3\n2 1 3\nx 1 2", 5, "'x'")]
    [InlineData("3 2 110\n1 2 2\n1 3\n3 1\n3 5 1", 5, "more lines")]
    [InlineData("5 3 101\n1 2 4 3 5\n3 1 5\n2 1 4\n3 5 4\n4\n5 3 4", 7, "more lines")]
    [InlineData("7 8 100\n1 2 4 6 7\n2 1 6\n3 5\n3 7\n4 1 5\n5 3\n5 4\n6 1 2\n7 8 3", 9, "declares 7 vertices")]
    [InlineData("2 1 1\n2 5\n1", 3, "weight", "x.graph")]
    [InlineData("Source,Target\na,\"b\nb,c\n", 2, "never closed")]
    [InlineData("a,b\nb,c,\"5\nc,d\nd,e,\"6", 2, "never closed")]
    [InlineData("FILE: x\np edge 2 1\ne 1 2", 1, "header")]
    [InlineData("(1 2)\n(2 3)", 1, "Brackets")]
    [InlineData(",a,b,c,d\na,0,1,0,0\nb,1,0,0,1", 3, "cut short")]
    [InlineData(",a,b,c,d\na,0,1,0,0\ns,1,0,0,1\nt,1,0,1,0", 1, "matrix")]
    [InlineData("graph {\n a -- b\n c -- }", 3, "'}'")]
    [InlineData("graph { a }\n b -- c }", 2, "brace")]
    [InlineData("graph { a-b -- c }", 1, "hyphen")]
    [InlineData("graph {\n“New York” -- Rome }", 2, "straight quotes")]
    [InlineData("graph {\nlabel=“My graph”; a -- b }", 2, "straight quotes")]
    [InlineData("MATLAB 5.0 MAT-file, Platform: GLNXA64", null, "MATLAB's")]
    [InlineData("gra", 1, "cut short", "x.gml")]
    [InlineData("graph [\n edge [ source 1 ]\n]", 2, "target")]
    [InlineData("*Vertices 2\n*Edges\n1 2\n1 3\n", 4, "out of range")]
    [InlineData("*Vertices 3\n1 a\n2 b\n3 c\n1 2\n*Edges", 5, "second label")]
    [InlineData("*Vertices 2\n*Matrix\n0 1", 3, "cut short")]
    [InlineData("{\"nodes\": [{\"id\": 1}], \"lines\": []}", null, "'links'")]
    [InlineData("{\"links\": [\n{\"source\": 1}]}", 2, "target")]
    [InlineData("<!DOCTYPE html>\n<html></html>", 2, "web page")]
    [InlineData("\n<graphml>\n<graph>\n</graphml>", 4, "XML")]
    [InlineData("<!DOCTYPE g [<!ENTITY e SYSTEM \"more.xml\">]>\n<graphml><graph>&e;</graph></graphml>", 2, "entity")]
    [InlineData("DQ", 1, "cut short", "x.g6")]
    [InlineData(">>graph6<<DQcc", 1, "too long")]
    public void AFaultHasItsLineAndCause(string text, int? line, string cause, string name = "x")
    {
        var error = Assert.Throws<InputException>(() => Files.Load(text, name));
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
        Assert.Equal((name, (long?)line), (error.File, error.Line));
    }

    [Theory]
    [InlineData("graph ", "{")]
    [InlineData("graph [ ", "node [ ")]
    [InlineData("{\"a\": ", "[")]
    [InlineData("<graphml>", "<a>")]
    [InlineData("a b\nb ", "c")]
    [InlineData("a b\n", "c ")]
    public void AMillionOfAnythingPassesALimit(string start, string repeated)
    {
        string text = start + new StringBuilder().Insert(0, repeated, 1_100_000);
        Files.AssertRefused("limit", () => Files.Load(text));
    }

    [Fact]
    public void AnEndlessLineIsRefused()
    {
        using var endless = new ForwardStream(target =>
        {
            target.Fill((byte)'7');
            return target.Length;
        });
        Files.AssertRefused("limit", () => Graph.Load(endless));
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void TheFirstFaultIsReportedWhateverTheChunks(string lineEnd)
    {
        for (int bad = 2; bad < 300; bad += 7)
        {
            string text = "p edge 50 400" + string.Concat(Enumerable.Range(2, 400).Select(line => lineEnd
                + (line == bad || line == bad + 20 ? "e 1 51"
                    : line % 37 == 0 ? "c " + new string('x', 200) : $"e {line % 50 + 1} 7")));
            Assert.Equal(bad, Files.InChunks(64 + bad, true,
                () => Assert.Throws<InputException>(() => Files.Load(text))).Line);
        }
    }

    [Fact]
    public void AMissingFileAndAFolderAreInputErrors()
    {
        string missing = Path.Combine(Path.GetTempPath(), Path.GetRandomFileName());
        Files.AssertRefused("no such file", () => Graph.Load(missing));
        Files.AssertRefused("folder", () => Graph.Load(Path.GetTempPath()));
    }

    [Fact]
    public void ProgressRisesToOneAndCanCancel()
    {
        byte[] file = Encoding.ASCII.GetBytes(
            string.Concat(Enumerable.Range(1, 150_000).Select(v => $"{v} {v + 1}\n")));
        List<double> shares = [];
        Graph.Load(new MemoryStream(file), new LoadOptions { Progress = new Reporter(shares.Add) });
        Assert.Equal(shares.Order(), shares);
        Assert.Equal((true, 1), (shares.Count > 3, shares[^1]));

        using var stop = new CancellationTokenSource();
        var options = new LoadOptions { Progress = new Reporter(_ => stop.Cancel()) };
        Assert.Throws<OperationCanceledException>(() => Graph.Load(new MemoryStream(file), options, stop.Token));
    }

    private sealed class Reporter(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
