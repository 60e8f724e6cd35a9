namespace HyColor.Experiments.Comparing;

/// <summary>One solver's runs on one graph. Without a verified run it has no figures, and ranks last.</summary>
/// <param name="Min">The fewest colors.</param>
/// <param name="Avg">The mean colors of the verified runs.</param>
/// <param name="Bound">The highest lower bound claimed.</param>
internal sealed record Cell(int? Min, double? Avg, int? Bound)
{
    /// <summary>Empty for a published figure.</summary>
    public IReadOnlyList<RunRecord> Runs { get; private init; } = [];

    public int Failures => Runs.Count(run => run.Status != RunStatus.Verified);

    public double? SecondsToBest => Runs.Average(run => run.SecondsToBest);

    public static Cell Of(IReadOnlyList<RunRecord> runs) =>
        new(runs.Min(run => run.Colors), runs.Average(run => run.Colors), runs.Max(run => run.LowerBound))
        {
            Runs = runs,
        };
}

/// <summary>One solver's cells by graph. A graph that it was not tried on has none.</summary>
internal sealed record Column(string Name, Dictionary<string, Cell> Cells)
{
    public IEnumerable<RunRecord> Runs => Cells.Values.SelectMany(cell => cell.Runs);

    public bool IsPublished => !Runs.Any();
}
