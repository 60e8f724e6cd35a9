using System.Runtime.CompilerServices;
using static HyColor.Formats.Text.TextBytes;

namespace HyColor.Formats.Graphs;

/// <summary>The first line of a METIS or Chaco file: <c>n m [fmt [ncon]]</c>.</summary>
/// <param name="Vertices">The number of rows.</param>
/// <param name="Edges">The number of edges, each of which stands in two rows.</param>
/// <param name="Leading">How many sizes and weights come before a row's neighbors.</param>
/// <param name="HasEdgeWeights">Whether a weight follows each neighbor.</param>
internal sealed record MetisHeader(long Vertices, long Edges, int Leading, bool HasEdgeWeights)
{
    private const int MaxWeights = 1 << 16;

    /// <summary>Whether FMT has its hundreds digit, which has three meanings: see <see cref="Meanings"/>.</summary>
    public bool IsAmbiguous { get; private init; }

    /// <summary>Whether each line starts with the number of its vertex, which may then take several lines.</summary>
    public bool IsNumbered { get; private init; }

    public static MetisHeader? Parse(ReadOnlySpan<byte> line)
    {
        Span<long> numbers = [0, 0, 0, 0];
        int words = CountWords(line);
        if (words < 2 || words > numbers.Length)
            return null;
        foreach (ref long number in numbers[..words])
        {
            if (!TakeWhole(ref line, out number))
                return null;
        }

        long fmt = numbers[2], weights = numbers[3];
        if (fmt is not (0 or 1 or 10 or 11 or 100 or 101 or 110 or 111) || weights > MaxWeights)
            return null;

        // The digits of fmt stand for vertex sizes, vertex weights and edge weights.
        long leading = fmt / 100 + (fmt / 10 % 10 == 1 ? Math.Max(weights, 1) : 0);
        return new(numbers[0], numbers[1], (int)leading, fmt % 10 == 1) { IsAmbiguous = fmt >= 100 };
    }

    /// <summary>A hash that changes its sign with the order of the ends, so an entry and its mirror cancel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long EdgeHash(long u, long v)
    {
        long mixed = ((u + v << 32) + (u ^ v)) * 0x5851F42D4C957F2D;
        return (u - v) * ((mixed ^ mixed >>> 29) * 0x2545F4914F6CDD1D | 1);
    }

    /// <summary>
    /// The hundreds digit stands for vertex sizes in METIS 5, and for vertex numbers in Chaco. The tenth DIMACS
    /// challenge marks multigraphs with 100, and then may count each entry as an edge.
    /// </summary>
    public MetisHeader[] Meanings() => !IsAmbiguous ? [this]
        : Leading > 1 || HasEdgeWeights ? [this, this with { IsNumbered = true }]
        : [this, this with { IsNumbered = true }, this with { Leading = 0 }];

    /// <summary>Whether the number at this place in a row, from 0, is a neighbor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsNeighbor(long place) => place >= Leading && (!HasEdgeWeights || (place - Leading & 1) == 0);
}
