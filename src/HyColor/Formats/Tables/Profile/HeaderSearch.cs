using HyColor.Formats.Text;
using static HyColor.Formats.Tables.HeaderWords;

namespace HyColor.Formats.Tables;

/// <summary>
/// Finds the row that names a table's columns. A row counts as a header only on evidence, since an edge taken for a
/// header is lost. Each method gives the row, or -1.
/// </summary>
internal sealed class HeaderSearch(Table table)
{
    /// <summary>A title, a date, a few notes and an upper level of the header.</summary>
    public const int MaxTitleRows = 12;

    /// <summary>Only so many rows can speak against the usual words. Further down, "to" may well be a vertex.</summary>
    public const int SampleRows = 100;

    /// <summary>In a list no longer than this, a first row that looks different is rather an edge.</summary>
    private const int ShortList = 8;

    private readonly Table sample = table.Slice(0, SampleRows);

    /// <summary>Whether no word, and no number below it, marks the row that was found.</summary>
    public bool IsGuess { get; private set; }

    private bool IsSpaced => table.Separator == CsvRow.Blanks;

    /// <summary>The rows at the top that have several cells, down to the first that has only numbers.</summary>
    private IEnumerable<int> Candidates => Enumerable.Range(0, Math.Min(table.RowCount, MaxTitleRows))
        .TakeWhile(r => !table.IsNumeric(r)).Where(r => !table.IsLone(r));

    private int FirstFullRow => sample.FindRow(row => !sample.IsLone(row)) is < MaxTitleRows and int r ? r : -1;

    public int Find()
    {
        if (table.IsFromRecords || table.HasKeyedLists)
            return table.IsFromRecords ? 0 : -1;
        Func<int>[] searches = [ByEnds, ByWords, AboveNumbers, ByStrangeness];
        return searches.Select(search => search()).FirstOrDefault(row => row >= 0, -1);
    }

    /// <summary>The row names the ends of edges, with words that are no vertices.</summary>
    public int ByEnds() => Candidates.FirstOrDefault(NamesEnds, -1);

    /// <summary>The row has two known words or a series of titles. Of several such, the lowest is the header.</summary>
    public int ByWords() => Candidates.LastOrDefault(r => HasKnownWords(r) && IsStrange(r, r) && IsBelowTitles(r), -1);

    private bool NamesEnds(int r)
    {
        if (EndWords.FindAll(table.Texts(r)) is not [var ends, ..])
            return false;
        int one = table[r, ends.Source], other = table[r, ends.Target];
        Table below = sample.Where(row => sample[row, ends.Source] != one || sample[row, ends.Target] != other, r + 1);
        bool isEdge = ends.Evidence switch
        {
            EndWords.Kind.SourceAndTarget => IsEnd(one) && IsEnd(other),
            EndWords.Kind.Direction => IsEnd(one) || IsEnd(other),
            _ => r + 1 == table.RowCount || below.Column(below.NextFilledColumn(0)).Has(one)
                || below.AnyRow(row => IsNext(below.Text(row, ends.Source)) || IsNext(below.Text(row, ends.Target))),
        };
        bool allowsWordyTitles = ends.Evidence == EndWords.Kind.SourceAndTarget || r == 1 && !IsSpaced;
        return !isEdge && table.Slice(0, r).AllRows(row => table.IsLone(row)
            || allowsWordyTitles && table.AllCells(row, 0, cell => table.Pool.IsNumber(cell) || !IsEnd(cell)));

        bool IsEnd(int cell) => below.Column(ends.Source).Has(cell) || below.Column(ends.Target).Has(cell);

        // node1 and node2 are vertices, and no header, where there is also a node3.
        bool IsNext(string name)
        {
            string title = table.Pool.Text(one);
            int longest = char.IsAsciiDigit(title[^1]) ? title.Length + 6 : title.Length;
            return name.Length <= longest
                && Normalize(name).StartsWith(Normalize(title)[..^1], StringComparison.Ordinal);
        }
    }

    private bool HasKnownWords(int r)
    {
        if (table[r].Length > 10 * SampleRows)
            return false;
        string[] titles = Array.FindAll(table.Texts(r), title => title != ""), stems = Array.ConvertAll(titles, Stem);
        if (r + 1 == table.RowCount)
            return r == 0 && titles.Select(RoleOf).Intersect([Role.Taker, Role.Item]).Count() == 2;
        int known = titles.Count(title => IsKnown(title, r));
        bool hasSeries = Array.Exists(stems, stem => stem.Length > 1
            && Array.IndexOf(stems, stem) != Array.LastIndexOf(stems, stem) && !IsStemBelow(stem, r));
        bool speaks = known >= 2 && (2 * known >= titles.Length || !IsSpaced)
            || hasSeries && (known > 0 || r == FirstFullRow || table.IsAboveGap(r - 1))
            || EndWords.FindAll(titles) is [{ IsNumbered: false }, ..];
        return speaks && !stems.Contains("");
    }

    /// <summary>The row is text above numbers, or has nouns above names.</summary>
    private int AboveNumbers()
    {
        int numbers = sample.FindRow(sample.IsNumeric);
        bool endsText = numbers is > 0 and <= MaxTitleRows && sample.RowCount >= 2 * numbers
            && sample.Slice(0, numbers - 1).AllRows(title => sample[title].Length != sample[numbers].Length);
        if (endsText && Contrasts(numbers - 1))
            return numbers - 1;
        return FirstFullRow >= 0 && Contrasts(FirstFullRow) ? FirstFullRow : -1;
    }

    private bool Contrasts(int r)
    {
        string[] titles = table.Texts(r);
        bool isShortList =
            IsSpaced && table.RowCount <= ShortList && titles is [_, _] and not (["u", "v"] or ["i", "j"]);
        if (r + 1 == table.RowCount || isShortList)
            return false;

        Table below = sample.Below(r) with { Header = titles };
        (int source, int target) = Frame.LeadingColumns(below);
        if (MayBeEnd(table[r, source]) || MayBeEnd(table[r, target]))
            return false;
        return IsAboveNumbers(source) && IsAboveNumbers(target)
            || !IsSpaced && EndWords.IsNoun(below.Title(source)) && EndWords.IsNoun(below.Title(target))
            || Enumerable.Range(0, Math.Min(titles.Length, SampleRows)).Skip(target + 1).Any(NamesFact);

        bool MayBeEnd(int cell) =>
            table.Pool.IsNumber(cell) || below.Column(source).Has(cell) || below.Column(target).Has(cell);

        bool NamesFact(int column)
        {
            if (RoleOf(titles[column]) == Role.Attribute && Words(titles[column]).Count == 1 && IsStrange(r, r))
                return true;
            bool isMissingNumber = titles[column] is "" or "inf" or "?" || table.Pool.IsPlaceholder(table[r, column]);
            return !isMissingNumber && IsAboveNumbers(column) && 2 * below.Column(column).Filled > below.RowCount;
        }

        bool IsAboveNumbers(int column) => !table.Pool.IsNumber(table[r, column])
            && below.RowCount > 0 && below[0, column] != Table.Blank
            && below.AllRows(row => below[row, column] == Table.Blank || table.Pool.IsNumber(below[row, column])
                || row == below.RowCount - 1 && IsTotal(below.Text(row, column)));
    }

    /// <summary>In any language, titles stand nowhere else, while the names below recur or have digits.</summary>
    private int ByStrangeness()
    {
        int found = -1;
        foreach (int r in Candidates.TakeWhile(r => r < table.RowCount - 2 && IsBelowTitles(r)))
        {
            // A blank line sets a title apart from the header.
            bool isApart = r > 0 && (table.IsAboveGap(r - 1) || table.IsLone(r - 1));
            if ((isApart || found < 0 && r <= FirstFullRow + 1) && IsStrange(r, r) && StandsOut(r))
                found = r;
        }

        IsGuess = found >= 0;
        return found;
    }

    private bool StandsOut(int r)
    {
        Table below = table.Below(r);
        Column[] columns = [.. below.FilledColumns().Take(TableProfile.MaxColumns).Select(below.Column)];
        if (columns is not [var one, var other, ..] || !table.AllCells(r, 0, cell => !table.Pool.IsNumber(cell)))
            return false;
        if (table.Pool.HasDigit(table[r, one.Index]) || table.Pool.HasDigit(table[r, other.Index]))
            return false;

        bool isLong = below.RowCount > ShortList;
        bool differs = Array.Exists(columns, Differs) || Array.Exists(table.Texts(r), title => IsKnown(title, r));
        int recurring = isLong && 2 * other.Filled > below.RowCount
            ? columns.Count(column => 2 * column.Distinct <= column.Filled)
            : 0;
        if (columns.Length > 2)
            return differs || table[r].Length == below.Width && recurring >= (one.IsUnique ? 2 : 1);
        if (one.IsApartFrom(other))
            return recurring > 0 || differs && (below.RowCount > 3 || !IsSpaced) || HeadsLists();
        return isLong && Differs(one) && Differs(other) || HeadsLists();

        // The titles are in none of the lists below, whose names recur.
        bool HeadsLists() => below.RowCount > 3 && ListCells.Split(table.Slice(r, SampleRows), one.Index) is { } lists
            && lists[0].Length == 2
            && lists.CountUses() is var uses && lists.AllCells(0, 0, cell => uses[cell] == 1);

        bool Differs(Column column) => column.Filled > 2 && column.HasDigits
            && table[r, column.Index] is var title && title != Table.Blank && !table.Pool.HasDigit(title)
            && !table.Pool.IsPlaceholder(title);
    }

    /// <summary>"Exam 1" is a title, unless "Exam 7" stands below it.</summary>
    private bool IsKnown(string title, int r)
    {
        bool isKey = title.Length > 4 && (IsBareKey(title) || NamePart(title) != 0);
        return (RoleOf(title) != Role.Unknown || EndWords.IsNoun(title) || isKey) && !IsStemBelow(Stem(title), r);
    }

    private bool IsStemBelow(string stem, int r)
    {
        Table below = sample.Below(r, MaxTitleRows);
        return below.AnyRow(row => below[row].Length <= SampleRows && below.Texts(row).Select(Stem).Contains(stem));
    }

    private bool IsBelowTitles(int header) =>
        table.Slice(0, header).AllRows(row => table.IsLone(row) || !table.IsNumeric(row) && IsStrange(row, header));

    /// <summary>Whether no word of a row stands below the header, except where the row is repeated whole.</summary>
    private bool IsStrange(int r, int header)
    {
        bool[] isWord = new bool[table.Pool.Count];
        foreach (int cell in table[r])
        {
            if (cell != Table.Blank)
                isWord[cell] = !table.Pool.IsNumber(cell);
        }

        Predicate<int> isOther = cell => !isWord[cell];
        return table.AllRows(row =>
            row <= header || table.AllCells(row, 0, isOther) || table[row].SequenceEqual(table[r]));
    }
}
