using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Reduction;

/// <summary>
/// Copies a part of a graph under new numbers, in two passes: one counts each row's length, so that the copy takes no
/// more memory than it needs, and one fills the rows.
/// </summary>
internal static class InducedSubgraph
{
    /// <summary>
    /// The subgraph in which vertex i stands for <c>vertices[i]</c>, or null if the budget ends first.
    /// </summary>
    public static Adjacency? Of(Adjacency graph, int[] vertices, Budget budget)
    {
        budget.AllowAll().Spend(graph.VertexCount / 2);
        int[] newNumber = LargeArray.Filled(graph.VertexCount, -1);
        for (int i = 0; i < vertices.Length; i++)
            newNumber[vertices[i]] = i;

        int[] lengths = new int[vertices.Length];
        long entries = 0;
        for (int i = 0; i < vertices.Length; i++)
        {
            graph.WarmAhead(vertices, i);

            // The sign tells whether a neighbor is in the subgraph, without a branch.
            int length = 0;
            foreach (int u in graph[vertices[i]])
                length += ~newNumber[u] >>> 31;
            lengths[i] = length;
            entries += length;
            if (!budget.Spend(20 + graph.Degree(vertices[i])))
                return null;
        }

        Memory.Require(Adjacency.BytesFor(vertices.Length, entries), "The reduced graph");
        var subgraph = new Adjacency(lengths);
        Array.Clear(lengths);
        var appender = new RowAppender(subgraph, lengths);
        for (int i = 0; i < vertices.Length; i++)
        {
            graph.WarmAhead(vertices, i);

            // Each vertex writes itself into its neighbors' rows, which leaves those ascending without a sort.
            foreach (int u in graph[vertices[i]])
            {
                int j = newNumber[u];
                if (j >= 0)
                    appender.Append(j, i);
            }

            if (!budget.Spend(20 + 4L * graph.Degree(vertices[i])))
                return null;
        }

        appender.Finish();
        return subgraph;
    }
}
