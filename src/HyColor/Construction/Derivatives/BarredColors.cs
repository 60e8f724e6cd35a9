using System.Numerics;

namespace HyColor.Construction;

/// <summary>The colors that one item cannot take, as bits. Clearing costs only the words that were used.</summary>
/// <param name="colorLimit">No color is higher.</param>
internal sealed class BarredColors(int colorLimit)
{
    private readonly ulong[] words = new ulong[colorLimit / 64 + 2];
    private int lastUsed;

    public void Clear()
    {
        words.AsSpan(0, lastUsed + 1).Clear();
        lastUsed = 0;
    }

    public void Add(int color) => AddWord(color / 64, 1UL << color);

    public void AddWord(int index, ulong bits)
    {
        words[index] |= bits;
        lastUsed = Math.Max(lastUsed, index);
    }

    public bool Contains(int color) => (words[color / 64] >> color & 1) != 0;

    public int LowestFree()
    {
        int index = 0;
        while (words[index] == ulong.MaxValue)
            index++;
        return 64 * index + BitOperations.TrailingZeroCount(~words[index]);
    }
}
