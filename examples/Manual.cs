namespace HyColor.Examples;

/// <summary>The code of the manual that no other example holds.</summary>
internal static class Manual
{
    public static void Run()
    {
        OwnObjects();
        Matrix();
        Proofs();
        Console.WriteLine($"{LoadEvenInDoubt("examples/exams.csv").VertexCount} exams were read.");
    }

    private static Graph LoadEvenInDoubt(string path)
    {
        try
        {
            return Graph.Load(path);
        }
        catch (InputException doubt) when (doubt.Readings.Count > 0)
        {
            Console.WriteLine($"Taking the likeliest reading: {doubt.Readings[0].Description}");
            return Graph.Load(path, doubt.Readings[0].Options);
        }
    }

    private static void OwnObjects()
    {
        string[][] students = [["Algebra", "Optics", "Latin"], ["Latin", "Drama"], ["Drama", "Botany"]];
        Graph<string> exams = Graph.FromGroups(students);
        ColoringResult<string> timetable = GraphColoring.Solve(exams, new ColoringOptions
        {
            Pins = exams.ByVertex(new Dictionary<string, int> { ["Latin"] = 0 }),
            Allowed = exams.ByVertex(new Dictionary<string, int[]> { ["Drama"] = [0, 2] }),
            Balance = true,
        });
        Console.WriteLine($"Drama is in slot {timetable.ColorOf("Drama")}, of {timetable.Classes.Count}.");
    }

    private static void Matrix()
    {
        SparsePattern pattern = SparsePattern.FromCsr(columnCount: 4, [0, 2, 4, 6], [0, 1, 1, 2, 2, 3]);
        ColoringResult groups = GraphColoring.Solve(ColoringProblem.Columns(pattern));
        Console.WriteLine($"{groups.ColorCount} evaluations give the Jacobian.");
    }

    private static void Proofs()
    {
        Graph ring = Graph.FromEdges(5, [(0, 1), (1, 2), (2, 3), (3, 4), (4, 0)]);
        var claim = new Certificate { LowerBound = 3, Clique = [0, 1], Subgraph = [0, 1, 2, 3, 4] };
        Verdict bound = GraphColoring.Verify(ring, claim);
        Verdict coloring = GraphColoring.Verify(ring, [0, 1, 0, 1, 2]);
        Console.WriteLine($"Optimal: {bound.IsAccepted && coloring.IsAccepted}. {bound.Reason}");
    }
}
