namespace HyColor.Cli;

/// <summary>
/// Generous guesses at the time that the outputs take. The search leaves it free, so that the command keeps its limit.
/// </summary>
internal static class WritingTime
{
    private const double SecondsPerLineOfNumbers = 60e-9;
    private const double SecondsPerLineOfText = 400e-9;
    private const double SecondsPerWorkbookRow = 6e-6;
    private const double SecondsPerRowByGroup = 3e-6;
    private const double SecondsPerWorkbook = 0.3;

    /// <summary>Writing or drawing a map's shapes takes about half as long as reading and comparing them.</summary>
    public static TimeSpan OfShapes(TimeSpan readTime) => readTime / 2;

    public static TimeSpan OfColoring(ColoringProblem problem, ColoringFormat format)
    {
        if (format == ColoringFormat.Workbook)
        {
            long byGroup = problem.Kind == ProblemKind.Vertex ? GroupCounts.Memberships(problem.Graph!) : 0;
            return TimeSpan.FromSeconds(
                SecondsPerWorkbook + problem.ItemCount * SecondsPerWorkbookRow + byGroup * SecondsPerRowByGroup);
        }

        bool isGraph = format is ColoringFormat.Dot or ColoringFormat.GraphML;
        bool isNumbers = format is ColoringFormat.Csv or ColoringFormat.Sol
            && problem.ItemCount > 0 && long.TryParse(problem.NameOf(0).Split('-')[0], out _);
        long lines = isGraph && problem.Graph is { } graph ? graph.VertexCount + graph.EdgeCount : problem.ItemCount;
        return TimeSpan.FromSeconds(lines * (isNumbers ? SecondsPerLineOfNumbers : SecondsPerLineOfText));
    }
}
