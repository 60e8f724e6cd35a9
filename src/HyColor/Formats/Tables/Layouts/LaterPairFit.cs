using static HyColor.Formats.Tables.HeaderWords;
using static HyColor.Formats.Tables.TableProfile;

namespace HyColor.Formats.Tables;

/// <summary>
/// Proposes two alike columns as the ends of edges where the first two are unlike. They are taken if all before them
/// only names the row, and otherwise offered.
/// </summary>
internal sealed class LaterPairFit(TableProfile profile, Column left, Column right)
{
    private bool IsSeries => profile.HasHeader && Stem(left.Title) == Stem(right.Title);

    private bool TitlesPairThem => left == profile.First && IsSeries && !left.IsApartFrom(right)
        || right.Role == Role.Relation && right.ShareIn(left) > 0.5;

    public static Fit? Find(TableProfile profile)
    {
        if (FindAlike(profile) is not [var left, var right, ..] || left == profile.First && right == profile.Second)
            return null;

        // Columns with many blanks in a bare list come from lining names up with tabs.
        bool haveBlanks = 10L * Math.Min(left.Filled, right.Filled) < 9L * profile.Body.RowCount;
        return haveBlanks && !profile.HasHeader ? null : new LaterPairFit(profile, left, right).ToFit();
    }

    private static List<Column> FindAlike(TableProfile profile)
    {
        List<Column> series = [.. Series(profile.Body).Select(profile.Body.Column)];
        if (series is [var one, var other] && (profile.Kin.Count == 0 || !one.IsApartFrom(other)))
            return series;
        if (profile.Kin.Count > 1 && !profile.DescribeOneThing(profile.Kin))
            return profile.Kin;

        // After two columns of numbers come weights, if the list is bare or the two are a star or a matching.
        bool isStarOrMatching = profile.Second.IsUnique && !profile.First.IsCounter
            && (profile.First.IsUnique || profile.First.IsConstant);
        bool areNumbers = profile.First.IsNumeric && profile.Second.IsNumeric;
        return areNumbers && (!profile.HasHeader || isStarOrMatching) ? [] : MostAlike(profile);
    }

    /// <summary>The two columns that have the most of their names in common, or none.</summary>
    private static List<Column> MostAlike(TableProfile profile)
    {
        List<Column> open = profile.Columns.FindAll(column => column is { IsFact: false, Distinct: > 2 }
            && !(profile.HasHeader && column.IsCounter) && (column.IsNumeric || !profile.IsDescriptive(column)));
        IEnumerable<List<Column>> pairs =
            from left in open
            from right in open
            where left.Index < right.Index && left.IsNumeric == right.IsNumeric && !left.IsApartFrom(right)
            let share = Math.Min(left.ShareIn(right), right.ShareIn(left))
            where !left.IsNumeric || !profile.IsMeasure(left) && (share >= RecurringShare || profile.First.IsCounter)
            where !(profile.IsMeasure(right) && profile.HaveLoops(left, right))
            orderby right.Index > left.Index + 1 && profile.IsMeasure(right), share descending
            select new List<Column> { left, right };
        return pairs.FirstOrDefault([]);
    }

    private Fit ToFit()
    {
        bool followKeys = profile.Columns.TrueForAll(column => column.Index >= right.Index || MayPrecede(column));
        bool isWeak = MayShareByChance(followKeys);
        Support strong = followKeys ? Support.Ends : Support.SharedNames;

        // Where namesakes or slips make two ids share a name, the ids are the better ends.
        Column one = IdOf(left), other = IdOf(right);
        bool prefersIds = one.Distinct > left.Distinct && other != right && one != other && !one.IsApartFrom(other);
        Fit fit = PairFits.Between(
            profile, prefersIds ? one : left, prefersIds ? other : right, isWeak ? Support.Columns : strong);
        return fit with { IsDoubted = isWeak || !followKeys && !TitlesPairThem };
    }

    /// <summary>Whether a column names the row, is the first end or its id, or is a keyword or a sign.</summary>
    private bool MayPrecede(Column column)
    {
        if (column == left || column.Recurs && column.IsTwinOf(left))
            return true;
        if (column.IsConstant && profile.Columns.Exists(IsSign))
            return true;
        bool namesRow = column.IsConstant || column.Index < left.Index && (column.IsUnique || column.IsFact);
        return profile.HasHeader && namesRow && (IsSeries || !left.IsNumeric);

        bool IsSign(Column other) => other.IsConstant && Normalize(profile.Body.Text(0, other.Index)) == "";
    }

    private bool MayShareByChance(bool followKeys)
    {
        if (profile.AreTwoSets(left, right) || profile.IsDescriptive(right))
            return true;
        if (!followKeys && (profile.IsDescriptive(left) || right.Index > left.Index + 1 && profile.IsMeasure(right)))
            return true;
        if (IsSeries)
            return false;

        // Speakers who also vote share names with the voters, but are far fewer, and their talks have ids.
        bool hasTwin = right.Recurs && profile.Columns.Exists(column => column != right && right.IsTwinOf(column));
        bool isSubset = AreUneven(left, right) && right.Role != Role.Relation && (hasTwin || !followKeys);
        return isSubset || Math.Max(left.ShareIn(right), right.ShareIn(left)) < RecurringShare;
    }

    /// <summary>The code beside a column of names, or else that column.</summary>
    private Column IdOf(Column names) =>
        profile.Columns.Find(id => Math.Abs(id.Index - names.Index) == 1 && id.HasDigits && id.HasFact(names)) ?? names;
}
