using System.Text;
using System.Text.Json;
using System.Xml.Linq;
using HyColor.Formats.SideFiles;
using HyColor.Formats.Text;
using HyColor.Formats.Writers;
using HyColor.Storage;

namespace HyColor.Tests.Results;

public class RoundTripTests
{
    private static readonly string[] AwkwardNames =
    [
        "vertex", "color", "=1+1", "'=1+1", "''=1+1", "'tis", "+7", "-5", "-x", "@home", "007", "7", "Ann", "ann",
        "Lee, Ann", "a;b", "a|b", "a\tb", "two\nlines", "say \"hi\"", "\"", "back\\", "\\\"", "#1",
        "%", "# c", "<b>&amp;", "Zoë", "名前", "😀", "--", "class", "c", "l", "s col", "[x]", "{",
        "_x0041_", "sep=", "source", "node", "graph",
    ];

    public static TheoryData<int, ProblemKind> Cases { get; } = AllCases();

    [Theory]
    [MemberData(nameof(Cases))]
    public void EveryNameComesBack(int format, ProblemKind kind)
    {
        for (int seed = 0; seed < 30; seed++)
        {
            (ColoringProblem problem, ColoringResult result) = Sample(seed, kind);
            Assert.Equal(result.Colors, Read(Written(format, problem, result), problem).ReadColoring());
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void DamageGivesAColoringOrTheInputError(int format, ProblemKind kind)
    {
        var random = new Random(format);
        (ColoringProblem problem, ColoringResult result) = Sample(0, kind);
        byte[] whole = Written(format, problem, result);
        for (int i = 0; i < 150; i++)
        {
            byte[] damaged = Damaged(whole, random);
            Assert.True(Record.Exception(() => Read(damaged, problem).ReadColoring()) is null or InputException);
        }
    }

    [Theory]
    [InlineData(ProblemKind.Vertex, 4)]
    [InlineData(ProblemKind.Total, null)]
    public void ACertificateComesBackAndDamageIsNoCrash(ProblemKind kind, int? bound)
    {
        ColoringProblem problem = Sample(0, kind).Problem;
        var certificate = new Certificate
        {
            Problem = kind,
            IsComplement = bound is null,
            IsConstrained = bound is null,
            LowerBound = bound,
            Clique = [problem.ItemCount - 1, 0],
            Subgraph = [.. Enumerable.Range(0, problem.ItemCount)],
        };
        using var stream = new MemoryStream();
        CertificateWriter.Write(stream, problem, certificate);
        Assert.Equivalent(certificate, Read(stream.ToArray(), problem).ReadCertificate().Certificate, strict: true);

        var random = new Random(1);
        for (int i = 0; i < 300; i++)
        {
            SideFileReader file = Read(Damaged(stream.ToArray(), random), problem);
            Assert.True(Record.Exception(() => file.ReadCertificate()) is null or InputException);
        }
    }

    [Fact]
    public void OtherParsersSeeTheNamesAsText()
    {
        (ColoringProblem problem, ColoringResult result) = Sample(0, ProblemKind.Vertex);
        string[] names = [.. Enumerable.Range(0, problem.ItemCount).Select(v => problem.Names[v])];
        using JsonDocument json = JsonDocument.Parse(Written((int)ColoringFormat.Json, problem, result));
        Assert.Equal(
            names, json.RootElement.GetProperty(
                "coloring").EnumerateArray().Select(e => e.GetProperty("vertex").GetString()));

        XDocument xml = XDocument.Load(new MemoryStream(Written((int)ColoringFormat.GraphML, problem, result)));
        Assert.Equal(
            names, xml.Descendants().Where(e => e.Name.LocalName == "node").Select(e => e.Attribute("id")!.Value));
        Assert.Equal(problem.Graph!.EdgeCount, xml.Descendants().Count(e => e.Name.LocalName == "edge"));
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("-1+1", "'-1+1")]
    [InlineData("@a,b", "\"'@a,b\"")]
    [InlineData("'+1", "''+1")]
    [InlineData("-5", "-5")]
    [InlineData("'tis", "'tis")]
    public void CsvGuardsFormulas(string name, string cell) => Assert.Equal(cell, Quoting.Csv(name));

    [Fact]
    public void CsvOfNumberedVerticesAllocatesOnlyItsBuffer()
    {
        ColoringProblem problem = Graph.Load(new MemoryStream("p edge 300000 0\n"u8.ToArray()));
        ColoringResult result = Colored(problem, new int[problem.ItemCount]);
        long before = GC.GetAllocatedBytesForCurrentThread();
        ColoringWriter.Write(Stream.Null, ColoringFormat.Csv, problem, result);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 100_000);
    }

    [Fact]
    public void TheLibrarySavesAndLoads()
    {
        Graph graph = Sample(0, ProblemKind.Vertex).Problem.Graph!;
        ColoringResult result = GraphColoring.Solve(graph, new ColoringOptions { TimeLimit = TimeSpan.Zero });
        string path = Path.Join(Path.GetTempPath(), Path.GetRandomFileName() + ".json");
        try
        {
            ColoringFiles.SaveColoring(path, graph, result);
            Assert.Equal(result.Colors, ColoringFiles.LoadColoring(path, graph));
            ColoringFiles.SaveCertificate(path, graph, result.Certificate);
            Assert.True(GraphColoring.Verify(graph, ColoringFiles.LoadCertificate(path, graph)).IsAccepted);
            Assert.Throws<ArgumentException>(
                () => ColoringFiles.SaveColoring(path, ColoringProblem.Edges(graph), result));
        }
        finally
        {
            File.Delete(path);
        }
    }

    internal static SideFileReader Read(byte[] bytes, ColoringProblem problem) =>
        new(TextInput.Open(new MemoryStream(bytes), "side"), problem, null);

    private static TheoryData<int, ProblemKind> AllCases()
    {
        var cases = new TheoryData<int, ProblemKind>();
        foreach (ColoringFormat format in Enum.GetValues<ColoringFormat>())
        {
            foreach (ProblemKind kind in new[] { ProblemKind.Vertex, ProblemKind.Edge, ProblemKind.Total })
                cases.Add((int)format, kind);
        }

        return cases;
    }

    /// <summary>Seed 0 has all the names. The others have a few, so that each gets to steer the detection.</summary>
    private static (ColoringProblem Problem, ColoringResult Result) Sample(int seed, ProblemKind kind)
    {
        var random = new Random(seed);
        string[] names = [.. AwkwardNames];
        random.Shuffle(names);
        names = seed == 0 ? names : names[..random.Next(2, 8)];
        Graph numbered = Graph.FromEdges(
            names.Length, Enumerable.Range(1, names.Length - 1).Select(v => (v, random.Next(v))).ToArray());
        Dictionary<int, string> labels = names.Reverse().Index().ToDictionary();
        var graph = new Graph(numbered.Adjacency, VertexNames.Listed(names, labels));
        ColoringProblem problem = kind switch
        {
            ProblemKind.Edge => ColoringProblem.Edges(graph),
            ProblemKind.Total => ColoringProblem.Total(graph),
            _ => graph,
        };
        return (problem, Colored(problem, [.. Enumerable.Range(0, problem.ItemCount).Select(_ => random.Next(20))]));
    }

    private static ColoringResult Colored(ColoringProblem problem, int[] colors) =>
        new(colors, colors.Max() + 1, new Certificate { Problem = problem.Kind, LowerBound = 0, Clique = [] }, null);

    private static byte[] Written(int format, ColoringProblem problem, ColoringResult result)
    {
        using var stream = new MemoryStream();
        ColoringWriter.Write(stream, (ColoringFormat)format, problem, result);
        return stream.ToArray();
    }

    private static byte[] Damaged(byte[] whole, Random random)
    {
        byte[] bytes = random.Next(3) == 0 ? whole[..random.Next(whole.Length)] : [.. whole];
        byte[] marks = Encoding.Latin1.GetBytes("\"\\,;\n[]{}<>-09 \0\u00ff");
        for (int i = random.Next(4); i > 0 && bytes.Length > 0; i--)
            bytes[random.Next(bytes.Length)] = marks[random.Next(marks.Length)];
        return bytes;
    }
}
