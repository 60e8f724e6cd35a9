using HyColor.Experiments.Comparing;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace HyColor.Experiments.Figures;

/// <summary>Colors and bounds against the best known, graph by graph wherever they do not meet.</summary>
internal static class RecordsExhibit
{
    private const int PlotWidth = 760, RowHeight = 17, FrameHeight = 130;

    public static Exhibit Of(List<CheckedRun> runs)
    {
        List<Series> all = Series.Of(runs);
        List<Series> open = all.FindAll(series => !series.IsProved);
        int reached = all.Count(each => each.Best <= each.Entry.Known);
        string headline = $"It was run on {all.Count} graphs, a part of the DIMACS set, for at most "
            + $"{all.Max(each => each.Entry.Seconds)} s each. It reaches the best known number of colors on {reached} "
            + $"of them, and proves {all.Count - open.Count} optimal.";
        if (open.Count == 0)
            return new Exhibit(headline, "");

        var table = new Table("Graph", "Limit", "Bound", "Colors", "Best known");
        foreach (Series series in open)
        {
            Entry entry = series.Entry;
            table.Add(entry.Graph, $"{entry.Seconds} s", series.BoundText, series.ValueText, entry.Known);
        }

        return new Exhibit(
            headline,
            $"<details><summary>The {open.Count} that stay open, in numbers</summary>\n\n"
                + $"{table.ToMarkdown()}\n</details>\n",
            Plot([.. open.Where(series => series.Entry.Known > 0).OrderBy(series => Share(series, series.Bound))]));
    }

    private static double Share(Series series, double? colors) => 100 * colors / series.Entry.Known ?? double.NaN;

    private static string Plot(Series[] rows)
    {
        PlotModel plot = Figure.Panel("The optimum lies between the two marks");
        plot.Axes.Add(Figure.ValueAxis(AxisPosition.Bottom, "Percent of the best known number of colors"));
        plot.Axes.Add(new LinearAxis
        {
            Position = AxisPosition.Left,
            Minimum = -0.7,
            Maximum = rows.Length - 0.3,
            MajorStep = 1,
            TickStyle = TickStyle.None,
            LabelFormatter = row => rows.ElementAtOrDefault((int)Math.Round(row))?.Entry.Graph ?? "",
        });
        plot.Annotations.Add(new LineAnnotation
        {
            Type = LineAnnotationType.Vertical,
            X = 100,
            Color = OxyColors.Black,
            LineStyle = LineStyle.Solid,
            Layer = AnnotationLayer.BelowSeries,
        });

        var gaps = new LineSeries { Color = OxyColors.LightGray, StrokeThickness = 3 };
        ScatterSeries bounds = Marks("Lower bound", MarkerType.Diamond, 0);
        ScatterSeries colors = Marks("Colors", MarkerType.Circle, 1);
        foreach ((int row, Series series) in rows.Index())
        {
            double low = Share(series, series.Bound);
            double high = Share(series, series.Best);
            gaps.Points.AddRange([new DataPoint(low, row), new DataPoint(high, row), DataPoint.Undefined]);
            bounds.Points.Add(new ScatterPoint(low, row));
            colors.Points.Add(new ScatterPoint(high, row));
        }

        plot.Series.Add(gaps);
        plot.Series.Add(bounds);
        plot.Series.Add(colors);
        return Figure.ToSvg([plot], PlotWidth, FrameHeight + RowHeight * rows.Length);

        ScatterSeries Marks(string title, MarkerType shape, int hue) =>
            new() { Title = title, MarkerType = shape, MarkerSize = 4, MarkerFill = plot.DefaultColors[hue] };
    }
}
