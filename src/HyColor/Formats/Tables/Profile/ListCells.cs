using HyColor.Storage;

namespace HyColor.Formats.Tables;

/// <summary>
/// Spreads lists that stand in one cell, as in <c>Alder;"Birch, Cedar"</c>, over the columns. A name may hold a comma
/// or a space too, so the parts must show that they are names.
/// </summary>
internal static class ListCells
{
    private const int MaxColumns = 20, SampleRows = 2000;

    /// <summary>A colon or a bar within a word, as in GO:0001 or 9:30, is part of the name.</summary>
    private static readonly string[] HeadMarks = [": ", ";", "->", "=>", "\t", "| ", " - "];

    /// <summary>Cuts the first cell of each row at a mark that all have, as in "Alder: Birch"; or gives null.</summary>
    public static Table? SplitHeads(Table table)
    {
        int full = table.FindRow(row => !table.IsLone(row));
        foreach (string mark in table.RowCount < 2 || table.Header.Length > 2 ? [] : HeadMarks)
        {
            if (!IsMarked(Math.Max(full, 0)) || !table.AllRows(row => IsMarked(row) || table.IsLone(row) && full >= 0))
                continue;
            Table split = table.Rewrite([.. Enumerable.Range(0, Math.Max(2, table.Width))], (row, target) =>
            {
                string[] parts = Parts(row);
                target.Add(table.Pool.Add(parts[0]));
                if (parts is [_, not "" and var rest])
                    target.Add(table.Pool.Add(rest));
                target.Add(table[row][(table.Text(row, 1) == mark.Trim() && mark != "\t" ? 2 : 1)..]);
            }).Finish();
            if (Parts(Math.Max(full, 0)) is [_, ""] || split.Column(0).IsUnique)
                return split with { Header = table.Header.Length == 0 ? [] : [table.Title(0), table.Title(1)] };

            string[] Parts(int row) => (table.Text(row, 0) + " ").Split(mark, 2, StringSplitOptions.TrimEntries);

            bool IsMarked(int row) => Parts(row) switch
            {
                [_, var rest] => rest == "" || !table.Text(row, 1).Contains(mark.Trim(' '), StringComparison.Ordinal),
                _ => mark == ": " && table.Text(row, 1) == ":",
            };
        }

        return null;
    }

    /// <summary>The key and then the names in its list, if one column holds lists; or else null.</summary>
    /// <param name="table">The rows.</param>
    /// <param name="key">The column that says whose list it is, or -1.</param>
    /// <param name="isExpected">Whether the user has said that the rows are lists.</param>
    public static Table? Split(Table table, int key, bool isExpected = false)
    {
        // Rows that go on in further cells have no lists within cells.
        if (table.Width > Math.Max(table.Header.Length, key + 2))
            return null;
        for (int column = key + 1; column < Math.Min(table.Width, MaxColumns); column++)
        {
            Column lists = table.Column(column);
            foreach (char separator in lists.Role == Role.Attribute ? "" : ";|,\n ")
            {
                if (HoldsLists(table, table.Column(key), lists, separator, isExpected))
                    return Split(table, key, column, separator);
            }
        }

        return null;
    }

    private static Table Split(Table table, int key, int column, char separator) =>
        table.Rewrite(key < 0 ? [column] : [key, column], (row, target) =>
        {
            if (key >= 0)
                target.Add(table[row, key]);
            foreach (string part in Parts(table.Text(row, column), separator))
                target.Add(table.Pool.Add(part));
        }).Finish();

    private static bool HoldsLists(Table table, Column keys, Column lists, char separator, bool isExpected)
    {
        Table sample = table.Where(row => table.Pool[table[row, lists.Index]].Contains((byte)separator));
        sample = sample.Slice(0, SampleRows);

        // A cell that is a whole name elsewhere is no list.
        if (2 * sample.CountRows(row => keys.Has(sample[row, lists.Index])) >= sample.RowCount)
            return false;

        // Parts are counted that are keys, stand alone in other rows, have digits, or turn up in several places.
        Dictionary<string, int> placeOf = [];
        int parts = 0, keyed = 0, alone = 0, coded = 0, moved = 0;
        for (int row = 0; row < sample.RowCount; row++)
        {
            string[] names = Parts(sample.Text(row, lists.Index), separator);
            for (int place = 0; place < names.Length; place++, parts++)
            {
                int cell = table.Pool.Add(names[place]);
                string name = CanonicalText.Key(names[place]);
                placeOf.TryAdd(name, place);
                keyed += keys.Has(cell) ? 1 : 0;
                alone += lists.Has(cell) ? 1 : 0;
                coded += table.Pool.HasDigit(cell) ? 1 : 0;
                moved += lists.Has(cell) || placeOf[name] != place ? 1 : 0;
            }
        }

        bool isPlural = HeaderWords.IsPlural(lists.Title) || lists.Role == Role.Relation;
        bool areKeys = 2 * keyed > parts, isSpaced = separator == ' ';
        bool mayBeDecimals = lists.IsNumeric && parts == 2 * sample.RowCount;
        if (mayBeDecimals && (lists.Index > keys.Index + 1 || !isPlural && !areKeys))
            return false;
        if (keys.Index >= 0 && 10 * keyed >= 9 * parts)
            return true;
        int keysWithSeparator = sample.CountRows(row => table.Pool[sample[row, keys.Index]].Contains((byte)separator));
        bool isPartOfNames = !isSpaced && 2 * keysWithSeparator > sample.RowCount;
        if (isPartOfNames || keys.Role == Role.Attribute || EndWords.FindAll(table.Header).Count > 0)
            return false;

        // Some rows of a long table may list what the others name one at a time.
        if (!isSpaced && 4 * alone >= 3 * parts && (separator != ',' || sample.Column(lists.Index).Distinct > 1))
            return true;
        bool areShuffled = isPlural && 2 * moved > parts;
        bool areNames = !isSpaced || coded == parts || areKeys || areShuffled;
        bool hasOwners = keys.IsUnique || areShuffled && !isSpaced;
        return areNames && hasOwners && (isPlural || isExpected || areKeys || 4 * moved >= parts);
    }

    /// <summary>The names in a list, which may be written as Python does: ['a', 'b'].</summary>
    private static string[] Parts(string list, char separator)
    {
        bool isBracketed = list is ['[', .., ']'] or ['{', .., '}'];
        string[] parts = (isBracketed ? list[1..^1] : list).Split(
            [separator, '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return isBracketed ? Array.ConvertAll(parts, part => part.Trim('\'', '"')) : parts;
    }
}
