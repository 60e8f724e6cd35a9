using HyColor.Experiments.Comparing;

namespace HyColor.Experiments.Figures;

/// <summary>Exams that are spaced out, and channels that are kept apart, beside the best known values.</summary>
internal static class OrderedExhibit
{
    public static Exhibit Of(List<CheckedRun> runs)
    {
        List<Series> all = Series.Of(runs);
        List<Series> timetables = all.FindAll(series => series.Entry.Measure == "spacingCost");
        List<Series> channels = all.FindAll(series => series.Entry.Measure == "colors");

        List<string> sentences = [];
        if (timetables.Count > 0)
        {
            sentences.Add(
                $"On {timetables.Count} exam timetables, its cost of close exams is from "
                + $"{timetables.Min(PercentOver):0.0}% to {timetables.Max(PercentOver):0.0}% above the best known.");
        }

        if (channels.Count > 0)
        {
            List<Series> known = channels.FindAll(series => series.Entry.Known is not null);
            sentences.Add(
                $"It reaches the published optimum on {known.Count(series => series.Best <= series.Entry.Known)} of "
                + $"{known.Count} radio networks, and proves {known.Count(series => series.IsProved)} optimal.");
        }

        var table = new Table("Problem", "Limit", "Measure", "Result", "Bound", "Best known");
        foreach (Series series in all.Where(series => !series.IsProved))
        {
            Entry entry = series.Entry;
            table.Add(
                entry.Title, $"{entry.Seconds} s", entry.Measure, series.ValueText,
                entry.Measure == "colors" ? series.BoundText : "", entry.Known);
        }

        return new Exhibit(string.Join(' ', sentences), table.ToMarkdown());
    }

    private static double? PercentOver(Series series) => 100 * (series.Best / series.Entry.Known - 1);
}
