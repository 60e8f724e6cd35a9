using HyColor.Storage;

namespace HyColor.Model;

/// <summary>Pins and allowed lists in one form: the colors that each item may take. A pin is a list of one.</summary>
internal sealed class ColorLists
{
    private readonly int[]?[] lists;

    /// <param name="lists">For each item its colors in ascending order, or null if it may take any.</param>
    public ColorLists(int[]?[] lists)
    {
        this.lists = lists;
        List<int> listed = [];
        for (int item = 0; item < lists.Length; item++)
        {
            if (lists[item] is not { } list)
                continue;
            listed.Add(item);
            Ceiling = Math.Max(Ceiling, list.Length == 0 ? 0 : list[^1] + 1);
        }

        Listed = [.. listed];
        if (Listed.Length > 1)
        {
            long[] byLengthThenItem = Array.ConvertAll(Listed, item => (long)lists[item]!.Length << 32 | (uint)item);
            Array.Sort(byLengthThenItem, Listed);
        }
    }

    /// <summary>No item is constrained.</summary>
    public static ColorLists None { get; } = new([]);

    /// <summary>The items that have a list, those with the shortest first.</summary>
    public int[] Listed { get; }

    public bool IsEmpty => Listed.Length == 0;

    /// <summary>The highest color on any list, plus one.</summary>
    public int Ceiling { get; }

    /// <summary>The item's colors in ascending order, or null if it may take any.</summary>
    public int[]? this[int item] => lists.Length == 0 ? null : lists[item];

    /// <summary>The colors on both lists. Null stands for all colors.</summary>
    public static int[]? Common(int[]? a, int[]? b) =>
        a is null || b is null ? a ?? b : Array.FindAll(a, color => Array.BinarySearch(b, color) >= 0);

    public bool Allows(int item, int color) => this[item] is not { } list || list.AsSpan().BinarySearch(color) >= 0;

    /// <summary>Whether each item that has a color has one from its list. Items past the colors have none.</summary>
    public bool AreKeptBy(int[] colors) => Array.TrueForAll(
        Listed, item => item >= colors.Length || colors[item] == Coloring.None || Allows(item, colors[item]));

    /// <summary>The lists in a numbering in which i stands for <c>items[i]</c>.</summary>
    public ColorLists For(int[] items) => IsEmpty ? None : new(Array.ConvertAll(items, item => lists[item]));

    /// <summary>
    /// Sets a bit in the cost of each color that an item's list, or the pin of a neighbor, rules out.
    /// </summary>
    public void Bar(int item, ReadOnlySpan<int> neighbors, Span<int> costs, int bit)
    {
        if (lists[item] is { } list)
        {
            for (int color = 0, next = 0; color < costs.Length; color++)
            {
                if (next < list.Length && list[next] == color)
                    next++;
                else
                    costs[color] |= bit;
            }
        }

        int shortestList = lists[Listed[0]]!.Length;
        bool mayHavePins = shortestList <= 1;
        foreach (int neighbor in mayHavePins ? neighbors : [])
        {
            if (lists[neighbor] is [int pin] && pin < costs.Length)
                costs[pin] |= bit;
        }
    }
}
