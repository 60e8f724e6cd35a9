using System.Runtime.CompilerServices;

namespace HyColor.Formats.Text;

/// <summary>The quoting of RFC 4180, for all that reads tables: within quotes, a doubled quote is a quote.</summary>
internal static class CsvQuotes
{
    public const byte Quote = (byte)'"';

    /// <summary>Where the quote is that closes a cell, in the text after its opening one; or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int FindEnd(ReadOnlySpan<byte> text)
    {
        for (int at = 0; text[at..].IndexOf(Quote) is >= 0 and int distance; at += distance + 2)
        {
            if (text[(at + distance + 1)..] is not [Quote, ..])
                return at + distance;
        }

        return -1;
    }

    /// <summary>Copies what stands within quotes, with each doubled quote made single, and gives its length.</summary>
    public static int Copy(ReadOnlySpan<byte> quoted, Span<byte> target)
    {
        int length = 0;
        for (int at = 0; at < quoted.Length; at += quoted[at] == Quote ? 2 : 1)
            target[length++] = quoted[at];
        return length;
    }
}
