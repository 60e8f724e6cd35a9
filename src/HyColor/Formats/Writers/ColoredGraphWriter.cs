using System.Globalization;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Formats.Writers;

/// <summary>
/// Writes the input graph with its colors as attributes, for Graphviz and Gephi. A matrix has no graph of its own,
/// so its columns or rows are written as vertices without edges.
/// </summary>
internal static class ColoredGraphWriter
{
    /// <summary>Graphviz and Gephi take "color" for a paint, so the number goes in this attribute.</summary>
    public const string NumberKey = "class";

    private const string NameKey = "class_name";

    /// <summary>Okabe and Ito's colors, which stay apart for color-blind readers, with gray for their black.</summary>
    private static ReadOnlySpan<int> FirstPaints =>
        [0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x56B4E9, 0xD55E00, 0xF0E442, 0x7F7F7F];

    /// <summary>
    /// A graph that came from DOT gets back its names and labels as they were written, escapes and all.
    /// </summary>
    public static void WriteDot(Utf8Writer text, ColoringProblem problem, ReadOnlySpan<int> colors)
    {
        VertexNames names = problem.Names;
        DotLabels? labels = problem.Graph?.DotLabels;
        Func<string, string> quote = labels is null ? Quoting.Dot : Quoting.DotAsRead;
        text.Write("graph {\n  node [style=filled];\n");
        for (int v = 0; v < problem.VertexCount; v++)
        {
            string? look = labels is null ? DotLabel(names, v) : labels.OfNodes.GetValueOrDefault(names[v]);
            text.Write("  ").Write(quote(names[v]));
            EndDotStatement(text, look, v < problem.Items.FirstEdgeItem ? colors[v] : -1);
        }

        int item = problem.Items.FirstEdgeItem;
        foreach ((int u, int v) in ColoringRows.Edges(problem))
        {
            text.Write("  ").Write(quote(names[u])).Write(" -- ").Write(quote(names[v]));
            EndDotStatement(text, labels?.OfEdge(names[u], names[v]), item < colors.Length ? colors[item++] : -1);
        }

        text.Write("}\n");
    }

    public static void WriteGraphML(Utf8Writer text, ColoringProblem problem, ColoringResult result)
    {
        VertexNames names = problem.Names;
        var ids = new XmlIds(names, problem.VertexCount);
        text.Write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        text.Write("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
        text.Write("<key id=\"label\" for=\"node\" attr.name=\"label\" attr.type=\"string\"/>\n");
        if (problem.Kind != ProblemKind.Edge)
            DeclareKeys(text, "node", "", result);

        // igraph passes over a key that is declared for all, and two keys cannot share an id.
        string prefix = problem.Kind == ProblemKind.Total ? "edge_" : "";
        if (problem.Items.HasEdgeItems)
            DeclareKeys(text, "edge", prefix, result);

        text.Write("<graph edgedefault=\"undirected\">\n");
        for (int v = 0; v < problem.VertexCount; v++)
        {
            text.Write("<node id=\"").Write(Id(v)).Write("\">");
            if (names.Label(v) is { } label)
                text.Write("<data key=\"label\">").Write(Quoting.Xml(label)).Write("</data>");
            if (v < problem.Items.FirstEdgeItem)
                WriteGraphMLColor(text, "", result, v);
            text.Write("</node>\n");
        }

        int item = problem.Items.FirstEdgeItem;
        foreach ((int u, int v) in ColoringRows.Edges(problem))
        {
            text.Write("<edge source=\"").Write(Id(u));
            text.Write("\" target=\"").Write(Id(v)).Write("\">");
            if (item < problem.ItemCount)
                WriteGraphMLColor(text, prefix, result, item++);
            text.Write("</edge>\n");
        }

        text.Write("</graph>\n</graphml>\n");

        string Id(int vertex) => Quoting.Xml(ids.IdOf(names[vertex]));
    }

    /// <summary>
    /// Graphviz takes a name that starts with % for one of its own and renumbers it, and it draws the entities in a
    /// name as their characters. Such a name needs a label to be drawn as it is.
    /// </summary>
    private static string? DotLabel(VertexNames names, int vertex)
    {
        if (names.Label(vertex) is { } label)
            return Quoting.DotLabel(label);
        string name = names[vertex];
        return name.StartsWith('%') || name.Contains('&') ? Quoting.DotLabel(name) : null;
    }

    private static void EndDotStatement(Utf8Writer text, string? look, int color)
    {
        if (look is not null)
            text.Write(" [").Write(look).Write(']');
        if (color >= 0)
        {
            text.Write($" [{NumberKey}=").Write(color + 1).Write(", color=\"#");
            text.Write(Paint(color).ToString("x6", CultureInfo.InvariantCulture)).Write("\"]");
        }

        text.Write(";\n");
    }

    /// <summary>Gephi paints by r, g and b.</summary>
    private static void DeclareKeys(Utf8Writer text, string owner, string prefix, ColoringResult result)
    {
        foreach (string key in new[] { "color", NumberKey, "r", "g", "b" })
            Declare(key, "int");
        if (result.Palette is not null)
            Declare(NameKey, "string");

        void Declare(string key, string type) =>
            text.Write($"<key id=\"{prefix}{key}\" for=\"{owner}\" attr.name=\"{key}\" attr.type=\"{type}\"/>\n");
    }

    private static void WriteGraphMLColor(Utf8Writer text, string prefix, ColoringResult result, int item)
    {
        if (result.ColorSpan[item] is not (>= 0 and int color))
            return;
        int paint = Paint(color);
        Open("color").Write(color + 1).Write("</data>");
        Open(NumberKey).Write(color + 1).Write("</data>");
        Open("r").Write(paint >> 16).Write("</data>");
        Open("g").Write(paint >> 8 & 0xFF).Write("</data>");
        Open("b").Write(paint & 0xFF).Write("</data>");
        if (result.Palette is { } palette)
            Open(NameKey).Write(Quoting.Xml(palette[color].Name)).Write("</data>");

        Utf8Writer Open(string key) => text.Write("<data key=\"").Write(prefix).Write(key).Write("\">");
    }

    /// <summary>A color as RGB. An odd factor permutes the 21-bit numbers, so the pale paints do not repeat.</summary>
    private static int Paint(int color)
    {
        if (color < FirstPaints.Length)
            return FirstPaints[color];
        int bits = unchecked(color * 0x13C6EF);
        return 0x808080 | (bits >> 14 & 0x7F) << 16 | (bits >> 7 & 0x7F) << 8 | bits & 0x7F;
    }
}
