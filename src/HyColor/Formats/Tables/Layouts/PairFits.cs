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
            return finer is null ? [ByTitles(profile, ends)] : [ByTitles(profile, finer), ByTitles(profile, ends)];
        }

        Fit leading = ByPosition(profile);
        if (leading.Support == Support.Position && DoubtOfPosition(profile, doubtsTwoSides) is { } doubt)
            leading = leading with { Support = Support.None, Reason = doubt, IsDoubted = true };

        // The numbers of the rows overlap any small ids.
        bool mayBeCounter = leading.Support == Support.Columns && profile.HasHeader && profile.First.IsCounter
            && profile.First.ShareIn(profile.Second) < 1;
        return (leading.Support <= Support.Position || mayBeCounter) && FurtherOn(profile) is { } further
            ? [mayBeCounter ? further with { Support = Support.SharedNames, IsDoubted = true } : further, leading]
            : [leading];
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

    private static Fit ByPosition(TableProfile profile)
    {
        Column one = profile.First, other = profile.Second;
        bool areApart = one.IsApartFrom(other);
        
        // Under meeting and manager, the second title only sounds as if it named more of the first kind.
        bool areTwoSides = areApart && one.Role == Role.Item && profile.IsLong && one.Recurs && other.Recurs;
        bool areAlike = profile.HasHeader && one.Title != other.Title
            && (Stem(one.Title) == Stem(other.Title) && profile.Kin.Count == 0
                || !areApart && AreAlike(one.Title, other.Title)
                || other.Role == Role.Relation && !areTwoSides);
        Support support = areAlike ? Support.Ends : Support.Position;
        if (!areAlike && !areApart && !profile.AreTwoSets(one, other) && !profile.DescribeOneThing(one, other))
            support = !one.IsNumeric && other.ShareIn(one) > 0.5 ? Support.Ends : Support.Columns;
        Fit fit = Between(profile, one, other, support);
        return fit with { Warning = WarningOfPosition(profile, areApart) ?? fit.Warning };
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

    /// <summary>Where the first columns are unlike, two others that are alike may be the ends.</summary>
    private static Fit? FurtherOn(TableProfile profile)
    {
        List<Column> alike = [.. TableProfile.Series(profile.Body).Select(profile.Body.Column)];
        if (alike.Count != 2 || profile.Kin.Count > 1 && alike[0].IsApartFrom(alike[1]))
            alike = profile.Kin.Count > 1 && !profile.DescribeOneThing(profile.Kin) ? profile.Kin : MostAlike(profile);
        if (alike is not [var left, var right, ..] || left == profile.First && right == profile.Second)
            return null;
        if (!profile.HasHeader && 10 * Math.Min(left.Filled, right.Filled) < 9 * profile.Body.RowCount)
            return null;

        // Ends may follow whatever names the row, each may have an id beside it, and a sign may stand between them.
        bool isSeries = profile.HasHeader && Stem(left.Title) == Stem(right.Title);
        bool hasSign =
            profile.Columns.Exists(column => column.IsConstant && Normalize(profile.Body.Text(0, column.Index)) == "");
        bool followKeys =
            profile.Columns.TrueForAll(column => column.Index >= right.Index || column == left || IsKey(column));
        bool areOneKind = left == profile.First && isSeries && !left.IsApartFrom(right)
            || right.Role == Role.Relation && right.ShareIn(left) > 0.5;

        // Speakers who also vote share names with the voters, but are far fewer, and their talks have ids.
        bool areUneven = TableProfile.AreUneven(left, right) && !isSeries && right.Role != Role.Relation
            && (!followKeys || profile.Columns.Exists(column => column != right && right.IsTwinOf(column)));
        bool isWeak = areUneven || profile.AreTwoSets(left, right) || profile.IsDescriptive(right)
            || !followKeys && (profile.IsDescriptive(left) || right.Index > left.Index + 1 && profile.IsMeasure(right))
            || !isSeries && Math.Max(left.ShareIn(right), right.ShareIn(left)) < TableProfile.RecurringShare;
        Support support = isWeak ? Support.Columns : followKeys ? Support.Ends : Support.SharedNames;
        bool isDoubted = isWeak || !followKeys && !areOneKind;

        // Where namesakes or slips make two ids share a name, the ids are the better ends.
        if (IdOf(left) is { } leftId && IdOf(right) is { } rightId && leftId.Distinct > left.Distinct
            && !leftId.IsApartFrom(rightId) && leftId != rightId)
        {
            return Between(profile, leftId, rightId, support) with { IsDoubted = isDoubted };
        }

        return Between(profile, left, right, support) with { IsDoubted = isDoubted };

        Column? IdOf(Column end) =>
            profile.Columns.Find(column =>
                Math.Abs(column.Index - end.Index) == 1 && column.HasDigits && column.HasFact(end));

        bool IsKey(Column column)
        {
            bool namesRow = profile.HasHeader && column.Index < left.Index && (column.IsUnique || column.IsFact);
            return namesRow && (isSeries || !left.IsNumeric) || column.Recurs && column.IsTwinOf(left)
                || column.IsConstant && (profile.HasHeader || hasSign);
        }
    }

    /// <summary>The two columns that have the most of their names in common, or none.</summary>
    private static List<Column> MostAlike(TableProfile profile)
    {
        // In a bare list of numbers, those after the first two are weights.
        if (!profile.HasHeader && profile.First.IsNumeric && profile.Second.IsNumeric)
            return [];
        List<Column> open = profile.Columns.FindAll(column => column is { IsFact: false, Distinct: > 2 }
            && !(profile.HasHeader && column.IsCounter) && (column.IsNumeric || !profile.IsDescriptive(column)));
        IEnumerable<List<Column>> pairs =
            from left in open
            from right in open
            where left.Index < right.Index && left.IsNumeric == right.IsNumeric && !left.IsApartFrom(right)
            let share = Math.Min(left.ShareIn(right), right.ShareIn(left))
            where !left.IsNumeric
                || !profile.IsMeasure(left) && (share >= TableProfile.RecurringShare || profile.First.IsCounter)
            orderby right.Index > left.Index + 1 && profile.IsMeasure(right), share descending
            select new List<Column> { left, right };
        return pairs.FirstOrDefault([]);
    }

    private static Fit Between(TableProfile profile, Column one, Column other, Support support) => new(
        TableLayout.OfPairs(profile.Frame, one.Index, other.Index), support,
        $"{Both(profile, one, other)} could be the ends of edges.")
    {
        Warning = profile.Frame.HeaderLine == 0 || profile.Body.IsFromRecords ? null : ((Message)(
            $"Line {profile.Frame.HeaderLine} was read as a header, and columns {one.Index + 1} and {other.Index + 1} "
            + $"as the ends of the edges.")).ToString(),
    };

    private static string Both(TableProfile profile, Column one, Column other) =>
        $"Columns {profile.Frame.NameOf(one.Index)} and {profile.Frame.NameOf(other.Index)}";
}
