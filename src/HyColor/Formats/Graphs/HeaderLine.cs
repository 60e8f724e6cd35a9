using HyColor.Formats.Text;

namespace HyColor.Formats.Graphs;

/// <summary>The line of counts that opens most formats, and what to say when a file does not keep to it.</summary>
internal static class HeaderLine
{
    /// <summary>Takes the first line that is not passed over. A message calls it <paramref name="what"/>.</summary>
    public static ReadOnlySpan<byte> Take(TextInput input, string what, Func<ReadOnlySpan<byte>, bool> isPassedOver)
    {
        while (input.TryReadLine(out ReadOnlySpan<byte> line))
        {
            if (!isPassedOver(line))
                return line;
        }

        throw input.FaultAt(null, $"The {what} is missing. Is the file cut short?");
    }

    /// <summary>Takes the blanks ahead, and gives the number of line ends among them.</summary>
    public static long SkipBlanks(this TextInput input)
    {
        long lines = 0;
        for (; input.PeekByte() is >= 0 and <= ' ' and int blank; input.Skip(1))
            lines += blank == '\n' ? 1 : 0;
        return lines;
    }

    /// <summary>The fault of a file that holds fewer things than its header declares.</summary>
    public static InputException CutShort(this TextInput input, long found, long declared, string things) =>
        input.Fault($"The file is cut short: it ends after {found} of the {declared} {things} that it declares.");

    /// <summary>Warns of a file that holds more things than its header declares.</summary>
    public static void WarnOfCount(this TextInput input, long declared, long found, string things) =>
        input.Warn($"The header declares {declared} {things}, but the file holds {found}. All were read.");
}
