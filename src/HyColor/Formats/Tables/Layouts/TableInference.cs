using HyColor.Formats.Text;
using static HyColor.Formats.Tables.HeaderWords;

namespace HyColor.Formats.Tables;

/// <summary>
/// Gathers the fits of a table. It takes the table apart, makes one profile of it, and asks each shape that the options
/// leave open. Options that name both the format and the columns leave just one layout.
/// </summary>
/// <param name="input">The file, with what the user said of it.</param>
/// <param name="format">The format that was asked for, or null.</param>
/// <param name="wantsMatrix">Whether the table is read as a matrix, and not as a graph.</param>
internal sealed class TableInference(TextInput input, GraphFormat? format, bool wantsMatrix)
{
    private readonly IReadOnlyList<string>? columns = input.Options.Columns is [_, ..] named ? named : null;

    private bool InfersMemberships => wantsMatrix || input.Options.InferMemberships;

    private bool AsksForPairs => format is GraphFormat.Csv or GraphFormat.EdgeList;

    public Ranking<TableLayout> Rank(Table table)
    {
        if (format is null or GraphFormat.Incidence && table.IsWhole)
            MarkColumns.LearnWords(table, isAsked: format is not null);
        if (format == GraphFormat.Incidence)
            return new([Stated(MatrixFits.AskedCrossTable(table, columns, input))]);

        // Nothing outranks marks, so the other shapes are spared a table that may have millions of them.
        Ranking<TableLayout> ofMarks =
            new(columns is null && !table.HasKeyedLists ? MatrixFits.Find(table, format, wantsMatrix) : []);
        if (ofMarks.Winner is not null || ofMarks.Fits is [{ Layout.Shape: Shape.Square }])
            return ofMarks;
        var profile = new TableProfile(TakeApart(table));
        return new([.. ofMarks.Fits, .. columns is null ? OfAllColumns(profile) : OfNamedColumns(profile)]);
    }

    private static Fit Stated(TableLayout layout) => new(layout, Support.Stated, "The options say so.");

    private Frame TakeApart(Table table)
    {
        // Where only the format says that rows are lists, every row is data unless it plainly is a header.
        bool isBareList = columns is null && format is GraphFormat.Groups or GraphFormat.AdjacencyList
            && !table.IsFromRecords && !table.HasKeyedLists;
        var search = new HeaderSearch(table);
        int header = columns is null ? -1 : ColumnChoice.FindHeader(table, columns);
        if (header < 0)
            header = isBareList ? search.ByWords() : search.Find();
        var frame = new Frame(table, header, isAllData: isBareList && header < 0)
        {
            HeaderIsGuess = header >= 0 && (isBareList || search.IsGuess),
        };
        Tidying.SkipRowNumbers(frame);
        Tidying.DropCount(frame);
        Tidying.DropEndMarks(frame);
        Tidying.DropListBrackets(frame);
        if (format != GraphFormat.Groups)
            Tidying.FillDown(frame);
        Tidying.JoinNames(frame, left => ColumnChoice.WantsWholeName(frame, left, columns, format));
        return frame;
    }

    private List<Fit> OfAllColumns(TableProfile profile)
    {
        Table body = profile.Body;
        if (AsksForPairs)
            return [PairFits.Asked(profile)];
        if (format is GraphFormat.Groups or GraphFormat.AdjacencyList)
        {
            Fit stated = StatedLists(profile.Frame, body);
            return [format == GraphFormat.Groups ? stated : ListFits.ByPositions(profile.Frame, stated) ?? stated];
        }

        if (format is null && Misfits.Find(body) is { } misfit)
            return [misfit];

        List<Fit> lists = [.. ListFits.Find(profile)];
        if (format == GraphFormat.Memberships)
        {
            return new Ranking<TableLayout>(lists).Winner is { Layout.Format: GraphFormat.Groups } groups
                ? [groups]
                : new MembershipFits(profile).Asked();
        }

        // In a matrix, the numbers that a row lists are its columns.
        if (!wantsMatrix && ListFits.ByPositions(profile.Frame, lists.FirstOrDefault()) is { } positions)
            return [positions];

        // Memberships cannot outrank this, and a plain list of edges is spared the search for them.
        List<Fit> pairs = [.. PairFits.Find(profile, InfersMemberships)];
        Fit? winner = new Ranking<TableLayout>([.. lists, .. pairs]).Winner;
        if (winner is not null && (winner.Support > Support.Titles || !profile.HasHeader))
            return [winner];
        List<Fit> memberships = new MembershipFits(profile).Find();
        if (InfersMemberships)
            return [.. lists, .. memberships, .. pairs];
        return memberships.Exists(fit => fit.Support > Support.None && !fit.IsDoubted)
            ? [.. lists, .. pairs.Select(WithHintAtMemberships)]
            : [.. lists, .. pairs];
    }

    private static Fit WithHintAtMemberships(Fit pairs) => pairs.Support == Support.Ends ? pairs : pairs with
    {
        Warning = "The header names two unlike things, but each row was read as an edge between them. "
            + "If those that share one of the other kind conflict, use format=memberships.",
    };

    private IEnumerable<Fit> OfNamedColumns(TableProfile profile)
    {
        Frame frame = profile.Frame;
        int[] chosen = ColumnChoice.Resolve(frame.Body, columns!, input);
        if (format == GraphFormat.Groups || format is null && chosen.Length == 1)
            return [StatedLists(frame, frame.Body.Choose(chosen))];
        if (chosen.Length < 2 || AsksForPairs && chosen.Length > 3)
        {
            throw input.FaultAt(null, AsksForPairs
                ? "The chosen columns must be the two ends of the edges, and then perhaps their weight."
                : "At least two columns must be chosen here.");
        }

        TableLayout pairs = new(Shape.Pairs, frame, chosen[..2]) { Weight = chosen is [_, _, var third] ? third : -1 };
        if (AsksForPairs)
            return [Stated(pairs with { IsStated = true })];
        Table rows = frame.Body.Choose(chosen);
        if (format == GraphFormat.AdjacencyList)
            return [StatedLists(frame, rows)];
        rows = frame.Body.Header.Length == 0 ? ListCells.SplitHeads(rows) ?? rows : rows;
        Table? lists = chosen.Length == 2 && rows.Width <= 2 ? ListCells.Split(rows, key: 0) : rows;
        if (format == GraphFormat.Memberships)
        {
            return [Stated(lists is null
                ? new(Shape.Memberships, frame, chosen)
                : TableLayout.OfLists(Shape.LabelledGroups, frame, lists))];
        }

        bool endsInWeight = chosen.Length == 3 && rows.Column(2).IsNumeric && !TableProfile.Series(rows).Contains(2);
        if (lists is null || endsInWeight)
            return PairsOrMemberships(profile, pairs);
        return chosen.Length > 2 && Stem(rows.Title(0)) is [_, ..] stem && stem == Stem(rows.Title(1))
            ? [Stated(TableLayout.OfLists(Shape.Groups, frame, lists))]
            : ListFits.UnderTitles(frame, lists);
    }

    /// <summary>Two columns without a format are the ends of edges, unless they hold unlike things.</summary>
    private IEnumerable<Fit> PairsOrMemberships(TableProfile profile, TableLayout pairs)
    {
        Column group = profile.Body.Column(pairs.Columns[0]), item = profile.Body.Column(pairs.Columns[1]);
        Fit asPairs = new(pairs, Support.Position, "Two columns were chosen.");
        bool areApart = group.IsApartFrom(item), areKinds = IsKind(group.Title) && IsKind(item.Title);
        bool areUnlike = !AreAlike(group.Title, item.Title) && EndWords.FindAll([group.Title, item.Title]).Count == 0
            && group.Role != Role.Attribute && item.Role is not (Role.Relation or Role.Attribute);
        if (!areUnlike || !(areApart ? areKinds || !group.IsUnique : profile.AreTwoSets(group, item)))
            return [asPairs];
        if (!InfersMemberships)
            return [WithHintAtMemberships(asPairs)];
        TableLayout memberships = new(Shape.Memberships, profile.Frame, pairs.Columns);
        return [new(memberships, Support.Columns, MembershipFits.SharedIds) { IsDoubted = !areApart }, asPairs];
    }

    private Fit StatedLists(Frame frame, Table rows)
    {
        if (format == GraphFormat.AdjacencyList)
        {
            rows = ListCells.SplitHeads(rows) ?? rows;
            return Stated(TableLayout.OfLists(Shape.Neighbors, frame, ListCells.Split(rows, key: 0) ?? rows));
        }

        if (rows.ListsPositions)
            rows = rows.From(1);
        else if (rows.Width == 1)
            rows = ListCells.Split(rows, key: -1, isExpected: columns is not null) ?? rows;
        var layout = TableLayout.OfLists(Shape.Groups, frame, rows);
        if (columns is not null)
            return Stated(layout);
        bool mayHaveLabels = rows is { RowCount: > 4, Width: > 2 } && rows.Column(0).IsUnique
            && new ListFacts(rows).HeadsAreLabels;
        return Stated(rows.Header.Length == 0 ? layout with { Lists = rows } : layout) with
        {
            Warning =
                mayHaveLabels ? "No name in the first column recurs. If they label the rows, add columns=2-" : null,
        };
    }
}
