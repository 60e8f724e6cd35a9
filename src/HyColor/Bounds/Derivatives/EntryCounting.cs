using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>
/// Bounds from counting: the products hold only so many independent values, and no part of the matrix can have more
/// entries. The densest parts are found by peeling.
/// </summary>
internal static class EntryCounting
{
    /// <summary>The best bound on any first items of an order, which should have the densest part first.</summary>
    public static Bound? OfPrefixes(EntryGraph entries, int[] order)
    {
        bool[] isTaken = new bool[order.Length];
        long entryCount = 0;
        int rows = 0;
        int bound = 0;
        int bestSize = 0;
        for (int size = 1; size <= order.Length; size++)
        {
            int item = order[size - 1];
            isTaken[item] = true;
            rows += entries.IsRow(item) ? 1 : 0;
            foreach (int other in entries.Graph[item])
                entryCount += isTaken[other] ? 1 : 0;
            while (entryCount > MostEntries(entries, bound, size - rows, rows))
            {
                bound++;
                bestSize = size;
            }
        }

        return bound == 0 ? null : new Bound(bound, new EntryCountEvidence(order[..bestSize]));
    }

    /// <summary>
    /// A part of a Jacobian that has too many entries for so many colors on each side, or null if counting finds none.
    /// A row with no more entries than column colors could not add to an excess, and likewise a column.
    /// </summary>
    public static int[]? OverfullPart(EntryGraph entries, int columnColors, int rowColors, Budget budget)
    {
        Adjacency graph = entries.Graph;
        budget.Spend(6L * graph.VertexCount + 2 * graph.EntryCount);
        int[] excess = new int[graph.VertexCount];
        List<int> peeled = [];
        for (int item = 0; item < excess.Length; item++)
        {
            excess[item] = graph.Degree(item) - (entries.IsRow(item) ? columnColors : rowColors);
            if (excess[item] <= 0)
                peeled.Add(item);
        }

        for (int next = 0; next < peeled.Count; next++)
        {
            foreach (int other in graph[peeled[next]])
            {
                excess[other]--;
                if (excess[other] == 0)
                    peeled.Add(other);
            }
        }

        int[] part = [.. Enumerable.Range(0, excess.Length).Where(item => excess[item] > 0)];

        // With p column colors and q row colors, m rows and n columns have room for p m + q (n - p) entries.
        long beyondRows = part.Where(entries.IsRow).Sum(row => (long)excess[row]);
        long roomInColumns = (long)rowColors * (part.Count(item => !entries.IsRow(item)) - columnColors);
        return part.Length > 0 && beyondRows > roomInColumns ? part : null;
    }

    /// <summary>
    /// A Hessian's edges lie in a forest for each pair of colors. A Jacobian gets the most values if all products run
    /// along its longer side.
    /// </summary>
    private static long MostEntries(EntryGraph entries, long colors, long columns, long rows)
    {
        if (entries.IsBidirectional)
            return colors * Math.Max(columns, rows);
        return colors >= columns ? long.MaxValue : (colors - 1) * columns - colors * (colors - 1) / 2;
    }
}
