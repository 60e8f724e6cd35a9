namespace HyColor.Construction;

/// <summary>
/// A set of colors for each item, as bits. What lies two steps from an item is then one union for each neighbor, even
/// where that neighbor is a dense row. Only items that meet high colors pay for more than one word.
/// </summary>
internal sealed class ColorSets(int itemCount)
{
    private readonly ulong[] firstWords = new ulong[itemCount];
    private ulong[]?[]? laterWords;

    /// <summary>Adds a color to an item's set, and says whether it was new.</summary>
    public bool Add(int item, int color)
    {
        ref ulong word = ref color < 64 ? ref firstWords[item] : ref LaterWord(item, color / 64 - 1);
        ulong before = word;
        word |= 1UL << color;
        return word != before;
    }

    public bool Contains(int item, int color)
    {
        ulong word = color < 64 ? firstWords[item] : laterWords?[item]?.ElementAtOrDefault(color / 64 - 1) ?? 0;
        return (word >> color & 1) != 0;
    }

    public void AddTo(BarredColors barred, int item)
    {
        barred.AddWord(0, firstWords[item]);
        if (laterWords?[item] is not { } words)
            return;
        for (int index = 0; index < words.Length; index++)
            barred.AddWord(index + 1, words[index]);
    }

    private ref ulong LaterWord(int item, int index)
    {
        laterWords ??= new ulong[]?[firstWords.Length];
        ref ulong[]? words = ref laterWords[item];
        if (words is null || words.Length <= index)
            Array.Resize(ref words, index + 1);
        return ref words[index];
    }
}
