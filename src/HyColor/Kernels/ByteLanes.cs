using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using HyColor.Execution;

namespace HyColor.Kernels;

/// <summary>Kernels on counts of one byte, which wrap around. Each has a plain twin with the same result.</summary>
internal readonly struct ByteLanes()
{
    /// <summary>The bytes of a vector.</summary>
    public const int Width = 64;

    /// <summary>The bits of a vector. Sets, and the counts that go with them, come in whole multiples of it.</summary>
    public const int BitWidth = 8 * Width;

    private readonly bool useVectors = Thresholds.Current.UseVectors;

    /// <summary>
    /// Where the count for bit i of a set lies. In this order, a shift and a mask turn bits into a vector of counts.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int PlaceOf(int i) => (i & -BitWidth) | ((i & 7) << 6) | ((i >> 3) & (Width - 1));

    /// <summary>Adds <paramref name="amount"/>, which is 1 or -1, to the count of every member of the set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddWhere(Span<byte> counts, ReadOnlySpan<ulong> set, int amount)
    {
        if (!useVectors)
        {
            foreach (int i in Bits.Members(set))
                counts[PlaceOf(i)] += (byte)amount;
            return;
        }

        // The slice checks the bounds once, for all the steps below.
        ReadOnlySpan<Vector512<ulong>> chunks = MemoryMarshal.Cast<ulong, Vector512<ulong>>(set);
        ref Vector512<byte> next = ref MemoryMarshal.Cast<byte, Vector512<byte>>(counts)[..(8 * chunks.Length)][0];
        foreach (Vector512<ulong> chunk in chunks)
        {
            Vector512<ulong> bits = chunk;
            for (int shift = 0; shift < 8; shift++)
            {
                Vector512<byte> ones = bits.AsByte() & Vector512<byte>.One;
                next = amount > 0 ? next + ones : next - ones;
                next = ref Unsafe.Add(ref next, 1);
                bits >>= 1;
            }
        }
    }

    /// <summary>
    /// Finds the least <c>rows[r][i] + offsets[i]</c>, capped at 255, and the lanes i that reach it, as bits.
    /// </summary>
    /// <param name="rows">Rows of <see cref="Width"/> bytes, in a multiple of four.</param>
    /// <param name="offsets">One row.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Least, ulong Lanes) MinOverLanes(ReadOnlySpan<byte> rows, ReadOnlySpan<byte> offsets)
    {
        if (!useVectors)
            return MinOverLanesPlain(rows, offsets);

        ReadOnlySpan<Vector512<byte>> vectors = MemoryMarshal.Cast<byte, Vector512<byte>>(rows);
        Vector512<byte> minima = Vector512<byte>.AllBitsSet;
        for (; vectors.Length >= 4; vectors = vectors[4..])
        {
            Vector512<byte> ofFour =
                Vector512.Min(Vector512.Min(vectors[0], vectors[1]), Vector512.Min(vectors[2], vectors[3]));
            minima = Vector512.Min(minima, ofFour);
        }

        // The complement is the room that is left below 255, so the sum cannot wrap around.
        minima += Vector512.Min(Vector512.Create(offsets), ~minima);
        byte least = Lanes.MinAcross(minima);
        return (least, Vector512.Equals(minima, Vector512.Create(least)).ExtractMostSignificantBits());
    }

    /// <summary>The place of the set bit that has so many set bits below it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NthBit(ulong bits, int below)
    {
        if (useVectors && Bmi2.X64.IsSupported)
            return BitOperations.TrailingZeroCount(Bmi2.X64.ParallelBitDeposit(1UL << below, bits));
        for (; below > 0; below--)
            bits &= bits - 1;
        return BitOperations.TrailingZeroCount(bits);
    }

    /// <summary>Copies a column of one table into another, whose rows have <see cref="Width"/> bytes.</summary>
    /// <param name="source">The first table, from the top of the column on.</param>
    /// <param name="stride">The length of its rows.</param>
    /// <param name="target">The second table, from the top of the column on.</param>
    /// <param name="rows">The length of the column, a multiple of four.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CopyColumn(ReadOnlySpan<byte> source, int stride, Span<byte> target, int rows)
    {
        Debug.Assert(rows % 4 == 0, "The loop copies four rows at a time, unchecked.");

        // Both ends are checked here, once.
        ref byte from = ref MemoryMarshal.GetReference(source[..((rows - 1) * stride + 1)]);
        ref byte to = ref MemoryMarshal.GetReference(target[..((rows - 1) * Width + 1)]);
        for (nint at = 0, step = stride, place = 0; place < rows * Width; at += 4 * step, place += 4 * Width)
        {
            Unsafe.Add(ref to, place) = Unsafe.Add(ref from, at);
            Unsafe.Add(ref to, place + Width) = Unsafe.Add(ref from, at + step);
            Unsafe.Add(ref to, place + 2 * Width) = Unsafe.Add(ref from, at + 2 * step);
            Unsafe.Add(ref to, place + 3 * Width) = Unsafe.Add(ref from, at + 3 * step);
        }
    }

    private static (int Least, ulong Lanes) MinOverLanesPlain(ReadOnlySpan<byte> rows, ReadOnlySpan<byte> offsets)
    {
        int least = byte.MaxValue;
        ulong lanes = 0;
        for (int lane = 0; lane < Width; lane++)
        {
            int minimum = byte.MaxValue;
            for (int at = lane; at < rows.Length && offsets[lane] < byte.MaxValue; at += Width)
                minimum = Math.Min(minimum, rows[at] + offsets[lane]);
            if (minimum < least)
            {
                least = minimum;
                lanes = 0;
            }

            if (minimum == least)
                lanes |= 1UL << lane;
        }

        return (least, lanes);
    }
}
