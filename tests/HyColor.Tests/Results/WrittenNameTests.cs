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
}
