namespace HyColor.Cli.Report;

/// <summary>Draws a diagram as an SVG figure.</summary>
internal static class DiagramWriter
{
    private const double Radius = 13;

    /// <summary>Around a circle of more nodes, level names would run into each other.</summary>
    private const int MostLevelLabels = 12;

    /// <summary>On a narrow screen a drawing shrinks to this share of its size, and then scrolls.</summary>
    private const double SmallestScale = 0.4;

    public static void Write(Html page, Diagram diagram, string caption)
    {
        bool isCircle = diagram.IsDense;
        (double X, double Y)[] at = isCircle ? Layout.Circle(diagram) : Layout.Spread(diagram);
        Label[] labels =
        [
            .. diagram.Nodes.Select((node, i) =>
                !isCircle ? new Label(at[i].X, at[i].Y + Radius + 9, node.LabelWidth, Angle: 0)
                : at.Length <= MostLevelLabels ? Beside(at[i], node.LabelWidth)
                : Radiating(at[i], node.LabelWidth)),
        ];
        (double X, double Y)[] extremes = [.. at, .. labels.SelectMany(label => label.Ends)];
        const double Margin = Radius + 4;
        double left = extremes.Min(point => point.X) - Margin;
        double width = extremes.Max(point => point.X) + Margin - left;
        double top = extremes.Min(point => point.Y) - Margin;
        double height = extremes.Max(point => point.Y) + Margin - top;

        page.Add($"""
            <figure><div class="drawing {(diagram.IsSparse ? "" : "busy")}">
            <svg viewBox="{left} {top} {width} {height}" role="img" aria-label="{caption}"
              style="max-width:{width}px;min-width:{SmallestScale * width}px">
            """);
        foreach (Diagram.Link link in diagram.Links.OrderBy(link => link.IsHeavy))
        {
            string look = link.Color is int color ? $"colored {Palette.ClassOf(color)}" : link.IsHeavy ? "heavy" : "";
            (double x, double y) = at[link.From];
            (double toX, double toY) = at[link.To];
            page.Add($"""<path class="{look}" d="M{x} {y} {toX} {toY}"/>""");
        }

        foreach (Diagram.Link link in diagram.Links.Where(link => link.Color is not null))
        {
            // The mark is off center, since the diagonals of a regular figure cross in their middles.
            (double x, double y) = at[link.From];
            (double toX, double toY) = at[link.To];
            double share = isCircle && at.Length > 3 ? 0.36 : 0.5;
            string name = $"{diagram.Nodes[link.From].Name} – {diagram.Nodes[link.To].Name}";
            WriteMark(page, (x + share * (toX - x), y + share * (toY - y)), 10, link.Color, name);
        }

        foreach ((int i, Diagram.Node node) in diagram.Nodes.Index())
            WriteMark(page, at[i], node.Color is null ? 7 : Radius, node.Color, node.Name);
        foreach ((int i, Diagram.Node node) in diagram.Nodes.Index())
            labels[i].Write(page, node.Label);
        page.Add($"</svg></div><figcaption>{caption}</figcaption></figure>");
    }

    private static Label Beside((double X, double Y) point, double width)
    {
        (double sin, double cos) = Math.SinCos(Math.Atan2(point.Y, point.X));
        double side = Math.Abs(cos) < 0.01 ? 0 : Math.Sign(cos);
        return new Label(point.X + cos * (Radius + 6), point.Y + sin * (Radius + 11), width, Angle: 0, side);
    }

    /// <summary>Along the radius, and turned over on the left so that it is never upside down.</summary>
    private static Label Radiating((double X, double Y) point, double width)
    {
        double angle = Math.Atan2(point.Y, point.X);
        double side = point.X < -0.01 ? -1 : 1;
        (double sin, double cos) = Math.SinCos(angle);
        double turn = side < 0 ? angle + Math.PI : angle;
        return new Label(point.X + cos * (Radius + 6), point.Y + sin * (Radius + 6), width, turn, side);
    }

    private static void WriteMark(Html page, (double X, double Y) at, double radius, int? color, string name)
    {
        double corner = color is int value && Palette.IsSquare(value) ? 4 : radius;
        page.Add($"""
            <g class="{(color is null ? "blank" : Palette.ClassOf(color.Value))}"><title>{name}</title><rect
              x="{at.X - radius}" y="{at.Y - radius}" width="{2 * radius}" height="{2 * radius}" rx="{corner}"/>
            """);
        double fontSize = color >= 99 ? 0.75 * radius : radius;
        if (color + 1L is long number)
            page.Add($"""<text x="{at.X}" y="{at.Y}" font-size="{fontSize}">{number}</text>""");
        page.Add($"</g>");
    }

    /// <summary>A name that starts (side 1), ends (-1) or is centered (0) at a point, turned by an angle.</summary>
    private sealed record Label(double X, double Y, double Width, double Angle, double Side = 0)
    {
        public (double X, double Y)[] Ends => [Along((Side - 1) * Width / 2), Along((Side + 1) * Width / 2)];

        public void Write(Html page, string text) => page.Add($"""
            <text class="label" transform="translate({X} {Y}) rotate({double.RadiansToDegrees(Angle)})"
              style="text-anchor:{(Side > 0 ? "start" : Side < 0 ? "end" : "middle")}">{text}</text>
            """);

        private (double X, double Y) Along(double distance) =>
            (X + distance * Math.Cos(Angle), Y + distance * Math.Sin(Angle));
    }
}
