using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;

namespace HyColor.Experiments.Comparing;

/// <summary>The look that all plots share, and their export. OxyPlot writes SVG without native code or fonts.</summary>
internal static class Figure
{
    /// <summary>Okabe and Ito's hues, which color-blind readers can tell apart.</summary>
    private static readonly string[] Hues =
        ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];

    public static PlotModel Panel(string title) => new()
    {
        Title = title,
        TitleFontSize = 14,
        DefaultFont = "Arial",
        Background = OxyColors.White,
        PlotAreaBorderThickness = new OxyThickness(1, 0, 0, 1),
        DefaultColors = [.. Hues.Select(OxyColor.Parse)],
        Legends =
        {
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.BottomCenter,
                LegendOrientation = LegendOrientation.Horizontal,
            },
        },
    };

    public static LinearAxis ValueAxis(AxisPosition position, string title) => new()
    {
        Position = position,
        Title = title,
        MinorTickSize = 0,
        AxisTitleDistance = 8,
        MajorGridlineStyle = LineStyle.Solid,
        MajorGridlineColor = OxyColor.Parse("#e2e6ec"),
        MinimumPadding = 0.05,
        MaximumPadding = 0.05,
    };

    /// <summary>One SVG file of panels of the same size, two to a row.</summary>
    public static string ToSvg(IReadOnlyList<PlotModel> panels, int width, int height)
    {
        XNamespace svg = "http://www.w3.org/2000/svg";
        var root = new XElement(
            svg + "svg",
            new XAttribute("width", width * Math.Min(panels.Count, 2)),
            new XAttribute("height", height * ((panels.Count + 1) / 2)));
        foreach ((int index, PlotModel panel) in panels.Index())
        {
            // Every panel numbers its clipping paths from 1.
            string text = SvgExporter.ExportToString(panel, width, height, isDocument: false, new Ruler())
                .Replace("id=\"clipPath", $"id=\"panel{index}clip").Replace("#clipPath", $"#panel{index}clip");
            XElement element = XElement.Parse(text.TrimStart('\ufeff'));
            element.SetAttributeValue("x", width * (index % 2));
            element.SetAttributeValue("y", height * (index / 2));
            root.Add(element);
        }

        return root.ToString().ReplaceLineEndings("\n") + "\n";
    }

    /// <summary>OxyPlot's own measure of text is too small for SVG, so that labels collide or are cut.</summary>
    private sealed class Ruler() : PdfRenderContext(1, 1, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            new(0.64 * fontSize * text.Length, 1.15 * fontSize);
    }
}
