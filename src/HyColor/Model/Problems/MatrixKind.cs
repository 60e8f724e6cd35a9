using HyColor.Storage;

namespace HyColor.Model;

/// <summary>The items are the columns of a matrix and its rows are groups, or the other way round.</summary>
internal sealed class MatrixKind(SparsePattern pattern, bool colorsColumns) : ItemKind
{
    // The items and the groups begin at these places among the vertices of the pattern's bipartite graph.
    private readonly int firstItem = colorsColumns ? pattern.RowCount : 0;
    private readonly int firstGroup = colorsColumns ? 0 : pattern.RowCount;

    public override ProblemKind Kind => colorsColumns ? ProblemKind.Columns : ProblemKind.Rows;

    public override int Count => colorsColumns ? pattern.ColumnCount : pattern.RowCount;

    public override SparsePattern Pattern => pattern;

    public override VertexNames Names => field ??=
        (colorsColumns ? pattern.ColumnNames : pattern.RowNames) ?? VertexNames.Counting(Count, pattern.FirstName);

    public override Wording Wording =>
        colorsColumns ? pattern.Wording : new(pattern.Wording.Group, pattern.Wording.Item);

    public override int GroupCount => pattern.Incidence.VertexCount - Count;

    public override Adjacency Memberships => field ??= ToConflicts().Memberships!;

    public override int GroupSize(int group) => pattern.Incidence.Degree(firstGroup + group);

    public override GroupReader ReadGroups() => (group, items) => CopyRow(firstGroup + group, firstItem, items);

    public override ReadOnlySpan<int> GroupsOf(int item)
    {
        int[] groups = new int[pattern.Incidence.Degree(firstItem + item)];
        CopyRow(firstItem + item, firstGroup, groups);
        return groups;
    }

    private void CopyRow(int vertex, int first, Span<int> numbers)
    {
        ReadOnlySpan<int> row = pattern.Incidence[vertex];
        for (int i = 0; i < row.Length; i++)
            numbers[i] = row[i] - first;
    }
}
