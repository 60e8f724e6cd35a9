using HyColor.Formats.Drafts;
using HyColor.Formats.Text;
using HyColor.Model;

namespace HyColor.Formats.Graphs;

/// <summary>DOT, by the grammar of Graphviz. An edge to a subgraph is an edge to each of its nodes.</summary>
internal sealed class DotReader(TextInput input)
{
    private readonly Tokenizer tokens = new(input, GraphFormat.Dot);
    private readonly GraphDraft draft = new(input, GraphFormat.Dot);
    private readonly NameTable names = new(input);
    private readonly Dictionary<int, string> labels = [];

    /// <summary>The nodes of each named subgraph, which may be opened again later.</summary>
    private readonly Dictionary<string, HashSet<int>> subgraphs = [];

    /// <summary>What decides the text that Graphviz draws for each node, and for nodes yet to come.</summary>
    private readonly Dictionary<int, Attributes> looks = [];
    private readonly DotLabels drawn = new();
    private Attributes nodeDefaults = new();
    private Attributes edgeDefaults = new();
    private bool isCurlyQuoteOpen;

    public static Graph Read(TextInput input) => new DotReader(input).Read();

    /// <summary>Takes <c>[strict] graph [name]</c>, and tells whether that is there and a brace follows.</summary>
    public static bool TakeOpening(Tokenizer tokens)
    {
        if (tokens.Is("strict"))
            tokens.Next();
        if (!tokens.Is("graph") && !tokens.Is("digraph"))
            return false;
        do
            tokens.Next();
        while (tokens.IsText || tokens.Kind == '+');
        return tokens.Kind == '{';
    }

    private Graph Read()
    {
        if (!TakeOpening(tokens))
            throw tokens.Unexpected("'graph {' or 'digraph {'");
        ReadBlock(members: null);
        tokens.Accept(';');
        if (tokens.Kind != Tokenizer.End)
        {
            long line = input.Line;
            if (!TakeOpening(tokens))
                throw input.FaultAt(line, "Text follows the brace that closes the graph. Is there one brace too many?");
            input.Warn(GraphDraft.SeveralGraphs);
        }

        foreach ((int vertex, Attributes look) in looks)
        {
            if (look.Written is { } written)
                drawn.OfNodes[names[vertex]] = written;
        }

        draft.DotLabels = drawn;
        return draft.Build(names, labels);
    }

    private void ReadBlock(HashSet<int>? members)
    {
        tokens.Expect('{');
        Attributes outerNodes = nodeDefaults, outerEdges = edgeDefaults;
        while (!tokens.Accept('}'))
        {
            if (tokens.Is("graph") || tokens.Is("node") || tokens.Is("edge"))
            {
                bool ofNodes = tokens.Is("node"), ofEdges = tokens.Is("edge");
                tokens.Next();
                if (tokens.Kind != '[')
                    throw tokens.Unexpected("'[' after a keyword (a node of that name needs quotes)");
                Attributes given = ReadAttributes();
                nodeDefaults = ofNodes ? given.Over(nodeDefaults) : nodeDefaults;
                edgeDefaults = ofEdges ? given.Over(edgeDefaults) : edgeDefaults;
            }
            else if (!tokens.Accept(';') && !tokens.Accept(','))
            {
                ReadChain(members);
            }
        }

        nodeDefaults = outerNodes;
        edgeDefaults = outerEdges;
    }

    /// <summary>Reads a node, a subgraph, a chain of edges between such, or <c>name = value</c>.</summary>
    private void ReadChain(HashSet<int>? members)
    {
        bool startsWithNodes = tokens.IsText && !tokens.Is("subgraph");
        IEnumerable<int> tails = ReadEnd(members);
        List<(int[] Tails, int[] Heads)> links = [];
        while (tokens.Accept(Tokenizer.EdgeSign))
        {
            IEnumerable<int> heads = ReadEnd(members);
            links.Add(([.. tails], [.. heads]));
            tails = heads;
        }

        Attributes given = ReadAttributes();
        foreach ((int[] from, int[] to) in links)
            AddEdges(from, to, given.Over(edgeDefaults));
        if (!startsWithNodes || links.Count > 0 || !given.ChangesLook)
            return;
        foreach (int vertex in tails)
        {
            looks[vertex] = given.Over(looks.GetValueOrDefault(vertex) ?? new());
            if (given.Text is not (null or "" or "\\N"))
                labels[vertex] = given.Text;
        }
    }

    private void AddEdges(int[] tails, int[] heads, Attributes given)
    {
        draft.Join(tails, heads);
        draft.WeighLast(draft.Weight(given.Weight), (long)tails.Length * heads.Length);
        if (given.Label is null)
            return;
        foreach (int tail in tails)
        {
            foreach (int head in heads)
                drawn.OfEdges.TryAdd((names[tail], names[head]), "label=" + given.Label);
        }
    }

    private IEnumerable<int> ReadEnd(HashSet<int>? members)
    {
        IEnumerable<int> vertices = tokens.Is("subgraph") || tokens.Kind == '{' ? ReadSubgraph() : ReadNodes();
        members?.UnionWith(vertices);
        return vertices;
    }

    private HashSet<int> ReadSubgraph()
    {
        HashSet<int> members = [];
        if (tokens.Is("subgraph"))
        {
            tokens.Next();
            if (tokens.IsText)
            {
                string name = TakeId();
                members = subgraphs.TryAdd(name, members) ? members : subgraphs[name];
                if (tokens.Kind != '{')
                    return members;
            }
        }

        ReadBlock(members);
        return members;
    }

    /// <summary>Reads nodes with their ports. Graphviz also takes <c>a, b -- c</c>, for an edge from each.</summary>
    private List<int> ReadNodes()
    {
        List<int> vertices = [];
        do
        {
            // A word processor curls quotes. A text with spaces then falls apart, and its last word comes as a node.
            if (tokens.Kind == Tokenizer.Word && isCurlyQuoteOpen && tokens.Text.EndsWith("”"u8))
                throw input.Fault("A text with spaces needs straight quotes, and this one has curly ones.");
            string name = TakeId();
            if (tokens.Accept('='))
            {
                TakeId();
                break;
            }

            int known = names.Count;
            vertices.Add(names.Add(string.IsNullOrWhiteSpace(name) ? "\"\"" : name));
            if (names.Count > known && nodeDefaults.ChangesLook)
                looks[known] = nodeDefaults;
            while (tokens.Accept(':'))
                TakeId();
        }
        while (tokens.Accept(',') && tokens.IsText && !tokens.Is("subgraph"));
        return vertices;
    }

    /// <summary>Reads any number of attribute lists.</summary>
    private Attributes ReadAttributes()
    {
        Attributes given = new();
        while (tokens.Accept('['))
        {
            while (!tokens.Accept(']'))
            {
                if (tokens.Accept(',') || tokens.Accept(';'))
                    continue;
                string key = TakeId();
                if (!tokens.Accept('='))
                    continue;
                bool isHtml = tokens.IsHtml;
                string value = TakeId();
                given = key switch
                {
                    "label" => given with { Text = value, Label = isHtml ? $"<{value}>" : Quoted(value) },
                    "shape" => given with { Shape = value },
                    "weight" => given with { Weight = value },
                    _ => given,
                };
            }
        }

        return given;

        static string Quoted(string text) => '"' + text.Replace("\"", "\\\"") + '"';
    }

    private string TakeId()
    {
        if (tokens.Kind == '-')
            throw input.Fault("A lone '-' is no edge. Write '--', or put a name with a hyphen in quotes.");
        bool isWord = tokens.Kind == Tokenizer.Word;
        string id = tokens.TakeText("a name or a closing bracket");
        if (isWord && id.ContainsAny('“', '”'))
            isCurlyQuoteOpen = id.AsSpan().LastIndexOfAny('“', '”') == 0;
        if (tokens.Kind != '+')
            return id;
        var joined = new System.Text.StringBuilder(id);
        while (tokens.Accept('+'))
            joined.Append(tokens.TakeText("a quoted text"));
        return joined.ToString();
    }

    /// <summary>A label as text and as DOT writes it, a shape and a weight, each if given.</summary>
    private sealed record Attributes(
        string? Text = null, string? Label = null, string? Shape = null, string? Weight = null)
    {
        public bool ChangesLook => Label is not null || Shape is not null;

        /// <summary>Only in a record do the bars and braces of a label mean something.</summary>
        public string? Written => Label is null ? null
            : Shape is "record" or "Mrecord" ? $"label={Label}, shape={Shape}"
            : $"label={Label}";

        public Attributes Over(Attributes earlier) =>
            new(Text, Label ?? earlier.Label, Shape ?? earlier.Shape, Weight ?? earlier.Weight);
    }
}
