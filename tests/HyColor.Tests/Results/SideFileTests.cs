using System.Text;
using HyColor.Formats.SideFiles;
using HyColor.Formats.Text;

namespace HyColor.Tests.Results;

public class SideFileTests
{
    private static readonly Graph Path = Graph.Load(new MemoryStream(Encoding.UTF8.GetBytes("Zoë 007\n007 bob\n")));

    [Theory]
    [InlineData("vertex,color\nZoë,1\n007,2\n")]
    [InlineData("Zoë,1\r\n007,2")]
    [InlineData("sep=;\nVertex;Colour\nZoë;1,0\n007;2,00\n;\n")]
    [InlineData("Slots, 2027\n\nvertex,color,note\n\"Zoë\",\"1\",3rd floor\n007,2.0,\nbob,,free\n")]
    [InlineData("color\tvertex\n1\tzoë\n2\t7\n")]
    [InlineData(",vertex,color\n0,Zoë,1\n1,007,2\n")]
    [InlineData("Prüfung;Termin\nZoë;1\n007;2\n")]
    [InlineData("007,2\nvertex,color\nZoë,1\n")]
    [InlineData("# fixed\nZoë 1\n# so far\n007 2\n007 2\n")]
    [InlineData("c by hand\nl Zoë 1\nl 007 2\n")]
    public void AFileAsPeopleSaveItGivesTheSamePins(string text)
    {
        foreach (Encoding encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.Latin1 })
        {
            SideFileReader file = RoundTripTests.Read([.. encoding.Preamble, .. encoding.GetBytes(text)], Path);
            Assert.Equal(
                [("007", 1), ("Zoë", 0)], file.ReadPins().Select(pin => (Path.NameOf(pin.Key), pin.Value)).Order());
        }
    }

    [Theory]
    [InlineData("vertex,color\nbob,1\nEve,2\n", 3, "no vertex 'Eve'")]
    [InlineData("Eve,2\nbob,1\n", 1, "no vertex 'Eve'")]
    [InlineData("bob,red\nZoë,1\n", 1, "'red' is no color")]
    [InlineData("bob,0\n", 1, "from 1")]
    [InlineData("bob,1.5\n", 1, "whole numbers")]
    [InlineData("bob,99999999999\n", 1, "whole numbers")]
    [InlineData("bob;1.000\n", 1, "thousands or a fraction")]
    [InlineData("vertex,color\n,1\n", 2, "name is missing")]
    [InlineData("bob,1\nBob,2\n", 2, "a second color")]
    [InlineData("bob,1,2\n", 1, "a color too many")]
    [InlineData("source,target,color\nbob,007,2\n", 2, "problem=edge")]
    [InlineData("just some words\n", 1, "No row names an item")]
    public void AFaultHasItsLineAndCause(string text, long line, string cause)
    {
        InputException error = Assert.Throws<InputException>(() => Open(text).File.ReadPins());
        Assert.Equal(line, error.Line);
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void AStartMayBePartialAndNameWhatIsGone()
    {
        (SideFileReader file, TextInput input) = Open("vertex,color\nEve,1\nbob,4\nMal,2\n");
        int[] colors = file.ReadStart();
        Assert.Equal(3, colors[Path.IndexOf("bob")]);
        Assert.Equal(2, colors.Count(color => color < 0));
        Assert.Matches("2 names.*'Eve'", Assert.Single(input.Warnings));
    }

    [Theory]
    [InlineData("vertex,color\nbob,3\nbob,1\nbob,3\n")]
    [InlineData("vertex,color\nbob,1,3\n")]
    [InlineData("vertex,colors\nbob,\"1, 3\"\n")]
    [InlineData("vertex,first,second\nbob,1,3\n")]
    public void AListMayTakeRowsCellsOrOneCell(string text)
    {
        (int item, int[] colors) = Assert.Single(Open(text).File.ReadAllowed());
        Assert.Equal("bob", Path.NameOf(item));
        Assert.Equal([0, 2], colors);
    }

    [Theory]
    [InlineData("bob,2.5", 2.5)]
    [InlineData("bob;2,5", 2.5)]
    [InlineData("bob;1,234", 1.234)]
    [InlineData("bob;1.234,5", 1234.5)]
    [InlineData("bob;1\u00A0234", 1234.0)]
    [InlineData("bob,\"1,234.5\"", 1234.5)]
    [InlineData("bob,\"1,234,567\"", 1234567.0)]
    [InlineData("bob,1E+03", 1000.0)]
    [InlineData("bob,\"1,234\"", null)]
    [InlineData("bob,1.234", 1.234)]
    [InlineData("bob;0.125", 0.125)]
    [InlineData("bob;12.000", null)]
    [InlineData("bob,2,5", null)]
    [InlineData("bob,-1", null)]
    [InlineData("bob,NaN", null)]
    [InlineData("bob,1 2", null)]
    public void AWeightIsReadInAnyLanguageUnlessItIsAmbiguous(string row, double? weight)
    {
        (SideFileReader file, TextInput input) = Open($"vertex{row[3]}weight\n{row}\n");
        if (weight is null)
        {
            Assert.Equal(2, Assert.Throws<InputException>(file.ReadWeights).Line);
            return;
        }

        Assert.Equal([1, 1, weight.Value], file.ReadWeights());
        Assert.Contains("no weight for vertex Zoë and 1 other", Assert.Single(input.Warnings));
    }

    private static (SideFileReader File, TextInput Input) Open(string text)
    {
        TextInput input = TextInput.Open(new MemoryStream(Encoding.UTF8.GetBytes(text)), "side");
        return (new SideFileReader(input, Path, null), input);
    }
}
