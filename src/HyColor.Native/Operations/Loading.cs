using HyColor.Cli;
using HyColor.Cli.Parsing;
using HyColor.Maps;

namespace HyColor.Native;

/// <summary>Reads a graph, a matrix or a map, from a path or from the content of a file, as the command does.</summary>
internal static class Loading
{
    public static Reply Load(Request request)
    {
        string path = request.Required<string>("path");
        using MemoryStream? content = request.Optional<byte[]>("content") is { } bytes ? new MemoryStream(bytes) : null;
        int? format = request.Choice("format", Choices.Formats);
        if (format is null ? LooksLikeMap(path, content) : format >= FormatNames.All.Count)
            return LoadMap(request, path, content);
        if ((request.Has("touch") || request.Has("gap")) && (content is not null || File.Exists(path)))
        {
            throw new ArgumentException(
                $"touch and gap compare shapes, and {path} has none. For a table of points, add format=\"points\".");
        }

        var options = new LoadOptions
        {
            Name = path,
            Format = (GraphFormat?)format,
            Columns = request.Optional<string[]>("columns"),
            Sheet = request.Text("sheet"),
            InferMemberships = request.Flag("infer_memberships"),
            KeepListedEdges = request.Flag("keep_listed_edges"),
            Threads = request.Integer("threads") ?? new LoadOptions().Threads,
        };
        return request.Flag("as_matrix")
            ? LoadMatrix(path, content, options, request.Canceled)
            : LoadGraph(path, content, options, request.Canceled);
    }

    private static bool LooksLikeMap(string path, MemoryStream? content)
    {
        if (content is null)
            return MapSigns.InFile(path);
        byte[] head = MapSigns.Head(content);
        content.Position = 0;
        return MapSigns.InHead(head);
    }

    private static Reply LoadGraph(string path, Stream? content, LoadOptions options, CancellationToken canceled)
    {
        Graph graph = content is null ? Graph.Load(path, options, canceled) : Graph.Load(content, options, canceled);
        return new Reply
        {
            Product = graph,
            ["names"] = NamesIn(graph),
            ["format"] = FormatNames.Of(graph.Format!.Value),
            ["reading"] = graph.Reading,
            ["warnings"] = graph.Warnings,
        };
    }

    private static Reply LoadMatrix(string path, Stream? content, LoadOptions options, CancellationToken canceled)
    {
        SparsePattern matrix = content is null
            ? SparsePattern.Load(path, options, canceled)
            : SparsePattern.Load(content, options, canceled);
        return new Reply
        {
            Product = matrix,
            ["format"] = FormatNames.Of(matrix.Format ?? GraphFormat.MatrixMarket),
            ["reading"] = matrix.Reading,
            ["warnings"] = matrix.Warnings,
        };
    }

    private static Reply LoadMap(Request request, string path, Stream? content)
    {
        bool isTable = request.Choice("format", Choices.Formats) == Choices.Formats.Find("points");
        if (request.Flag("as_matrix") || (request.Has("sheet") && !isTable))
            throw new ArgumentException($"{path} is a map, which is neither a matrix nor a workbook.");
        Gap? gap = request.Text("gap") is { } text ? Gap.Parse(text, "gap") : null;
        var options = new MapOptions
        {
            CornersTouch = request.Choice("touch", Choices.Touches) == 1,
            Gap = gap is { IsOnGround: false } ? gap.Amount : null,
            GapInMeters = gap is { IsOnGround: true } ? gap.Amount : null,
            Sheet = request.Text("sheet"),
            Columns = request.Optional<string[]>("columns"),
            Threads = request.Integer("threads") ?? new MapOptions().Threads,
        };
        Map map = (content, isTable) switch
        {
            (null, false) => Map.Load(path, options, request.Canceled),
            (null, true) => Map.LoadTable(path, options, request.Canceled),
            (_, false) => Map.Read(content, path, options, request.Canceled),
            (_, true) => Map.ReadTable(content, path, options, request.Canceled),
        };
        if (map.HasPoints && request.Has("touch"))
            throw new ArgumentException($"{path} holds points, which have no borders, so touch does not apply.");
        return new Reply
        {
            Product = map,
            ["names"] = NamesIn(map.Graph),
            ["format"] = map.Format,
            ["reading"] = map.Reading,
            ["warnings"] = map.Warnings,
        };
    }

    private static IEnumerable<string> NamesIn(Graph graph) =>
        Enumerable.Range(0, graph.VertexCount).Select(graph.NameOf);
}
