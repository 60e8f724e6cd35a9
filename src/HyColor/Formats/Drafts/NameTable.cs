using System.Runtime.CompilerServices;
using System.Text;
using HyColor.Execution;
using HyColor.Formats.Text;
using HyColor.Storage;

namespace HyColor.Formats.Drafts;

/// <summary>
/// Numbers the names of a file as they appear. No name becomes a string before someone asks for it: a plain number
/// stays a number, and any other name is kept as UTF-8.
/// </summary>
internal sealed class NameTable(TextInput input)
{
    /// <summary>An id is asked for so many ids before it is looked up.</summary>
    private const int WarmDistance = 32;

    /// <summary>The names that are not numbers. Where a reader has a table of cells, they are among those.</summary>
    private CellTable texts = new();
    private IdTable ids = new();
    private Spellings? spellings;

    /// <summary>For each of <see cref="texts"/> a vertex plus one, or 0 for none.</summary>
    private int[] vertexOfText = [];

    /// <summary>For each vertex its id, or the bitwise complement of its number in <see cref="texts"/>.</summary>
    private long[] keys = new long[64];
    private char[] decoded = new char[64];
    private byte[] encoded = new byte[64];
    private bool warnedOfEncoding;

    public int Count { get; private set; }

    public bool HasOnlyNumbers { get; private set; } = true;

    public string this[int vertex] => StoredNames.NameOf(keys[vertex], texts);

    /// <summary>The vertex of an id that is not negative, new if need be.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(long id) => ids.Find(id) is >= 0 and int vertex ? vertex : AddNew(id);

    /// <summary>Replaces each id by its vertex, counted from 1.</summary>
    public void AddAll(Span<long> numbers)
    {
        if (Count >= Thresholds.Current.ParallelEntries / 32)
        {
            AddAllWarmed(numbers);
            return;
        }

        foreach (ref long id in numbers)
            id = Add(id) + 1;
    }

    /// <summary>The vertex of a cell that is not empty, new if need be. The name may be added to the table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(CellTable cells, int cell) =>
        cells == texts && (uint)cell < (uint)vertexOfText.Length && vertexOfText[cell] != 0
            ? vertexOfText[cell] - 1
            : AddUnknown(cells, cell);

    /// <summary>Call it at each place of a pass that adds these cells, so that its cache misses overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WarmAhead(ReadOnlySpan<int> cells, int place)
    {
        if (place + WarmDistance < cells.Length && (uint)cells[place + WarmDistance] < (uint)vertexOfText.Length)
            Prefetch.Line(ref vertexOfText[cells[place + WarmDistance]]);
    }

    /// <summary>The vertex of a name, new if need be.</summary>
    public int Add(ReadOnlySpan<byte> name)
    {
        if (IsPlainText(name))
            return AddText(texts.Add(name));
        if (TextBytes.IsWhole(name, out long id) && (name[0] != '0' || name.Length == 1))
            return Add(id);
        if (name.Length > 4 * InputLimits.NameLength)
            throw NameTooLong();
        if (name.Length > decoded.Length)
            decoded = new char[2 * name.Length];
        Encoding encoding = TextBytes.EncodingOf(name);
        ReadOnlySpan<char> text = decoded.AsSpan(0, encoding.GetChars(name, decoded));
        if (encoding != Encoding.UTF8 && !warnedOfEncoding && !LooksWestern(name))
        {
            input.Warn($"Names such as {text} are not UTF-8, and may come out garbled. Save the file as UTF-8.");
            warnedOfEncoding = true;
        }

        return Add(text);
    }

    /// <inheritdoc cref="Add(ReadOnlySpan{byte})"/>
    public int Add(ReadOnlySpan<char> name)
    {
        // Files that were joined have byte order marks in the middle.
        name = name.TrimStart('\uFEFF').Trim();
        if (VertexNames.IsPlainNumber(name, out long id))
            return Add(id);
        if (name.IsEmpty)
            throw input.Fault("A vertex has an empty name.");
        if (name.Length > InputLimits.NameLength)
            throw NameTooLong();
        if (3 * name.Length > encoded.Length)
            encoded = new byte[6 * name.Length];
        int text = texts.Add(encoded.AsSpan(0, Encoding.UTF8.GetBytes(name, encoded)));
        if (VertexOfText(text) != 0 || Ascii.IsValid(name) || (spellings ??= new()).Earlier(name) is not { } earlier)
            return AddText(text);
        int vertex = Add(earlier);
        VertexOfText(text) = vertex + 1;
        return vertex;
    }

    /// <summary>The names so far.</summary>
    public VertexNames ToNames(Dictionary<int, string>? labels = null) =>
        new StoredNames(Count, keys, texts, vertexOfText, ids, labels);

    public string[] ToArray()
    {
        string[] names = new string[Count];
        for (int v = 0; v < names.Length; v++)
            names[v] = this[v];
        return names;
    }

    /// <summary>The ids in ascending order, and each vertex's place among them.</summary>
    /// <remarks>All names must be numbers. It uses the table up, to leave the memory to the graph.</remarks>
    public (long[] Ids, int[] Places) TakeSortedIds()
    {
        (long[] sorted, int[] places) = ids.Sort();
        keys = [];
        ids = new();
        return (sorted, places);
    }

    /// <summary>Whether a name stays as it is: ASCII with no blank at an end, and more than digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPlainText(ReadOnlySpan<byte> name)
    {
        int all = 0;
        bool hasOther = false;
        foreach (byte c in name)
        {
            all |= c;
            hasOther |= (uint)(c - '0') > 9;
        }

        return hasOther && all < 0x80 && name[0] > ' ' && name[^1] > ' ' && name.Length <= InputLimits.NameLength;
    }

    /// <summary>Western languages seldom have three letters outside ASCII in a row. Other code pages do.</summary>
    private static bool LooksWestern(ReadOnlySpan<byte> name)
    {
        int run = 0;
        for (int i = 0; i < name.Length && run < 3; i++)
            run = name[i] < 0x80 ? 0 : run + 1;
        return run < 3;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddAllWarmed(Span<long> numbers)
    {
        for (int i = 0; i < numbers.Length; i++)
        {
            if (i + WarmDistance < numbers.Length)
                ids.Warm(numbers[i + WarmDistance]);
            numbers[i] = Add(numbers[i]) + 1;
        }
    }

    private int AddUnknown(CellTable cells, int cell)
    {
        // Sharing the reader's table spares hashing each name a second time.
        if (texts.Count == 0)
            texts = cells;
        if (cells != texts)
            return Add(cells[cell]);
        if (IsPlainText(cells[cell]))
            return AddText(cell);
        int vertex = Add(cells[cell]);
        VertexOfText(cell) = vertex + 1;
        return vertex;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int AddText(int text)
    {
        ref int known = ref VertexOfText(text);
        if (known == 0)
        {
            known = Append(~text) + 1;
            HasOnlyNumbers = false;
        }

        return known - 1;
    }

    private ref int VertexOfText(int text)
    {
        if (text >= vertexOfText.Length)
            vertexOfText = LargeArray.Grown(vertexOfText, 2 * texts.Count);
        return ref vertexOfText[text];
    }

    private int AddNew(long id)
    {
        int vertex = Append(id);
        ids.Add(id, vertex);
        return vertex;
    }

    private int Append(long key)
    {
        if (Count == InputLimits.Vertices)
            throw input.Fault($"The file names more than the limit of {InputLimits.Vertices} vertices.");
        if (Count == keys.Length)
            keys = LargeArray.Grown(keys, 2 * Count);
        keys[Count] = key;
        return Count++;
    }

    private InputException NameTooLong() =>
        input.Fault($"A name is longer than the limit of {InputLimits.NameLength} characters.");
}
