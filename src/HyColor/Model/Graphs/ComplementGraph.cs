using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Model;

/// <summary>Spells out the graph that has an edge exactly where another has none.</summary>
internal static class ComplementGraph
{
    /// <summary>The complement, or null if the caller says stop.</summary>
    /// <exception cref="InsufficientMemoryException">It does not fit.</exception>
    public static Adjacency? TryBuild(Adjacency compatible, Func<bool> isOver)
    {
        int count = compatible.VertexCount;
        long entries = count * (count - 1L) - compatible.EntryCount;
        Memory.Require(
            Adjacency.BytesFor(count, entries),
            FormattableString.Invariant($"The complement, of {entries / 2:N0} edges,"));

        int[] all = [.. Enumerable.Range(0, count)];
        int[] degrees = new int[count];
        for (int v = 0; v < count; v++)
            degrees[v] = count - 1 - compatible.Degree(v);

        var complement = new Adjacency(degrees);
        bool isComplete = true;
        Slices.ForRanges(count, entries, (from, to) =>
        {
            for (int v = from; v < to && isComplete; v++)
            {
                FillRow(v, compatible[v], all, complement.Row(v));
                if (isOver())
                    isComplete = false;
            }
        });
        return isComplete ? complement : null;
    }

    /// <summary>Copies all vertices in runs, skipping the compatible ones and the vertex itself.</summary>
    private static void FillRow(int vertex, ReadOnlySpan<int> compatible, int[] all, Span<int> row)
    {
        int own = Adjacency.Below(compatible, vertex).Length;
        int next = 0;
        foreach (int skipped in (int[])[.. compatible[..own], vertex, .. compatible[own..], all.Length])
        {
            all.AsSpan(next..skipped).CopyTo(row);
            row = row[(skipped - next)..];
            next = skipped + 1;
        }
    }
}
