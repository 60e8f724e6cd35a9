using System.Numerics;
using System.Runtime.CompilerServices;

namespace HyColor.Formats.Text;

/// <summary>Scans lines of any count of whole numbers between blanks, and stops at the first other line.</summary>
/// <param name="useVectors">See <see cref="Digits.AreWorthIt"/>.</param>
internal sealed class RowScanner(bool useVectors)
{
    /// <summary>Follows the numbers of each line.</summary>
    public const long EndOfRow = -1;

    public Scanned Scan(ReadOnlySpan<byte> text, Span<long> numbers)
    {
        Scanned done = default;
        for (int at = 0, count = 0; at < text.Length;)
        {
            Scanned tidy = useVectors ? ScanWindows(text[at..], numbers[count..]) : default;
            at += tidy.Bytes;
            count += tidy.Numbers;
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
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Scanned ScanWindows(ReadOnlySpan<byte> text, Span<long> numbers)
    {
        int at = 0, count = 0;
        while (at + Digits.Reach <= text.Length)
        {
            ref byte window = ref Digits.At(text, at);
            uint digits = ~Digits.Others(ref window), spaces = Digits.MaskOf(ref window, (byte)' ');
            uint others = ~(digits | spaces);

            // Up to the first other byte, which may be the LF, every number that has a blank after it.
            uint ends = digits << 1 & (spaces | Digits.MaskOf(ref window, (byte)'\n')) & (others ^ others - 1);
            int taken = 0;
            for (uint starts = digits & ~(digits << 1); ends != 0; starts &= starts - 1, ends &= ends - 1)
            {
                int start = BitOperations.TrailingZeroCount(starts), end = BitOperations.TrailingZeroCount(ends);
                if (end - start > Digits.MaxLength)
                    break;
                numbers[count++] = Digits.Load(ref Unsafe.Add(ref window, start), end - start);
                taken = end;
            }

            at += taken;
            if (taken == 0 || others != 0)
                break;
        }

        Digits.Convert(numbers, count);
        return new(at, 0, count);
    }
}
