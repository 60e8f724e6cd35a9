using System.Runtime.CompilerServices;
using HyColor.Execution;
using HyColor.Formats.Text;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Formats.Drafts;

/// <summary>A graph while it is being read: its edges, and the way from there to a <see cref="Graph"/>.</summary>
internal sealed class GraphDraft(TextInput input, GraphFormat format)
{
    public const string SeveralGraphs = "The file holds several graphs, and only the first was read.";

    private readonly EdgeListing? listing = input.Options.KeepListedEdges ? new(input) : null;

    /// <summary>So many edges are known to fit in memory. A few million always do.</summary>
    private long edgesWithRoom = 1 << 22;

    public EdgeBuffer Edges { get; } = new();

    /// <summary>The edges so far, with repeats and loops.</summary>
    public long Listed => Edges.Count + Edges.LoopCount;

    /// <summary>How often the format lists one edge as a matter of course. Only more than that is a repeat.</summary>
    public int ListingsPerEdge { get; set; } = 1;

    /// <summary>Whether the edges are kept as listed, so that their weights must be read too.</summary>
    public bool KeepsListing => listing is not null;

    /// <summary>The sentence on how the file was understood, where there is more to say than its format.</summary>
    public string? Reading { get; set; }

    public Wording Wording { get; set; } = Wording.Plain;

    /// <inheritdoc cref="Graph.Groups"/>
    public Adjacency? Groups { get; set; }

    /// <inheritdoc cref="Graph.GroupNames"/>
    public Func<int, string>? GroupNames { get; set; }

    /// <inheritdoc cref="Graph.DotLabels"/>
    public DotLabels? DotLabels { get; set; }

    /// <summary>Checks a vertex count that a header declares.</summary>
    public static int Declared(TextInput input, long vertices) => vertices <= InputLimits.Vertices
        ? (int)vertices
        : throw input.Fault($"The file declares {vertices} vertices, and the limit is {InputLimits.Vertices}.");

    /// <summary>Takes a vertex number from 1 to <paramref name="count"/> off a line, and gives it from 0.</summary>
    public static int TakeVertex(TextInput input, ref ReadOnlySpan<byte> line, int count)
    {
        ReadOnlySpan<byte> word = TextBytes.TakeWord(ref line);
        if (word.IsEmpty)
            throw input.Fault("The line ends where a number should follow. Is the file cut short?");
        if (!TextBytes.IsWhole(word, out long number))
            throw input.Fault($"Expected a number from 1 to {count}, but found {word}.");
        return Vertex(input, number, count);
    }

    /// <summary>Checks a vertex number from 1 to <paramref name="count"/>, and gives it from 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Vertex(TextInput input, long number, int count) =>
        (ulong)(number - 1) < (ulong)count ? (int)number - 1 : throw OutOfRange(input, number, count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int u, int v, double? weight = null)
    {
        Edges.Add(u, v);
        listing?.Add(u, v, weight);
    }

    /// <summary>The weight in a word of the file, if weights are wanted and there is one.</summary>
    public double? Weight(ReadOnlySpan<byte> word) => listing?.Parse(word);

    /// <inheritdoc cref="Weight(ReadOnlySpan{byte})"/>
    public double? Weight(string? word) =>
        word is null ? null : listing?.Parse(System.Text.Encoding.UTF8.GetBytes(word));

    /// <summary>Gives a weight to the edges that the last call or calls added.</summary>
    public void WeighLast(double? weight, long count = 1) => listing?.WeighLast(weight, count);

    /// <summary>Adds the pairs of the next lines, which count from 1 up to these highest numbers.</summary>
    public void AddPairs(ReadOnlySpan<long> numbers, int highestFirst, int highestSecond)
    {
        RequireRoom(numbers.Length / 2);
        listing?.AddPairs(numbers);
        if (Edges.TryAddPairs(numbers, Math.Min(highestFirst, highestSecond)))
            return;
        for (int i = 1; i < numbers.Length; i += 2)
        {
            input.Line++;
            Edges.Add(Vertex(input, numbers[i - 1], highestFirst), Vertex(input, numbers[i], highestSecond));
        }
    }

    /// <summary>Joins each vertex of one set to each of the other.</summary>
    public void Join(ReadOnlySpan<int> some, ReadOnlySpan<int> others)
    {
        RequireRoom((long)some.Length * others.Length);
        foreach (int u in some)
        {
            input.Canceled.ThrowIfCancellationRequested();
            foreach (int v in others)
                Add(u, v);
        }
    }

    /// <summary>
    /// Joins all of these vertices to each other, and reorders them. One that stands twice is no loop.
    /// </summary>
    public void JoinAll(Span<int> group)
    {
        int distinct = EdgeSort.SortDistinct(group);
        RequireRoom((long)distinct * (distinct - 1) / 2);
        for (int i = 1; i < distinct; i++)
            Join(group.Slice(i, 1), group[..i]);
    }

    /// <summary>Finishes a graph whose vertices are named by their position.</summary>
    public Graph Build(int vertexCount, int firstName) =>
        Build(vertexCount, VertexNames.Counting(vertexCount, firstName));

    /// <summary>Finishes a graph with these names. Vertices go by ascending id, or else by first appearance.</summary>
    public Graph Build(NameTable names, Dictionary<int, string>? labels = null)
    {
        if (labels is { Count: > 0 } || !names.HasOnlyNumbers)
            return Build(names.Count, names.ToNames(labels));
        (long[] ids, int[] places) = names.TakeSortedIds();
        Edges.Renumber(places);
        listing?.Renumber(places);
        return Build(ids.Length, VertexNames.Ascending(ids));
    }

    /// <summary>
    /// Finishes a graph with labels for names, or gives null unless each vertex has a label of its own.
    /// </summary>
    public Graph? BuildByLabels(int vertexCount, Dictionary<int, string> labels)
    {
        if (labels.Count < vertexCount)
            return null;
        var seen = new HashSet<string>();
        string[] names = new string[vertexCount];
        foreach ((int vertex, string label) in labels)
        {
            if (label.Length is 0 or > InputLimits.NameLength || !seen.Add(label))
                return null;
            names[vertex] = label;
        }

        return Build(vertexCount, VertexNames.Listed(names));
    }

    public Graph Build(int vertexCount, VertexNames names)
    {
        input.Finish();
        if (Edges.LoopCount > 0)
            input.Warn($"Dropped {Message.Count(Edges.LoopCount, "loop")}: a vertex cannot conflict with itself.");
        if (names.FindLookalikes() is var (first, second))
        {
            input.Warn($"The names {first.AsSpan()} and {second.AsSpan()} differ only in case, zeros or form, "
                + $"and were read as two vertices.");
        }

        long listed = Edges.Count;
        input.Canceled.ThrowIfCancellationRequested();
        Adjacency adjacency = AdjacencyBuilder.Build(vertexCount, Edges, input.Canceled);
        return new Graph(adjacency, input.Spelling?.Spell(names, vertexCount, input) ?? names)
        {
            Format = format,
            Warnings = input.Warnings,
            Reading = Reading ?? FormatSentences.Of(format),
            Wording = Wording,
            Groups = Groups,
            GroupNames = GroupNames,
            DotLabels = DotLabels,
            ListedEdges = listing?.Finish(hasBothDirections: ListingsPerEdge == 2),
            RepeatCount = Math.Max(0, listed / ListingsPerEdge - adjacency.EdgeCount),
        };
    }

    /// <summary>Refuses in good time what cannot fit: a short line of a group can mean billions of edges.</summary>
    public void RequireRoom(long moreEdges)
    {
        long edges = Edges.Count + moreEdges;
        if (edges <= edgesWithRoom)
            return;

        // Building takes 4 bytes an edge on top of the buffer, which takes 4 or more.
        if (!Memory.HasRoomFor(4 * edges + 4 * moreEdges))
        {
            long expected = input.ShareRead is > 0 and double share ? (long)(edges / share) : edges;
            Message graph = $"A graph of {(input.ShareRead > 0 ? "some" : "at least")} {expected} edges";
            throw Memory.Shortage(AdjacencyBuilder.PeakBytes(0, expected), graph.ToString());
        }

        edgesWithRoom = edges + edges / 8;
    }

    private static InputException OutOfRange(TextInput input, long number, int count) => number == 0
        ? input.Fault($"The index 0 is out of range: this format counts from 1, here up to {count}.")
        : input.Fault($"The index {number} is out of range: the header declares only {count}.");
}
