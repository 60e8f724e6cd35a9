using System.Numerics;
using System.Runtime.CompilerServices;

namespace HyColor.Formats.Text;

/// <summary>Finds the ends of many lines at once, with vectors.</summary>
internal static class LineEnds
{
    /// <summary>The places that may be overwritten after the last end.</summary>
    public const int Slack = 6;

    private const int Block = 2 * Digits.Window;

    /// <summary>
    /// Lists the places of the LFs, and counts them. It stops at a quote or at a CR without an LF, and leaves out
    /// what does not fill a block.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Find(ReadOnlySpan<byte> text, Span<int> ends)
    {
        int count = 0;
        for (int at = 0; at + Block < text.Length; at += Block)
        {
            ref byte block = ref Digits.At(text, at);
            ulong feeds = MaskOf(ref block, '\n'), beforeFeeds = MaskOf(ref Unsafe.Add(ref block, 1), '\n');
            ulong trouble = MaskOf(ref block, '"') | MaskOf(ref block, '\r') & ~beforeFeeds;
            feeds &= trouble ^ trouble - 1;

            // Writing a fixed number, some perhaps in vain, spares a branch that is hard to predict.
            int total = count + BitOperations.PopCount(feeds);
            for (; count < total; count += Slack)
            {
                Span<int> next = ends.Slice(count, Slack);
                next[0] = at + TakeLowest(ref feeds);
                next[1] = at + TakeLowest(ref feeds);
                next[2] = at + TakeLowest(ref feeds);
                next[3] = at + TakeLowest(ref feeds);
                next[4] = at + TakeLowest(ref feeds);
                next[5] = at + TakeLowest(ref feeds);
            }

            count = total;
            if (trouble != 0)
                break;
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong MaskOf(ref byte block, char value) => Digits.MaskOf(ref block, (byte)value)
        | (ulong)Digits.MaskOf(ref Unsafe.Add(ref block, Digits.Window), (byte)value) << Digits.Window;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int TakeLowest(ref ulong bits)
    {
        int place = BitOperations.TrailingZeroCount(bits);
        bits &= bits - 1;
        return place;
    }
}
