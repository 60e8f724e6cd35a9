using HyColor.Execution;

namespace HyColor.Formats.Text;

/// <summary>How far a scan of whole lines came, and how many numbers it wrote.</summary>
internal readonly record struct Scanned(int Bytes, int Lines, int Numbers);

/// <summary>Reads the body of a format whose lines are nearly all plain numbers, on several threads.</summary>
internal abstract class NumberLineReader(TextInput input) : ChunkReader(input)
{
    /// <summary>False while the next line must go to <c>ReadLine</c> whatever it looks like.</summary>
    protected virtual bool TakesNumbers => true;

    /// <summary>Scans the plain lines at the start of the text. Any thread may call it at any time.</summary>
    protected abstract Scanned Scan(ReadOnlySpan<byte> text, Span<long> numbers);

    /// <summary>Takes the numbers of a scan. The input's line is the one before theirs.</summary>
    protected abstract void Take(Span<long> numbers);

    protected sealed override IChunk NewChunk(int bytes) => new Chunk(this, bytes);

    private sealed class Chunk(NumberLineReader reader, int bytes) : IChunk
    {
        private readonly byte[] room = GC.AllocateUninitializedArray<byte>(bytes);

        // A number takes two bytes or more, and the end of a line may count as one. Vectors may write past the last.
        private readonly long[] numbers = LargeArray.Unset<long>(bytes + Digits.Window);
        private int length;
        private Scanned scanned;

        public Span<byte> Room => room;

        public void Scan(int length)
        {
            this.length = length;
            scanned = reader.Scan(Room[..length], numbers);
        }

        public void HandOver()
        {
            TextInput input = reader.Input;
            for (ReadOnlySpan<byte> text = Room[..length]; ;)
            {
                if (scanned.Lines > 0 && reader.TakesNumbers)
                {
                    long lastLine = input.Line + scanned.Lines;
                    reader.Take(numbers.AsSpan(0, scanned.Numbers));
                    input.Line = lastLine;
                    text = text[scanned.Bytes..];
                }

                if (text.IsEmpty)
                    return;
                input.Line++;
                reader.ReadLine(TextBytes.TakeLine(ref text));
                scanned = reader.TakesNumbers ? reader.Scan(text, numbers) : default;
            }
        }
    }
}
