using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Construction;

/// <summary>Orders for the first colorings of derivatives. Each takes linear time.</summary>
internal static class DerivativeOrders
{
    /// <summary>
    /// A vertex of least degree goes last, and so on with the rest. Ties are worth a color or two either way. A stack
    /// for each degree breaks them as ColPack does, so that nobody who comes from there gets more colors.
    /// </summary>
    public static int[] SmallestLast(Adjacency graph)
    {
        const int Gone = -1;
        var stacks = new List<int>?[graph.MaxDegree + 1];
        var states = new (int Degree, int Place)[graph.VertexCount];
        for (int vertex = 0; vertex < states.Length; vertex++)
            Push(vertex, graph.Degree(vertex));

        int[] order = new int[states.Length];
        int least = 0;
        for (int place = order.Length - 1; place >= 0; place--)
        {
            while (stacks[least] is null or [])
                least++;
            order[place] = stacks[least]![^1];
            Remove(order[place]);
            foreach (int neighbor in graph[order[place]])
            {
                if (states[neighbor].Degree is not Gone and int degree)
                {
                    Remove(neighbor);
                    Push(neighbor, degree - 1);
                }
            }

            least = Math.Max(0, least - 1);
        }

        return order;

        void Push(int vertex, int degree)
        {
            List<int> stack = stacks[degree] ??= [];
            states[vertex] = (degree, stack.Count);
            stack.Add(vertex);
        }

        void Remove(int vertex)
        {
            (int degree, int place) = states[vertex];
            List<int> stack = stacks[degree]!;
            int top = stack[^1];
            stack[place] = top;
            states[top].Place = place;
            stack.RemoveAt(stack.Count - 1);
            states[vertex].Degree = Gone;
        }
    }

    /// <summary>The order of the file, which follows the lines of a mesh or band.</summary>
    public static int[] Natural(Adjacency graph) => [.. Enumerable.Range(0, graph.VertexCount)];

    /// <summary>
    /// The dense lines of one side, and then the whole other side, which is left with an easy one-sided problem. It is
    /// what a mesh or band with a dense border needs.
    /// </summary>
    public static int[] DenseLinesFirst(EntryGraph entries)
    {
        int[] largestFirst = LargestFirst.Order(entries.Graph);
        int[] rows = Array.FindAll(largestFirst, entries.IsRow);
        int[] columns = Array.FindAll(largestFirst, item => !entries.IsRow(item));
        (int denseRows, int costByColumns) = CountDense(entries.Graph, rows);
        (int denseColumns, int costByRows) = CountDense(entries.Graph, columns);
        return costByColumns <= costByRows
            ? [.. rows[..denseRows], .. columns, .. rows[denseRows..]]
            : [.. columns[..denseColumns], .. rows, .. columns[denseColumns..]];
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

    /// <summary>
    /// How many of one side's lines, which come fullest first, are best colored as dense. The cost estimates the colors
    /// in all: the most dense lines that cross any one line, plus the entries of the fullest line that is not dense.
    /// </summary>
    private static (int Count, int Cost) CountDense(Adjacency graph, int[] lines)
    {
        int[] meeting = new int[graph.VertexCount];
        int mostMeeting = 0;
        (int Count, int Cost) best = (0, int.MaxValue);
        for (int count = 0; count < lines.Length && mostMeeting < best.Cost; count++)
        {
            int cost = mostMeeting + graph.Degree(lines[count]);
            if (cost < best.Cost)
                best = (count, cost);
            foreach (int other in graph[lines[count]])
            {
                meeting[other]++;
                mostMeeting = Math.Max(mostMeeting, meeting[other]);
            }
        }

        return best;
    }
}
