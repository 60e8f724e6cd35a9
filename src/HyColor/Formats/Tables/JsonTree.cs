using HyColor.Formats.Text;

namespace HyColor.Formats.Tables;

/// <summary>A value in a <see cref="JsonTree"/>.</summary>
internal sealed record JsonValue(JsonTree Tree, int Index)
{
    public bool IsObject => Entry.Kind == '{';

    public bool IsArray => Entry.Kind == '[';

    public bool IsScalar => !IsObject && !IsArray;

    public bool IsQuoted => Entry.Kind == Tokenizer.Quoted;

    public long Line => Entry.Line;

    /// <summary>Its key in an object, or else empty.</summary>
    public string Key => Tree.Pool.Text(Entry.Key);

    /// <summary>Its <see cref="Name"/> as a cell of a table.</summary>
    public int Cell => IsScalar ? Entry.Text : Tree.Pool.Add(Name ?? "");

    /// <summary>The members of an object, or the elements of an array.</summary>
    public IEnumerable<JsonValue> Children
    {
        get
        {
            for (int child = Index + 1; child < Entry.End; child = Tree[child].End)
                yield return new(Tree, child);
        }
    }

    /// <summary>A scalar, a tuple that NetworkX wrote as an array, a whole node as from D3, or null.</summary>
    public string? Name => Entry.Kind switch
    {
        '{' => (Member("id", "key") ?? Member("name", "label"))?.Name,
        '[' => $"({string.Join(", ", Children.Select(part => part.Name))})",
        _ => Cell == Table.Blank && !IsQuoted ? null : Tree.Pool.Text(Cell),
    };

    private JsonTree.Entry Entry => Tree[Index];

    /// <summary>
    /// The member with the first of these keys, or else with any of them in any case, since those may be attributes
    /// beside it. Cytoscape keeps all in a member called data.
    /// </summary>
    public JsonValue? Member(params ReadOnlySpan<string> keys)
    {
        JsonValue? synonym = null, data = null;
        foreach (JsonValue member in Children)
        {
            ReadOnlySpan<byte> key = Tree.Pool[member.Entry.Key];
            if (System.Text.Ascii.Equals(key, keys[0]))
                return member;
            foreach (string other in keys)
                synonym ??= TextBytes.Is(key, other) ? member : null;
            data = member.IsObject && TextBytes.Is(key, "data") ? member : data;
        }

        return synonym ?? data?.Member(keys);
    }
}

/// <summary>
/// A JSON document, or a list as Python prints it, as one flat list of values whose texts are cells. The framework's
/// parser refuses the NaN that Python writes, hence the shared tokenizer.
/// </summary>
internal sealed class JsonTree
{
    /// <summary>Entries are kept in pages of so many, since a list that doubles leaves as much again behind.</summary>
    private const int PageSize = 8192;

    private readonly TextInput text;
    private readonly Tokenizer tokens;
    private readonly List<Entry[]> pages = [];
    private int count;

    private JsonTree(TextInput text)
    {
        this.text = text;
        tokens = new(text, GraphFormat.Json);
    }

    public CellPool Pool { get; } = new(new());

    public ref Entry this[int index] => ref pages[index / PageSize][index % PageSize];

    /// <summary>Whether a text starts as JSON or a printed list does, and not just with a bracket.</summary>
    public static bool Starts(ReadOnlySpan<byte> head) => PrintedLists.IsPrinted(head)
        || TextBytes.TrimStart(head) is [(byte)'{' or (byte)'[', .. var rest]
        && TextBytes.TrimStart(rest) is [] or [(byte)'"' or (byte)'{' or (byte)'[' or (byte)'}' or (byte)']', ..];

    /// <summary>The document. Several values, as in a file with a record on each line, are an array.</summary>
    public static JsonValue Read(TextInput input)
    {
        using TextInput? printed = PrintedLists.IsPrinted(input.PeekLines(out _))
            ? TextInput.Open(new MemoryStream(PrintedLists.ToJson(input.ReadToEnd())), input.Name, null, input.Canceled)
            : null;
        var tree = new JsonTree(printed ?? input);
        tree.Add(default);
        char kind = tree.tokens.Kind is '[' ? '[' : '{';
        JsonValue first = new(tree, 1);
        do
        {
            tree.ReadValue(Table.Blank);
            tree.tokens.Accept(',');
        }
        while (tree.tokens.Kind == kind && first.Member("nodes", "links", "edges") is null);
        if (tree.tokens.Kind != Tokenizer.End)
            throw tree.tokens.Unexpected("the end of the file");
        tree[0] = new('[', Table.Blank, Table.Blank, Line: 1, tree.count);

        // One bare tuple is a list of one edge.
        bool isTuple = first.IsArray && first.Children.Count(child => child.IsScalar) == 2;
        return tree[1].End == tree.count && !isTuple ? first : new(tree, 0);
    }

    private void Add(Entry entry)
    {
        if (count % PageSize == 0)
            pages.Add(new Entry[PageSize]);
        this[count] = entry;
        count++;
    }

    private void ReadValue(int key)
    {
        int index = count;
        char kind = tokens.Kind, close = kind == '{' ? '}' : ']';
        Add(new(kind, key, Table.Blank, (int)text.Line, index + 1));
        if (kind is not ('{' or '['))
        {
            this[index] = this[index] with { Text = TakeCell("a value") };
            return;
        }

        for (tokens.Next(); !tokens.Accept(close);)
        {
            int member = kind == '{' ? TakeCell("a key or '}'") : Table.Blank;
            if (kind == '{')
                tokens.Expect(':');
            ReadValue(member);
            if (!tokens.Accept(',') && tokens.Kind != close)
                throw tokens.Unexpected($"',' or '{close}'");
        }

        this[index] = this[index] with { End = count };
    }

    /// <summary>Programs that know only floating point write the id 7 as 7.0.</summary>
    private int TakeCell(string what)
    {
        ReadOnlySpan<byte> word = tokens.IsText ? TextBytes.Trim(tokens.Text) : throw tokens.Unexpected(what);
        if (tokens.Kind == Tokenizer.Word && word.EndsWith(".0"u8))
            word = word[..^2];
        int cell = tokens.Is("null") || tokens.Is("none") ? Table.Blank : Pool.Cells.Add(word);
        tokens.Next();
        return cell;
    }

    /// <summary>A value. Its children follow it, up to the entry at <paramref name="End"/>.</summary>
    internal readonly record struct Entry(char Kind, int Key, int Text, int Line, int End);
}
