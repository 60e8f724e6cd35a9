using static HyColor.Formats.Tables.HeaderWords;

namespace HyColor.Formats.Tables;

/// <summary>Completes a layout with the columns beside its pairs: their weight, and a yes or no for each.</summary>
internal static class SideColumns
{
    /// <summary>A weight or a yes stands within so many columns after the pair.</summary>
    private const int Reach = 20;

    /// <param name="layout">The layout that won.</param>
    /// <param name="options">What the user said. Columns that were named are all that is read of pairs.</param>
    public static TableLayout AddTo(TableLayout layout, LoadOptions options)
    {
        if (layout.Shape == Shape.Memberships)
            return layout with { Switch = FindMarks(layout) };
        if (layout.Shape != Shape.Pairs || options.Columns is [_, ..])
            return layout;
        Table body = layout.Body;
        return layout with
        {
            Weight = options.KeepListedEdges ? FindWeight(layout) : -1,
            Switch =
                After(layout).Take(2).FirstOrDefault(column => IsSwitchTitle(column) && SaysYesOrNo(body, column), -1),
        };

        bool IsSwitchTitle(int column) =>
            Has(" conflict conflicts clash clashes adjacent ", Normalize(body.Title(column)));
    }

    public static bool SaysYesOrNo(Table body, int column) => body.Column(column).Filled == body.RowCount
        && body.Column(column).IsBits() && !MarkColumns.IsAlwaysSet(body, column);

    private static IEnumerable<int> After(TableLayout layout) =>
        Enumerable.Range(layout.Columns.Max() + 1, Reach).Where(column => column < layout.Body.Width);

    /// <summary>The column of marks of a cross table that R or pandas unrolled to a row a cell; or -1.</summary>
    private static int FindMarks(TableLayout layout)
    {
        Table body = layout.Body;
        long pairs = (long)body.Column(layout.Columns[0]).Distinct * body.Column(layout.Columns[1]).Distinct;
        return body.RowCount != pairs ? -1 : After(layout).FirstOrDefault(HasYesAndNo, -1);

        bool HasYesAndNo(int column) => body.AllRows(row => body.Pool.IsMark(body[row, column]))
            && body.CountRows(row => body.Pool.IsSet(body[row, column])) is > 0 and int set && set < body.RowCount;
    }

    /// <summary>The column called weight, or else the next of numbers that is no time or id; or -1.</summary>
    private static int FindWeight(TableLayout layout)
    {
        Table body = layout.Body;
        int titled = Array.FindIndex(body.Header, title => Words(title).Contains("weight"));
        return titled >= 0 ? titled : After(layout).FirstOrDefault(HoldsWeights, -1);

        bool HoldsWeights(int column) =>
            !Words(body.Title(column)).Exists(word => Has(" id key time timestamp date year round day week ", word))
            && 2 * body.CountRows(row => PairReader.Weight(body.Pool[body[row, column]], body.Separator) is not null)
                > body.Column(column).Filled;
    }
}
