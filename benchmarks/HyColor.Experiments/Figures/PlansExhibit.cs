using HyColor.Experiments.Comparing;

namespace HyColor.Experiments.Figures;

/// <summary>Problems with demands, each by its own measure.</summary>
internal static class PlansExhibit
{
    public static Exhibit Of(List<CheckedRun> runs)
    {
        List<Series> all = Series.Of(runs);
        List<Series> known = all.FindAll(series => series.Entry.Known is not null);
        var table = new Table("Problem", "Limit", "Measure", "Result", "Bound", "Optimum");
        foreach (Series series in all)
        {
            Entry entry = series.Entry;
            table.Add(
                entry.Title, $"{entry.Seconds} s", entry.Measure, series.ValueText,
                entry.Measure == "colors" ? series.BoundText : "", entry.Known);
        }

        return new Exhibit(
            $"It reaches the published optimum on {known.Count(each => each.Best <= each.Entry.Known)} "
                + $"of {known.Count} problems of equitable and partition coloring.",
            table.ToMarkdown());
    }
}
