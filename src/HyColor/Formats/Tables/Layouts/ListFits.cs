using static HyColor.Formats.Tables.HeaderWords;
using static HyColor.Formats.Tables.TableProfile;

namespace HyColor.Formats.Tables;

/// <summary>
/// Proposes rows that list more than two names: in one cell, under a series of titles, or in columns that share names.
/// How the listed names relate to the heads of the rows tells neighbors from groups.
/// </summary>
internal static class ListFits
{
    private const string Several = "The rows list names, and several readings fit them.";

    public static IEnumerable<Fit> Find(TableProfile profile)
    {
        Table body = profile.Body;
        if (body.HasKeyedLists)
            return OfDictionary(profile.Frame);
        if (body.RowCount == 0 || PairFits.ByArrows(profile) is not null)
            return [];
        if (InCells(profile) is { } inCells)
            return inCells;
        if (body.Width <= body.NextFilledColumn(0) + 2)
            return [];
        if (!profile.HasHeader)
            return BareListFits.Find(profile);

        // Source and Target stay pairs whatever follows them, unless the rows name each other back.
        int[] series = Series(body);
        if (profile.Ends is [var ends, ..] && !(series.Contains(ends.Source) && series.Contains(ends.Target)))
        {
            bool spillsOver = body.Width > body.Header.Length && ends is { Source: 0, Target: 1 };
            return spillsOver && new ListFacts(body).IsSymmetric ? [Of(Shape.Neighbors, profile.Frame, body)] : [];
        }

        return series.Length > 0 ? OfSeries(profile, series) : OfSharedNames(profile);
    }

    public static Fit Of(Shape shape, Frame frame, Table rows) =>
        new(TableLayout.OfLists(shape, frame, rows), Support.Lists, Several);

    /// <summary>The fit of lists whose numbers count the rows, or null.</summary>
    /// <param name="frame">The table.</param>
    /// <param name="lists">The fit that has found where its lists stand, if one has.</param>
    public static Fit? ByPositions(Frame frame, Fit? lists)
    {
        Table rows = lists?.Layout!.Lists ?? frame.Body;
        return rows.IsFromRecords || rows.HasKeyedLists || RowPositions.OfLines(rows) is not { } named
            ? null
            : new(new(Shape.Neighbors, frame, rows.FileColumns()) { Lists = named }, Support.Lists, Several);
    }

    /// <summary>The readings of rows whose data does not decide, likeliest first.</summary>
    public static IEnumerable<Fit> Unclear(Frame frame, Table rows, ListFacts facts)
    {
        Shape[] shapes = facts.HeadsAreApart ? [Shape.LabelledGroups, Shape.Groups]
            : facts.MayBeNeighbors ? [Shape.Neighbors, Shape.Groups]
            : [Shape.Groups, Shape.Neighbors];
        return shapes.Select(shape => Of(shape, frame, rows) with { IsDoubted = true });
    }

    /// <summary>The fits of rows whose first column is a label or a vertex, and whose others list names.</summary>
    public static IEnumerable<Fit> UnderTitles(Frame frame, Table rows)
    {
        Fit groups = Of(Shape.LabelledGroups, frame, rows), neighbors = Of(Shape.Neighbors, frame, rows);
        Role head = RoleOf(rows.Title(0)), listed = RoleOf(rows.Title(1));
        if (IsShared(rows.Title(0)) && listed == Role.Item || groups.Layout!.IsTurned)
            return [groups];

        var facts = new ListFacts(groups.Layout.Lists!);
        bool areAlike = Subject(rows.Title(0)) == Subject(rows.Title(1)) && !facts.HeadsAreApart;
        bool areLooseNames = !rows.Column(0).IsNumeric && facts.IsLooselyNeighbors;
        if (listed == Role.Relation || facts.IsSymmetric || facts.ListsEachEdgeOnce || areAlike || areLooseNames)
            return [neighbors];
        if (facts.HeadsAreLabels || head == Role.Taker || listed == Role.Item && IsCounter(rows.Title(0)))
            return [groups];
        Fit apart = Of(Shape.Groups, frame, rows.From(1));
        Fit[] open = facts.HeadsAreListed ? [neighbors, groups, apart] : [groups, apart, neighbors];
        return open.Select(fit => fit with { IsDoubted = true });
    }

    /// <summary>A key or two that no list names may as well be hubs as labels.</summary>
    private static IEnumerable<Fit> OfDictionary(Frame frame)
    {
        Fit neighbors = Of(Shape.Neighbors, frame, frame.Body), groups = Of(Shape.LabelledGroups, frame, frame.Body);
        if (!new ListFacts(frame.Body).HeadsAreApart)
            return [neighbors with { Layout = neighbors.Layout! with { Lists = frame.Body } }];
        return frame.Body.RowCount > 2 ? [groups] : [neighbors, groups];
    }

    /// <summary>The fits of lists that stand in one cell or after a mark, or null if there are none.</summary>
    private static IEnumerable<Fit>? InCells(TableProfile profile)
    {
        Table body = profile.Body;
        int first = body.NextFilledColumn(0), key = first;

        // A form puts the time of each answer before the name.
        while (key + 1 < body.Header.Length && RoleOf(body.Title(key)) == Role.Attribute)
            key++;
        if (key > first && IsPlural(body.Title(key)) && ListCells.Split(body.Choose([key]), key: -1) is { } nameless)
            return [Of(Shape.Groups, profile.Frame, nameless)];

        Table? marked = first == 0 ? ListCells.SplitHeads(body) : null;
        Table? rows = ListCells.Split(marked ?? body, key) ?? marked;
        bool listComesFirst = IsPlural(body.Title(key)) || RoleOf(body.Title(key)) == Role.Relation;
        if (rows is null && body.Width <= body.Header.Length && listComesFirst)
            rows = ListCells.Split(body.Choose([key + 1, key]), key: 0);
        if (rows is null)
            return null;
        return body.Header.Length > 1
            ? UnderTitles(profile.Frame, rows)
            : [BareListFits.OfKeyedLists(profile.Frame, rows, marked is null || !rows.Column(0).IsNumeric)];
    }

    private static IEnumerable<Fit> OfSeries(TableProfile profile, int[] lists)
    {
        Table body = profile.Body;
        Column owner = body.Column(Label(body, lists)), first = body.Column(lists[0]);
        int titled = lists.Count(column => body.Title(column) != "");

        // Cells past a full header may come from a stray separator, or be weights.
        bool spillsOver = titled < 3 && titled < lists.Length;
        if (spillsOver && (titled == 1 && !owner.IsUnique || body.Column(lists[titled]).IsNumeric && !first.IsNumeric))
            return [];

        // Exam 1 and Exam 2 alone are an edge.
        bool ownsThem =
            IsShared(owner.Title) || first.Role == Role.Relation || !owner.IsNumeric && !owner.IsApartFrom(first);
        if (titled == 2 && lists.Length == 2 && !(owner.Filled > 0 && owner.IsUnique && ownsThem))
            return [];

        // A column such as Reserve goes on with the list if it holds the same names.
        List<Column> further = profile.Columns.FindAll(column => column.Index > owner.Index
            && !lists.Contains(column.Index) && !column.IsFact && !column.IsNumeric
            && 2 * body.CountRows(row => IsListed(body[row, column.Index])) > column.Filled);
        string? warning = further.Count == 0 ? null : $"Column {profile.Frame.NameOf(further[0].Index)} holds the same "
            + "names as the list, and was read as a part of it.";
        return InColumns(profile, owner, [.. lists, .. further.Select(column => column.Index)])
            .Select(fit => fit with { Warning = warning });

        bool IsListed(int cell) => Array.Exists(lists, column => body.Column(column).Has(cell));
    }

    private static IEnumerable<Fit> OfSharedNames(TableProfile profile)
    {
        Table body = profile.Body;
        int[] lists =
            [.. profile.Kin.Select(column => column.Index), .. Enumerable.Range(0, body.Width).Skip(MaxColumns)];
        int first = body.NextFilledColumn(0);

        // Titles such as V3 say nothing, so the data must.
        bool isUntitled = !profile.Columns[0].IsFact && Enumerable.Range(0, body.Width).Skip(first + 2)
            .All(column => IsGeneric(Stem(body.Title(column))) && body.Title(column) is not ("w" or "t"));
        bool listsIds = body.Column(first).IsApartFrom(body.Column(first + 1))
            && ListIds(body, [.. Enumerable.Range(0, body.Width).Skip(first + 1)]);
        if (listsIds && !isUntitled && body.Column(first).IsApartFrom(body.Column(first + 2)))
            return UnderTitles(profile.Frame, body.From(first)).Select(fit => fit with { IsDoubted = true });
        if (isUntitled || lists.Length > 2 && lists[0] == first && body.Column(first).IsUnique)
            return BareListFits.Find(profile);
        if (profile.Kin.Count < 2 || profile.DescribeOneThing(profile.Kin))
            return [];

        Column owner = body.Column(Label(body, lists)), next = body.Column(lists[^1] + 1);
        bool hasLabels = owner.Filled > 0 && owner.IsUnique;
        Fit groups = Of(Shape.Groups, profile.Frame, body.Choose(lists));
        if (hasLabels && !next.IsNumeric && 2 * next.Filled < body.RowCount && !next.IsFact)
        {
            Fit longer = Of(Shape.Groups, profile.Frame, body.Choose([.. lists, next.Index]));
            string cause = $"Column {profile.Frame.NameOf(next.Index)} may go on with the list.";
            return [longer with { Reason = cause }, groups];
        }

        if (hasLabels && (lists.Length > 2 || IsShared(owner.Title)))
            return InColumns(profile, owner, lists);

        // A third name that repeats one of the first two, as a winner does, adds nothing.
        return lists.Length == 2 || 3 * new ListFacts(body.Choose(lists)).RowsWithRepeats > body.RowCount
            ? []
            : [groups with { Reason = "Several columns hold the same kind of name.", IsDoubted = true }];
    }

    /// <summary>A round or a date that many rows share is no label: each row is then a group of its own.</summary>
    private static IEnumerable<Fit> InColumns(TableProfile profile, Column label, int[] lists) =>
        label.Index < 0 || !label.IsUnique && !IsKind(label.Title) && label.IsApartFrom(profile.Body.Column(lists[0]))
            ? [Of(Shape.Groups, profile.Frame, profile.Body.Choose(lists))]
            : UnderTitles(profile.Frame, profile.Body.Choose([label.Index, .. lists]));
}
