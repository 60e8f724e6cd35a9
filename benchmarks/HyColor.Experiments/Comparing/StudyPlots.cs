using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace HyColor.Experiments.Comparing;

/// <summary>The figures of the paper's two studies.</summary>
internal static class StudyPlots
{
    private const int BoundPanels = 4;
    private const double Earliest = 1e-3;

    /// <summary>The mean rank of each α, by Min and by Avg, with a line per suite.</summary>
    public static string Alpha(Comparison comparison)
    {
        Configuration[] settings = Presets.All[Presets.Alpha];
        double[] values = [.. settings.Select(setting => Configuration.OptionsOf(setting.Definition).Paper.Alpha)];
        int[] columns = [.. settings.Select(setting => IndexOf(comparison, setting.Name))];
        return Figure.ToSvg([Panel("Min", cell => cell.Min), Panel("Avg", cell => cell.Avg)], 440, 340);

        PlotModel Panel(string name, Func<Cell, double?> figure)
        {
            PlotModel plot = Figure.Panel($"Ranked by {name}");
            LinearAxis alphas = Figure.ValueAxis(AxisPosition.Bottom, "α");
            alphas.MajorStep = 0.1;
            plot.Axes.Add(alphas);
            plot.Axes.Add(Figure.ValueAxis(AxisPosition.Left, "Mean rank (lower is better)"));
            foreach ((int index, (string suite, string[] graphs)) in comparison.Groups.Index())
            {
                double[] ranks = comparison.Rank(graphs, figure).MeanRanks;
                bool isAll = graphs.Length == comparison.Common.Length;
                OxyColor color = isAll ? OxyColors.Black : plot.DefaultColors[index];
                var line = new LineSeries
                {
                    Title = suite,
                    Color = color,
                    MarkerFill = color,
                    MarkerType = MarkerType.Circle + index % 4,
                    StrokeThickness = isAll ? 3 : 1,
                };
                line.Points.AddRange(values.Zip(columns, (alpha, column) => new DataPoint(alpha, ranks[column])));
                plot.Series.Add(line);
            }

            return plot;
        }
    }

    /// <summary>
    /// The paper plots the mean Min per suite, whose bars differ by a hair. This plots what each has above the best.
    /// </summary>
    public static string Ablation(Comparison comparison)
    {
        Column[] columns =
            [.. Presets.All[Presets.Ablation].Select(each => comparison.Columns[IndexOf(comparison, each.Name)])];
        PlotModel plot = Figure.Panel("What each component is worth");
        var suites = new CategoryAxis
        {
            Position = AxisPosition.Left,
            StartPosition = 1,
            EndPosition = 0,
            GapWidth = 0.6,
        };
        suites.Labels.AddRange(comparison.Groups.Select(group => $"{group.Name} ({group.Graphs.Length})"));
        LinearAxis excess = Figure.ValueAxis(AxisPosition.Bottom, "Mean of Min above the best Min (lower is better)");
        excess.Minimum = 0;
        excess.AbsoluteMinimum = 0;
        excess.MinimumRange = 0.1;
        excess.MaximumPadding = 0.1;
        plot.Axes.Add(suites);
        plot.Axes.Add(excess);
        foreach (Column column in columns)
        {
            var bars = new BarSeries
            {
                Title = column.Name,
                LabelFormatString = "{0:0.00;;''}",
                LabelMargin = 4,
                FontSize = 11,
            };
            bars.Items.AddRange(comparison.Groups.Select(group => new BarItem(
                group.Graphs.Average(graph => column.Cells[graph].Min - comparison.BestMin(graph)) ?? double.NaN)));
            plot.Series.Add(bars);
        }

        return Figure.ToSvg([plot], 720, 140 + 66 * comparison.Groups.Count);
    }

    /// <summary>
    /// The bound over time with and without Exactlb, on the graphs where they differ most, in either direction.
    /// </summary>
    public static string Bounds(Comparison comparison)
    {
        Column with = comparison.Columns[IndexOf(comparison, "hycolor")];
        Column without = comparison.Columns[IndexOf(comparison, "without_exactlb")];
        double limit = Math.Max(with.Runs.First().TimeLimit, 10 * Earliest);
        double[] times = [.. Enumerable.Range(0, 121).Select(i => Earliest * Math.Pow(limit / Earliest, i / 120.0))];
        double Difference(string graph) =>
            times.Sum(
                time => Math.Abs(MeanBound(with.Cells[graph], time) - MeanBound(without.Cells[graph], time) ?? 0));
        return Figure.ToSvg(
            [.. comparison.Common.OrderByDescending(Difference).Take(BoundPanels).Select(Panel)], 440, 290);

        PlotModel Panel(string graph)
        {
            PlotModel plot = Figure.Panel(graph);
            plot.Axes.Add(new LogarithmicAxis
            {
                Position = AxisPosition.Bottom,
                Title = "Seconds",
                Minimum = Earliest,
                Maximum = limit,
            });
            LinearAxis bounds = Figure.ValueAxis(AxisPosition.Left, "Mean lower bound");
            bounds.MinimumRange = 2;
            bounds.MinimumMajorStep = 1;
            plot.Axes.Add(bounds);
            foreach (Column column in new[] { with, without })
            {
                var line = new LineSeries
                {
                    Title = column.Name,
                    LineStyle = column == with ? LineStyle.Solid : LineStyle.Dash,
                };
                line.Points.AddRange(
                    times.Select(time => new DataPoint(time, MeanBound(column.Cells[graph], time) ?? double.NaN)));
                plot.Series.Add(line);
            }

            return plot;
        }
    }

    /// <summary>Null until every run has a bound.</summary>
    private static double? MeanBound(Cell cell, double time)
    {
        int[] bounds =
        [
            .. cell.Runs.Select(run => run.Steps).OfType<IReadOnlyList<Step>>()
                .Select(steps => steps.LastOrDefault(step => step.Seconds <= time)?.LowerBound ?? 0),
        ];
        return bounds.Length == 0 || bounds.Contains(0) ? null : bounds.Average();
    }

    private static int IndexOf(Comparison comparison, string name) =>
        Array.FindIndex(comparison.Columns, column => column.Name == name) is >= 0 and int index
            && comparison.Common.Length > 0
            ? index
            : throw new ExperimentException(
                $"The study needs runs of {name}, under one time limit and on the others' graphs.");
}
