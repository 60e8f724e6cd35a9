using System.Text;
using HyColor.Formats.Text;
using HyColor.Storage;

namespace HyColor.Formats.Tables;

/// <summary>The distinct cells of a table, and what each of them may mean.</summary>
internal sealed class CellPool(CellTable cells)
{
    private const byte Known = 1, Number = 2, Whole = 4, Yes = 8, No = 16, One = 32;

    private byte[] traits = [];

    public CellTable Cells => cells;

    public int Count => cells.Count;

    public ReadOnlySpan<byte> this[int cell] => cells[cell];

    public int Add(string text) => cells.Add(Encoding.UTF8.GetBytes(text));

    public string Text(int cell) => TextBytes.Decode(cells[cell]).TrimStart('\uFEFF').Trim();

    public bool IsNumber(int cell) => Has(cell, Number);

    /// <summary>Whether the cell is a whole number without a sign or padding.</summary>
    public bool IsWhole(int cell) => Has(cell, Whole);

    /// <summary>The value of a whole number, or -1.</summary>
    public long WholeValue(int cell) => TextBytes.IsWhole(cells[cell], out long value) ? value : -1;

    /// <summary>Whether the cell is one that a matrix holds: a number, a tick, a yes or a no.</summary>
    public bool IsMark(int cell) => Has(cell, Yes | No);

    /// <summary>Whether the cell says just yes or no, as 0, 1, a tick and a blank do.</summary>
    public bool IsBit(int cell) => Has(cell, One | No);

    /// <summary>Whether the cell is a number other than 0 and 1.</summary>
    public bool IsAmount(int cell) => IsNumber(cell) && !IsBit(cell);

    /// <summary>Whether the cell is anything but blank, 0 or a "no".</summary>
    public bool IsSet(int cell) => !Has(cell, No);

    /// <summary>Makes a word count as a tick does.</summary>
    public void TakeForMark(int cell)
    {
        if (!IsMark(cell))
            traits[cell] |= Yes | One;
    }

    public bool HasDigit(int cell) => cells[cell].ContainsAnyInRange((byte)'0', (byte)'9');

    /// <summary>Whether the cell is what programs and people put where there is no name.</summary>
    public bool IsPlaceholder(int cell) => cells[cell].Length <= 4 && Text(cell).ToLowerInvariant()
        is "na" or "n/a" or "nan" or "null" or "none" or "-" or "--" or "." or "\u2013" or "\u2014" or "<na>" or "#n/a";

    /// <summary>
    /// For each cell the first that is the same name, in another encoding or normalization or with other spaces around
    /// it; or null if there are no two such.
    /// </summary>
    public int[]? FirstSpellings()
    {
        Dictionary<string, int> firstOfKey = [];
        int[]? first = null;
        for (int cell = 0, count = Count; cell < count; cell++)
        {
            if (Ascii.IsValid(cells[cell]))
                continue;
            string key = CanonicalText.Key(Text(cell));
            firstOfKey.TryAdd(key, cell);
            int same = Ascii.IsValid(key) ? Add(key) : firstOfKey[key];
            if (same == cell)
                continue;
            first ??= [.. Enumerable.Range(0, count)];
            first[cell] = same;
        }

        return first;
    }

    private bool Has(int cell, int trait)
    {
        if (cell == Table.Blank)
            return (trait & No) != 0;
        if (cell >= traits.Length)
            Array.Resize(ref traits, 2 * Count);
        if (traits[cell] == 0)
            traits[cell] = (byte)(Known | TraitsOf(cells[cell]));
        return (traits[cell] & trait) != 0;
    }

    private static int TraitsOf(ReadOnlySpan<byte> cell)
    {
        if (TextBytes.IsNumber(cell, out bool isZero))
        {
            bool isWhole = TextBytes.IsWhole(cell, out _) && (cell[0] != '0' || cell.Length == 1);
            bool isOne = cell is [(byte)'1']
                || cell is [(byte)'1', (byte)'.' or (byte)',', .. var rest] && !rest.ContainsAnyExcept("0eE+"u8);
            return Number | (isWhole ? Whole : 0) | (isZero ? No : Yes) | (isOne ? One : 0);
        }

        return cell.Length > 6 ? 0 : TextBytes.Decode(cell).TrimEnd('\uFE0F').ToLowerInvariant() switch
        {
            "x" or "y" or "yes" or "true" or "*" or "ja" or "oui" or "wahr" or "vrai" or "\u00D7" or "\u2713"
                or "\u2714" or "\u2611" or "\u2705" or "\u2022" or "\u25CF" or "s\u00ED" => Yes | One,
            "-" or "." or "n" or "no" or "false" or "na" or "n/a" or "nan" or "null" or "none" or "nein" or "non"
                or "falsch" or "faux" or "\u2013" or "\u2014" or "\u2610" => No,
            _ => 0,
        };
    }
}
