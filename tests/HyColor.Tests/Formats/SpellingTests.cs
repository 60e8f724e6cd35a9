using System.Text;

namespace HyColor.Tests.Formats;

/// <summary>Names are spelled as a sheet shows them. Stored values decide the graph, and go on matching.</summary>
public class SpellingTests
{
    [Theory]
    [InlineData("1.1~0.00", "1.10", "1.1")]
    [InlineData("1~\"R\"000", "R001", "1")]
    [InlineData("7~000", "007", "007")]
    [InlineData("0.25~=9", "25%", "0.25")]
    [InlineData("0.375~=20", "9:00", "09:00")]
    [InlineData("0.625~h:mm AM/PM", "3:00 PM", "15:00")]
    [InlineData("1.0833333333333333~[h]:mm", "26:00", "1.01:59:59.9999999")]
    [InlineData("46174~ddd d mmm", "Mon 1 Jun", "2026-06-01")]
    [InlineData("46174~=14", "2026-06-01", "2026-06-01")]
    [InlineData("46174~[$-407]d. mmmm", "2026-06-01", "2026-06-01")]
    [InlineData("46174~[$-409]d mmm", "1 Jun", "2026-06-01")]
    [InlineData("0.625~[$-F400]h:mm AM/PM", "3:00 PM", "1904-01-01 15:00", true)]
    [InlineData("5~;;;", "5", "5")]
    [InlineData("123456789012~", "123456789012", "123456789012")]
    [InlineData("0.375~h:mm", "9:00", "1904-01-01 09:00", true)]
    [InlineData("44712~d mmm yyyy", "1 Jun 2026", "2026-06-01", true)]
    public void AVertexAndAColorHaveBothNames(string cell, string shown, string stored, bool is1904 = false)
    {
        Graph graph = Files.Load(Books.Sheet($"source,target|a,b|{cell},a", is1904: is1904));
        int vertex = graph.IndexOf(stored);
        Assert.Equal(shown, graph.NameOf(vertex));
        IReadOnlyList<PaletteColor> palette = Side(Books.Sheet($"slot|first|{cell}", is1904: is1904)).ReadPalette();
        Assert.Equal([new("first"), new PaletteColor(shown)], palette);
        Assert.All([shown, stored], name => Assert.Equal(
            1, Side(Encoding.UTF8.GetBytes($"vertex,color\n{name},{name}"), palette).ReadPins(graph)[vertex]));
    }

    [Fact]
    public void AWorkbookOfPinsMatchesNamesThatWereTypedAsItShowsThem()
    {
        Graph graph = Files.Load("source,target\n1.10,R001\n");
        byte[] book = Books.Sheet("vertex,color|1.1~0.00,0.375~h:mm|1~\"R\"000,0.5~h:mm");
        var pins = Side(book, [new("12:00"), new("9:00")]).ReadPins(graph);
        Assert.Equal((1, 0), (pins[graph.IndexOf("1.10")], pins[graph.IndexOf("R001")]));
    }

    [Theory]
    [InlineData("1.1~0.00,a|b,1.1~0.000", "1.10-a 1.10-b")]
    [InlineData("1.11~0.0,a|1.12~0.0,b|2~0.0,b", "1.11-a 1.12-b 2.0-b")]
    [InlineData("1.1~0.00,a|1.10,b", "1.1-a 1.10-b")]
    [InlineData("7~000,a|b,7~", "007-a 007-b")]
    [InlineData("7~000,a|007,b|7,c", "007-a 007-b 7-c")]
    public void TheStoredValueDecidesWhichCellsAreOneName(string rows, string expected) =>
        Assert.Equal(expected, Files.Describe(Files.Load(Books.Sheet("source,target|" + rows))));

    [Fact]
    public void AWeightKeepsItsValueAndLendsItsFormatToNoName()
    {
        byte[] book = Books.Sheet("source,target,weight|1~,2~,1~0.0|2~,3~,2.46~0.0");
        Graph graph = Graph.Load(new MemoryStream(book), new() { KeepListedEdges = true });
        Assert.Equal("1-2 2-3", Files.Describe(graph));
        Assert.Equal([1, 2.46], graph.ListedEdges!.Weights!);
    }

    [Fact]
    public void GroupsAndItemsWithTheSameNumbersHaveTheirOwnSpellings()
    {
        byte[] book = Books.Sheet("student,course|1~,1~\"C\"0|1~,2~\"C\"0|2~,2~\"C\"0|3~,1~\"C\"0");
        var options = new LoadOptions { Format = GraphFormat.Memberships, Columns = ["student", "course"] };
        Assert.Equal("C1-C2", Files.Describe(Graph.Load(new MemoryStream(book), options)));
        Assert.Equal("C2", ColoringProblem.Columns(SparsePattern.Load(new MemoryStream(book), options)).NameOf(1));
    }

    private static SideFile Side(byte[] content, IReadOnlyList<PaletteColor>? palette = null) =>
        new(new MemoryStream(content), "side") { Palette = palette };
}
