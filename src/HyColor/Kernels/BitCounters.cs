using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using HyColor.Execution;

namespace HyColor.Kernels;

/// <summary>
/// One small counter for each number, stored bit by bit: a plane holds the same binary digit of all. A vector then
/// counts for 256 numbers at once. The planes of each 256 numbers lie together.
/// </summary>
internal sealed class BitCounters
{
    private const int WordsPerVector = Bits.PerVector / 64;

    private readonly bool useVectors = Thresholds.Current.UseVectors;
    private readonly ulong[] planes;

    /// <param name="words">The length of a set, in whole vectors.</param>
    /// <param name="digits">The binary digits of a counter, at least 1.</param>
    public BitCounters(int words, int digits)
    {
        Digits = digits;
        planes = new ulong[words * digits];
        Zeros = new ulong[words];
        Ones = new ulong[words];
    }

    public int Digits { get; }

    /// <summary>The work of one <see cref="Change"/>.</summary>
    public long ChangeWork => Zeros.Length * (2L + Digits) / 5;

    /// <summary>The numbers whose counter was 0 after the last change.</summary>
    public ulong[] Zeros { get; }

    /// <summary>The numbers whose counter was 1 after the last change.</summary>
    public ulong[] Ones { get; }

    public void Clear() => Array.Clear(planes);

    /// <summary>Adds 1 for the members of one set, and takes 1 away for those of the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Change(ReadOnlySpan<ulong> up, ReadOnlySpan<ulong> down)
    {
        if (!useVectors)
        {
            ChangePlain(up, down);
            return;
        }

        Span<Vector256<ulong>> all = Vectors(planes);
        Span<Vector256<ulong>> zeros = Vectors(Zeros);
        Span<Vector256<ulong>> ones = Vectors(Ones);
        ReadOnlySpan<Vector256<ulong>> ups = MemoryMarshal.Cast<ulong, Vector256<ulong>>(up);
        ReadOnlySpan<Vector256<ulong>> downs = MemoryMarshal.Cast<ulong, Vector256<ulong>>(down);
        for (int i = 0, count = Digits; i < zeros.Length; i++)
        {
            // A carry goes on past a 1, and a borrow past a 0.
            Span<Vector256<ulong>> digits = all.Slice(i * count, count);
            Vector256<ulong> falls = downs[i];
            Vector256<ulong> carry = ups[i] ^ falls;
            Vector256<ulong> lowest = digits[0] ^ carry;
            Vector256<ulong> higher = default;
            carry &= digits[0] ^ falls;
            digits[0] = lowest;
            for (int p = 1; p < digits.Length; p++)
            {
                Vector256<ulong> digit = digits[p];
                Vector256<ulong> changed = digit ^ carry;
                digits[p] = changed;
                higher |= changed;
                carry &= digit ^ falls;
            }

            zeros[i] = ~(higher | lowest);
            ones[i] = Vector256.AndNot(lowest, higher);
        }
    }

    private static Span<Vector256<ulong>> Vectors(Span<ulong> words) =>
        MemoryMarshal.Cast<ulong, Vector256<ulong>>(words);

    private void ChangePlain(ReadOnlySpan<ulong> up, ReadOnlySpan<ulong> down)
    {
        for (int w = 0; w < Zeros.Length; w++)
        {
            int first = w / WordsPerVector * WordsPerVector * Digits + w % WordsPerVector;
            ulong carry = up[w] ^ down[w];
            ulong higher = 0;
            for (int p = 0; p < Digits; p++)
            {
                ref ulong digit = ref planes[first + p * WordsPerVector];
                ulong before = digit;
                digit ^= carry;
                carry &= before ^ down[w];
                higher |= p > 0 ? digit : 0;
            }

            Zeros[w] = ~(higher | planes[first]);
            Ones[w] = planes[first] & ~higher;
        }
    }
}
