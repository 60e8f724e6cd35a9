namespace HyColor.Native;

/// <summary>Compressed rows that list each edge from both its ends, in any order, as NetworkX keeps them.</summary>
internal static class NeighborRows
{
    /// <summary>
    /// Each edge once, and in order. Reading the rows across sorts them for free, which saves most of the time that
    /// building the graph would take.
    /// </summary>
    /// <exception cref="ArgumentException">The rows are malformed, or only one end lists an edge.</exception>
    public static (int, int)[] AscendingEdges(int[] offsets, int[] neighbors)
    {
        CheckShape(offsets, neighbors);
        int count = offsets.Length - 1;
        int[] nextPlace = new int[offsets.Length];
        int edgeCount = 0;
        for (int lower = 0; lower < count; lower++)
        {
            nextPlace[lower] = edgeCount;
            foreach (int neighbor in neighbors.AsSpan(offsets[lower]..offsets[lower + 1]))
                edgeCount += neighbor >= lower ? 1 : 0;
        }

        var edges = new (int, int)[edgeCount];
        int[] lowerEnds = new int[count + 1];
        int placed = 0;
        for (int higher = 0; higher < count; higher++)
        {
            // The lower neighbors are gathered without a branch, which the processor would misguess half the time.
            int lowerCount = 0;
            foreach (int neighbor in neighbors.AsSpan(offsets[higher]..offsets[higher + 1]))
            {
                lowerEnds[lowerCount] = neighbor;
                lowerCount += neighbor <= higher ? 1 : 0;
            }

            foreach (int lower in lowerEnds.AsSpan(0, lowerCount))
            {
                if (nextPlace[lower] == edgeCount)
                    throw OneSided();
                edges[nextPlace[lower]++] = (lower, higher);
            }

            placed += lowerCount;
        }

        return placed == edgeCount && HoldsEveryHigherNeighbor(edges, offsets, neighbors) ? edges : throw OneSided();
    }

    private static ArgumentException OneSided() => new("Each edge must be in the rows of both ends.");

    private static void CheckShape(int[] offsets, int[] neighbors)
    {
        int count = offsets.Length - 1;
        if (offsets is not [0, ..] || offsets[count] != neighbors.Length)
            throw new ArgumentException("offsets must run from 0 to the number of neighbors.");
        for (int row = 0; row < count; row++)
        {
            int length = offsets[row + 1] - offsets[row];
            if (offsets[row + 1] < offsets[row] || length > count)
                throw new ArgumentException($"offsets must ascend, by at most {count} a row.");
        }

        if (neighbors.AsSpan().ContainsAnyExceptInRange(0, Math.Max(0, count - 1)))
            throw new ArgumentException($"A neighbor must be from 0 to {count - 1}.");
    }

    /// <summary>The edges came from their higher ends, so one that only its lower end lists would be lost.</summary>
    private static bool HoldsEveryHigherNeighbor((int Lower, int Higher)[] edges, int[] offsets, int[] neighbors)
    {
        int count = offsets.Length - 1;
        int[] joinedTo = new int[count];
        joinedTo.AsSpan().Fill(-1);
        int next = 0;
        for (int lower = 0; lower < count; lower++)
        {
            for (; next < edges.Length && edges[next].Lower == lower; next++)
                joinedTo[edges[next].Higher] = lower;
            bool isAnyLost = false;
            foreach (int neighbor in neighbors.AsSpan(offsets[lower]..offsets[lower + 1]))
                isAnyLost |= neighbor > lower & joinedTo[neighbor] != lower;
            if (isAnyLost)
                return false;
        }

        return next == edges.Length;
    }
}
