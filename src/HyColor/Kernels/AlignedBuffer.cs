using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace HyColor.Kernels;

/// <summary>A zeroed array that starts on a cache line: a 64-byte access across two lines costs double.</summary>
internal readonly struct AlignedBuffer<T>
    where T : unmanaged
{
    private const int LineBytes = 64;

    private readonly T[] items;
    private readonly int start;

    public AlignedBuffer(int length)
    {
        int size = Unsafe.SizeOf<T>();
        items = GC.AllocateArray<T>(length + LineBytes / size, pinned: true);
        start = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(items, 0) & (LineBytes - 1)) / size;
        Length = length;
    }

    public int Length { get; }

    public Span<T> Span => Slice(0, Length);

    public ref T this[int index] => ref items[start + index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Slice(int from, int length) => new(items, start + from, length);
}
