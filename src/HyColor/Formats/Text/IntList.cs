using System.Runtime.CompilerServices;
using HyColor.Execution;

namespace HyColor.Formats.Text;

/// <summary>
/// A list for the passes over a file. Those run once, as precompiled code, which cannot inline the framework's list.
/// </summary>
internal sealed class IntList
{
    private int[] items = [];

    /// <summary>The number of items. Lowering it drops the last ones.</summary>
    public int Count { get; set; }

    public int this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (uint)index < (uint)Count ? items[index] : Outside(index);
    }

    public Span<int> Slice(int start, int length) => new(items, start, length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int item)
    {
        if (Count == items.Length)
            Grow();
        items[Count++] = item;
    }

    private static int Outside(int index) => throw new ArgumentOutOfRangeException(nameof(index));

    private void Grow()
    {
        if (Count == Array.MaxLength)
            throw new InsufficientMemoryException("The file has more entries than HyColor can hold.");
        int[] longer = LargeArray.Unset<int>((int)Math.Clamp(2L * Count, 16, Array.MaxLength));
        Array.Copy(items, longer, Count);
        items = longer;
    }
}
