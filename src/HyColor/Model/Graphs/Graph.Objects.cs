using HyColor.Storage;

namespace HyColor;

// The ways to make a graph of the caller's own objects. Each numbers them, and then builds on the numbers.
public partial class Graph
{
    /// <summary>The graph of the caller's own objects with these edges.</summary>
    /// <param name="edges">The two ends of each edge. Repeats merge, and loops are dropped.</param>
    /// <param name="items">Objects that are vertices even without an edge. They are numbered first.</param>
    /// <param name="comparer">Tells which objects are the same vertex.</param>
    public static Graph<T> FromEdges<T>(
        IEnumerable<(T Source, T Target)> edges, IEnumerable<T>? items = null, IEqualityComparer<T>? comparer = null)
        where T : notnull
    {
        ArgumentNullException.ThrowIfNull(edges);
        Graph<T>.Numbering numbering = Number(items ?? [], comparer);
        var buffer = new EdgeBuffer();
        foreach ((T source, T target) in edges)
            buffer.Add(numbering.Add(source), numbering.Add(target));
        return new Graph<T>(FromBuffer(numbering.Items.Count, buffer), numbering);
    }

    /// <summary>The graph in which the objects of each group all conflict, such as one student's exams.</summary>
    /// <param name="groups">The objects of each group.</param>
    /// <param name="items">Objects that are vertices even without a group. They are numbered first.</param>
    /// <param name="comparer">Tells which objects are the same vertex.</param>
    /// <exception cref="InsufficientMemoryException">The graph does not fit.</exception>
    public static Graph<T> FromGroups<T>(
        IEnumerable<IEnumerable<T>> groups, IEnumerable<T>? items = null, IEqualityComparer<T>? comparer = null)
        where T : notnull
    {
        ArgumentNullException.ThrowIfNull(groups);
        Graph<T>.Numbering numbering = Number(items ?? [], comparer);
        int[][] numbered = [.. groups.Select(group => group?.Select(numbering.Add).ToArray()!)];
        return new Graph<T>(FromGroups(numbering.Items.Count, numbered), numbering);
    }

    /// <summary>The graph in which two objects are joined when a test says that they conflict.</summary>
    /// <param name="items">The objects.</param>
    /// <param name="conflict">Called once for each pair, the earlier object first, on the caller's thread.</param>
    /// <param name="comparer">Tells which objects are the same vertex.</param>
    public static Graph<T> FromConflicts<T>(
        IEnumerable<T> items, Func<T, T, bool> conflict, IEqualityComparer<T>? comparer = null)
        where T : notnull
    {
        ArgumentNullException.ThrowIfNull(items);
        ArgumentNullException.ThrowIfNull(conflict);
        Graph<T>.Numbering numbering = Number(items, comparer);
        List<T> distinct = numbering.Items;
        var buffer = new EdgeBuffer();
        for (int u = 0; u < distinct.Count; u++)
        {
            for (int v = u + 1; v < distinct.Count; v++)
            {
                if (conflict(distinct[u], distinct[v]))
                    buffer.Add(u, v);
            }
        }

        return new Graph<T>(FromBuffer(distinct.Count, buffer), numbering);
    }

    private static Graph<T>.Numbering Number<T>(IEnumerable<T> items, IEqualityComparer<T>? comparer)
        where T : notnull
    {
        var numbering = new Graph<T>.Numbering(comparer);
        foreach (T item in items)
            numbering.Add(item);
        return numbering;
    }
}
