using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace HyColor.Experiments.Comparing;

/// <summary>Demšar's diagram: the solvers on an axis of mean ranks, with a bar across those that do not differ.</summary>
internal static class CriticalDifferencePlot
{
    private const int RowPixels = 20;

    public static string Of(Comparison comparison)
    {
        Friedman test = comparison.Rank(comparison.Common, cell => cell.Avg);
        List<int[]> alike = test.Alike();
        int count = comparison.Columns.Length, half = (count + 1) / 2;
        double firstName = 1.2 + 0.5 * alike.Count, rows = firstName + half + 1.5;

        PlotModel plot = Figure.Panel($"Mean rank by Avg on {comparison.Common.Length} graphs (lower is better)");
        plot.PlotAreaBorderThickness = new OxyThickness(0, 1, 0, 0);
        plot.PlotMargins = new OxyThickness(190, 24, 190, 0);
        plot.Axes.Add(new LinearAxis { Position = AxisPosition.Top, Minimum = 1, Maximum = count, MajorStep = 1, MinorStep = 0.5 });
        plot.Axes.Add(new LinearAxis { Position = AxisPosition.Left, Minimum = -rows, Maximum = 0, IsAxisVisible = false });

        foreach ((int place, int solver) in Enumerable.Range(0, count).OrderBy(solver => test.MeanRanks[solver]).Index())
        {
            bool isLeft = place < half;
            double rank = test.MeanRanks[solver], edge = isLeft ? 1 : count, y = -firstName - (isLeft ? place : count - 1 - place);
            AddLine(OxyColors.Black, 1, new(rank, 0), new(rank, y), new(edge, y));
            AddText($"{comparison.Columns[solver].Name}: {rank:F3}", edge, y, isLeft);
        }

        foreach ((int row, int[] group) in alike.Index())
        {
            double y = -0.6 - 0.5 * row, overhang = count / 150.0;
            AddLine(plot.DefaultColors[0], 4, new(test.MeanRanks[group[0]] - overhang, y), new(test.MeanRanks[group[^1]] + overhang, y));
        }

        AddLine(plot.DefaultColors[1], 3, new(1, 1 - rows), new(Math.Min(count, 1 + test.CriticalDifference), 1 - rows));
        AddText($"CD {test.CriticalDifference:F3}", 1, 1 - rows, isLeft: true);
        return Figure.ToSvg([plot], 860, 70 + (int)(RowPixels * rows));

        void AddLine(OxyColor color, double thickness, params DataPoint[] points)
        {
            var line = new PolylineAnnotation
            {
                Color = color, StrokeThickness = thickness, LineStyle = LineStyle.Solid, ClipByXAxis = false,
            };
            line.Points.AddRange(points);
            plot.Annotations.Add(line);
        }

        void AddText(string text, double x, double y, bool isLeft) => plot.Annotations.Add(new TextAnnotation
        {
            Text = text,
            TextPosition = new DataPoint(x, y),
            Offset = new ScreenVector(isLeft ? -6 : 6, 0),
            TextHorizontalAlignment = isLeft ? HorizontalAlignment.Right : HorizontalAlignment.Left,
            TextVerticalAlignment = VerticalAlignment.Middle,
            StrokeThickness = 0,
            ClipByXAxis = false,
        });
    }
}
