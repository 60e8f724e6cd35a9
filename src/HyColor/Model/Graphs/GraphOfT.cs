using HyColor.Model;

namespace HyColor;

/// <summary>
/// A graph whose vertices are the caller's own objects, numbered in the order in which they first appeared.
/// <see cref="Graph"/> has the methods that make one.
/// </summary>
/// <typeparam name="T">The type of the objects.</typeparam>
public sealed class Graph<T> : Graph
    where T : notnull
{
    private readonly Dictionary<T, int> vertexOf;

    internal Graph(Graph numbered, Numbering numbering)
        : base(numbered, new ObjectNames(numbering.Items.Count, vertex => numbering.Items[vertex]))
    {
        Items = numbering.Items.AsReadOnly();
        vertexOf = numbering.VertexOf;
    }

    /// <summary>The object of each vertex.</summary>
    public IReadOnlyList<T> Items { get; }

    /// <summary>The vertex of an object, or -1 if it is not in the graph.</summary>
    public int IndexOf(T item) => vertexOf.GetValueOrDefault(item, -1);

    /// <summary>
    /// Values for some objects as values for their vertices, for <see cref="ColoringOptions.Pins"/> and
    /// <see cref="ColoringOptions.Allowed"/>.
    /// </summary>
    /// <exception cref="ArgumentException">An object is not in the graph, or is given twice.</exception>
    public IReadOnlyDictionary<int, TValue> ByVertex<TValue>(IEnumerable<KeyValuePair<T, TValue>> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        Dictionary<int, TValue> byVertex = [];
        foreach ((T item, TValue value) in values)
        {
            if (!byVertex.TryAdd(VertexOf(item, nameof(values)), value))
                throw new ArgumentException($"'{item}' is given twice.", nameof(values));
        }

        return byVertex;
    }

    /// <summary>
    /// A value for every vertex, for <see cref="ColoringOptions.Weights"/> and <see cref="ColoringOptions.Start"/>.
    /// </summary>
    public IReadOnlyList<TValue> ByVertex<TValue>(Func<T, TValue> valueOf)
    {
        ArgumentNullException.ThrowIfNull(valueOf);
        return Items.Select(valueOf).ToArray();
    }

    internal int VertexOf(T item, string parameter) => vertexOf.TryGetValue(item, out int vertex)
        ? vertex
        : throw new ArgumentException($"'{item}' is not in the graph.", parameter);

    /// <summary>Numbers objects as they come.</summary>
    internal sealed class Numbering(IEqualityComparer<T>? comparer)
    {
        public List<T> Items { get; } = [];

        public Dictionary<T, int> VertexOf { get; } = new(comparer);

        public int Add(T item)
        {
            if (item is null)
                throw new ArgumentException("A vertex cannot be null.");
            if (!VertexOf.TryAdd(item, Items.Count))
                return VertexOf[item];
            Items.Add(item);
            return Items.Count - 1;
        }
    }
}
