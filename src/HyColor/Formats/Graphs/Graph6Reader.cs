using System.Numerics;
using HyColor.Formats.Drafts;
using HyColor.Formats.Text;

namespace HyColor.Formats.Graphs;

/// <summary>nauty's graph6, digraph6 and sparse6: one graph a line, six bits a character, each plus 63.</summary>
internal sealed class Graph6Reader(TextInput input)
{
    public const byte Lowest = 63, Highest = 126;

    private int bits;
    private int bitsLeft;

    public static Graph Read(TextInput input) => new Graph6Reader(input).Read();

    /// <summary>The length of the optional header at the start of the text, or 0.</summary>
    public static int HeaderLength(ReadOnlySpan<byte> text) =>
        text.StartsWith(">>graph6<<"u8) || text.StartsWith(">>sparse6<<"u8) || text.StartsWith(">>digraph6<<"u8)
            ? text.IndexOf("<<"u8) + 2
            : 0;

    /// <summary>Whether a line of graph6 or digraph6 is as long as its first character says.</summary>
    public static bool HasShortLength(ReadOnlySpan<byte> line) => line switch
    {
        [(byte)'&', byte size, .. var rest] => rest.Length == ((size - Lowest) * (size - Lowest) + 5) / 6,
        [byte size, .. var rest] => rest.Length == ((size - Lowest) * (size - Lowest - 1) / 2 + 5) / 6,
        _ => false,
    };

    private Graph Read()
    {
        input.Line = 1 + input.SkipBlanks();
        input.Skip(HeaderLength(input.Peek(16)));
        input.Line += input.SkipBlanks();
        int kind = input.PeekByte();
        input.Skip(kind is ':' or '&' ? 1 : 0);
        var draft = new GraphDraft(input, kind == ':' ? GraphFormat.Sparse6 : GraphFormat.Graph6);
        int vertexCount = GraphDraft.Declared(input, TakeSize());
        if (kind == ':')
            ReadSparse(draft, vertexCount);
        else
            ReadMatrix(draft, vertexCount, isFull: kind == '&');

        if (input.PeekByte() > ' ')
            throw input.Fault($"The line is too long for a graph of {vertexCount} vertices.");
        input.Line += input.SkipBlanks();
        if (input.PeekByte() >= 0)
            input.Warn(GraphDraft.SeveralGraphs);
        return draft.Build(vertexCount, firstName: 0);
    }

    /// <summary>A size takes one character, or three after one that is 63, or six after two such.</summary>
    private long TakeSize()
    {
        long size = Take(6);
        if (size < 63)
            return size;
        size = Take(6);
        return size < 63 ? size << 12 | Take(12) : Take(36);
    }

    /// <summary>The upper triangle column by column, or for digraph6 the full matrix.</summary>
    private void ReadMatrix(GraphDraft draft, int vertexCount, bool isFull)
    {
        for (int v = 0; v < vertexCount; v++)
        {
            for (int u = 0; u < (isFull ? vertexCount : v); u++)
            {
                if (Take(1) == 1)
                    draft.Add(v, u);
            }
        }
    }

    /// <summary>
    /// Pairs of a bit that advances the current vertex, and a later vertex to go to or an earlier to join.
    /// </summary>
    private void ReadSparse(GraphDraft draft, int vertexCount)
    {
        int width = vertexCount <= 1 ? 0 : BitOperations.Log2((uint)vertexCount - 1) + 1;
        for (long v = 0; v < vertexCount && TryTake(1 + width, out long pair);)
        {
            v += pair >> width;
            long x = pair & (1L << width) - 1;
            if (x > v)
                v = x;
            else if (v < vertexCount)
                draft.Add((int)v, (int)x);
        }

        // Some writers pad with whole characters of ones.
        while (input.PeekByte() == Highest)
            input.Skip(1);
    }

    private long Take(int count) => TryTake(count, out long value)
        ? value
        : throw input.Fault("The graph is cut short: its line ends too early.");

    /// <summary>Takes so many bits, unless the line ends first.</summary>
    private bool TryTake(int count, out long value)
    {
        for (value = 0; count > 0; count--)
        {
            if (bitsLeft == 0)
            {
                int c = input.PeekByte();
                if (c <= ' ')
                    return false;
                if (c is < Lowest or > Highest)
                    throw input.Fault($"The character {input.Peek(1)} cannot occur in graph6 or sparse6.");
                input.Skip(1);
                bits = c - Lowest;
                bitsLeft = 6;
            }

            bitsLeft--;
            value = value << 1 | (uint)(bits >> bitsLeft & 1);
        }

        return true;
    }
}
