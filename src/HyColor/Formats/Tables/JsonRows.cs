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
    /// <param name="value">The document.</param>
    /// <param name="keepsColumns">Whether the user asks for columns, so that records do not list positions.</param>
    public static List<Sheet> SheetsOf(JsonValue value, bool keepsColumns = false)
    {
        if (TableOf(value, keepsColumns) is { } table)
            return [new(value.Key, table)];
        return value.IsObject ? [.. value.Children.SelectMany(child => SheetsOf(child, keepsColumns))] : [];
    }

    /// <summary>Each child's key, or its position, and then the names that it lists or has as keys.</summary>
    public static Table KeyedLists(JsonValue value) => KeyedLists(value, value.IsObject ? new(value) : null);

    public static void AddRow(Table table, IEnumerable<string?> cells, long line)
    {
        foreach (string? cell in cells)
            table.Add(table.Pool.Add(cell ?? ""));
        table.EndRow(line);
    }

    /// <param name="value">The lists.</param>
    /// <param name="inner">What the lists within them mean, or null if each is a name, as an edge's end is.</param>
    /// <param name="field">Where the children are records, the key of their lists.</param>
    private static Table KeyedLists(JsonValue value, InnerLists? inner, string? field = null)
    {
        var table = new Table(value.Tree.Pool, Table.NoSeparator) { HasKeyedLists = true };
        foreach ((int position, JsonValue child) in value.Children.Index())
        {
            JsonValue? list = field is null ? child : child.Children.FirstOrDefault(member => member.Key == field);
            table.Add(table.Pool.Add(InnerLists.KeyOf(value, child, position)));
            foreach (int cell in list is null ? [] : NamesIn(list))
                table.Add(cell);
            table.EndRow(child.Line);
        }

        return table.Finish();

        IEnumerable<int> NamesIn(JsonValue list) => list.IsObject
            ? list.Children.Where(IsLinked).Select(member => table.Pool.Add(member.Key))
            : (inner?.Elements(list).Select(element => element.Value) ?? list.Children).Select(name => name.Cell);

        static bool IsLinked(JsonValue member) =>
            !member.IsScalar || member.IsQuoted || member.Name is not (null or "false");
    }

    private static Table? TableOf(JsonValue value, bool keepsColumns)
    {
        List<JsonValue> children = [.. value.Children];
        if (children.Count == 0 || children.Exists(child => child.IsScalar))
            return null;
        if (value.IsArray && children.TrueForAll(child => child.IsObject))
            return keepsColumns ? Records(value) : RecordsByPosition(value, children[0]) ?? Records(value);
        if (value.IsArray)
            return ArraysByPosition(value) ?? Rows(value, children);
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
            || new ListFacts(KeyedLists(value)) is { HeadsAreListed: true } or { ListsEachEdgeOnce: true };
        if (!areLists || children.Exists(child => child.Key is "nodes" or "vertices"))
            return null;
        return AreColumns(children) ? Columns(value, children) : KeyedLists(value);
    }

    /// <summary>Arrays that list each other back count from 0 even where they are few, or list themselves.</summary>
    private static Table? ArraysByPosition(JsonValue value)
    {
        Table keyed = KeyedLists(value, new(value));
        return new ListFacts(keyed).IsSymmetric
            ? keyed with { ListsPositions = true }
            : RowPositions.OfKeyedLists(keyed, hasNames: false);
    }

    /// <summary>The numbers in a list of exams are exams, even if they fit the positions of the students.</summary>
    private static Table? RecordsByPosition(JsonValue value, JsonValue first) => first.Children
        .Where(list => list.IsArray && !HeaderWords.IsKind(list.Key))
        .Where(list => !list.Children.Any(element => element.IsQuoted || element.IsObject))
        .Select(list => RowPositions.OfKeyedLists(KeyedLists(value, new(value), list.Key), first.Name is not null))
        .FirstOrDefault(table => table is not null);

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
        {
            foreach (JsonValue element in array.Children)
                table.Add(element.IsObject ? Table.Blank : element.Cell);
            table.EndRow(array.Line);
        }

        return table.Finish();
    }

    /// <summary>A row for each record, or for each element of its lists, after its key if it has one.</summary>
    private static Table Records(JsonValue value)
    {
        var inner = new InnerLists(value);
        OrderedDictionary<string, int> columns = [];
        List<(Dictionary<int, string?> Cells, long Line)> rows = [];
        foreach (JsonValue record in value.Children)
            AddRows(new(record), "", value.IsObject ? new() { [ColumnOf("")] = record.Key } : []);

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

        void AddRows(InnerLists.Element part, string title, Dictionary<int, string?> cells)
        {
            List<(string Title, JsonValue List)> lists = [];
            if (part.Value.IsObject)
                Flatten(part.Value, title, cells, lists);
            else
                cells[ColumnOf(title)] = part.Value.Name;
            if (part.Weight is not null)
                cells[ColumnOf("weight")] = part.Weight.Name;

            int before = rows.Count;
            foreach ((string listTitle, JsonValue list) in lists)
            {
                foreach (InnerLists.Element element in inner.Elements(list))
                    AddRows(element, listTitle, new(cells));
            }

            if (rows.Count == before)
                rows.Add((cells, part.Value.Line));
        }

        void Flatten(JsonValue record, string title, Dictionary<int, string?> cells, List<(string, JsonValue)> lists)
        {
            foreach (JsonValue member in record.Children)
            {
                string path = title == "" ? member.Key : $"{title}.{member.Key}";
                if (member.IsObject)
                    Flatten(member, path, cells, lists);
                else if (member.IsScalar || inner.IsKey(member))
                    cells[ColumnOf(path)] = member.Name;
                else
                    lists.Add((path, member));
            }
        }
    }
}
