namespace HyColor.Examples;

/// <summary>From a file to a coloring and a bound.</summary>
internal static class QuickStart
{
    public static void Run()
    {
        Graph graph = Graph.Load("examples/exams.csv");
        var options = new ColoringOptions { TimeLimit = TimeSpan.FromSeconds(5) };
        ColoringResult result = GraphColoring.Solve(graph, options);

        Console.WriteLine($"{result.ColorCount} colors, at least {result.LowerBound} needed: {result.Status}");
        foreach (IReadOnlyList<int> slot in result.Classes)
            Console.WriteLine(string.Join(", ", slot.Select(graph.NameOf)));
    }
}
