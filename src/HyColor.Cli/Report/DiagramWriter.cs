namespace HyColor.Cli.Report;

/// <summary>Draws a diagram as an SVG figure.</summary>
internal static class DiagramWriter
{
    private const double Radius = 13;

    /// <summary>On a narrow screen a drawing shrinks to this share of its size, and then scrolls.</summary>
    private const double SmallestScale = 0.55;

    public static void Write(Html page, Diagram diagram, string caption)
    {
        bool isCircle = diagram.IsComplete;
        (double X, double Y)[] at = isCircle ? Layout.Circle(diagram) : Layout.Spread(diagram);
        (double X, double Y)[] labels =
            [.. diagram.Nodes.Select((node, i) => isCircle ? Outside(at[i], node) : (at[i].X, at[i].Y + Radius + 9))];
        double[] reach = [.. diagram.Nodes.Select(node => node.LabelWidth / 2)];
        double margin = Radius + 6;
        double left = at.Select((point, i) => Math.Min(point.X, labels[i].X - reach[i])).Min() - margin;
        double width = at.Select((point, i) => Math.Max(point.X, labels[i].X + reach[i])).Max() + margin - left;
        double top = at.Concat(labels).Min(point => point.Y) - margin;
        double height = at.Concat(labels).Max(point => point.Y) + margin - top;

        page.Add($"""
            <figure><div class="drawing"><svg viewBox="{left} {top} {width} {height}" role="img" aria-label="{caption}"
              style="max-width:{width}px;min-width:{SmallestScale * width}px">
            """);
        foreach (Diagram.Link link in diagram.Links.OrderBy(link => link.IsHeavy))
        {
            string look = link.Color is int color ? $"colored {Palette.ClassOf(color)}" : link.IsHeavy ? "heavy" : "";
            page.Add($"""<path class="{look}" d="M{at[link.From].X} {at[link.From].Y} {at[link.To].X} {at[link.To].Y}"/>""");
        }

        foreach (Diagram.Link link in diagram.Links.Where(link => link.Color is not null))
        {
            // Off center, since the diagonals of a regular figure cross in their middles.
            ((double x, double y), (double toX, double toY)) = (at[link.From], at[link.To]);
            double share = isCircle && at.Length > 3 ? 0.36 : 0.5;
            string name = $"{diagram.Nodes[link.From].Name} – {diagram.Nodes[link.To].Name}";
            WriteMark(page, (x + share * (toX - x), y + share * (toY - y)), 10, link.Color, name);
        }

        foreach ((int i, Diagram.Node node) in diagram.Nodes.Index())
            WriteMark(page, at[i], node.Color is null ? 7 : Radius, node.Color, node.Name);
        foreach ((int i, Diagram.Node node) in diagram.Nodes.Index())
            page.Add($"""<text class="label" x="{labels[i].X}" y="{labels[i].Y}">{node.Label}</text>""");
        page.Add($"</svg></div><figcaption>{caption}</figcaption></figure>");
    }

    /// <summary>The center of a label that stands outside a circle of nodes, clear of the lines.</summary>
    private static (double X, double Y) Outside((double X, double Y) point, Diagram.Node node)
    {
        (double sin, double cos) = Math.SinCos(Math.Atan2(point.Y, point.X));
        double side = Math.Abs(cos) < 0.01 ? 0 : Math.Sign(cos);
        return (point.X + cos * (Radius + 6) + side * node.LabelWidth / 2, point.Y + sin * (Radius + 11));
    }

    private static void WriteMark(Html page, (double X, double Y) at, double radius, int? color, string name)
    {
        double corner = color is int value && Palette.IsSquare(value) ? 4 : radius;
        page.Add($"""
            <g class="{(color is null ? "blank" : Palette.ClassOf(color.Value))}"><title>{name}</title><rect
              x="{at.X - radius}" y="{at.Y - radius}" width="{2 * radius}" height="{2 * radius}" rx="{corner}"/>
            """);
        if (color is int number)
            page.Add($"""<text x="{at.X}" y="{at.Y}" font-size="{radius * (number < 99 ? 1 : 0.75)}">{number + 1L}</text>""");
        page.Add($"</g>");
    }
}
