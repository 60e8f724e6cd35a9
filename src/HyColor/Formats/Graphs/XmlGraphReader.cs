using System.Runtime.InteropServices;
using System.Xml;
using HyColor.Formats.Drafts;
using HyColor.Formats.Text;

namespace HyColor.Formats.Graphs;

/// <summary>
/// GraphML and GEXF, which both have <c>node</c> elements with an id and <c>edge</c> elements with a source and a
/// target, at any depth. Namespaces are ignored, and a DTD is skipped, so no entity is ever resolved.
/// </summary>
internal sealed class XmlGraphReader(TextInput input, XmlTextReader xml, XmlText text)
{
    /// <summary>Stands for the vertex of an element that is an edge.</summary>
    private const int OfEdge = -2;

    /// <summary>The ids of the GraphML keys that hold a node's label.</summary>
    private readonly HashSet<string?> labelKeys = [];

    // The GraphML key of an edge's weight, and the weight of an edge without one.
    private string? weightKey;
    private string? defaultWeight;
    private DeclaredGraph graph = null!;
    private int topGraphs;

    private string Name => xml.Name[(xml.Name.IndexOf(':') + 1)..].ToLowerInvariant();

    public static Graph Read(TextInput input)
    {
        using var text = new XmlText(input);
        try
        {
            using var xml = new XmlTextReader(text)
            {
                Namespaces = false,
                DtdProcessing = DtdProcessing.Ignore,
                XmlResolver = null,
                EntityHandling = EntityHandling.ExpandEntities,
                WhitespaceHandling = WhitespaceHandling.None,
            };
            return new XmlGraphReader(input, xml, text).Read();
        }
        catch (XmlException error)
        {
            // The message ends with a position of its own, which lacks the skipped lines.
            string cause = error.Message.Split(" Line ")[0];
            throw input.FaultAt(
                error.LineNumber > 0 ? text.SkippedLines + error.LineNumber : null,
                $"The XML is faulty or cut short. {cause[..Math.Min(cause.Length, 200)]}");
        }
    }

    private Graph Read()
    {
        while (Next() && xml.NodeType != XmlNodeType.Element)
            continue;
        graph = new(input, Name switch
        {
            "graphml" => GraphFormat.GraphML,
            "gexf" => GraphFormat.Gexf,
            "html" => throw input.Fault("This is a web page, not a graph. Download the raw file instead."),
            _ => throw input.Fault($"The XML is neither GraphML nor GEXF: its root is {xml.Name.AsSpan()}."),
        });
        ReadChildren(vertex: -1, endpoints: null);

        // Damage after the root is a fault too.
        while (Next())
            continue;

        if (topGraphs == 0 && graph.Ids.Count == 0)
            throw input.FaultAt(null, "The file has no 'graph' element.");
        if (topGraphs > 1)
            input.Warn(GraphDraft.SeveralGraphs);
        return graph.Build();
    }

    /// <summary>Reads to the end of the current element.</summary>
    /// <param name="vertex">The node that the element is, <see cref="OfEdge"/>, or -1.</param>
    /// <param name="endpoints">Collects the ends, if the element is a hyperedge.</param>
    private void ReadChildren(int vertex, List<int>? endpoints)
    {
        foreach (XmlNodeType node in Inside())
        {
            if (node != XmlNodeType.Element)
                continue;
            switch (Name)
            {
                case "graph" when xml.Depth == 1:
                    topGraphs++;
                    if (topGraphs == 1)
                        ReadChildren(-1, null);
                    else
                        ReadContent(vertex: -1);
                    break;
                case "key" when xml["attr.name"]?.ToLowerInvariant() == "weight"
                    && xml["for"] is "edge" or "all" or null:
                    weightKey = xml["id"];
                    defaultWeight = ReadText();
                    break;
                case "key":
                    if (xml["attr.name"]?.ToLowerInvariant() is "label" or "name")
                        labelKeys.Add(xml["id"]);
                    ReadContent(vertex: -1);
                    break;
                case "data" when vertex == OfEdge && weightKey is not null && xml["key"] == weightKey:
                    graph.Draft.WeighLast(graph.Draft.Weight(ReadText()));
                    break;
                case "data" or "desc":
                    ReadContent(vertex);
                    break;
                case "node":
                    ReadChildren(graph.Declare(Required("id"), xml["label"]), null);
                    break;
                case "edge":
                    graph.AddEdge(Required("source"), Required("target"), xml["weight"] ?? defaultWeight);
                    ReadChildren(OfEdge, null);
                    break;
                case "hyperedge":
                    List<int> ends = [];
                    ReadChildren(-1, ends);
                    graph.Draft.JoinAll(CollectionsMarshal.AsSpan(ends));
                    break;
                case "endpoint" when endpoints is not null:
                    endpoints.Add(graph.Ids.Add(Required("node")));
                    break;
                case "locator":
                    throw input.Fault("A part of the graph is in another file. Save it all in one.");
                default:
                    ReadChildren(-1, null);
                    break;
            }
        }
    }

    /// <summary>
    /// Passes an element that holds no part of the graph, and takes a node's label from it, also yEd's.
    /// </summary>
    private void ReadContent(int vertex)
    {
        bool isLabel = labelKeys.Contains(xml["key"]);
        foreach (XmlNodeType node in Inside())
        {
            if (node == XmlNodeType.Element)
                isLabel = Name == "nodelabel";
            else if (isLabel && vertex >= 0 && node is XmlNodeType.Text or XmlNodeType.CDATA)
                graph.Label(vertex, xml.Value);
        }
    }

    /// <summary>Passes an element, and gives the last text in it.</summary>
    private string? ReadText() => Inside().Aggregate(
        default(string), (last, node) => node is XmlNodeType.Text or XmlNodeType.CDATA ? xml.Value : last);

    /// <summary>Steps through all that the current element holds.</summary>
    private IEnumerable<XmlNodeType> Inside()
    {
        int depth = xml.Depth;
        if (xml.IsEmptyElement)
            yield break;
        while (Next() && xml.Depth > depth)
            yield return xml.NodeType;
    }

    private string Required(string attribute) =>
        xml[attribute] ?? throw input.Fault($"The element '{Name}' lacks the attribute '{attribute}'.");

    private bool Next()
    {
        text.StartNode();
        bool found = xml.Read();
        input.Line = text.SkippedLines + xml.LineNumber;
        return xml.Depth <= InputLimits.Nesting
            ? found
            : throw input.Fault($"Elements are nested deeper than the limit of {InputLimits.Nesting}.");
    }
}
