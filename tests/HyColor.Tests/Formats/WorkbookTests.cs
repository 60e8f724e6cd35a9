using HyColor.Formats.Tables;
using HyColor.Formats.Text;

namespace HyColor.Tests.Formats;

/// <summary>What a workbook holds beyond the text of its cells.</summary>
public class WorkbookTests
{
    [Theory]
    [InlineData("who,A,B,C|p,x|q,,x,x", "B2:C2", "who,A,B,C|p,x,x|q,,x,x")]
    [InlineData("who,A,B,C|p,,sits|q,x", "C2:D3", "who,A,B,C|p,,sits,sits|q,x,sits,sits")]
    [InlineData("who,what|p,A|,B|q,C", "A2:A3", "who,what|p,A|p,B|q,C")]
    [InlineData("Title|who,A,B|Year 1|p,x,x|Total,,2", "A1:C1 A3:C3 A5:B5", "Title|who,A,B|Year 1|p,x,x|Total,,2")]
    [InlineData("from,to,,cost|a,b,,1", "B1:C1 B2:C2", "from,to,,cost|a,b,,1")]
    public void AMergedMarkHoldsForAllItsCellsAndATitleStaysOne(string text, string merged, string expected)
    {
        using TextInput input = TextInput.Open(new MemoryStream(Books.Sheet(text, merged)), "book");
        Table table = Workbook.Read(input, null).Single().Table!;
        Assert.Equal(
            expected.Split('|'), Enumerable.Range(0, table.RowCount).Select(row => string.Join(',', table.Texts(row))));
    }

    [Fact]
    public void AMarkThatIsMergedAcrossColumnsGivesItsConflicts() => Assert.Equal(
        "Art-Bio Art-Chem Bio-Chem",
        Files.Describe(Files.Load(Books.Sheet("student,Art,Bio,Chem|S1,x|S2,,x,x|S3,x,,x", "B2:C2"))));

    [Theory]
    [InlineData("#REF!")]
    [InlineData("#N/A")]
    [InlineData("#SPILL!")]
    [InlineData("#CALC!")]
    [InlineData("#GETTING_DATA")]
    [InlineData("<c t='e'><f>A1</f><v>#PYTHON!</v></c>")]
    public void AnyErrorIsRefused(string cell) =>
        Files.AssertRefused("Cell B3", () => Files.Load(Books.Sheet("source,target|a,b|b," + cell)));

    [Fact]
    public void AnErrorOnAnotherSheetDoesNoHarm()
    {
        byte[] book = Books.Of(("Sums", "a,#SPILL!"), ("Pairs", "source,target|a,b"));
        Assert.Equal("a-b", Files.Describe(Graph.Load(new MemoryStream(book), new() { Sheet = "Pairs" })));
    }

    [Fact]
    public void AFormulaWithoutItsResultGetsAWarning() => Assert.Contains(
        Files.Load(Books.Sheet("source,target|a,b|b,<c><f>A2</f><v/></c>")).Warnings,
        warning => warning.Contains("'B3' have no stored value", StringComparison.Ordinal));

    [Fact]
    public void HiddenRowsAndColumnsAreReadWithAWarning()
    {
        Graph graph = Files.Load(Books.Sheet("source,target|a,b|!b,c|!|a,c", hiddenColumn: 2));
        Assert.Equal("a-b a-c b-c", Files.Describe(graph));
        Assert.Contains("read like the rest: column B and row 3.", Assert.Single(graph.Warnings));
        Assert.Empty(Files.Load(Books.Sheet("source,target|a,b|!|a,c", hiddenColumn: 3)).Warnings);
    }

    [Fact]
    public void OnlyFilledCellsCountAgainstTheLimit()
    {
        const string Rows = "source,target|a,b|<row r='1048576'><c r='XFD1048576' s='0'>{}</c></row>";
        Assert.Equal("a-b", Files.Describe(Files.Load(Books.Sheet(Rows.Replace("{}", "")))));
        Files.AssertRefused("limit of", () => Files.Load(Books.Sheet(Rows.Replace("{}", "<v>1</v>"))));
    }
}
