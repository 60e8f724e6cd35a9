using HyColor.Storage;

namespace HyColor.Construction;

/// <summary>
/// Welsh and Powell's order (1967): what has the most conflicts goes first, while many colors are still free. It is a
/// counting sort, since comparing a million items takes longer than coloring them. Ties keep their order.
/// </summary>
internal static class LargestFirst
{
    /// <summary>The rows of a graph, or a set of groups, by falling length.</summary>
    public static int[] Order(Adjacency rows) => Order(rows.VertexCount, rows.Degree);

    /// <summary>The items 0 to count - 1 by falling size. Each size up to the largest takes a counter.</summary>
    public static int[] Order(int count, Func<int, int> sizeOf)
    {
        int[] sizes = new int[count];
        int largest = 0;
        for (int item = 0; item < count; item++)
        {
            sizes[item] = sizeOf(item);
            largest = Math.Max(largest, sizes[item]);
        }

        // The first place for a size is the number of larger items: count those one larger, and sum from the top.
        int[] nextPlace = new int[largest + 1];
        foreach (int size in sizes)
        {
            if (size > 0)
                nextPlace[size - 1]++;
        }

        for (int size = largest - 1; size >= 0; size--)
            nextPlace[size] += nextPlace[size + 1];

        int[] order = new int[count];
        for (int item = 0; item < count; item++)
            order[nextPlace[sizes[item]]++] = item;
        return order;
    }
}
