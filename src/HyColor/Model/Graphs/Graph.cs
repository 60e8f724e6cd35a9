using HyColor.Model;
using HyColor.Storage;

namespace HyColor;

/// <summary>
/// An undirected graph without loops or repeated edges, whose vertices are numbered from 0.
/// It never changes, so any number of threads may use it at once.
/// </summary>
public partial class Graph
{
    private readonly Lazy<Adjacency> adjacency;

    internal Graph(Adjacency adjacency, VertexNames? names = null)
    {
        (this.adjacency, VertexCount, EdgeCount) = (new(adjacency), adjacency.VertexCount, adjacency.EdgeCount);
        Names = names ?? VertexNames.Counting(adjacency.VertexCount, first: 0);
    }

    /// <summary>The complement of a graph that is spelled out.</summary>
    private Graph(Graph original)
    {
        (Compatible, Names, VertexCount) = (original.Adjacency, original.Names, original.VertexCount);
        EdgeCount = VertexCount * (VertexCount - 1L) / 2 - original.EdgeCount;
        adjacency = new(() => ComplementGraph.TryBuild(Compatible, () => false)!);
    }

    /// <summary>The number of vertices.</summary>
    public int VertexCount { get; }

    /// <summary>The number of edges.</summary>
    public long EdgeCount { get; }

    /// <summary>What was doubtful or dropped in the input, such as loops.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>One sentence on how the file was understood, or null if the graph was built in memory.</summary>
    public string? Reading { get; internal init; }

    /// <summary>What the file calls the vertices and their groups.</summary>
    internal Wording Wording { get; init; } = Wording.Plain;

    /// <summary>Null unless the graph was read from DOT.</summary>
    internal DotLabels? DotLabels { get; init; }

    /// <summary>The vertices of each group, without repeats, if the graph was made from groups.</summary>
    internal Adjacency? Groups { get; init; }

    /// <summary>The edges as the file lists them, if they were asked for.</summary>
    internal ListedEdges? ListedEdges { get; init; }

    /// <summary>Whether this is the complement of the graph that was read or given.</summary>
    public bool IsComplement => Compatible is not null;

    /// <summary>For a complement, the graph that it was made from.</summary>
    internal Adjacency? Compatible { get; }

    /// <summary>A complement is built only when this is first asked for.</summary>
    internal Adjacency Adjacency => adjacency.Value;

    internal VertexNames Names { get; }

    /// <summary>How many listed edges repeated an earlier one, in either direction.</summary>
    internal long RepeatCount { get; init; }

    /// <summary>The neighbors of a vertex, in ascending order.</summary>
    /// <exception cref="InsufficientMemoryException">This is a complement that does not fit.</exception>
    public ReadOnlySpan<int> Neighbors(int vertex) => Adjacency[Checked(vertex)];

    /// <summary>The vertex's name in the file it was read from, or else its number.</summary>
    public string NameOf(int vertex) => Names[Checked(vertex)];

    /// <summary>The text to show for a vertex, where its file gives one beside the name.</summary>
    public string? LabelOf(int vertex) => Names.Label(Checked(vertex));

    /// <summary>The vertex with this name, or -1 if there is none.</summary>
    public int IndexOf(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return Names.Find(name);
    }

    private int Checked(int vertex)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(vertex);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(vertex, VertexCount);
        return vertex;
    }
}
