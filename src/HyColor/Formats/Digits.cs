using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace HyColor.Formats;

/// <summary>The pieces of the vector scanners. Nothing here checks bounds: callers keep <see cref="Reach"/>.</summary>
internal static class Digits
{
    /// <summary>The bytes that one mask covers.</summary>
    public const int Window = 32;

    /// <summary>The most digits that <see cref="Parse"/> takes.</summary>
    public const int MaxLength = 8;

    /// <summary>The bytes that must follow the start of a window.</summary>
    public const int Reach = Window + 2 * MaxLength;

    /// <summary>A bit for each byte of the window that is a digit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Mask(ref byte window)
    {
        return Half(Vector128.LoadUnsafe(ref window)) | Half(Vector128.LoadUnsafe(ref window, 16)) << 16;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static uint Half(Vector128<byte> bytes) => Vector128
            .LessThan(bytes - Vector128.Create((byte)'0'), Vector128.Create((byte)10)).ExtractMostSignificantBits();
    }

    /// <summary>A bit for each byte of the window that has this value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint MaskOf(ref byte window, byte value) =>
        Vector128.Equals(Vector128.LoadUnsafe(ref window), Vector128.Create(value)).ExtractMostSignificantBits()
        | Vector128.Equals(Vector128.LoadUnsafe(ref window, 16), Vector128.Create(value))
            .ExtractMostSignificantBits() << 16;

    /// <summary>The value of 1 to 8 digits, without a loop: they are joined in twos, fours and eights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Parse(ref byte first, int length)
    {
        ulong bytes = Unsafe.ReadUnaligned<ulong>(ref first);
        if (!BitConverter.IsLittleEndian)
            bytes = BinaryPrimitives.ReverseEndianness(bytes);
        ulong twos = (bytes << 8 * (MaxLength - length) & 0x0F0F0F0F0F0F0F0F) * (10 << 8 | 1) >> 8;
        ulong fours = (twos & 0x00FF00FF00FF00FF) * (100 << 16 | 1) >> 16;
        return (long)((fours & 0x0000FFFF0000FFFF) * (10000L << 32 | 1) >> 32);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref byte At(ReadOnlySpan<byte> text, int index) =>
        ref Unsafe.Add(ref MemoryMarshal.GetReference(text), (uint)index);
}
