using HyColor.Formats.Text;

namespace HyColor.Formats.Writers;

/// <summary>
/// The rows of a workbook's sheet by group: each student's exams in the order of their slots, with clashes marked. An
/// enrolment has a row of its own, so that a filter gives one student's timetable, or all the clashes.
/// </summary>
internal static class GroupSheet
{
    /// <summary>A sheet has 2²⁰ rows, and the first holds the titles.</summary>
    public const int MostRows = (1 << 20) - 1;

    /// <summary>Whether the items conflict because they share a group.</summary>
    public static bool Suits(ColoringProblem problem) => problem is { Kind: ProblemKind.Vertex, Graph.GroupCount: > 0 };

    /// <summary>Such as "By student". A sheet's name is short, and cannot hold every character.</summary>
    public static string NameFor(ColoringProblem problem) =>
        problem.GroupNoun(1) is { Length: <= 20 } noun && noun.All(char.IsLetter) ? $"By {noun}" : "By group";

    public static IEnumerable<Row> Rows(Graph graph, IReadOnlyList<int> colors)
    {
        for (int group = 0; group < graph.GroupCount; group++)
        {
            string name = graph.GroupNames?.Invoke(group) is [_, ..] label ? label : $"{group + 1}";

            // As an unsigned number, the -1 of an item without a color comes last.
            IEnumerable<IGrouping<int, int>> byColor = graph.MembersOf(group).ToArray().GroupBy(item => colors[item]);
            foreach (IGrouping<int, int> alike in byColor.OrderBy(alike => (uint)alike.Key))
            {
                int[] items = [.. alike];
                foreach (int item in items)
                    yield return new Row(name, item, alike.Key < 0 ? null : ClashOf(graph, item, items));
            }
        }
    }

    private static string? ClashOf(Graph graph, int item, int[] alike)
    {
        if (alike.Length == 1)
            return null;
        string other = graph.NameOf(alike[0] == item ? alike[1] : alike[0]);
        return alike.Length == 2 ? other : $"{other} and {Message.Count(alike.Length - 2, "other")}";
    }

    /// <param name="Group">The group's name, or else its number from 1.</param>
    /// <param name="Item">One of its items.</param>
    /// <param name="Clash">The others of the group that have the same color, or null if there are none.</param>
    internal sealed record Row(string Group, int Item, string? Clash);
}
