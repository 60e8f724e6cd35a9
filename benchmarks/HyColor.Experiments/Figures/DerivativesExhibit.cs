using HyColor.Experiments.Comparing;

namespace HyColor.Experiments.Figures;

/// <summary>The colors of Hessians and Jacobians, summed for each problem, beside those of ColPack.</summary>
internal static class DerivativesExhibit
{
    public static Exhibit Of(List<CheckedRun> runs)
    {
        List<Series> all = Series.Of(runs);
        var table = new Table("Problem", "Matrices", "ColPack", "HyColor", "Proved optimal");
        foreach (IGrouping<string, Series> problem in all.GroupBy(series => series.Entry.Demands))
        {
            table.Add(
                $"`{problem.Key}`", problem.Count(), problem.Sum(series => series.Entry.Known),
                problem.Sum(series => series.Best), problem.Count(series => series.IsProved));
        }

        int fewer = all.Count(series => series.Best < series.Entry.Known);
        int more = all.Count(series => series.Best > series.Entry.Known);
        return new Exhibit(
            $"On {all.Count} problems of Hessians and Jacobians, it needs fewer colors than ColPack's best method on "
                + $"{fewer}, and {(more == 0 ? "never more" : $"more on {more}")}.",
            table.ToMarkdown());
    }
}
