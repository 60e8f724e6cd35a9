using static HyColor.Formats.Tables.HeaderWords;

namespace HyColor.Formats.Tables;

/// <summary>
/// What the columns of a table hold, which of them determine which, and which share names. It states facts and chooses
/// nothing: all shapes argue from these same facts.
/// </summary>
internal sealed class TableProfile
{
    /// <summary>In a shorter table it means little that no name is in two columns.</summary>
    public const int EnoughRows = 6;

    /// <summary>The share of a column's cells that must stand in another for the two to hold one kind.</summary>
    public const double RecurringShare = 0.25;

    /// <summary>Further columns can only go on with a list.</summary>
    public const int MaxColumns = 40;

    /// <summary>So many rows show whether two columns tell the rows apart.</summary>
    private const int SampleRows = 20_000;

    private readonly Dictionary<(Column, Column), bool> keys = [];

    public TableProfile(Frame frame)
    {
        Frame = frame;
        Columns = [.. Enumerable.Range(0, Math.Min(Body.Width, MaxColumns)).Select(Body.Column)];
        Columns.RemoveAll(column => column.Filled == 0);
        (int first, int second) = FindLeading();
        First = Body.Column(first);
        Second = Body.Column(second);
        Ends = EndWords.FindAll(Body.Header);
    }

    public Frame Frame { get; }

    public Table Body => Frame.Body;

    public bool HasHeader => Body.Header.Length > 0;

    public bool IsLong => Body.RowCount >= EnoughRows;

    /// <summary>The first columns that are not empty.</summary>
    public List<Column> Columns { get; }

    /// <summary>The first column past the numbers and the dates of the rows.</summary>
    public Column First { get; }

    public Column Second { get; }

    /// <summary>The columns whose titles make them the ends of edges.</summary>
    public List<EndWords> Ends { get; }

    /// <summary>The first columns of text that share names with each other, or none.</summary>
    public List<Column> Kin => field ??= FindKin();

    /// <summary>The columns of a series such as Exam 1 to Exam 4, with those that go on without a title.</summary>
    public static int[] Series(Table table)
    {
        string[] stems = Array.ConvertAll(table.Header, Stem);
        int[] best = [];
        for (int first = 0; first < Math.Min(stems.Length, MaxColumns); first++)
        {
            string stem = stems[first];
            Role role = RoleOf(stem);
            if (IsGeneric(stem) || role == Role.Attribute || Array.IndexOf(stems, stem) < first)
                continue;

            List<int> columns = [first];
            for (int column = first + 1; column < Math.Max(table.Width, stems.Length); column++)
            {
                // After id_1 and id_2, a bare id is something else.
                bool isBare = columns.Count > 1 && Words(table.Title(column)).Count < Words(table.Title(first)).Count;
                bool spillsOver = table.Title(column) == "" && columns[^1] == column - 1;
                if (spillsOver || column < stems.Length && stems[column] == stem && !isBare)
                    columns.Add(column);
            }

            // An empty column may only set the next apart.
            while (table.Title(columns[^1]) == "" && table.Column(columns[^1]).Filled == 0)
                columns.RemoveAt(columns.Count - 1);
            if (role == Role.Unknown && !EndWords.IsNoun(stem) && table.Column(first).IsNumeric
                && !ListIds(table, columns))
                continue;
            if (columns.Count > 1 && (best.Length == 0 || role == Role.Item && RoleOf(stems[best[0]]) != Role.Item))
                best = [.. columns];
        }

        return best;
    }

    /// <summary>Whether columns of numbers list ids after a label. Scores would repeat within a row.</summary>
    public static bool ListIds(Table table, List<int> columns) => columns.Count > 2
        && Enumerable.Range(0, columns[0]).All(column => table.Column(column).IsUnique)
        && columns.TrueForAll(column => table.Column(column) is { IsWhole: true, IsFact: false })
        && table.Column(columns[1]).ShareIn(table.Column(columns[0])) >= RecurringShare
        && new ListFacts(table.Choose([.. columns])).RowsWithRepeats == 0;

    /// <summary>The column before the lists or marks that says whose they are, or -1.</summary>
    public static int Label(Table table, int[] lists)
    {
        Column[] before = [.. Enumerable.Range(0, Math.Min(lists.FirstOrDefault(), MaxColumns)).Select(table.Column)
            .Where(column => column.Filled > 0 && column.Role != Role.Attribute)];
        return (Array.Find(before, column => !column.IsNumeric && table.Column(lists[0]).ShareIn(column) > 0.5)
            ?? Array.Find(before, column => column.IsUnique && IsKind(column.Title))
            ?? Array.Find(before, column => column.IsUnique && !IsCounter(column.Title))
            ?? Array.Find(before, column => column.IsUnique)
            ?? Array.Find(before, column => IsKind(column.Title))
            ?? before.FirstOrDefault())?.Index ?? -1;
    }

    /// <summary>Whether names on each side go with several on the other, as students and exams do.</summary>
    public static bool AreCrossed(Column one, Column other) => !one.Determines(other) && !other.Determines(one);

    /// <summary>Whether one column has far more names. The two ends of edges mostly have about as many.</summary>
    public static bool AreUneven(Column one, Column other) =>
        2L * Math.Max(one.Distinct, other.Distinct) >= 3L * Math.Min(one.Distinct, other.Distinct);

    /// <summary>Whether a column only describes the things of another, as a family name does a student.</summary>
    public bool IsDescriptive(Column column) =>
        Columns.Exists(key => key.HasFact(column) && !key.IsTwinOf(column) && !key.IsFact);

    /// <summary>Whether all these columns describe the things of one other, as the parts of a name do.</summary>
    public bool DescribeOneThing(params List<Column> parts) =>
        Columns.Exists(key => !parts.Contains(key) && parts.TrueForAll(key.HasFact) && !key.IsFact);

    /// <summary>Whether nearly every row has its own pair of names in these columns.</summary>
    public bool TellRowsApart(Column one, Column other)
    {
        if (keys.TryGetValue((one, other), out bool known) || keys.TryGetValue((other, one), out known))
            return known;
        int rows = Math.Min(Body.RowCount, SampleRows);
        HashSet<long> pairs = [];
        for (int row = 0; row < rows; row++)
            pairs.Add((long)Body[row, one.Index] * int.MaxValue + Body[row, other.Index]);
        keys[(one, other)] = 10 * pairs.Count >= 9 * rows;
        return keys[(one, other)];
    }

    /// <summary>Whether a column has numbers about a pair to its left, as grades are.</summary>
    public bool IsMeasure(Column column)
    {
        List<Column> left = Columns.FindAll(other => other.Index < column.Index && !other.IsFact);
        return column.IsNumeric && !IsKind(column.Title) && left.Count > 1
            && (column.HasDecimals || left.Exists(IsHalfOfKey));

        bool IsHalfOfKey(Column one) => left.Exists(other => AreCrossed(one, other) && TellRowsApart(one, other));
    }

    /// <summary>Whether a row has one name in both columns. A weight may equal an end, but ends differ.</summary>
    public bool HaveLoops(Column one, Column other) =>
        Body.AnyRow(row => Body[row, one.Index] == Body[row, other.Index]);

    /// <summary>Whether two columns share names only by chance, as two sets that are both numbered from 1 do.</summary>
    public bool AreTwoSets(Column one, Column other)
    {
        if (!HasHeader || AreAlike(one.Title, other.Title) || one.Role == Role.Relation || other.Role == Role.Relation)
            return false;
        int kinds = (IsKind(one.Title) ? 1 : 0) + (IsKind(other.Title) ? 1 : 0);
        bool areNumbers = one.IsNumeric && other.IsNumeric;
        if (kinds == 2 && (areNumbers || one.Role != other.Role))
            return true;

        // Among many names that recur, one that is on both sides is a namesake or a placeholder.
        if (!areNumbers && one.Recurs && other.Recurs && one.ShareIn(other) + other.ShareIn(one) < RecurringShare)
            return true;

        bool isUneven = AreUneven(one, other);
        bool hasLoops = HaveLoops(one, other);
        if (!areNumbers || kinds == 0)
            return isUneven && AreCrossed(one, other) && (hasLoops || IsGapless(one) && IsGapless(other));
        return isUneven || hasLoops || one.Role == Role.Taker || other.Role == Role.Taker;

        bool IsGapless(Column column) =>
            column.IsWhole && Body.AllRows(row => Body.Pool.WholeValue(Body[row, column.Index]) <= column.Distinct);
    }

    /// <summary>The likely ends: never a date, but the ids of the rows if a later column names them.</summary>
    private (int First, int Second) FindLeading()
    {
        (int first, int second) = Frame.LeadingColumns(Body);
        if (Columns is [var ids, var next, var later, ..] && first == next.Index)
        {
            bool mayName = !later.IsNumeric || later.Role == Role.Relation && (!ids.IsCounter || Body.IsFromRecords);
            if (mayName && later.ShareIn(ids) > later.ShareIn(next) + 0.5)
                return (ids.Index, later.Index);
        }

        Column[] rest = [.. Columns.SkipWhile(column => column.Index < first || column.Role == Role.Attribute)];
        return rest is [var one, { IsFact: false } other, ..] ? (one.Index, other.Index) : (first, second);
    }

    private List<Column> FindKin()
    {
        List<Column> texts = Columns.FindAll(column => !column.IsNumeric && !column.IsFact);
        List<Column> found = [];
        for (; texts.Count > 1; texts.RemoveAt(0))
        {
            List<Column> kin = [texts[0]];
            for (int i = 0; i < kin.Count; i++)
                kin.AddRange(texts.FindAll(other => !kin.Contains(other) && AreKin(kin[i], other)));

            // The parts of a name must not hide two columns further on.
            if (kin.Count > 1 && (found.Count == 0 || DescribeOneThing(found) && !DescribeOneThing(kin)))
                found = [.. kin.OrderBy(column => column.Index)];
        }

        return found;

        static bool AreKin(Column one, Column other) =>
            Math.Max(one.ShareIn(other), other.ShareIn(one)) >= RecurringShare;
    }
}
