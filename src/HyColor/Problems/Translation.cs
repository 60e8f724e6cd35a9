using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Problems;

/// <summary>States each kind of problem as conflicts between its items.</summary>
internal static class Translation
{
    public static Conflicts ToConflicts(ColoringProblem problem) => problem.Kind switch
    {
        ProblemKind.Vertex => Conflicts.Of(problem.Input),
        ProblemKind.Distance2 => new Conflicts(problem.Input, problem.Input, problem.Input),
        _ => Conflicts.OfGroups(
            problem.ItemCount, Groups(problem), problem.Kind == ProblemKind.Total ? problem.Input : null),
    };

    /// <summary>What meets at the busiest vertex, or in the fullest row or column.</summary>
    public static int[] LargestGroup(ColoringProblem problem)
    {
        (int from, int to) = GroupRange(problem);
        if (problem.Kind == ProblemKind.Vertex || from == to)
            return problem.ItemCount == 0 ? [] : [0];
        int fullest = from;
        for (int place = from; place < to; place++)
        {
            if (problem.Input.Degree(place) > problem.Input.Degree(fullest))
                fullest = place;
        }

        int[] group = new int[GroupSize(problem, fullest)];
        FillGroup(problem, fullest, group);
        return group.Length == 0 && problem.ItemCount > 0 ? [0] : group;
    }

    /// <summary>The rows of the input that each make a group.</summary>
    private static (int From, int To) GroupRange(ColoringProblem problem) => problem.Kind switch
    {
        ProblemKind.Columns => (0, problem.Pattern!.RowCount),
        ProblemKind.Rows => (problem.Pattern!.RowCount, problem.Input.VertexCount),
        _ => (0, problem.Input.VertexCount),
    };

    private static int GroupSize(ColoringProblem problem, int place) =>
        problem.Input.Degree(place) + (problem.Kind is ProblemKind.Total or ProblemKind.Distance2 ? 1 : 0);

    private static void FillGroup(ColoringProblem problem, int place, Span<int> group)
    {
        ReadOnlySpan<int> row = problem.Input[place];
        int firstColumn = problem.Kind == ProblemKind.Columns ? problem.Pattern!.RowCount : 0;
        for (int i = 0; i < row.Length; i++)
        {
            group[i] = problem.EdgeNumbers is { } edges
                ? problem.FirstEdgeItem + edges.Find(place, row[i])
                : row[i] - firstColumn;
        }

        if (group.Length > row.Length)
            group[^1] = place;
    }

    private static Adjacency Groups(ColoringProblem problem)
    {
        (int first, int end) = GroupRange(problem);
        int[] sizes = new int[end - first];
        for (int group = 0; group < sizes.Length; group++)
            sizes[group] = GroupSize(problem, first + group);
        var members = new Adjacency(sizes);
        Slices.ForRanges(sizes.Length, members.EntryCount, (from, to) =>
        {
            for (int group = from; group < to; group++)
                FillGroup(problem, first + group, members.Row(group));
        });
        return members;
    }
}
