using System.Text.Json;
using HyColor.Formats.Writers;
using HyColor.Tests.Formats;

namespace HyColor.Tests.Results;

public class WrittenNameTests
{
    [Theory]
    [InlineData(".csv")]
    [InlineData(".json")]
    [InlineData(".xlsx")]
    [InlineData(".dot")]
    [InlineData(".graphml")]
    public void EveryOutputGivesItsNamesBack(string extension)
    {
        string[] names = ["𠮷田", "%pct", "R&amp;D", "a\u0001b", "a\u2401b", "a\uFFFFb", "_x0041_", "A", "Zoë", "x<y"];
        Graph graph = Files.Load("source,target\n" + string.Concat(names.Zip(names[1..], (a, b) => $"{a},{b}\n")));
        Assert.Equal(names, Enumerable.Range(0, graph.VertexCount).Select(graph.NameOf));
        ColoringProblem problem = ColoringProblem.Total(graph);
        var stored = new SideFile(new MemoryStream(WriterTests.Written(problem, extension)), "out");
        Assert.Equal(Enumerable.Range(0, problem.ItemCount), stored.ReadColoring(problem));
    }

    [Theory]
    [InlineData(".csv")]
    [InlineData(".json")]
    [InlineData(".sol")]
    [InlineData(".xlsx")]
    [InlineData(".dot")]
    [InlineData(".graphml")]
    public void NamesOfAnyCharactersComeBack(string extension)
    {
        const string Letters = "ab01 \t\r\n\0\u001a\u0085\u00a0\u2028\ufeff\\\"'`<>&#%=-+,;:|[]{}()/*_é";
        for (int seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            string[] names = [.. "xyz".Select(letter => Noise() + letter + Noise())];
            string json = JsonSerializer.Serialize(new { links = names.Zip(names[1..], (u, v) => new { u, v }) });
            string dot = $"graph {{ {string.Join(" -- ", names.Select(Quoting.Dot))} }}";
            Graph graph = Files.Load(seed % 2 == 0 ? json : dot, format: seed % 2 == 0 ? null : GraphFormat.Dot);
            ColoringProblem problem = seed % 4 < 2 ? graph : ColoringProblem.Total(graph);
            var stored = new SideFile(new MemoryStream(WriterTests.Written(problem, extension)), "out");
            Assert.Equal(Enumerable.Range(0, problem.ItemCount), stored.ReadColoring(problem));

            string Noise() => new(random.GetItems(Letters.AsSpan(), random.Next(3)));
        }
    }
}
