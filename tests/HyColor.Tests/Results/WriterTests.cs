using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using HyColor.Formats.Tables;
using HyColor.Formats.Text;
using HyColor.Tests.Formats;

namespace HyColor.Tests.Results;

public class WriterTests
{
    private const string Labelled = """
        <graphml><key id="l" for="node" attr.name="label"/><graph>
        <node id="n0"><data key="l">=Lee, Ann</data></node><node id="n1"><data key="l">Bo</data></node>
        <edge source="n0" target="n1"/></graph></graphml>
        """;

    [Fact]
    public void ATableShowsLabelsBesideIdsAndTakesThemBack()
    {
        Graph graph = Files.Load(Labelled);
        Assert.Equal("vertex,color,label\nn0,1,\"'=Lee, Ann\"\nn1,2,Bo\n", Text(Written(graph, ".csv")));
        Assert.Equal(2, new SideFile(new MemoryStream("Bo,3"u8.ToArray()), "pins").ReadPins(graph)[1]);
    }

    [Fact]
    public void AWorkbookHasTheItemsAndTheClassesAndNoFormula()
    {
        byte[] book = Written(Files.Load(Labelled), ".xlsx");
        using TextInput input = TextInput.Open(new MemoryStream(book), "book");
        Assert.Equal(
            ["vertex|color|label", "n0|1|=Lee, Ann", "n1|2|Bo", "color|count|vertices", "1|1|=Lee, Ann", "2|1|Bo"],
            Workbook.Read(input, null).SelectMany(sheet =>
                Enumerable.Range(0, sheet.Table!.RowCount).Select(row => string.Join('|', sheet.Table.Texts(row)))));
        using var zip = new ZipArchive(new MemoryStream(book));
        XDocument first = XDocument.Load(zip.GetEntry("xl/worksheets/sheet1.xml")!.Open());
        Assert.DoesNotContain(first.Descendants(), element => element.Name.LocalName == "f");
    }

    [Fact]
    public void AWorkbookStatesEachAddressAndEscapesOnlyWhatXmlCannotHold()
    {
        using var zip = new ZipArchive(new MemoryStream(Written(Files.Load("source,target\n𠮷田,a\u0001b"), ".xlsx")));
        XElement[] cells = [.. XDocument.Load(zip.GetEntry("xl/worksheets/sheet1.xml")!.Open()).Descendants()
            .Where(element => element.Name.LocalName == "c")];
        Assert.Equal(
            ["A1 vertex", "B1 color", "A2 𠮷田", "B2 1", "A3 a_x0001_b", "B3 2"],
            cells.Select(cell => $"{cell.Attribute("r")?.Value} {cell.Value}"));
    }

    [Fact]
    public void DotLabelsTheNamesThatGraphvizWouldChange()
    {
        string dot = Text(Written(Files.Load("source,target\n\"%pct\",R&amp;D\n\"%pct\",plain"), ".dot"));
        Assert.Contains("\"%pct\" [label=\"%pct\"]", dot);
        Assert.Contains("\"R&amp;D\" [label=\"R&amp;amp;D\"]", dot);
        Assert.Contains("\"plain\" [class", dot);
    }

    [Fact]
    public void DotGetsItsNamesAndLabelsBackAsTheyWereWritten()
    {
        string[] parts =
            ["label=\"Room\\n\\\"12\\\"\"", "label=<<b>\"\nclass=9</b>>", "\"x\\ny\\\\\"", "label=\"far\""];
        Graph graph = Files.Load($"graph {{ a [{parts[0]}]; b [{parts[1]}]; {parts[2]} -- a -- b [{parts[3]}] }}");
        byte[] written = Written(graph, ".dot");
        Assert.All(parts, part => Assert.Contains(part, Text(written)));
        Assert.Equal(Files.Describe(graph), Files.Describe(Files.Load(written)));
        Assert.Equal([0, 1, 2], new SideFile(new MemoryStream(written), "out").ReadColoring(graph));
    }

    [Fact]
    public void GraphMLDeclaresEachKeyForOneKindOfElement()
    {
        XDocument xml = XDocument.Parse(Text(Written(ColoringProblem.Total(Files.Load("a b")), ".graphml")));
        Dictionary<string, XElement> keys = Named("key").ToDictionary(key => key.Attribute("id")!.Value);
        Assert.All(Named("data"), data =>
            Assert.Equal(data.Parent!.Name.LocalName, keys[data.Attribute("key")!.Value].Attribute("for")!.Value));
        Assert.Equal(
            ["1", "2", "3"],
            Named("data").Where(data => keys[data.Attribute("key")!.Value].Attribute("attr.name")!.Value == "class")
                .Select(data => data.Value));

        IEnumerable<XElement> Named(string name) => xml.Descendants().Where(element => element.Name.LocalName == name);
    }

    private static string Text(byte[] bytes) => Encoding.UTF8.GetString(bytes);

    /// <summary>Each item has a color of its own.</summary>
    internal static byte[] Written(ColoringProblem problem, string extension)
    {
        var certificate = new Certificate { Problem = problem.Kind, LowerBound = 0, Clique = [] };
        var result =
            new ColoringResult([.. Enumerable.Range(0, problem.ItemCount)], problem.ItemCount, certificate, null);
        using var stream = new MemoryStream();
        ColoringFiles.WriteColoring(stream, "out" + extension, problem, result);
        return stream.ToArray();
    }
}
