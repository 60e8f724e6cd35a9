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

    /// <summary>A damaged file may have one stray, and one more among so many entries.</summary>
    private const int EntriesPerStray = 10;

    private readonly long rows;
    private readonly long lastFilled;
    private readonly long entries;
    private readonly long imbalance;
    private readonly bool namesAnotherRow;

    /// <summary>The entries that name no vertex.</summary>
    private readonly long strays;

    /// <summary>Whether a row that should start with the number of its vertex starts with another.</summary>
    private readonly bool isMisnumbered;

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
                row++;
                width = 0;
                continue;
            }

            lastFilled = row;
            isMisnumbered |= header.IsNumbered && width == 0 && number != row;
            if (!header.IsNeighbor(width++))
                continue;
            entries++;
            bool isVertex = number >= 1 && number <= Math.Min(header.Vertices, int.MaxValue);
            strays += isVertex ? 0 : 1;

            // Only an entry that names one of the rows in sight can have its mirror there.
            if (isVertex && number <= rows)
            {
                imbalance += MetisHeader.EdgeHash(row, number);
                namesAnotherRow |= number != row;
            }
        }
    }

    public MetisHeader Header { get; }

    /// <summary>The numbers, with one row for each vertex.</summary>
    public List<long> Numbers { get; }

    private bool AreInRange => strays == 0 && lastFilled <= Header.Vertices;

    /// <summary>0 if the rows do not name each other back, 2 if they do and match the count, and else 1.</summary>
    private int Score => imbalance != 0 || !AreInRange ? 0
        : entries == 2 * Header.Edges || Header.Leading == 0 && entries == Header.Edges ? 2
        : 1;

    /// <summary>Whether the first lines of a file, which may be all, are METIS.</summary>
    public static bool AreMetis(ReadOnlySpan<byte> head, bool isAll, bool isHinted)
    {
        if (MetisHeader.Parse(TakeDataLine(ref head)) is not { } header)
            return false;
        List<long> numbers = [];
        int narrowest = int.MaxValue, widest = 0;
        while (!head.IsEmpty)
        {
            ReadOnlySpan<byte> line = TakeLine(ref head);
            if (IsComment(line))
                continue;
            int width = 0;
            for (; !IsBlankOrComment(line); width++)
                numbers.Add(TakeWhole(ref line, out long number) ? number : 0);
            narrowest = width == 0 ? narrowest : Math.Min(narrowest, width);
            widest = Math.Max(widest, width);
            numbers.Add(RowScanner.EndOfRow);
        }

        // A damaged file is METIS too, for its reader to refuse. That takes lines that no list of weighted edges has.
        bool mayBeDamaged = header.IsAmbiguous && narrowest < widest && (narrowest < 2 || widest > 3);
        return UnderEachMeaning(header, numbers)
            .Any(rows => rows.Fit(narrowest, widest, isAll, isHinted) || mayBeDamaged && rows.NearlyFit(isAll));
    }

    /// <summary>A whole file's rows under the meaning that fits best. Where none fits, it is that of METIS 5.</summary>
    public static MetisRows Best(MetisHeader header, List<long> numbers) =>
        UnderEachMeaning(header, numbers).Where(rows => !rows.isMisnumbered).MaxBy(rows => rows.Score)!;

    private static IEnumerable<MetisRows> UnderEachMeaning(MetisHeader header, List<long> numbers) =>
        header.Meanings().Select(meaning => new MetisRows(meaning, meaning.IsNumbered ? JoinRows(numbers) : numbers));

    /// <summary>Drops blank lines, and joins a line to the row above if it starts with that row's number.</summary>
    private static List<long> JoinRows(List<long> numbers)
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
                joined.Add(numbers[i]);
            }
        }

        return joined;
    }

    /// <summary>The widths are those of the lines as written, since an edge list would not be joined.</summary>
    private bool Fit(int narrowest, int widest, bool isAll, bool isHinted)
    {
        bool hasAllRows = rows >= Header.Vertices;
        if (widest == 0)
            return isHinted || Header.Edges == 0 && Header.Vertices > 1 && hasAllRows;

        // Lines that all have two to four numbers are what an edge list has, and need stronger evidence. If 100 in the
        // header were a weight, every line would have one.
        bool areLikeEdges = narrowest >= (isHinted && Header.IsAmbiguous ? 3 : 2) && widest <= WidestEdgeRow
            && (narrowest == widest || lastFilled > Header.Vertices);
        bool areMirrored = imbalance == 0;
        bool mayMatchCount = !isAll || entries == 2 * Header.Edges;
        if (AreInRange && areMirrored && namesAnotherRow && (mayMatchCount || !areLikeEdges || isHinted))
            return true;
        bool listEachEdgeOnce = hasAllRows && entries == Header.Edges;
        if (areLikeEdges)
            return isHinted && AreInRange && (areMirrored || Header.Leading > 0 || listEachEdgeOnce);
        bool listEachEdge = hasAllRows && entries >= Header.Edges && entries <= 2 * Header.Edges;
        return isHinted || AreInRange && narrowest != widest && (isAll ? listEachEdge : areMirrored);
    }

    /// <summary>Whether strays are few, and rows and entries are within a factor of two of what is declared.</summary>
    private bool NearlyFit(bool isAll)
    {
        bool areTooMany = lastFilled > 2 * Header.Vertices || entries > 4 * Header.Edges;
        bool areTooFew = isAll && (2 * rows < Header.Vertices || entries < Header.Edges);
        return !areTooMany && !areTooFew && strays <= 1 + entries / EntriesPerStray;
    }
}
