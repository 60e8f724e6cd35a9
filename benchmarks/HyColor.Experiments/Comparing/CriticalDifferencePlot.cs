using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using Side = OxyPlot.HorizontalAlignment;

namespace HyColor.Experiments.Comparing;

/// <summary>
/// Demšar's diagram: the solvers on an axis of mean ranks, with a bar across those that do not differ.
/// </summary>
internal static class CriticalDifferencePlot
{
    private const int RowPixels = 20;

    public static string Of(Comparison comparison)
    {
        Friedman test = comparison.Rank(comparison.Common, cell => cell.Avg);
        List<int[]> alike = test.Alike();
        int count = comparison.Columns.Length;
        int half = (count + 1) / 2;
        double firstName = 1.2 + 0.5 * alike.Count;
        double rows = firstName + half + 1.5;

        PlotModel plot = Figure.Panel($"Mean rank by Avg on {comparison.Common.Length} graphs (lower is better)");
        plot.PlotAreaBorderThickness = new OxyThickness(0);

        // Annotations are cut off at the axes' ends, so the axes are hidden and reach past the names.
        double room = 0.5 * (count - 1);
        plot.Axes.Add(Hidden(AxisPosition.Bottom, 1 - room, count + room));
        plot.Axes.Add(Hidden(AxisPosition.Left, -rows, 1.4));
        AddLine(OxyColors.Black, 1, new(1, 0), new(count, 0));
        for (int rank = 1; rank <= count; rank++)
        {
            AddLine(OxyColors.Black, 1, new(rank, 0), new(rank, 0.25));
            AddText($"{rank}", rank, 0.8, Side.Center);
        }

        int[] order = [.. Enumerable.Range(0, count).OrderBy(solver => test.MeanRanks[solver])];
        foreach ((int place, int solver) in order.Index())
        {
            bool isLeft = place < half;
            double rank = test.MeanRanks[solver];
            double edge = isLeft ? 1 : count;
            double y = -firstName - (isLeft ? place : count - 1 - place);
            AddLine(OxyColors.Black, 1, new(rank, 0), new(rank, y), new(edge, y));
            string name = $"{comparison.Columns[solver].Name}: {rank:F3}";
            AddText(name, edge, y, isLeft ? Side.Right : Side.Left);
        }

        foreach ((int row, int[] group) in alike.Index())
        {
            double y = -0.6 - 0.5 * row;
            double overhang = count / 150.0;
            AddLine(plot.DefaultColors[0], 4, new(test.MeanRanks[group[0]] - overhang, y),
                new(test.MeanRanks[group[^1]] + overhang, y));
        }

        AddLine(
            plot.DefaultColors[1], 3, new(1, 1 - rows), new(Math.Min(count, 1 + test.CriticalDifference), 1 - rows));
        AddText($"CD {test.CriticalDifference:F3}", 1, 1 - rows, Side.Right);
        return Figure.ToSvg([plot], 860, 70 + (int)(RowPixels * rows));

        void AddLine(OxyColor color, double thickness, params DataPoint[] points)
        {
            var line = new PolylineAnnotation
            {
                Color = color,
                StrokeThickness = thickness,
                LineStyle = LineStyle.Solid,
            };
            line.Points.AddRange(points);
            plot.Annotations.Add(line);
        }

        void AddText(string text, double x, double y, Side side) => plot.Annotations.Add(new TextAnnotation
        {
            Text = text,
            TextPosition = new DataPoint(x, y),
            Offset = new ScreenVector(-6 * (int)side, 0),
            TextHorizontalAlignment = side,
            TextVerticalAlignment = VerticalAlignment.Middle,
            StrokeThickness = 0,
        });
    }

    private static LinearAxis Hidden(AxisPosition position, double from, double to) =>
        new() { Position = position, Minimum = from, Maximum = to, IsAxisVisible = false };
}
