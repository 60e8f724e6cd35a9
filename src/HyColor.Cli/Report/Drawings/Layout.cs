using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Layout.MDS;

namespace HyColor.Cli.Report;

/// <summary>Where the nodes of a diagram go, in pixels. This is the only code that loads Msagl.</summary>
internal static class Layout
{
    /// <summary>The side of the page's column that a drawing should about fill.</summary>
    private const double Side = 620;

    /// <summary>Puts the nodes around the origin in order of color, with a gap after each class.</summary>
    public static (double X, double Y)[] Circle(Diagram diagram)
    {
        double[] places = new double[diagram.Nodes.Count];
        double length = 0;
        foreach (var ofColor in diagram.Nodes.Index().GroupBy(node => node.Item.Color).OrderBy(group => group.Key))
        {
            foreach ((int index, _) in ofColor)
                places[index] = length++;
            length += diagram.IsComplete ? 0 : 0.5;
        }

        double radius = Math.Max(
            diagram.HasColoredLinks ? 70 + 16 * length : Math.Min(50 + 7 * length, 190), 28 * length / Math.Tau);

        // Two nodes read better side by side.
        double start = places.Length == 2 ? Math.PI : -Math.PI / 2;
        return
        [
            .. places.Select(place => start + Math.Tau * place / length)
                .Select(angle => (radius * Math.Cos(angle), radius * Math.Sin(angle))),
        ];
    }

    /// <summary>Multidimensional scaling, which keeps graph distances, and then room for each node's label.</summary>
    public static (double X, double Y)[] Spread(Diagram diagram)
    {
        var graph = new GeometryGraph();
        foreach (Diagram.Node node in diagram.Nodes)
            graph.Nodes.Add(new Node(CurveFactory.CreateRectangle(Math.Max(node.LabelWidth, 26), 42, new Point())));
        double length =
            Math.Clamp(1.1 * Side / Math.Sqrt(diagram.Nodes.Count), diagram.HasColoredLinks ? 100 : 55, 150);
        foreach (Diagram.Link link in diagram.Links)
            graph.Edges.Add(new Edge(graph.Nodes[link.From], graph.Nodes[link.To]));

        var settings = new MdsLayoutSettings
        {
            ScaleX = length,
            ScaleY = length,
            IterationsWithMajorization = 60,
            NodeSeparation = 6,
            RemoveOverlaps = true,
            PackingAspectRatio = 1.5,
            RunInParallel = false,
        };
        new MdsGraphLayout(settings, graph).Run();

        // Where all distances are short, the drawing comes out small and crowded.
        Point[] at = [.. graph.Nodes.Select(node => node.Center)];
        var bounds = new Rectangle(at);
        double side = Math.Min(Side, 100 * Math.Sqrt(at.Length));
        double stretch = Math.Max(1, side / Math.Max(Math.Max(bounds.Width, bounds.Height), 1));
        return [.. at.Select(point => (stretch * point.X, stretch * point.Y))];
    }
}
