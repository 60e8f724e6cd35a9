using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace HyColor.Formats.Text;

/// <summary>
/// In a sorted file, a line mostly differs from the one before it only in the values of its digits. One comparison with
/// a pattern shows that, and then its numbers are known to lie in the same places.
/// </summary>
internal static class AlikeLines
{
    /// <summary>So many lines repay making their pattern.</summary>
    public const int Worthwhile = 8;

    /// <summary>The numbers of so many lines are still in the first-level cache when they are converted.</summary>
    private const int Batch = 256;

    /// <summary>Scans the pairs of the lines that are like the first, and counts them, without the first.</summary>
    /// <param name="text">It starts with a line of two numbers of up to 8 digits, with one byte between them.</param>
    /// <param name="length">The length of that line, with its end.</param>
    /// <param name="indent">Where its first number starts.</param>
    /// <param name="numbers">Where the numbers go.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Scan(ReadOnlySpan<byte> text, int length, int indent, Span<long> numbers)
    {
        if (length > Digits.Window || text.Length < Digits.Reach)
            return 0;
        uint others = Digits.Others(ref Digits.At(text, indent));
        int firstLength = BitOperations.TrailingZeroCount(others), second = indent + firstLength + 1;
        int secondLength = BitOperations.TrailingZeroCount(others & others - 1) - firstLength - 1;

        // The range of each byte: a digit where there is one, but no leading zero; else the same; past the end, any.
        Vector256<byte> model = Vector256.Create(text), places = Vector256<byte>.Indices;
        Vector256<byte> zero = Vector256.Create((byte)'0'), nine = Vector256.Create((byte)'9');
        var isDigit = Vector256.Equals(Vector256.Clamp(model, zero, nine), model);
        var isPast = Vector256.GreaterThanOrEqual(places, Vector256.Create((byte)length));
        Vector256<byte> leads = Vector256.Equals(places, Vector256.Create((byte)indent))
            | Vector256.Equals(places, Vector256.Create((byte)second));
        Vector256<byte> lowest = Vector256.ConditionalSelect(isDigit, zero - leads, model) & ~isPast;
        Vector256<byte> highest = Vector256.ConditionalSelect(isDigit, nine, model) | isPast;
        var pattern = new Pattern(lowest, highest, length, indent, second)
        {
            FirstShift = 8 * (Digits.MaxLength - firstLength),
            SecondShift = 8 * (Digits.MaxLength - secondLength),
        };

        for (int lines = 0; ; lines += Batch)
        {
            ReadOnlySpan<byte> rest = text[((1 + lines) * length)..];
            int most = Math.Clamp((rest.Length - Digits.Reach) / length, 0, Batch);
            Span<Pair> pairs = MemoryMarshal.Cast<long, Pair>(numbers[(2 * lines)..])[..most];
            int count = Load(ref Digits.At(rest, 0), pattern, pairs);
            Digits.Convert(numbers[(2 * lines)..], 2 * count);
            if (count < Batch)
                return lines + count;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static int Load(ref byte line, in Pattern pattern, Span<Pair> pairs)
    {
        (Vector256<byte> lowest, Vector256<byte> highest, nint length, nint first, nint second) = pattern;
        int firstShift = pattern.FirstShift;
        int secondShift = pattern.SecondShift;
        int count = 0;
        for (; count < pairs.Length; count++, line = ref Unsafe.Add(ref line, length))
        {
            var bytes = Vector256.LoadUnsafe(ref line);
            if (Vector256.Min(Vector256.Max(bytes, lowest), highest) != bytes)
                break;
            pairs[count] = new(
                Unsafe.ReadUnaligned<long>(ref Unsafe.Add(ref line, first)) << firstShift,
                Unsafe.ReadUnaligned<long>(ref Unsafe.Add(ref line, second)) << secondShift);
        }

        return count;
    }

    private readonly record struct Pair(long First, long Second);

    /// <summary>The range of each byte, the length of a line, and where its numbers start.</summary>
    private readonly record struct Pattern(
        Vector256<byte> Lowest, Vector256<byte> Highest, nint Length, nint First, nint Second)
    {
        /// <summary>What moves the digits to the high end of a word, as in <see cref="Digits.Load"/>.</summary>
        public int FirstShift { get; init; }

        public int SecondShift { get; init; }
    }
}
