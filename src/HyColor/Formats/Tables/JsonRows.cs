using System.Globalization;

namespace HyColor.Formats.Tables;

/// <summary>
/// Turns JSON into rows, so that it has the shapes of any table. Records have their keys as a header, a dictionary of
/// lists has a row for each key, and an array of arrays is its rows.
/// </summary>
internal static class JsonRows
{
    /// <summary>A document has no more parts than this. More are the rows of one table.</summary>
    private const int MostTables = 8;

    /// <summary>The tables of a document, which are chosen among as the sheets of a workbook are.</summary>
    public static List<Sheet> SheetsOf(JsonValue value)
    {
        if (TableOf(value) is { } table)
            return [new(value.Key, table)];
        return value.IsObject ? [.. value.Children.SelectMany(SheetsOf)] : [];
    }

    /// <summary>Each child's key, or its position, and then the names that it lists or has as keys.</summary>
    public static Table KeyedLists(JsonValue value)
    {
        var table = new Table(value.Tree.Pool, Table.NoSeparator) { HasKeyedLists = true };
        foreach ((int position, JsonValue list) in value.Children.Index())
        {
            IEnumerable<string?> names = list.IsObject
                ? list.Children.Where(member => !member.IsScalar || member.IsQuoted
                    || member.Name is not (null or "false")).Select(member => member.Key)
                : list.Children.Select(element => element.Name);
            string key = value.IsObject ? list.Key : position.ToString(CultureInfo.InvariantCulture);
            AddRow(table, [key, .. names], list.Line);
        }

        return table.Finish();
    }

    public static void AddRow(Table table, IEnumerable<string?> cells, long line)
    {
        foreach (string? cell in cells)
            table.Add(table.Pool.Add(cell ?? ""));
        table.EndRow(line);
    }

    private static Table? TableOf(JsonValue value)
    {
        List<JsonValue> children = [.. value.Children];
        if (children.Count == 0 || children.Exists(child => child.IsScalar))
            return null;
        if (value.IsArray && children.TrueForAll(child => child.IsObject))
            return Records(value);
        if (value.IsArray)
            return KeyedLists(value) is var keyed && new ListFacts(keyed).IsSymmetric ? keyed : Rows(value, children);
        if (children.TrueForAll(child => child.IsObject))
        {
            if (HoldsRecords(children))
                return Records(value);

            // A few dictionaries of records that never name each other are several tables.
            Table lists = KeyedLists(value);
            bool areTables = children.Count <= MostTables && new ListFacts(lists).HeadsAreApart
                && children.Exists(child => child.Children.Any(record => record.Children.Any(field => field.IsArray)));
            return areTables ? null : lists;
        }

        // Lists of records are several tables, unless the records are neighbors that the keys name.
        bool areLists = children.TrueForAll(list => list.Children.All(element => element.IsScalar))
            || new ListFacts(KeyedLists(value)).HeadsAreListed;
        if (!areLists || children.Exists(child => child.Key is "nodes" or "vertices"))
            return null;
        return AreColumns(children) ? Columns(value, children) : KeyedLists(value);
    }

    /// <summary>Whether dictionaries hold texts or lists, or all have the same keys, as in a matrix.</summary>
    private static bool HoldsRecords(List<JsonValue> children)
    {
        List<JsonValue> members = [.. children.SelectMany(child => child.Children)];
        int keys = members.DistinctBy(member => member.Key).Count();
        return members.Exists(member => member.IsArray || member.IsQuoted)
            || members.TrueForAll(member => member.IsScalar) && keys > 1 && members.Count == keys * children.Count;
    }

    /// <summary>Whether lists of one length are the columns of a table, as pandas writes them.</summary>
    private static bool AreColumns(List<JsonValue> lists)
    {
        int length = lists[0].Children.Count();
        bool hasRepeats = lists.Exists(list => list.Children.DistinctBy(element => element.Name).Count() < length);
        return lists.Count > 1 && lists.TrueForAll(list => list.IsArray && list.Children.Count() == length)
            && (hasRepeats && length > lists.Count || EndWords.FindAll([.. lists.Select(list => list.Key)]).Count > 0);
    }

    private static Table Columns(JsonValue value, List<JsonValue> lists)
    {
        var table = new Table(value.Tree.Pool, Table.NoSeparator) { IsFromRecords = true };
        List<JsonValue[]> columns = lists.ConvertAll(list => list.Children.ToArray());
        AddRow(table, lists.Select(list => list.Key), value.Line);
        for (int row = 0; row < columns[0].Length; row++)
            AddRow(table, columns.Select(column => column[row].Name), columns[0][row].Line);
        return table.Finish();
    }

    private static Table Rows(JsonValue value, List<JsonValue> arrays)
    {
        var table = new Table(value.Tree.Pool, Table.NoSeparator);
        foreach (JsonValue array in arrays)
            AddRow(table, array.Children.Select(element => element.IsObject ? null : element.Name), array.Line);
        return table.Finish();
    }

    /// <summary>A row for each record, or for each element of its lists, after its key if it has one.</summary>
    private static Table Records(JsonValue value)
    {
        OrderedDictionary<string, int> columns = [];
        List<(Dictionary<int, string?> Cells, long Line)> rows = [];
        foreach (JsonValue record in value.Children)
            AddRows(record, "", value.IsObject ? new() { [ColumnOf("")] = record.Key } : []);

        var table = new Table(value.Tree.Pool, Table.NoSeparator) { IsFromRecords = true };
        AddRow(table, columns.Keys, value.Line);
        foreach ((Dictionary<int, string?> cells, long line) in rows)
            AddRow(table, columns.Values.Select(cells.GetValueOrDefault), line);
        return table.Finish();

        int ColumnOf(string title)
        {
            columns.TryAdd(title, columns.Count);
            return columns[title];
        }

        // A list directly within a list is a tuple, such as a place, and its parts are no names of that column.
        void AddRows(JsonValue part, string title, Dictionary<int, string?> cells)
        {
            List<(string Title, JsonValue Element)> elements = [];
            if (!part.IsArray)
                Flatten(part, title, cells, elements);
            if (elements.Count == 0)
                rows.Add((cells, part.Line));
            foreach ((string listTitle, JsonValue element) in elements)
                AddRows(element, listTitle, new(cells));
        }

        void Flatten(JsonValue part, string title, Dictionary<int, string?> cells, List<(string, JsonValue)> elements)
        {
            if (part.IsScalar)
                cells[ColumnOf(title)] = part.Name;
            foreach (JsonValue child in part.Children)
            {
                if (part.IsArray)
                    elements.Add((title, child));
                else
                    Flatten(child, title == "" ? child.Key : $"{title}.{child.Key}", cells, elements);
            }
        }
    }
}
