namespace HyColor.Examples.Tests;

/// <summary>The eight exams of docs/how-it-works.md.</summary>
public class WorkedExampleTests
{
    [Fact]
    public void FourSlotsAreProvedByTheRingAndItsHub()
    {
        string[] pairs = ["AB", "BC", "CD", "DE", "EA", "HA", "HB", "HC", "HD", "HE", "PA", "PB", "PQ"];
        Graph<char> exams = Graph.FromEdges(pairs.Select(pair => (pair[0], pair[1])));

        ColoringResult result = GraphColoring.Solve(exams, new ColoringOptions { Threads = 1 });

        Assert.Equal((4, ColoringStatus.Optimal), (result.ColorCount, result.Status));
        Assert.Equal(3, result.Certificate.Clique.Count);
        Assert.Equal("ABCDEH", string.Concat(result.Certificate.Subgraph!.Select(exams.NameOf).Order()));
    }
}
