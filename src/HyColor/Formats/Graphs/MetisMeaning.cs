using HyColor.Formats.Text;

namespace HyColor.Formats.Graphs;

/// <summary>
/// Tells by the rows what the hundreds digit of a METIS header means. Read rightly, both ends list each edge.
/// </summary>
internal static class MetisMeaning
{
    /// <summary>
    /// The meaning, and the numbers with one row for each vertex. Where none fits, it is that of METIS 5.
    /// </summary>
    public static (MetisHeader Header, List<long> Numbers) Choose(MetisHeader header, List<long> numbers)
    {
        List<long>? joined = JoinRows(numbers);
        MetisHeader best = header.Meanings()
            .Where(meaning => !meaning.IsNumbered || joined is not null)
            .MaxBy(meaning => Score(meaning, NumbersFor(meaning)))!;
        return (best, NumbersFor(best));

        List<long> NumbersFor(MetisHeader meaning) => meaning.IsNumbered ? joined! : numbers;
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

    /// <summary>
    /// 0 if the rows do not name each other back, 2 if they also match the header's count, and else 1.
    /// </summary>
    private static int Score(MetisHeader header, List<long> numbers)
    {
        long row = 1, place = 0, imbalance = 0, entries = 0;
        foreach (long number in numbers)
        {
            if (number == RowScanner.EndOfRow)
            {
                row++;
                place = 0;
            }
            else if (header.IsNeighbor(place++))
            {
                imbalance += MetisHeader.EdgeHash(row, number);
                entries++;
            }
        }

        bool matchesCount = entries == 2 * header.Edges || (header.Leading == 0 && entries == header.Edges);
        return imbalance != 0 ? 0 : matchesCount ? 2 : 1;
    }
}
