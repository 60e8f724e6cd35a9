using System.Numerics;
using System.Runtime.CompilerServices;

namespace HyColor.Formats.Text;

/// <summary>
/// Scans lines that start with two whole numbers, and skips what follows them. It stops at the first line that is
/// anything else, or has a leading zero: the reader of the format knows what to make of it.
/// </summary>
/// <param name="prefix">The letter before the numbers, as in DIMACS, or 0.</param>
/// <param name="separator">What stands between cells, as in <see cref="CsvRow"/>.</param>
/// <param name="useVectors">See <see cref="Digits.AreWorthIt"/>.</param>
internal sealed class PairScanner(byte prefix, byte separator, bool useVectors)
{
    // The bytes whose line ends are found at once. They and their numbers stay in the first-level cache.
    private const int MinStep = 128;
    private const int MaxStep = 4096;

    /// <summary>Whether it stops at a line that goes on past its pair, so that the reader can take a weight.</summary>
    public bool LeavesWeights { get; init; }

    private int Indent => prefix == 0 ? 0 : 2;

    /// <summary>The scanner for the lines of an input whose numbers stand between blanks.</summary>
    public static PairScanner For(TextInput input, byte prefix = 0) =>
        new(prefix, CsvRow.Blanks, Digits.AreWorthIt(input)) { LeavesWeights = input.Options.KeepListedEdges };

    public Scanned Scan(ReadOnlySpan<byte> text, Span<long> numbers)
    {
        int position = 0, count = 0;
        while (true)
        {
            Scanned tidy = useVectors ? ScanTidyLines(text[position..], numbers[count..]) : default;
            position += tidy.Bytes;
            count += tidy.Numbers;
            int length = ScanLine(text[position..], out long first, out long second);
            if (length == 0)
                return new(position, count / 2, count);
            position += length;
            numbers[count++] = first;
            numbers[count++] = second;
        }
    }

    /// <summary>
    /// Takes lines with one byte between two numbers of up to 8 digits. The ends of some lines are found first, so
    /// that the processor can work on several lines at once.
    /// </summary>
    /// <remarks>Optimized at once, because a process is often over before tiering would get here.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    private Scanned ScanTidyLines(ReadOnlySpan<byte> text, Span<long> numbers)
    {
        Span<int> ends = stackalloc int[MaxStep + LineEnds.Slack];
        int at = 0, count = 0;

        // The steps grow, so that little is wasted where odd lines are frequent, or where most lines are alike.
        for (int step = MinStep; ;)
        {
            ReadOnlySpan<byte> rest = text[at..];
            int found = LineEnds.Find(rest[..Math.Clamp(rest.Length - Digits.Reach, 0, step)], ends);
            int taken = LoadPairs(rest, ends[..found], numbers[count..]);
            if (taken == 0)
                return new(at, count / 2, count);

            int last = taken == 1 ? 0 : ends[taken - 2] + 1, length = ends[taken - 1] + 1 - last;
            Digits.Convert(numbers[count..], 2 * taken);
            count += 2 * taken;
            int alike = AlikeLines.Scan(rest[last..], length, Indent, numbers[count..]);
            at += last + (1 + alike) * length;
            count += 2 * alike;
            if (taken < found)
                return new(at, count / 2, count);
            step = alike >= AlikeLines.Worthwhile ? MinStep : Math.Min(2 * step, MaxStep);
        }
    }

    /// <summary>Loads the digits of the lines with these ends, up to an untidy one, and counts the lines.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private int LoadPairs(ReadOnlySpan<byte> text, ReadOnlySpan<int> ends, Span<long> numbers)
    {
        byte letter = prefix, between = separator;
        int indent = Indent;
        bool skipsRest = !LeavesWeights;
        byte alsoBetween = separator == CsvRow.Blanks ? (byte)'\t' : separator;
        for (int i = 0, start = 0; i < ends.Length; start = ends[i++] + 1)
        {
            ref byte line = ref Digits.At(text, start), first = ref Unsafe.Add(ref line, (uint)indent);
            if (letter != 0 && (line != letter || Unsafe.Add(ref line, 1) != ' '))
                return i;
            uint others = Digits.Others(ref first);
            int firstLength = BitOperations.TrailingZeroCount(others);
            int pairLength = BitOperations.TrailingZeroCount(others & others - 1);
            int secondLength = pairLength - firstLength - 1;
            if ((uint)(firstLength - 1 | secondLength - 1) >= Digits.MaxLength)
                return i;

            ref byte second = ref Unsafe.Add(ref first, (uint)firstLength + 1);
            byte middle = Unsafe.Add(ref second, -1), after = Unsafe.Add(ref first, (uint)pairLength);
            if (middle != between && middle != alsoBetween)
                return i;
            if (after != '\n' && after != '\r' && !(after == middle && skipsRest))
                return i;
            if (first == '0' && firstLength > 1 || second == '0' && secondLength > 1)
                return i;

            numbers[2 * i] = Digits.Load(ref first, firstLength);
            numbers[2 * i + 1] = Digits.Load(ref second, secondLength);
        }

        return ends.Length;
    }

    /// <summary>The plain twin, which also takes longer numbers and more blanks.</summary>
    /// <returns>The length of the line with its end, or 0.</returns>
    private int ScanLine(ReadOnlySpan<byte> text, out long first, out long second)
    {
        int at = prefix == 0 ? 0 : 1;
        first = 0;
        second = 0;
        if (prefix != 0 && (text.Length < 2 || text[0] != prefix || !IsSeparator(text[1])))
            return 0;
        if (!TakeNumber(text, ref at, out first) || at == text.Length || !IsSeparator(text[at]))
            return 0;
        at++;
        if (!TakeNumber(text, ref at, out second))
            return 0;

        ReadOnlySpan<byte> next = text[at..], rest = TextBytes.TakeLine(ref next);
        bool isTaken = rest.IsEmpty || !LeavesWeights && IsSeparator(rest[0]) && !rest.Contains((byte)'"');
        return isTaken ? text.Length - next.Length : 0;
    }

    private bool TakeNumber(ReadOnlySpan<byte> text, ref int at, out long number)
    {
        while (at < text.Length && (text[at] == ' ' || separator == CsvRow.Blanks && text[at] == '\t'))
            at++;
        int start = at;
        for (number = 0; at < text.Length && char.IsAsciiDigit((char)text[at]); at++)
            number = 10 * number + (text[at] - '0');
        return at - start is > 0 and <= TextBytes.MaxDigits && (text[start] != '0' || at - start == 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsSeparator(byte c) => c == separator || c == '\t' && separator == CsvRow.Blanks;
}
