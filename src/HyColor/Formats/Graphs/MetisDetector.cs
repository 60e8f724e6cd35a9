using static HyColor.Formats.Graphs.MetisHeader;
using static HyColor.Formats.Text.TextBytes;

namespace HyColor.Formats.Graphs;

/// <summary>
/// Tells METIS from an edge list, as both are bare numbers. Read as METIS, the rows of a METIS file name each other,
/// and mostly differ in length. Those of an edge list do neither.
/// </summary>
internal static class MetisDetector
{
    /// <summary>Two ends, a weight and a time.</summary>
    private const int WidestEdgeRow = 4;

    public static bool IsMetis(ReadOnlySpan<byte> head, bool isAll, bool isHinted)
    {
        if (MetisHeader.Parse(TakeDataLine(ref head)) is not { } header)
            return false;
        foreach (MetisHeader meaning in header.Meanings())
        {
            if (Fits(meaning, head, isAll, isHinted))
                return true;
        }

        return false;
    }

    private static bool Fits(MetisHeader header, ReadOnlySpan<byte> head, bool isAll, bool isHinted)
    {
        long rows = 0, lastFilled = 0, entries = 0, outOfRange = 0, narrowest = long.MaxValue, widest = 0;
        List<(long Row, long Neighbor)> seen = [];
        while (!head.IsEmpty)
        {
            ReadOnlySpan<byte> line = TakeLine(ref head);
            if (IsComment(line))
                continue;
            ReadOnlySpan<byte> rest = line;
            bool continues = header.IsNumbered && TakeWhole(ref rest, out long number) && number == rows;
            rows += continues ? 0 : 1;
            long width = 0;
            for (; !IsBlankOrComment(line); width++)
            {
                ReadOnlySpan<byte> word = TakeWord(ref line);
                if (!header.IsNeighbor(continues && width > 0 ? width + header.Leading - 1 : width))
                    continue;
                entries++;
                if (IsWhole(word, out long v) && v >= 1 && v <= Math.Min(header.Vertices, int.MaxValue))
                    seen.Add((rows, v));
                else
                    outOfRange++;
            }

            if (width == 0)
                continue;
            lastFilled = rows;
            narrowest = Math.Min(narrowest, width);
            widest = Math.Max(widest, width);
        }

        bool hasAllRows = rows >= header.Vertices;
        if (widest == 0)
            return isHinted || header.Edges == 0 && header.Vertices > 1 && hasAllRows;

        // Only an entry that names one of the rows in sight can have its mirror there.
        seen.RemoveAll(entry => entry.Neighbor > rows);
        bool areMirrored = seen.Aggregate(0L, (sum, entry) => sum + EdgeHash(entry.Row, entry.Neighbor)) == 0;
        bool nameEachOther = areMirrored && seen.Exists(entry => entry.Row != entry.Neighbor);
        bool areInRange = outOfRange == 0 && lastFilled <= header.Vertices;

        // Rows that all have two to four numbers are what an edge list has, and need stronger evidence.
        bool areLikeEdges = narrowest >= 2 && widest <= WidestEdgeRow
            && (narrowest == widest || lastFilled > header.Vertices);
        bool mayMatchCount = !isAll || entries == 2 * header.Edges;
        if (areInRange && nameEachOther && (mayMatchCount || !areLikeEdges || isHinted))
            return true;
        bool listEachEdgeOnce = hasAllRows && entries == header.Edges;
        if (areLikeEdges)
            return isHinted && areInRange && (areMirrored || header.Leading > 0 || listEachEdgeOnce);
        bool listEachEdge = hasAllRows && entries >= header.Edges && entries <= 2 * header.Edges;
        return isHinted || areInRange && narrowest != widest && (isAll ? listEachEdge : areMirrored);
    }
}
