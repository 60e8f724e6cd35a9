using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using HyColor.Execution;

namespace HyColor.Formats.Text;

/// <summary>The pieces of the vector scanners. Nothing here checks bounds: callers keep <see cref="Reach"/>.</summary>
internal static class Digits
{
    /// <summary>The bytes that one mask covers.</summary>
    public const int Window = 32;

    /// <summary>The most digits that <see cref="Load"/> takes.</summary>
    public const int MaxLength = 8;

    /// <summary>The bytes that must follow the start of a window.</summary>
    public const int Reach = Window + 2 * MaxLength;

    /// <summary>
    /// Whether to scan with vectors. They are compiled on first use, which a small file does not repay.
    /// </summary>
    public static bool AreWorthIt(TextInput input)
    {
        int enough = (int)Math.Min(Thresholds.Current.ParallelEntries, 1 << 18);
        return Thresholds.Current.UseVectors && BitConverter.IsLittleEndian && input.Peek(enough).Length == enough;
    }

    /// <summary>A bit for each byte of the window that is not a digit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Others(ref byte window)
    {
        if (Vector256.IsHardwareAccelerated)
        {
            Vector256<byte> bytes = Vector256.LoadUnsafe(ref window);
            return (bytes - Vector256.Create((byte)'0') | Vector256.Create((byte)'9') - bytes)
                .ExtractMostSignificantBits();
        }

        return Half(Vector128.LoadUnsafe(ref window)) | Half(Vector128.LoadUnsafe(ref window, 16)) << 16;

        // One of the two differences is negative just for these.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static uint Half(Vector128<byte> bytes) =>
            (bytes - Vector128.Create((byte)'0') | Vector128.Create((byte)'9') - bytes).ExtractMostSignificantBits();
    }

    /// <summary>A bit for each byte of the window that has this value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint MaskOf(ref byte window, byte value) => Vector256.IsHardwareAccelerated
        ? Vector256.Equals(Vector256.LoadUnsafe(ref window), Vector256.Create(value)).ExtractMostSignificantBits()
        : Vector128.Equals(Vector128.LoadUnsafe(ref window), Vector128.Create(value)).ExtractMostSignificantBits()
            | Vector128.Equals(Vector128.LoadUnsafe(ref window, 16), Vector128.Create(value))
                .ExtractMostSignificantBits() << 16;

    /// <summary>1 to 8 digits as they are, moved to the high end of a word for <see cref="Convert"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Load(ref byte first, int length) => Unsafe.ReadUnaligned<long>(ref first) << -8 * length;

    /// <summary>Turns loaded digits into their values, a vector at a time, by joining twos, fours and eights.</summary>
    /// <param name="words">The words. Those after the first <paramref name="count"/> may be overwritten.</param>
    /// <param name="count">How many to convert.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Convert(Span<long> words, int count)
    {
        int padded = count + Vector<long>.Count - 1 & -Vector<long>.Count;
        foreach (ref Vector<long> part in MemoryMarshal.Cast<long, Vector<long>>(words[..padded]))
        {
            Vector<ushort> ones = Vector.AsVectorUInt16(part) & new Vector<ushort>(0x0F0F);
            Vector<uint> twos = Vector.AsVectorUInt32(ones * (10 << 8 | 1) >>> 8);
            Vector<long> fours = Vector.AsVectorInt64(twos * (100 << 16 | 1) >>> 16);
            Vector<uint> upper = Vector.AsVectorUInt32(fours & new Vector<long>(0xFFFF)) * 10000;
            part = Vector.AsVectorInt64(upper) + (fours >>> 32);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref byte At(ReadOnlySpan<byte> text, int index) =>
        ref Unsafe.Add(ref MemoryMarshal.GetReference(text), (uint)index);
}
