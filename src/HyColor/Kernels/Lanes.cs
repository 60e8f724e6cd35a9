using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using HyColor.Execution;

namespace HyColor.Kernels;

/// <summary>
/// Kernels on rows of 16-bit or 32-bit numbers, padded by <see cref="Padded"/>. Each has a plain twin with the same
/// result. They are written on <see cref="Vector512"/>, which the runtime splits on narrower hardware.
/// </summary>
internal readonly struct Lanes()
{
    private readonly bool useVectors = Thresholds.Current.UseVectors;

    /// <summary>The length rounded up to whole vectors.</summary>
    public static int Padded<T>(int length) => (length + Vector512<T>.Count - 1) & -Vector512<T>.Count;

    /// <summary>Adds <paramref name="amount"/> to <c>counts[i]</c> for every set bit i.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddWhere(Span<short> counts, ReadOnlySpan<ulong> bits, short amount)
    {
        if (!useVectors)
        {
            foreach (int i in Bits.Members(bits))
                counts[i] += amount;
            return;
        }

        Span<Vector512<short>> vectors = Vectors(counts);
        ReadOnlySpan<uint> masks = MemoryMarshal.Cast<ulong, uint>(bits)[..vectors.Length];
        Vector512<short> amounts = Vector512.Create(amount);
        for (int i = 0; i < vectors.Length; i++)
            vectors[i] += Expand(masks[i]) * amounts;
    }

    /// <summary>
    /// Where <see cref="AddSpread"/> has the count for bit i: the order in which shifts give the bits.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SpreadPlace(int i) => (i & -256) | ((~i & 31) << 3) | ((i >> 5) & 7);

    /// <summary>Adds <paramref name="amount"/> to the count of every member of a set of whole vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddSpread(Span<int> counts, ReadOnlySpan<ulong> set, int amount)
    {
        if (!useVectors)
        {
            foreach (int i in Bits.Members(set))
                counts[SpreadPlace(i)] += amount;
            return;
        }

        Span<Vector256<int>> rest = MemoryMarshal.Cast<int, Vector256<int>>(counts);
        Vector256<int> amounts = Vector256.Create(amount);
        foreach (Vector256<int> chunk in MemoryMarshal.Cast<ulong, Vector256<int>>(set))
        {
            Vector256<int> bits = chunk;
            for (int shift = 0; shift < 32 && rest.Length >= 4; shift += 4)
            {
                // Shifting a bit into the sign and back makes a mask of the whole lane.
                rest[0] += (bits >> 31) & amounts;
                rest[1] += (bits << 1 >> 31) & amounts;
                rest[2] += (bits << 2 >> 31) & amounts;
                rest[3] += (bits << 3 >> 31) & amounts;
                bits <<= 4;
                rest = rest[4..];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Min<T>(Span<T> row)
        where T : unmanaged, IBinaryInteger<T> => useVectors ? MinAcross(MinByLane(Vectors(row))) : MinPlain(row);

    /// <summary>A random one of the places that hold <paramref name="value"/>. There must be one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PickEqual<T>(Span<T> row, T value, Rng rng)
        where T : unmanaged, IBinaryInteger<T>
    {
        if (!useVectors)
            return PickEqualPlain(row, value, rng);

        Span<Vector512<T>> vectors = Vectors(row);
        Vector512<T> wanted = Vector512.Create(value);
        int count = 0;
        foreach (Vector512<T> vector in vectors)
            count += BitOperations.PopCount(Vector512.Equals(vector, wanted).ExtractMostSignificantBits());

        for (int i = 0, skip = rng.Next(count); ; i++)
        {
            ulong equal = Vector512.Equals(vectors[i], wanted).ExtractMostSignificantBits();
            if (skip < BitOperations.PopCount(equal))
            {
                for (; skip > 0; skip--)
                    equal &= equal - 1;
                return i * Vector512<T>.Count + BitOperations.TrailingZeroCount(equal);
            }

            skip -= BitOperations.PopCount(equal);
        }
    }

    /// <summary>Finds the least <c>rows[r][i] - offsets[r]</c>, and lists the rows r that reach it.</summary>
    /// <param name="rows">One row per offset, of <paramref name="width"/> entries each.</param>
    /// <param name="width">The padded length of a row.</param>
    /// <param name="offsets">What to subtract from each row.</param>
    /// <param name="scratch">Room for one vector per row.</param>
    /// <param name="ties">Receives the rows, ascending.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int Least, int TieCount) MinOverRows(
        Span<int> rows, int width, ReadOnlySpan<int> offsets, Span<int> scratch, Span<int> ties)
    {
        if (!useVectors)
            return MinOverRowsPlain(rows, width, offsets, ties);

        Span<Vector512<int>> vectors = Vectors(rows);
        Span<Vector512<int>> minima = Vectors(scratch)[..offsets.Length];
        int perRow = width / Vector512<int>.Count;
        Vector512<int> overall = Vector512.Create(int.MaxValue);
        for (int r = 0; r < minima.Length; r++)
        {
            Vector512<int> minimum = MinByLane(vectors.Slice(r * perRow, perRow)) - Vector512.Create(offsets[r]);
            minima[r] = minimum;
            overall = Vector512.Min(overall, minimum);
        }

        int least = MinAcross(overall);
        overall = Vector512.Create(least);
        int tieCount = 0;
        for (int r = 0; r < minima.Length; r++)
        {
            // The row is written in any case and kept by counting, since ties cannot be predicted.
            ties[tieCount] = r;
            tieCount += Vector512.Equals(minima[r], overall).ExtractMostSignificantBits() != 0 ? 1 : 0;
        }

        return (least, tieCount);
    }

    /// <summary>The least of all lanes, which have up to 32 bits. Each step folds one half onto the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T MinAcross<T>(Vector512<T> vector)
    {
        Vector256<T> half = Vector256.Min(vector.GetLower(), vector.GetUpper());
        Vector128<T> least = Vector128.Min(half.GetLower(), half.GetUpper());
        least = Vector128.Min(least, Vector128.Shuffle(least.AsInt32(), Vector128.Create(2, 3, 0, 1)).As<int, T>());
        least = Vector128.Min(least, (least.AsUInt64() >> 32).As<ulong, T>());
        if (Unsafe.SizeOf<T>() <= sizeof(short))
            least = Vector128.Min(least, (least.AsUInt32() >> 16).As<uint, T>());
        if (Unsafe.SizeOf<T>() == sizeof(byte))
            least = Vector128.Min(least, (least.AsUInt16() >> 8).As<ushort, T>());
        return least.ToScalar();
    }

    private static T MinPlain<T>(Span<T> row)
        where T : IBinaryInteger<T>
    {
        T least = row[0];
        foreach (T value in row)
            least = T.Min(least, value);
        return least;
    }

    private static int PickEqualPlain<T>(Span<T> row, T value, Rng rng)
        where T : IBinaryInteger<T>
    {
        int count = 0;
        foreach (T entry in row)
            count += entry == value ? 1 : 0;
        for (int i = 0, skip = rng.Next(count); ; i++)
        {
            if (row[i] != value)
                continue;
            if (skip == 0)
                return i;
            skip--;
        }
    }

    private static (int Least, int TieCount) MinOverRowsPlain(
        Span<int> rows, int width, ReadOnlySpan<int> offsets, Span<int> ties)
    {
        int least = int.MaxValue;
        int tieCount = 0;
        for (int r = 0; r < offsets.Length; r++)
        {
            int minimum = MinPlain(rows.Slice(r * width, width)) - offsets[r];
            if (minimum < least)
            {
                least = minimum;
                tieCount = 0;
            }

            if (minimum == least)
                ties[tieCount++] = r;
        }

        return (least, tieCount);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<Vector512<T>> Vectors<T>(Span<T> row)
        where T : unmanaged => MemoryMarshal.Cast<T, Vector512<T>>(row);

    /// <summary>Lane i is bit i of the mask.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<short> Expand(uint mask)
    {
        Vector256<ushort> bitOfLane = Vector256.Create(
            1, 2, 4, 8, 0x10, 0x20, 0x40, 0x80, 0x100, 0x200, 0x400, 0x800, 0x1000, 0x2000, 0x4000, 0x8000);
        var halves = Vector512.Create(Vector256.Create((ushort)mask), Vector256.Create((ushort)(mask >> 16)));
        return Vector512.Min(halves & Vector512.Create(bitOfLane, bitOfLane), Vector512<ushort>.One).AsInt16();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<T> MinByLane<T>(Span<Vector512<T>> vectors)
    {
        Vector512<T> least = vectors[0];
        for (int i = 1; i < vectors.Length; i++)
            least = Vector512.Min(least, vectors[i]);
        return least;
    }
}
