using System.Globalization;
using HyColor.Formats.Drafts;
using HyColor.Formats.Tables;
using HyColor.Formats.Text;

namespace HyColor.Formats.Graphs;

/// <summary>
/// Node-link JSON as D3, NetworkX, Cytoscape, vis.js and the JSON Graph Format write it. Any other JSON is read as the
/// rows of a table.
/// </summary>
internal sealed class JsonReader(TextInput input)
{
    private readonly List<JsonValue> nodeLists = [];
    private readonly List<JsonValue> edgeLists = [];

    // Whether ends are ids or positions is known only when all are read, so they wait here.
    private readonly NameTable endNames = new(input);
    private readonly List<(string? Id, string? Label, long Line)> nodes = [];
    private readonly List<(int Source, int Target, string? Weight)> edges = [];
    private bool endsAreNumbers = true;

    public static Graph Read(TextInput input) => new JsonReader(input).Read(JsonTree.Read(input));

    private static JsonValue? SourceOf(JsonValue edge) =>
        edge.IsArray ? edge.Children.FirstOrDefault() : edge.Member("source", "from", "src", "u");

    private static JsonValue? TargetOf(JsonValue edge) =>
        edge.IsArray ? edge.Children.ElementAtOrDefault(1) : edge.Member("target", "to", "dst", "v");

    private Graph Read(JsonValue root)
    {
        if (root.IsArray)
            edgeLists.Add(root);
        else
            FindLists(root);
        foreach (JsonValue list in nodeLists)
            nodes.AddRange(list.Children.Select(node => NodeOf(node, list.IsObject ? node.Key : null)));
        if (edgeLists is [{ IsArray: true, Key: "adjacency" } adjacency] && adjacency.Children.All(HoldsNodes))
            return Build(adjacency);
        if (edgeLists.Count == 0 || !edgeLists.TrueForAll(HoldsLinks))
            return ReadRows(edgeLists is [var only] ? only : root);

        foreach (JsonValue edge in edgeLists.SelectMany(list => list.Children))
        {
            // One list may hold both nodes and edges, and Cytoscape's nodes may have attributes called from and to.
            bool isNode = (SourceOf(edge) ?? TargetOf(edge)) is null || edge.Member("group")?.Name == "nodes";
            if (isNode && edge.Member("id", "key") is not null && edgeLists[0].Key is "" or "elements")
                nodes.Add(NodeOf(edge, null));
            else
                edges.Add(
                    (EndOf(edge, SourceOf(edge), "source"), EndOf(edge, TargetOf(edge), "target"), WeightOf(edge)));
        }

        return Build(null);

        bool HoldsNodes(JsonValue list) => list.IsArray && nodes.Count > 0;
    }

    private void FindLists(JsonValue graph)
    {
        foreach (JsonValue member in graph.Children)
        {
            switch (member.Key.ToLowerInvariant())
            {
                case "nodes" or "vertices" when !member.IsScalar:
                    nodeLists.Add(member);
                    break;
                case "links" or "edges" or "adjacency" when !member.IsScalar:
                case "arcs" or "connections" or "relationships" or "elements" when member.IsArray:
                case "neighbors" when member.IsObject:
                    edgeLists.Add(member);
                    break;
                case "graph" or "elements" or "data" or "network" when member.IsObject:
                    FindLists(member);
                    break;
                case "graphs" when member.IsArray && member.Children.FirstOrDefault() is { } first:
                    FindLists(first);
                    if (member.Children.Count() > 1)
                        input.Warn(GraphDraft.SeveralGraphs);
                    break;
                case "hyperedges" when member.IsArray:
                    throw input.FaultAt(
                        member.Line,
                            "Hyperedges cannot be read from JSON. List each on a line, and use format=groups.");
                case "type" when member.Name is "FeatureCollection" or "Feature" or "GeometryCollection" or "Topology":
                    throw ForeignFormats.Map(input);
            }
        }
    }

    /// <summary>Arrays in the place of edges may also be lists of neighbors, groups, or the rows of a matrix.</summary>
    private bool HoldsLinks(JsonValue list)
    {
        if (!list.Children.Any() || list.Children.Any(edge => edge.IsObject))
            return !list.Children.Any() || list.Children.Any(edge =>
                edge.IsObject && (SourceOf(edge) ?? TargetOf(edge)) is not null);
        Table keyed = JsonRows.KeyedLists(list);
        var facts = new ListFacts(keyed);
        bool arePairs = facts.Widths.SetEquals([3]);
        if (list.IsObject)
        {
            bool namesKeys =
                facts.IsSymmetric || facts.IsLooselyNeighbors || !facts.HeadsAreApart && !keyed.Column(0).IsNumeric;
            return !namesKeys && facts.Widths.Min() >= 3;
        }

        if (arePairs && facts.IsSymmetric && keyed.RowCount > 3)
        {
            throw input.FaultAt(null, "The arrays could be edges, or the neighbors of vertices 0, 1 and so on. "
                + "Write edges as objects with a source and a target, or neighbors under their vertex as a key.");
        }

        return arePairs || JsonRows.SheetsOf(list) is not [var sheet]
            || new TableInference(input, null, wantsMatrix: false).Rank(sheet.Table!).Winner?.Layout
                is { Shape: Shape.Pairs, Columns: [0, 1], Frame.HeaderLine: 0 };
    }

    private Graph ReadRows(JsonValue value)
    {
        // A plain list of nodes is no table of conflicts, and a node that no list names is a vertex all the same.
        List<Sheet> sheets = JsonRows.SheetsOf(value);
        if (nodeLists is [var list] && list.Children.All(node => node.Children.All(member => !member.IsArray)))
            sheets.RemoveAll(sheet => sheet.Name == list.Key);
        if (sheets is [{ Table: { HasKeyedLists: true } table }] && !new ListFacts(table).HeadsAreApart)
            nodes.ForEach(node => JsonRows.AddRow(table, [node.Id ?? node.Label], node.Line));
        return sheets.Count > 0
            ? TableFile.OfSheets(input, sheets, null, wantsMatrix: false).ReadGraph()
            : throw input.FaultAt(null, "The JSON has no list called 'links' or 'edges', and no records.");
    }

    private static (string? Id, string? Label, long Line) NodeOf(JsonValue node, string? key) => node.IsObject
        ? (key ?? node.Member("id", "key")?.Name, node.Member("name", "label")?.Name, node.Line)
        : (key ?? node.Name, null, node.Line);

    private int EndOf(JsonValue edge, JsonValue? end, string side)
    {
        endsAreNumbers &= end is { IsScalar: true, IsQuoted: false };
        input.Line = edge.Line;
        return endNames.Add(end?.Name ?? throw input.Fault($"The link has no '{side}'."));
    }

    private string? WeightOf(JsonValue edge)
    {
        JsonValue? facts = edge.IsArray ? edge.Children.ElementAtOrDefault(2) : edge;
        JsonValue? weight =
            input.Options.KeepListedEdges && facts is { IsObject: true } ? facts.Member("weight", "value") : facts;
        return weight is { IsScalar: true } && weight != edge ? weight.Name : null;
    }

    /// <param name="adjacency">NetworkX's other layout, in which list i holds the neighbors of node i; or null.</param>
    private Graph Build(JsonValue? adjacency)
    {
        var graph = new DeclaredGraph(input, GraphFormat.Json);
        int[]? positions = adjacency is null ? EndsAsPositions() : null;
        bool idsArePositions = positions is not null && nodes.Exists(node => node.Id is null);
        int[] declared = new int[nodes.Count];
        for (int i = 0; i < nodes.Count; i++)
        {
            input.Line = nodes[i].Line;
            string position = i.ToString(CultureInfo.InvariantCulture);
            declared[i] =
                graph.Declare(idsArePositions ? position : nodes[i].Id ?? nodes[i].Label ?? position, nodes[i].Label);
        }

        int[] vertices = new int[endNames.Count];
        for (int end = 0; end < vertices.Length; end++)
            vertices[end] = positions is null ? graph.Ids.Add(endNames[end]) : declared[positions[end]];
        foreach ((int source, int target, string? weight) in edges)
            graph.Draft.Add(vertices[source], vertices[target], graph.Draft.Weight(weight));
        foreach ((int position, JsonValue list) in adjacency?.Children.Index() ?? [])
        {
            graph.Draft.ListingsPerEdge = 2;
            int own = position < declared.Length
                ? declared[position]
                : throw input.FaultAt(null, "The list 'adjacency' is longer than the list 'nodes'.");
            foreach (JsonValue neighbor in list.Children)
            {
                string id = NodeOf(neighbor, null).Id ?? throw input.FaultAt(neighbor.Line, "A neighbor has no id.");
                graph.Draft.Add(own, graph.Ids.Add(id), graph.Draft.Weight(WeightOf(neighbor)));
            }
        }

        return graph.Build(idsArePositions);
    }

    /// <summary>The position that each end stands for, or null if ends are ids. Ids win where both would fit.</summary>
    private int[]? EndsAsPositions()
    {
        var ids = new HashSet<string?>(nodes.ConvertAll(node => node.Id));
        string[] ends = endNames.ToArray();
        int[] positions = Array.ConvertAll(ends, end =>
            int.TryParse(end, NumberStyles.None, CultureInfo.InvariantCulture, out int place) ? place : int.MaxValue);
        bool areIds = !endsAreNumbers || !ids.Contains(null) && Array.TrueForAll(ends, ids.Contains);
        if (areIds || Array.Exists(positions, position => position >= nodes.Count))
            return null;
        if (Array.Exists(ends, ids.Contains))
            input.Warn("Not all ends of links are ids of nodes, so all were read as positions in the list of nodes.");
        return positions;
    }
}
