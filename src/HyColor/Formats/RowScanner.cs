using System.Numerics;
using System.Runtime.CompilerServices;
using HyColor.Execution;

namespace HyColor.Formats;

/// <summary>Scans lines of any count of whole numbers between blanks, and stops at the first other line.</summary>
internal sealed class RowScanner
{
    /// <summary>Follows the numbers of each line.</summary>
    public const long EndOfRow = -1;

    private readonly bool useVectors = Thresholds.Current.UseVectors;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Scanned Scan(ReadOnlySpan<byte> text, Span<long> numbers)
    {
        Scanned done = default;
        for (int at = 0, count = 0; at < text.Length;)
        {
            if (useVectors)
                ScanWindows(text, numbers, ref at, ref count);
            byte c = text[at];
            if (c is (byte)'\n' or (byte)'\r')
            {
                at += text[at..] is [(byte)'\r', (byte)'\n', ..] ? 2 : 1;
                numbers[count++] = EndOfRow;
                done = new(at, done.Lines + 1, count);
            }
            else if (c <= ' ')
            {
                at++;
            }
            else
            {
                ReadOnlySpan<byte> rest = text[at..];
                if (!TextBytes.TakeWhole(ref rest, out numbers[count++]))
                    break;
                at = text.Length - rest.Length;
            }
        }

        return done;
    }

    /// <summary>Takes short numbers between spaces a window at a time, up to anything else or the line's end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ScanWindows(ReadOnlySpan<byte> text, Span<long> numbers, ref int at, ref int count)
    {
        while (at + Digits.Reach <= text.Length)
        {
            ref byte window = ref Digits.At(text, at);
            uint digits = Digits.Mask(ref window), spaces = Digits.MaskOf(ref window, (byte)' ');
            uint others = ~(digits | spaces);

            // Up to the first other byte, which may be the LF, every number that has a blank after it.
            uint ends = digits << 1 & (spaces | Digits.MaskOf(ref window, (byte)'\n')) & (others ^ others - 1);
            int taken = 0;
            for (uint starts = digits & ~(digits << 1); ends != 0; starts &= starts - 1, ends &= ends - 1)
            {
                int start = BitOperations.TrailingZeroCount(starts), end = BitOperations.TrailingZeroCount(ends);
                if (end - start > Digits.MaxLength)
                    break;
                numbers[count++] = Digits.Parse(ref Unsafe.Add(ref window, start), end - start);
                taken = end;
            }

            at += taken;
            if (taken == 0 || others != 0)
                return;
        }
    }
}
