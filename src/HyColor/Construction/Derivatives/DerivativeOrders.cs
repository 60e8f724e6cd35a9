using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Construction;

/// <summary>Orders for the first colorings of derivatives, beside smallest-last. Each takes linear time.</summary>
internal static class DerivativeOrders
{
    /// <summary>The order of the file, which follows the lines of a mesh or band.</summary>
    public static int[] Natural(Adjacency graph) => [.. Enumerable.Range(0, graph.VertexCount)];

    /// <summary>By falling degree, so that dense rows take their colors before any can repeat around them.</summary>
    public static int[] LargestFirst(Adjacency graph)
    {
        int[] nextPlace = new int[graph.MaxDegree + 2];
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
            nextPlace[graph.MaxDegree - graph.Degree(vertex) + 1]++;
        for (int rank = 1; rank < nextPlace.Length; rank++)
            nextPlace[rank] += nextPlace[rank - 1];

        int[] order = new int[graph.VertexCount];
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
            order[nextPlace[graph.MaxDegree - graph.Degree(vertex)]++] = vertex;
        return order;
    }

    /// <summary>
    /// Smallest-last with a queue for each side (after Coleman and Verma 1998). A row that goes last needs a column
    /// color for each entry that it has left, and a column likewise. Each step takes the side whose need grows less.
    /// </summary>
    /// <param name="entries">A bidirectional problem.</param>
    /// <param name="columnColors">So many column colors count as needed from the start.</param>
    /// <param name="rowColors">Likewise for the rows.</param>
    public static int[] TwoSided(EntryGraph entries, int columnColors = 0, int rowColors = 0)
    {
        Adjacency graph = entries.Graph;
        int firstRow = entries.ColumnCount;
        int columnsLeft = firstRow;
        int rowsLeft = entries.ItemCount - firstRow;
        var columns = new BucketQueue(columnsLeft, graph.MaxDegree, graph.Degree);
        var rows = new BucketQueue(rowsLeft, graph.MaxDegree, row => graph.Degree(firstRow + row));
        int[] order = new int[entries.ItemCount];
        for (int place = order.Length - 1; place >= 0; place--)
        {
            if (columnsLeft == 0 || (rowsLeft > 0 && rows.MinKey - columnColors <= columns.MinKey - rowColors))
            {
                columnColors = Math.Max(columnColors, rows.MinKey);
                order[place] = firstRow + rows.PopMin();
                rowsLeft--;
                foreach (int column in graph[order[place]])
                    columns.Lower(column, 1);
            }
            else
            {
                rowColors = Math.Max(rowColors, columns.MinKey);
                order[place] = columns.PopMin();
                columnsLeft--;
                foreach (int row in graph[order[place]])
                    rows.Lower(row - firstRow, 1);
            }
        }

        return order;
    }
}
