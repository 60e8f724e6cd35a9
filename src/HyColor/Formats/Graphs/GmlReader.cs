using System.Net;
using HyColor.Formats.Drafts;
using HyColor.Formats.Text;

namespace HyColor.Formats.Graphs;

/// <summary>GML: nested lists of keys and values, of which <c>graph</c>, <c>node</c> and <c>edge</c> matter.</summary>
internal sealed class GmlReader(TextInput input)
{
    private static readonly string[] Keys = ["source", "target", "id", "label", "name", "weight", "value"];

    private readonly Tokenizer tokens = new(input, GraphFormat.Gml);
    private readonly DeclaredGraph graph = new(input, GraphFormat.Gml);

    public static Graph Read(TextInput input) => new GmlReader(input).Read();

    /// <summary>Skips keys such as Creator, takes the key <c>graph</c>, and tells whether its list follows.</summary>
    public static bool TakeOpening(Tokenizer tokens)
    {
        while (tokens.Kind == Tokenizer.Word)
        {
            bool isGraph = tokens.Is("graph");
            tokens.Next();
            if (isGraph && tokens.Kind == '[')
                return true;
            SkipValue(tokens);
        }

        return false;
    }

    private static void SkipValue(Tokenizer tokens)
    {
        int open = 0;
        do
        {
            open += tokens.Kind == '[' ? 1 : tokens.Kind == ']' ? -1 : 0;
            if (tokens.Kind == Tokenizer.End || open < 0)
                throw tokens.Unexpected(open > 0 ? "']'" : "a value");
            tokens.Next();
        }
        while (open > 0);
    }

    private Graph Read()
    {
        if (!TakeOpening(tokens))
            throw tokens.Unexpected("'graph ['");
        ReadList("graph");
        if (tokens.Is("node") || tokens.Is("edge") || tokens.Kind == ']')
            throw input.Fault("The graph is closed before this line. Is there one bracket too many?");
        if (TakeOpening(tokens))
            input.Warn(GraphDraft.SeveralGraphs);
        return graph.Build(idsArePositions: true);
    }

    /// <summary>Reads the list of a graph, a node or an edge. Each may hold the others.</summary>
    private void ReadList(string kind)
    {
        long line = input.Line;
        var values = new string?[Keys.Length];
        tokens.Expect('[');
        while (!tokens.Accept(']'))
        {
            if (tokens.Kind != Tokenizer.Word)
                throw tokens.Unexpected("a key or ']'");
            string key = tokens.TakeText("a key").ToLowerInvariant();
            int slot = Array.IndexOf(Keys, key);

            // The first value of a key is kept, since writers put their own before attributes of the same name.
            if (key is "graph" or "node" or "edge" && tokens.Kind == '[')
                ReadList(key);
            else if (slot >= 0 && values[slot] is null && tokens.IsText)
                values[slot] = WebUtility.HtmlDecode(tokens.TakeText("a value"));
            else
                SkipValue(tokens);
        }

        if (kind == "node")
            graph.Declare(Value("id") ?? Label() ?? throw Missing("id"), Label());
        if (kind == "edge")
            graph.AddEdge(End("source"), End("target"), Value("weight") ?? Value("value"));

        string? Value(string key) => values[Array.IndexOf(Keys, key)];
        string? Label() => Value("label") ?? Value("name");
        string End(string key) => Value(key) ?? throw Missing(key);
        InputException Missing(string key) => input.FaultAt(line, $"The {kind} has no {key}.");
    }
}
