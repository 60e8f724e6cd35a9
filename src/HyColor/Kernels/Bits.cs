using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using HyColor.Execution;

namespace HyColor.Kernels;

/// <summary>Sets of small numbers as bits. Each vector kernel ends in its plain twin, which takes the rest.</summary>
internal readonly struct Bits()
{
    /// <summary>The members that one vector holds.</summary>
    public const int PerVector = 256;

    private readonly bool useVectors = Thresholds.Current.UseVectors;

    /// <summary>
    /// The words of a set that can hold so many numbers, rounded up to a multiple that is a power of two.
    /// </summary>
    public static int PaddedWordsFor(int count, int multiple) => (WordsFor(count) + multiple - 1) & -multiple;

    /// <summary>The bits of the last word that are in use, in a set that can hold so many numbers.</summary>
    public static ulong LastWordMask(int count) => ulong.MaxValue >> -count;

    /// <summary>The words of a set that can hold so many numbers.</summary>
    public static int WordsFor(int count) => (count + 63) >> 6;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Get(ReadOnlySpan<ulong> set, int i) => (int)(set[i >> 6] >> i) & 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(Span<ulong> set, int i) => set[i >> 6] |= 1UL << i;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Remove(Span<ulong> set, int i) => set[i >> 6] &= ~(1UL << i);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(ReadOnlySpan<ulong> set)
    {
        int count = 0;
        foreach (ulong word in set)
            count += BitOperations.PopCount(word);
        return count;
    }

    /// <summary>The highest member, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Last(ReadOnlySpan<ulong> set)
    {
        int w = set.Length - 1;
        while (w >= 0 && set[w] == 0)
            w--;
        return w < 0 ? -1 : 64 * w + BitOperations.Log2(set[w]);
    }

    /// <summary>The members in ascending order, for <c>foreach</c>.</summary>
    public static Enumerator Members(ReadOnlySpan<ulong> set) => new(set, set);

    /// <summary>The members of both sets in ascending order, for <c>foreach</c>.</summary>
    public static Enumerator Common(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b) => new(a, b);

    /// <summary>Keeps in <paramref name="set"/> only what is in <paramref name="other"/> too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void IntersectWith(Span<ulong> set, ReadOnlySpan<ulong> other) => Mask(set, other, 0);

    /// <summary>Takes the members of <paramref name="other"/> out of <paramref name="set"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ExceptWith(Span<ulong> set, ReadOnlySpan<ulong> other) => Mask(set, other, ulong.MaxValue);

    /// <summary>
    /// Bit i says whether the set holds the i-th member of <paramref name="among"/>, which has at most 64.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Pack(ReadOnlySpan<ulong> set, ReadOnlySpan<ulong> among)
    {
        if (!Bmi2.X64.IsSupported || !useVectors)
            return PackPlain(set, among);

        ulong packed = 0;
        for (int w = among.Length - 1; w >= 0; w--)
            packed = packed << BitOperations.PopCount(among[w]) | Bmi2.X64.ParallelBitExtract(set[w], among[w]);
        return packed;
    }

    private static ulong PackPlain(ReadOnlySpan<ulong> set, ReadOnlySpan<ulong> among)
    {
        ulong packed = 0;
        int place = 0;
        for (int w = 0; w < among.Length; w++)
        {
            for (ulong rest = among[w]; rest != 0; rest &= rest - 1)
            {
                packed |= (set[w] >> BitOperations.TrailingZeroCount(rest) & 1) << place;
                place++;
            }
        }

        return packed;
    }

    /// <summary>Keeps the members that are in the other set, after that has been flipped by these bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Mask(Span<ulong> set, ReadOnlySpan<ulong> other, ulong flip)
    {
        int done = 0;
        if (useVectors)
        {
            Span<Vector256<ulong>> vectors = MemoryMarshal.Cast<ulong, Vector256<ulong>>(set);
            ReadOnlySpan<Vector256<ulong>> masks = MemoryMarshal.Cast<ulong, Vector256<ulong>>(other);
            for (int i = 0; i < vectors.Length; i++)
                vectors[i] &= masks[i] ^ Vector256.Create(flip);
            done = vectors.Length * Vector256<ulong>.Count;
        }

        for (int i = done; i < set.Length; i++)
            set[i] &= other[i] ^ flip;
    }

    internal ref struct Enumerator(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b)
    {
        private readonly ReadOnlySpan<ulong> a = a;
        private readonly ReadOnlySpan<ulong> b = b;
        private int index = -1;
        private ulong word;

        public readonly int Current => index * 64 + BitOperations.TrailingZeroCount(word);

        public readonly Enumerator GetEnumerator() => this;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            word &= word - 1;
            while (word == 0)
            {
                index++;
                if (index >= a.Length)
                    return false;
                word = a[index] & b[index];
            }

            return true;
        }
    }
}
