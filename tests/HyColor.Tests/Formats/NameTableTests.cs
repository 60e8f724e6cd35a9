using System.Text;
using HyColor.Execution;
using HyColor.Formats.Drafts;
using HyColor.Formats.Text;
using HyColor.Storage;

namespace HyColor.Tests.Formats;

public class NameTableTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ANameIsOneVertexHoweverItArrives(bool cellsComeFirst)
    {
        string[] spellings = ["Ann", "007", "7", "Zoë", "\u00A0Ann", "\uFEFF7", "1234567890123456789", "a b"];
        string[] expected = ["Ann", "007", "7", "Zoë", "1234567890123456789", "a b"];
        int[] vertices = [0, 1, 2, 3, 0, 2, 4, 5];
        using var input = TextInput.Open(new MemoryStream(), "names");
        var (names, cells) = (new NameTable(input), new CellTable());
        Func<string, int>[] ways =
        [
            name => names.Add(cells, cells.Add(Encoding.UTF8.GetBytes(name))),
            name => names.Add(Encoding.UTF8.GetBytes(name)),
            name => names.Add(name),
        ];

        foreach (Func<string, int> add in cellsComeFirst ? ways : Enumerable.Reverse(ways))
            Assert.Equal(vertices, spellings.Select(add));
        Assert.Equal(3, names.Add(cells, cells.Add(Encoding.Latin1.GetBytes("Zoë"))));
        VertexNames listed = names.ToNames();
        Assert.Equal(expected, Enumerable.Range(0, names.Count).Select(v => listed[v]));
        Assert.Equal(Enumerable.Range(0, names.Count), expected.Select(name => listed.Find(name)));
        Assert.All((string[])["", "ann", "\u00A0Ann", "8", "07"], name => Assert.Equal(-1, listed.Find(name)));
    }

    [Theory]
    [InlineData("USER 4711", "user 4711")]
    [InlineData("0012", "12")]
    [InlineData("12.0", "12")]
    [InlineData("ZOË", "Zoë")]
    [InlineData("user 04711", null)]
    public void LookalikesAreFoundAmongManyNames(string last, string? earlier)
    {
        Thresholds.Current = new() { ParallelEntries = 1000 };
        string[] names = ["12", "Zoë", .. Enumerable.Range(0, 20_000).Select(i => $"user {i}"), last];
        Assert.Equal(earlier is null ? null : (earlier, last), VertexNames.Listed(names).FindLookalikes());

        using var input = TextInput.Open(new MemoryStream(), "names");
        var table = new NameTable(input);
        Array.ForEach(names, name => table.Add(name));
        Assert.Equal(earlier is null ? null : (earlier, last), table.ToNames().FindLookalikes());
    }
}
