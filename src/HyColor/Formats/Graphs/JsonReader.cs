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
    private readonly List<Node> nodes = [];

    // Whether ends are ids or positions is known only when all are read, so the links wait here.
    private readonly List<Link> links = [];
    private readonly NameTable endNames = new(input);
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
        if (edgeLists is [{ IsArray: true, Key: "adjacency" } adjacency]
            && nodes.Count > 0 && adjacency.Children.All(list => list.IsArray))
        {
            AddAdjacency([.. adjacency.Children]);
            return Build(listingsPerEdge: 2);
        }

        if (edgeLists.Count == 0 || !edgeLists.TrueForAll(HoldsLinks))
            return ReadRows(edgeLists is [var only] ? only : root);
        edgeLists.ForEach(AddLinks);
        WarnOfHeader();
        return Build(listingsPerEdge: 1);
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
                    throw input.FaultAt(member.Line, "Hyperedges cannot be read from JSON. "
                        + "List each on a line, and use format=groups.");
                case "type" when member.Name is "FeatureCollection" or "Feature" or "GeometryCollection" or "Topology":
                    throw ForeignFormats.Map(input);
            }
        }
    }

    /// <summary>Arrays in the place of edges may also be lists of neighbors, groups, or the rows of a matrix.</summary>
    private bool HoldsLinks(JsonValue list)
    {
        if (!list.Children.Any() || AreManyPairs(list))
            return true;
        if (list.Children.Any(edge => edge.IsObject))
            return list.Children.Any(edge => edge.IsObject && (SourceOf(edge) ?? TargetOf(edge)) is not null);

        // Each row starts with its key or position, so a pair has three cells.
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

    /// <summary>
    /// A shortcut for long lists of pairs. Lists of neighbors have an array for each vertex, so arrays that outnumber
    /// the distinct values are edges.
    /// </summary>
    private static bool AreManyPairs(JsonValue list) => list.IsArray && list.Children.Count() > list.Tree.Pool.Count
        && list.Children.All(edge => edge.IsArray && edge.Children.ToList() is [{ Cell: >= 0 }, { Cell: >= 0 }]);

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

    private static Node NodeOf(JsonValue node, string? key) => node.IsObject
        ? new(key ?? node.Member("id", "key")?.Name, node.Member("name", "label")?.Name, node.Line)
        : new(key ?? node.Name, null, node.Line);

    private void AddLinks(JsonValue list)
    {
        bool mayHoldNodes = edgeLists[0].Key is "" or "elements";
        foreach (JsonValue edge in list.Children)
        {
            JsonValue? source = SourceOf(edge), target = TargetOf(edge);

            // Cytoscape's nodes may have attributes called from and to.
            bool isNode = mayHoldNodes && ((source ?? target) is null || edge.Member("group")?.Name == "nodes");
            if (isNode && edge.Member("id", "key") is not null)
                nodes.Add(NodeOf(edge, null));
            else
                links.Add(new(EndOf(edge, source, "source"), EndOf(edge, target, "target"), WeightOf(edge)));
        }
    }

    /// <summary>Pairs that were saved from a table may start with its header, whose names no other pair has.</summary>
    private void WarnOfHeader()
    {
        // Where names seldom repeat, a pair that stands alone means nothing.
        if (nodes.Count > 0 || endsAreNumbers || links.Count <= endNames.Count)
            return;
        bool isPair = edgeLists[0].Children.FirstOrDefault() is { IsArray: true };

        // Ends are numbered as they appear, so the first pair has 0 and 1.
        if (isPair && links.Skip(1).All(link => link.Source > 1 && link.Target > 1))
        {
            input.Warn($"The first pair, {endNames[0].AsSpan()} and {endNames[1].AsSpan()}, was read as an edge. "
                + $"If it is a header, delete it.");
        }
    }

    /// <summary>List i holds the neighbors of node i, as NetworkX writes them, or else row i of a matrix.</summary>
    private void AddAdjacency(JsonValue[] lists)
    {
        if (lists.Length > nodes.Count)
            throw input.FaultAt(null, "The list 'adjacency' is longer than the list 'nodes'.");

        // Only the rows of a matrix are as long as the list of nodes, since no node is its own neighbor.
        bool isMatrix = Array.TrueForAll(lists, list =>
            list.Children.Count() == nodes.Count && list.Children.All(cell => cell.IsScalar && !cell.IsQuoted));
        foreach ((int row, JsonValue list) in lists.Index())
        {
            foreach ((int column, JsonValue cell) in list.Children.Index())
            {
                if (!isMatrix)
                    links.Add(new(~row, EndOf(cell, cell, "id"), WeightOf(cell)));
                else if (cell.Tree.Pool.IsSet(cell.Cell))
                    links.Add(new(~row, ~column, cell.Tree.Pool.IsNumber(cell.Cell) ? cell.Name : null));
            }
        }
    }

    private int EndOf(JsonValue edge, JsonValue? end, string side)
    {
        endsAreNumbers &= end is { IsScalar: true, IsQuoted: false };
        input.Line = edge.Line;
        return end is { Cell: not Table.Blank }
            ? endNames.Add(end.Tree.Pool.Cells, end.Cell)
            : endNames.Add(end?.Name ?? throw input.Fault($"The link has no '{side}'."));
    }

    private string? WeightOf(JsonValue edge)
    {
        if (!input.Options.KeepListedEdges || edge.IsScalar)
            return null;
        JsonValue? facts = edge.IsArray ? edge.Children.ElementAtOrDefault(2) : edge;
        JsonValue? weight = facts is { IsObject: true } ? facts.Member("weight", "value") : facts;
        return weight is { IsScalar: true } ? weight.Name : null;
    }

    private Graph Build(int listingsPerEdge)
    {
        var graph = new DeclaredGraph(input, GraphFormat.Json);
        graph.Draft.ListingsPerEdge = listingsPerEdge;
        string[] ends = endNames.ToArray();
        int[]? positions = AsPositions(ends);
        bool idsArePositions = positions is not null && nodes.Exists(node => node.Id is null);
        int[] declared = new int[nodes.Count];
        foreach ((int i, Node node) in nodes.Index())
        {
            input.Line = node.Line;
            string? id = idsArePositions ? null : node.Id ?? node.Label;
            declared[i] = graph.Declare(id ?? i.ToString(CultureInfo.InvariantCulture), node.Label);
        }

        int[] named = positions is null
            ? Array.ConvertAll(ends, end => graph.Ids.Add(end))
            : Array.ConvertAll(positions, position => declared[position]);
        foreach (Link link in links)
            graph.Draft.Add(VertexOf(link.Source), VertexOf(link.Target), graph.Draft.Weight(link.Weight));
        return graph.Build(idsArePositions);

        int VertexOf(int end) => end < 0 ? declared[~end] : named[end];
    }

    /// <summary>The position that each end stands for, or null if ends are ids. Ids win where both would fit.</summary>
    private int[]? AsPositions(string[] ends)
    {
        if (!endsAreNumbers)
            return null;
        var ids = new HashSet<string?>(nodes.ConvertAll(node => node.Id));
        int[] positions = Array.ConvertAll(ends, end =>
            int.TryParse(end, NumberStyles.None, CultureInfo.InvariantCulture, out int place) ? place : int.MaxValue);
        bool areIds = !ids.Contains(null) && Array.TrueForAll(ends, ids.Contains);
        if (areIds || Array.Exists(positions, position => position >= nodes.Count))
            return null;
        if (Array.Exists(ends, ids.Contains))
            input.Warn("Not all ends of links are ids of nodes, so all were read as positions in the list of nodes.");
        return positions;
    }

    private sealed record Node(string? Id, string? Label, long Line);

    /// <summary>An end is a number in <see cref="endNames"/>, or the bitwise complement of a node's position.</summary>
    private readonly record struct Link(int Source, int Target, string? Weight);
}
