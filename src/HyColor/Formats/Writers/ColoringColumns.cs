using HyColor.Storage;

namespace HyColor.Formats.Writers;

/// <summary>The columns of a coloring as a table, which CSV and workbooks share.</summary>
internal static class ColoringColumns
{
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
