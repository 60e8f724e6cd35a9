using static HyColor.Formats.Tables.TableProfile;

namespace HyColor.Formats.Tables;

/// <summary>
/// Proposes lists where no titles help. The cells past the second are names if they behave as the second does, and
/// otherwise facts about a pair.
/// </summary>
internal sealed class BareListFits(Frame frame, Table rows)
{
    /// <summary>In fewer rows, small weights look like vertices by chance.</summary>
    private const int LongList = 8;

    /// <summary>So many columns, such as a kind and two channels, may stand before the vertex.</summary>
    private const int MostLeading = 4;

    private readonly ListFacts facts = new(rows);

    private Fit Neighbors => ListFits.Of(Shape.Neighbors, frame, rows) with
    {
        Warning = facts.IsSymmetric ? null : "Each row was read as a vertex and its neighbors. If all in a row "
            + "conflict, use format=groups. If only the first two are vertices, use format=edgelist.",
    };

    public static IEnumerable<Fit> Find(TableProfile profile)
    {
        Table rows = profile.Body.From(profile.Body.NextFilledColumn(0));

        // A weight of 0 may follow a vertex 0, which is no padding.
        rows = rows.Width > 3 ? Tidying.Unpadded(rows, 1) : rows;
        var lists = new BareListFits(profile.Frame, Tidying.WithoutCounts(rows));

        // Rows with an id beside its name are records.
        bool areRecords = !lists.facts.IsRagged && profile.Columns.Zip(profile.Columns.Skip(1)).Any(IsIdAndName);
        if (areRecords || lists.facts.Widths.All(width => width < 3))
            return [];

        // A word that every row has in one place is more likely a keyword beside a pair than a name.
        List<Column> varied = profile.Columns.FindAll(column => !column.IsConstant || column.IsNumeric);
        bool hasKeywords = !lists.facts.IsRagged && varied.Count == 2;
        return lists.Find().Select(fit =>
            hasKeywords ? fit with { Support = Support.Position, IsDoubted = true } : fit);
    }

    /// <summary>The fit of rows that surely are lists, after their first cell.</summary>
    public static Fit OfKeyedLists(Frame frame, Table rows, bool allowsLabels)
    {
        var lists = new BareListFits(frame, Tidying.Unpadded(rows, 1));
        return lists.facts.HeadsAreApart && allowsLabels
            ? ListFits.Of(Shape.LabelledGroups, frame, rows)
            : lists.Neighbors;
    }

    private static bool IsIdAndName((Column One, Column Other) pair) =>
        pair.One.Recurs && !pair.One.IsConstant && pair.One.IsTwinOf(pair.Other) && pair.One.IsApartFrom(pair.Other);

    private IEnumerable<Fit> Find()
    {
        if (facts.IsSymmetric || facts.ListsEachEdgeOnce)
            return [Neighbors];
        if (AfterLeadingColumns() is { } later)
            return [later];
        if (!rows.AllRows(row => rows.AllCells(row, 2, cell => IsWeight(cell) || rows.Pool[cell][0] == '{')))
            return OfWords();
        return rows.AllRows(row => rows.AllCells(row, 1, rows.Pool.IsWhole)) ? OfNumbers() : [];
    }

    private Fit? AfterLeadingColumns()
    {
        if (!facts.IsRagged || !facts.HeadsAreApart || !rows.Column(0).Recurs)
            return null;
        for (int first = 1; first <= Math.Min(MostLeading, facts.Widths.Min() - 1); first++)
        {
            if (new ListFacts(rows.From(first)).IsMostlyMutual)
            {
                string cause = $"From column {frame.NameOf(rows.Origin(first))} on, the rows name each other.";
                return ListFits.Of(Shape.Neighbors, frame, rows.From(first)) with { Reason = cause, IsDoubted = true };
            }
        }

        return null;
    }

    private IEnumerable<Fit> OfWords()
    {
        double recurrence = facts.Recurrence(cell => !IsWeight(cell), out int shared);
        Column third = rows.Column(2);
        bool areRemarks = shared == 0 && 2 * third.Distinct <= third.Filled && third.IsApartFrom(rows.Column(0));
        if (facts.IsLooselyNeighbors && !areRemarks)
            return [Neighbors];
        if (3 * facts.RowsWithRepeats > rows.RowCount && !facts.IsRagged)
            return [];
        if (recurrence >= RecurringShare)
            return OfNames();
        bool mayBeNames = shared > (facts.IsRagged ? 0 : 1) || facts.Widths.Count > 2 && facts.HeadsAreLabels
            || facts.IsRagged && third.ShareIn(rows.Column(0)) >= RecurringShare;
        return mayBeNames ? ListFits.Unclear(frame, rows, facts) : [];
    }

    private IEnumerable<Fit> OfNumbers()
    {
        bool areNames = 20 * facts.RowsWithRepeats <= rows.RowCount
            && facts.Recurrence(_ => true, out _) >= 2 * RecurringShare
            && 2 * rows.Column(2).Distinct >= Math.Min(rows.Column(1).Distinct, rows.Column(2).Filled);
        int widest = facts.Widths.Max();
        bool isLong = rows.RowCount >= LongList, hasManyWidths = facts.Widths.Count > 2;
        if (facts.IsLooselyNeighbors && (hasManyWidths || widest > 4 || areNames && isLong))
            return [Neighbors];

        // An edge may lack its weight or its time, but its row varies no further.
        bool variesWidely = facts.Widths.Count(width => width > 1) > 2 && (widest > 4 || facts.Widths.Contains(1));
        if (variesWidely || hasManyWidths && facts.RowsWithRepeats == 0)
            return areNames && (widest > 4 || facts.HeadsAreLabels) ? OfNames() : ListFits.Unclear(frame, rows, facts);
        if (areNames && facts.HeadsAreLabels && (isLong || !rows.Column(0).IsNumeric))
            return OfNames();
        if (!areNames || !isLong && !facts.IsRagged)
            return [];
        const string Warning = "The numbers after the second column look like vertices, but were taken for weights. "
            + "If they are vertices, use format=groups or format=adjlist.";
        Fit pairs = new(TableLayout.OfPairs(frame, rows.Origin(0), rows.Origin(1)), Support.Lists, Warning);
        return widest > 3 ? ListFits.Unclear(frame, rows, facts) : [pairs with { Warning = Warning }];
    }

    /// <summary>All cells are names, and the rows are not plainly neighbors.</summary>
    private IEnumerable<Fit> OfNames()
    {
        if (facts.HeadsAreLabels)
            return [ListFits.Of(Shape.LabelledGroups, frame, rows)];
        return facts.HeadsAreApart || facts.MayBeNeighbors
            ? ListFits.Unclear(frame, rows, facts)
            : [ListFits.Of(Shape.Groups, frame, rows)];
    }

    /// <summary>A number with leading zeros is a name.</summary>
    private bool IsWeight(int cell) =>
        rows.Pool.IsNumber(cell) && (rows.Pool.IsWhole(cell) || rows.Pool.WholeValue(cell) < 0);
}
