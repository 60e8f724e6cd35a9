using System.Text;
using System.Text.Unicode;

namespace HyColor.Formats.Text;

/// <summary>Lines, words and numbers in bytes of text. Every control character counts as a blank.</summary>
internal static class TextBytes
{
    /// <summary>The most digits of a whole number: any such number fits a long.</summary>
    public const int MaxDigits = 18;

    /// <summary>Latin-1 as Windows extends it, with the euro sign and curly quotes.</summary>
    public static Encoding Windows1252 => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>UTF-8 where the bytes are valid as that, and otherwise Windows-1252.</summary>
    public static Encoding EncodingOf(ReadOnlySpan<byte> text) => Utf8.IsValid(text) ? Encoding.UTF8 : Windows1252;

    public static string Decode(ReadOnlySpan<byte> text) => EncodingOf(text).GetString(text);

    /// <summary>Splits off the first line, and drops its LF, CRLF or CR.</summary>
    public static ReadOnlySpan<byte> TakeLine(scoped ref ReadOnlySpan<byte> text)
    {
        int length = text.IndexOfAny((byte)'\n', (byte)'\r');
        ReadOnlySpan<byte> line = length < 0 ? text : text[..length];
        text = length < 0 ? [] : text[(length + (text[length..] is [(byte)'\r', (byte)'\n', ..] ? 2 : 1))..];
        return line;
    }

    /// <summary>Splits off lines up to one that is not blank or a comment. It is empty when there is none.</summary>
    public static ReadOnlySpan<byte> TakeDataLine(scoped ref ReadOnlySpan<byte> text)
    {
        while (!text.IsEmpty)
        {
            if (TakeLine(ref text) is var line && !IsBlankOrComment(line))
                return line;
        }

        return [];
    }

    /// <summary>The length of the lines that surely end within the text. A last CR may have an LF to come.</summary>
    public static int WholeLines(ReadOnlySpan<byte> text) =>
        (text is [.., (byte)'\r'] ? text[..^1] : text).LastIndexOfAny((byte)'\n', (byte)'\r') + 1;

    /// <summary>Splits off the first word. It is empty when there is none.</summary>
    public static ReadOnlySpan<byte> TakeWord(scoped ref ReadOnlySpan<byte> text)
    {
        text = TrimStart(text);
        int length = 0;
        while (length < text.Length && text[length] > ' ')
            length++;
        ReadOnlySpan<byte> word = text[..length];
        text = text[length..];
        return word;
    }

    /// <summary>Splits off the first word, and tells whether it is a whole number.</summary>
    public static bool TakeWhole(scoped ref ReadOnlySpan<byte> text, out long number) =>
        IsWhole(TakeWord(ref text), out number);

    public static ReadOnlySpan<byte> TrimStart(ReadOnlySpan<byte> text)
    {
        int blanks = 0;
        while (blanks < text.Length && text[blanks] <= ' ')
            blanks++;
        return text[blanks..];
    }

    public static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> text)
    {
        int length = text.Length;
        while (length > 0 && text[length - 1] <= ' ')
            length--;
        return TrimStart(text[..length]);
    }

    public static int CountWords(ReadOnlySpan<byte> text)
    {
        int count = 0;
        while (!TakeWord(ref text).IsEmpty)
            count++;
        return count;
    }

    /// <summary>Whether the word is this keyword, which is given in lower case, in any case.</summary>
    public static bool Is(ReadOnlySpan<byte> word, string keyword)
    {
        if (word.Length != keyword.Length)
            return false;
        for (int i = 0; i < word.Length; i++)
        {
            if ((char.IsAsciiLetterUpper((char)word[i]) ? word[i] | ' ' : word[i]) != keyword[i])
                return false;
        }

        return true;
    }

    /// <summary>Whether the first word of a line starts with <c>#</c> or <c>%</c>.</summary>
    public static bool IsComment(ReadOnlySpan<byte> line) => TrimStart(line) is [(byte)'#' or (byte)'%', ..];

    public static ReadOnlySpan<byte> AfterCommentMarks(ReadOnlySpan<byte> line)
    {
        while (line is [<= (byte)' ' or (byte)'#' or (byte)'%', ..])
            line = line[1..];
        return line;
    }

    public static bool IsBlankOrComment(ReadOnlySpan<byte> line) => TrimStart(line).IsEmpty || IsComment(line);

    /// <summary>Whether the word is nothing but digits, and at most <see cref="MaxDigits"/> of them.</summary>
    public static bool IsWhole(ReadOnlySpan<byte> word, out long number)
    {
        number = 0;
        foreach (byte digit in word)
        {
            if (!char.IsAsciiDigit((char)digit))
                return false;
            number = 10 * number + (digit - '0');
        }

        return word.Length is > 0 and <= MaxDigits;
    }

    /// <summary>Whether the word is a number as any locale, or Fortran, writes it: -1, .5, 0,5 or 1.0D+3.</summary>
    public static bool IsNumber(ReadOnlySpan<byte> word, out bool isZero)
    {
        int exponent = word.IndexOfAny("eEdD"u8);
        ReadOnlySpan<byte> mantissa = Unsigned(exponent < 0 ? word : word[..exponent]);
        bool hasDigit = false;
        isZero = true;
        foreach (byte c in mantissa)
        {
            if (c is (byte)'.' or (byte)',')
                continue;
            if (!char.IsAsciiDigit((char)c))
            {
                isZero = false;
                return false;
            }

            hasDigit = true;
            isZero &= c == '0';
        }

        return hasDigit && (exponent < 0 || IsWhole(Unsigned(word[(exponent + 1)..]), out _));

        static ReadOnlySpan<byte> Unsigned(ReadOnlySpan<byte> text) =>
            text is [(byte)'+' or (byte)'-', ..] ? text[1..] : text;
    }
}
