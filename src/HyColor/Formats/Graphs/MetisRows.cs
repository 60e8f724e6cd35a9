using System.Runtime.InteropServices;
using HyColor.Formats.Text;
using static HyColor.Formats.Text.TextBytes;

namespace HyColor.Formats.Graphs;

/// <summary>
/// What rows of numbers are like under one meaning of a METIS header. Read rightly, they name each other and mostly
/// differ in length. That tells METIS from an edge list, and one meaning of a header from the others.
/// </summary>
internal sealed class MetisRows
{
    /// <summary>Two ends, a weight and a time.</summary>
    private const int WidestEdgeRow = 4;

    private readonly long rows;
    private readonly long lastFilled;
    private readonly long entries;
    private readonly long narrowest = long.MaxValue;
    private readonly long widest;
    private readonly long imbalance;
    private readonly bool namesAnotherRow;
    private readonly bool areInRange = true;

    private MetisRows(MetisHeader header, List<long> numbers)
    {
        Header = header;
        Numbers = numbers;
        rows = CollectionsMarshal.AsSpan(numbers).Count(RowScanner.EndOfRow);
        long row = 1, width = 0;
        foreach (long number in numbers)
        {
            if (number == RowScanner.EndOfRow)
            {
                narrowest = width == 0 ? narrowest : Math.Min(narrowest, width);
                widest = Math.Max(widest, width);
                row++;
                width = 0;
                continue;
            }

            lastFilled = row;
            if (!header.IsNeighbor(width++))
                continue;
            entries++;
            bool isVertex = number >= 1 && number <= Math.Min(header.Vertices, int.MaxValue);
            areInRange &= isVertex;

            // Only an entry that names one of the rows in sight can have its mirror there.
            if (isVertex && number <= rows)
            {
                imbalance += MetisHeader.EdgeHash(row, number);
                namesAnotherRow |= number != row;
            }
        }

        areInRange &= lastFilled <= header.Vertices;
    }

    public MetisHeader Header { get; }

    /// <summary>The numbers, with one row for each vertex.</summary>
    public List<long> Numbers { get; }

    /// <summary>0 if the rows do not name each other back, 2 if they do and match the count, and else 1.</summary>
    private int Score => imbalance != 0 || !areInRange ? 0
        : entries == 2 * Header.Edges || Header.Leading == 0 && entries == Header.Edges ? 2
        : 1;

    /// <summary>Whether the first lines of a file, which may be all, are METIS.</summary>
    public static bool AreMetis(ReadOnlySpan<byte> head, bool isAll, bool isHinted)
    {
        if (MetisHeader.Parse(TakeDataLine(ref head)) is not { } header)
            return false;
        List<long> numbers = [];
        while (!head.IsEmpty)
        {
            ReadOnlySpan<byte> line = TakeLine(ref head);
            if (IsComment(line))
                continue;
            while (!IsBlankOrComment(line))
                numbers.Add(TakeWhole(ref line, out long number) ? number : 0);
            numbers.Add(RowScanner.EndOfRow);
        }

        return UnderEachMeaning(header, numbers).Any(rows => rows.Fit(isAll, isHinted));
    }

    /// <summary>A whole file's rows under the meaning that fits best. Where none fits, it is that of METIS 5.</summary>
    public static MetisRows Best(MetisHeader header, List<long> numbers) =>
        UnderEachMeaning(header, numbers).MaxBy(rows => rows.Score)!;

    private static IEnumerable<MetisRows> UnderEachMeaning(MetisHeader header, List<long> numbers)
    {
        foreach (MetisHeader meaning in header.Meanings())
        {
            if ((meaning.IsNumbered ? JoinRows(numbers) : numbers) is { } rows)
                yield return new(meaning, rows);
        }
    }

    /// <summary>Joins the lines that start with the same number, or gives null unless those numbers count up.</summary>
    private static List<long>? JoinRows(List<long> numbers)
    {
        List<long> joined = [];
        long vertex = 0;
        for (int i = 0; i < numbers.Count; i++)
        {
            if (i > 0 && numbers[i - 1] != RowScanner.EndOfRow)
            {
                joined.Add(numbers[i]);
            }
            else if (numbers[i] == vertex && vertex > 0)
            {
                // The row goes on, so the end that it was given is taken back.
                joined.RemoveAt(joined.Count - 1);
            }
            else if (numbers[i] != RowScanner.EndOfRow)
            {
                vertex++;
                if (numbers[i] != vertex)
                    return null;
                joined.Add(vertex);
            }
        }

        return joined;
    }

    private bool Fit(bool isAll, bool isHinted)
    {
        bool hasAllRows = rows >= Header.Vertices;
        if (widest == 0)
            return isHinted || Header.Edges == 0 && Header.Vertices > 1 && hasAllRows;

        // Rows that all have two to four numbers are what an edge list has, and need stronger evidence. If 100 in the
        // header were a weight, every row would have one.
        bool areLikeEdges = narrowest >= (isHinted && Header.IsAmbiguous ? 3 : 2) && widest <= WidestEdgeRow
            && (narrowest == widest || lastFilled > Header.Vertices);
        bool areMirrored = imbalance == 0;
        bool mayMatchCount = !isAll || entries == 2 * Header.Edges;
        if (areInRange && areMirrored && namesAnotherRow && (mayMatchCount || !areLikeEdges || isHinted))
            return true;
        bool listEachEdgeOnce = hasAllRows && entries == Header.Edges;
        if (areLikeEdges)
            return isHinted && areInRange && (areMirrored || Header.Leading > 0 || listEachEdgeOnce);
        bool listEachEdge = hasAllRows && entries >= Header.Edges && entries <= 2 * Header.Edges;
        return isHinted || areInRange && narrowest != widest && (isAll ? listEachEdge : areMirrored);
    }
}
