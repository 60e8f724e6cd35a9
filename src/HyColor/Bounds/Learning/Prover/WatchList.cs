using System.Runtime.CompilerServices;

namespace HyColor.Bounds;

/// <summary>A clause that watches a literal.</summary>
/// <param name="Clause">Its place in the store.</param>
/// <param name="Blocker">Another of its literals. While that is true, the clause need not be fetched.</param>
internal readonly record struct Watch(int Clause, int Blocker);

/// <summary>The watches of one literal. It lies within an array, so that an empty one costs a single read.</summary>
internal struct WatchList()
{
    public Watch[] Items = [];
    public int Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Watch watch)
    {
        if (Count == Items.Length)
            Array.Resize(ref Items, 2 * Count + 4);
        Items[Count++] = watch;
    }
}
