using HyColor.Formats.Text;
using static HyColor.Formats.Tables.HeaderWords;

namespace HyColor.Formats.Tables;

/// <summary>
/// Proposes two columns as the ends of edges: those that the titles name, those that share names, and for want of
/// better the first two.
/// </summary>
internal static class PairFits
{
    /// <summary>The pairs of a table that is said to have some.</summary>
    public static Fit Asked(TableProfile profile)
    {
        Fit fit = profile.Ends is [var ends, ..] ? ByTitles(profile, ends) : ByArrows(profile) ?? ByPosition(profile);
        return fit with { Layout = fit.Layout! with { IsStated = true }, Support = Support.Stated, IsDoubted = false };
    }

    /// <param name="profile">The table.</param>
    /// <param name="doubtsTwoSides">Whether edges between two unlike kinds of things would be pointless.</param>
    public static IEnumerable<Fit> Find(TableProfile profile, bool doubtsTwoSides)
    {
        if (ByArrows(profile) is { } arrows)
            return [arrows];
        if (profile.Ends is [var ends, ..])
        {
            // Of cells and their sites, the cells tell more apart. Coming first, they are taken.
            int distinct = profile.Body.Column(ends.Source).Distinct;
            EndWords? finer = profile.Ends.Find(other => profile.Body.Column(other.Source).Distinct > distinct);
            Fit titled = ByTitles(profile, ends) with { Warning = WarningOfIntervals(profile, ends) };
            return finer is null ? [titled] : [ByTitles(profile, finer), titled];
        }

        Fit leading = ByPosition(profile);
        if (leading.Support == Support.Position && DoubtOfPosition(profile, doubtsTwoSides) is { } doubt)
            leading = leading with { Support = Support.None, Reason = doubt, IsDoubted = true };

        // The numbers of the rows overlap any small ids.
        bool mayBeCounter = leading.Support == Support.Columns && profile.HasHeader && profile.First.IsCounter
            && profile.First.ShareIn(profile.Second) < 1;
        if (leading.Support > Support.Position && !mayBeCounter || LaterPairFit.Find(profile) is not { } later)
            return [leading];
        return [mayBeCounter ? later with { Support = Support.SharedNames, IsDoubted = true } : later, leading];
    }

    /// <summary>A sign may stand between the names, as in <c>a -> b</c>.</summary>
    public static Fit? ByArrows(TableProfile profile)
    {
        Table body = profile.Body;
        return !profile.HasHeader && body.Width > 2 && body.AllRows(row => body[row].Length == 1 || HasArrow(row))
            ? new(TableLayout.OfPairs(profile.Frame, 0, 2) with { IsStated = true }, Support.Ends, "Signs join names.")
            : null;

        bool HasArrow(int row) => body[row].Length > 2
            && body.Text(row, 1) is "--" or "->" or "-" or "<->" or "-->" or "=>" or "vs" or "vs."
            && (body[row].Length == 3 || body.Pool.IsNumber(body[row, 3]));
    }

    public static Fit Between(TableProfile profile, Column one, Column other, Support support)
    {
        Frame frame = profile.Frame;
        Message warning = $"Line {frame.HeaderLine} was read as a header, and columns {one.Index + 1} and "
            + $"{other.Index + 1} as the ends of the edges.";
        string reason = $"{Both(profile, one, other)} could be the ends of edges.";
        return new(TableLayout.OfPairs(frame, one.Index, other.Index), support, reason)
        {
            Warning = frame.HeaderLine == 0 || profile.Body.IsFromRecords ? null : warning.ToString(),
        };
    }

    private static Fit ByTitles(TableProfile profile, EndWords ends)
    {
        Column source = profile.Body.Column(ends.Source), target = profile.Body.Column(ends.Target);
        TableLayout layout = TableLayout.OfPairs(profile.Frame, ends.Source, ends.Target);
        string both = Both(profile, source, target);
        Fit fit = new(layout with { IsStated = profile.Ends.Count == 1 }, Support.Ends, $"{both} name two ends.");
        if (ends.Evidence == EndWords.Kind.SourceAndTarget)
            return fit;
        if (!ends.IsNumbered && source.HoldsTimes && target.HoldsTimes)
        {
            string cause = $"{both} hold times. Intervals are not read: list the pairs that overlap.";
            return fit with { Support = Support.Position, Reason = cause, IsDoubted = true };
        }

        // A student's first and second name only sound like ends.
        return profile.DescribeOneThing(source, target) ? fit with { Support = Support.Columns } : fit;
    }

    /// <summary>Edges too may have the smaller id first, so what could be intervals gets only a warning.</summary>
    private static string? WarningOfIntervals(TableProfile profile, EndWords ends)
    {
        Table body = profile.Body;
        Column start = body.Column(ends.Source), end = body.Column(ends.Target);
        if (ends.Evidence != EndWords.Kind.Direction || !start.IsNumeric || !end.IsNumeric || start.Filled < 2)
            return null;

        // From and To are usual above edges, so they need a second sign: decimals, or a name for each row.
        bool rowsHaveNames = profile.Columns[0] is { IsNumeric: false, IsUnique: true };
        bool mayBeIntervals = Normalize(start.Title) is "start" or "left" || start.HasDecimals || rowsHaveNames;
        string format = body.Separator == CsvRow.Blanks ? "edgelist" : "csv";
        return mayBeIntervals && !body.AnyRow(Descends)
            ? $"{Both(profile, start, end)} were read as the ends of edges, but may hold intervals. "
                + $"For intervals, list the pairs that overlap. For edges, format={format} drops this warning."
            : null;

        bool Descends(int row) => body.Number(body[row, start.Index]) > body.Number(body[row, end.Index]);
    }

    private static Fit ByPosition(TableProfile profile)
    {
        Column one = profile.First, other = profile.Second;
        bool areApart = one.IsApartFrom(other);

        // Under meeting and manager, the second title only sounds as if it named more of the first kind.
        bool areTwoSides = areApart && one.Role == Role.Item && IsPerson(other.Title)
            && profile.IsLong && one.Recurs && other.Recurs;
        bool areAlike = profile.HasHeader && one.Title != other.Title
            && (Stem(one.Title) == Stem(other.Title) && profile.Kin.Count == 0
                || !areApart && AreAlike(one.Title, other.Title)
                || other.Role == Role.Relation && !areTwoSides);
        Support support = areAlike ? Support.Ends : Support.Position;
        if (!areAlike && !areApart && !profile.AreTwoSets(one, other) && !profile.DescribeOneThing(one, other))
            support = SupportOfSharing(profile, one, other);
        Fit fit = Between(profile, one, other, support);
        return fit with { Warning = WarningOfPosition(profile, areApart) ?? fit.Warning };
    }

    /// <summary>
    /// The support of two columns that have names in common. Numbers get the least, since they overlap by chance. Words
    /// count even where few are shared, since the many leaves of a tree stand in just one column.
    /// </summary>
    private static Support SupportOfSharing(TableProfile profile, Column one, Column other)
    {
        if (!one.IsNumeric && other.ShareIn(one) > 0.5)
            return Support.Ends;
        bool areKin = profile.Kin.Contains(one) && profile.Kin.Contains(other) && !one.HasFact(other);
        return areKin ? Support.SharedNames : Support.Columns;
    }

    private static string? WarningOfPosition(TableProfile profile, bool areApart)
    {
        Table body = profile.Body;
        int next = profile.Second.Index + 1;
        int wordy = profile.HasHeader ? -1 : body.FindRow(row => body[row, next] != Table.Blank
            && body[row, next - 1] != Table.Blank && !body.Pool.IsNumber(body[row, next])
            && body.Text(row, next) is [char letter, ..] && char.IsLetter(letter));
        if (wordy >= 0)
        {
            return ((Message)($"Only the first two columns were read, not {body.Pool[body[wordy, next]]} on line "
                + $"{body.Line(wordy)}. If rows list more vertices, use format=groups or format=adjlist. "
                + $"A name with spaces needs quotes.")).ToString();
        }

        bool bothRepeat = body.IsWhole && profile.IsLong && !profile.First.IsUnique && !profile.Second.IsUnique;
        return areApart && bothRepeat && !PairReader.IsBipartite(body)
            ? "No name is in both columns, so as edges the rows need only two colors. If those in the second column "
                + "conflict when they share one in the first, use format=memberships."
            : null;
    }

    /// <summary>Why the first two columns are hardly edges, or null. A bare list of two columns always is.</summary>
    private static string? DoubtOfPosition(TableProfile profile, bool doubtsTwoSides)
    {
        Column one = profile.First, other = profile.Second;
        if (!profile.HasHeader && profile.Columns.Count <= 2 || other.Filled == 0)
            return null;
        string both = Both(profile, one, other);
        bool areIdAndPlace = one.IsWhole && one.IsUnique && other.HasDecimals && profile.Columns.Count > 2;
        if (one.IsApartFrom(other) && (one.HoldsFractions || other.HoldsFractions || areIdAndPlace))
            return $"{both} hold fractions, as coordinates do. Sites are no pairs: they conflict within a range.";
        if (profile.Body.IsFromRecords)
            return "No two keys of the records are plainly the ends of edges.";
        if (!doubtsTwoSides)
            return null;
        if (profile.Columns.Count > 2 && one.HasFact(other) && !other.IsConstant)
            return $"{both} describe one thing, and are no edge.";
        if (IsBareKey(one.Title) && IsBareKey(other.Title) && one.IsTwinOf(other))
            return $"{both} name one thing in two ways, and are no edge.";
        if (!profile.HasHeader)
        {
            bool hasMoreNames = profile.Columns[2..].Exists(column => !column.IsNumeric && column.Distinct > 1
                && profile.Body.Pool[profile.Body[0, column.Index]] is not [(byte)'{', ..]);
            bool areTwoSides = profile.IsLong && one.Recurs && other.Recurs && one.IsApartFrom(other);
            return hasMoreNames && areTwoSides ? $"{both} share no name, and other columns hold names too." : null;
        }

        bool lookUnlike =
            one.HasDigits != other.HasDigits || one.IsNumeric != other.IsNumeric || one.IsFact || other.IsFact;
        return IsKind(one.Title) && IsKind(other.Title) || profile.IsLong && lookUnlike && one.IsApartFrom(other)
            ? $"{both} hold unlike things. As edges they would need only two colors."
            : null;
    }

    private static string Both(TableProfile profile, Column one, Column other) =>
        $"Columns {profile.Frame.NameOf(one.Index)} and {profile.Frame.NameOf(other.Index)}";
}
