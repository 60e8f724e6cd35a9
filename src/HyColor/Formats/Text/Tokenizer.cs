using System.Globalization;
using System.Text;

namespace HyColor.Formats.Text;

/// <summary>The words, quoted texts and signs of DOT, GML and JSON. It skips comments and counts lines.</summary>
internal sealed class Tokenizer
{
    // A sign is its own character, so these lie outside ASCII's visible range.
    public const char End = '\0', Word = '\u0001', Quoted = '\u0002', EdgeSign = '\u0003';

    private readonly TextInput input;
    private readonly GraphFormat language;
    private byte[] text = new byte[256];
    private int length;
    private int depth;

    /// <summary>Starts on the first token.</summary>
    public Tokenizer(TextInput input, GraphFormat language)
    {
        this.input = input;
        this.language = language;
        input.Line = 1;
        Next();
    }

    /// <summary>The current token: one of the constants, or a sign such as '{'.</summary>
    public char Kind { get; private set; }

    /// <summary>Whether the token is an HTML string of DOT, which stood in angle brackets.</summary>
    public bool IsHtml { get; private set; }

    public bool IsText => Kind is Word or Quoted;

    /// <summary>The current token's text, without quotes and escapes. Valid until the next token.</summary>
    public ReadOnlySpan<byte> Text => text.AsSpan(0, length);

    /// <summary>Text copied from a web page has no-break spaces.</summary>
    private bool IsAtFixedSpace => input.Peek(2).SequenceEqual("\u00A0"u8);

    /// <summary>Whether the token is this keyword, in any case and not in quotes.</summary>
    public bool Is(string keyword) => Kind == Word && TextBytes.Is(Text, keyword);

    /// <summary>Moves on if the token is of this kind, and tells whether it was.</summary>
    public bool Accept(char kind)
    {
        if (Kind != kind)
            return false;
        Next();
        return true;
    }

    public void Expect(char sign)
    {
        if (!Accept(sign))
            throw Unexpected($"'{sign}'");
    }

    /// <summary>Takes a word or a quoted text.</summary>
    /// <param name="what">What a message calls it, such as "a name".</param>
    public string TakeText(string what)
    {
        string taken = IsText ? TextBytes.Decode(Text) : throw Unexpected(what);
        Next();
        return taken;
    }

    public InputException Unexpected(string expected) => Kind == End
        ? input.Fault($"The file is cut short: it ends where {expected} should follow.")
        : input.Fault($"Expected {expected}, but found {Text}.");

    public void Next()
    {
        length = 0;
        IsHtml = false;
        int c = SkipBlanksAndComments();
        if (c < 0)
            Kind = End;
        else if (c == '"')
            ReadQuoted();
        else if (language == GraphFormat.Dot && c == '<')
            ReadHtml();
        else if (language == GraphFormat.Dot && c == '-' && input.Peek(2) is [_, (byte)'-' or (byte)'>'])
            ReadEdgeSign();
        else if (IsWordPart(c) || c == '-' && input.Peek(2) is [_, (byte)'.' or (>= (byte)'0' and <= (byte)'9')])
            ReadWord();
        else
            ReadSign();
    }

    private bool IsWordPart(int c) => language switch
    {
        GraphFormat.Dot => c >= 0x80 || c is '_' or '.' || c > 0 && char.IsAsciiLetterOrDigit((char)c),
        GraphFormat.Gml => c > ' ' && c is not ('[' or ']' or '"'),
        _ => c > ' ' && c is not ('[' or ']' or '{' or '}' or '"' or ',' or ':'),
    };

    private int SkipBlanksAndComments()
    {
        while (true)
        {
            int c = input.PeekByte();
            if (c is >= 0 and <= ' ')
            {
                Take();
            }
            else if (c == 0xC2 && IsAtFixedSpace)
            {
                input.Skip(2);
            }
            else if (c == '#' || c == '/' && input.Peek(2) is [_, (byte)'/'])
            {
                while (input.PeekByte() is >= 0 and not ('\n' or '\r'))
                    Take();
            }
            else if (c == '/' && input.Peek(2) is [_, (byte)'*'])
            {
                long line = input.Line;
                input.Skip(2);
                while (input.Peek(2) is not [(byte)'*', (byte)'/'])
                    TakeWithin("comment", line);
                input.Skip(2);
            }
            else
            {
                return c;
            }
        }
    }

    private void ReadWord()
    {
        Kind = Word;
        do
            Append(Take());
        while (input.PeekByte() is var c && IsWordPart(c) && !(c == 0xC2 && IsAtFixedSpace));
    }

    private void ReadEdgeSign()
    {
        Kind = EdgeSign;
        Append(Take());
        Append(Take());
    }

    private void ReadSign()
    {
        Append(Take());
        Kind = (char)text[0];
        depth += Kind is '{' or '[' ? 1 : Kind is '}' or ']' ? -1 : 0;
        if (depth > InputLimits.Nesting)
            throw input.Fault($"Brackets are nested deeper than the limit of {InputLimits.Nesting}.");
    }

    private void ReadHtml()
    {
        Kind = Quoted;
        IsHtml = true;
        long line = input.Line;
        Take();
        for (int open = 1; ;)
        {
            byte c = TakeWithin("HTML label", line);
            open += c == '<' ? 1 : c == '>' ? -1 : 0;
            if (open == 0)
                return;
            Append(c);
        }
    }

    private void ReadQuoted()
    {
        Kind = Quoted;
        long line = input.Line;
        Take();
        while (TakeWithin("quote", line) is not (byte)'"' and byte c)
        {
            if (c != '\\')
                Append(c);
            else if (language == GraphFormat.Json)
                ReadJsonEscape(TakeWithin("quote", line));
            else
                ReadBackslash();
        }
    }

    /// <summary>DOT escapes only quotes and line ends. GML has no escapes, but some writers escape quotes.</summary>
    private void ReadBackslash()
    {
        bool isDot = language == GraphFormat.Dot;
        switch (input.Peek(isDot ? 3 : InputLimits.NameLength))
        {
            case [(byte)'"', .. var after] when isDot || !EndsValue(after) && IsClosedLater():
                Append(Take());
                break;
            case [(byte)'\n' or (byte)'\r', ..] when isDot:
                if (Take() == '\r' && input.PeekByte() == '\n')
                    Take();
                break;
            case [(byte)'\\', ..]:
                Append((byte)'\\');
                Append(Take());
                break;
            default:
                Append((byte)'\\');
                break;
        }

        // If the quote is text, an odd number of plain quotes follow on its line.
        bool IsClosedLater()
        {
            ReadOnlySpan<byte> next = input.Peek(InputLimits.NameLength)[1..], rest = TextBytes.TakeLine(ref next);
            return rest is not [<= (byte)' ', ..] || (rest.Count((byte)'"') - rest.Count("\\\""u8)) % 2 == 1;
        }

        static bool EndsValue(ReadOnlySpan<byte> next) =>
            next.TrimStart((byte)' ') is [(byte)'\n' or (byte)'\r' or (byte)']', ..];
    }

    private void ReadJsonEscape(byte letter)
    {
        if (letter != 'u')
        {
            Append("bfnrt"u8.IndexOf(letter) is >= 0 and int index ? "\b\f\n\r\t"u8[index] : letter);
            return;
        }

        string units = TakeCodeUnit();
        if (char.IsHighSurrogate(units[0]) && input.Peek(2).SequenceEqual("\\u"u8))
        {
            input.Skip(2);
            units += TakeCodeUnit();
        }

        foreach (byte c in Encoding.UTF8.GetBytes(units))
            Append(c);
    }

    private string TakeCodeUnit()
    {
        ReadOnlySpan<byte> digits = input.Peek(4);
        if (digits.Length < 4 || !ushort.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out ushort unit))
            throw input.Fault($"Expected four hex digits after \\u, but found {digits}.");
        input.Skip(4);
        return ((char)unit).ToString();
    }

    private byte TakeWithin(string what, long firstLine) => input.PeekByte() >= 0
        ? Take()
        : throw input.FaultAt(firstLine, $"The {what} that starts here is never closed. Is the file cut short?");

    private byte Take()
    {
        byte c = (byte)input.PeekByte();
        input.Skip(1);
        if (c == '\n' || c == '\r' && input.PeekByte() != '\n')
            input.Line++;
        return c;
    }

    private void Append(byte c)
    {
        if (length == InputLimits.LineBytes)
            throw input.LineTooLong(input.Line);
        if (length == text.Length)
            Array.Resize(ref text, 2 * length);
        text[length++] = c;
    }
}
