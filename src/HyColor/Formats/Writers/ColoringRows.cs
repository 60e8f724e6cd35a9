using HyColor.Storage;

namespace HyColor.Formats.Writers;

/// <summary>A coloring as a table with a row for each item, which the writers share.</summary>
internal static class ColoringRows
{
    /// <summary>
    /// The items in order, without the search that <see cref="ColoringProblem.EndsOf"/> makes. One that is no edge has
    /// the target -1.
    /// </summary>
    public static IEnumerable<(int Item, int Source, int Target)> Of(ColoringProblem problem)
    {
        int item = 0;
        for (int firstEdge = problem.Items.FirstEdgeItem; item < firstEdge; item++)
            yield return (item, item, -1);
        if (!problem.Items.HasEdgeItems)
            yield break;
        foreach ((int source, int target) in Edges(problem))
            yield return (item++, source, target);
    }

    /// <summary>The edges of the input. Where they are items, they come in the order of the items.</summary>
    public static IEnumerable<(int Source, int Target)> Edges(ColoringProblem problem)
    {
        if (problem.Items.ParallelEdges is not null)
            return Enumerable.Range(0, problem.ItemCount).Select(problem.EndsOf);
        return problem.Graph is { } graph ? EdgesOf(graph.Adjacency) : [];

        static IEnumerable<(int, int)> EdgesOf(Adjacency graph)
        {
            for (int u = 0; u < graph.VertexCount; u++)
            {
                for (int i = Adjacency.Below(graph[u], u).Length; i < graph.Degree(u); i++)
                    yield return (u, graph[u][i]);
            }
        }
    }

    public static string[] Titles(ColoringProblem problem, bool hasLabels) =>
        (problem.Items.HasEdgeItems, hasLabels) switch
        {
            (false, false) => ["vertex", "color"],
            (false, true) => ["vertex", "color", "label"],
            (true, false) => ["source", "target", "color"],
            (true, true) => ["source", "target", "color", "source label", "target label"],
        };

    /// <summary>Whether the input shows any vertex by another text than its name.</summary>
    public static bool HasLabels(ColoringProblem problem)
    {
        VertexNames names = problem.Names;
        for (int v = 0; v < problem.VertexCount; v++)
        {
            if (names.Label(v) is [_, ..] label && label != names[v])
                return true;
        }

        return false;
    }
}
