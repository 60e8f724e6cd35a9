using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// GPX (Galinier and Hao 1999): a child takes the best remaining class from each parent in turn. Best is not largest
/// here: a vertex counts by the 16th power of its degree, because the vertices left over should be the easy ones.
/// Where degrees vary widely, that saves several colors.
/// </summary>
internal sealed class PartitionCrossover(BitMatrix graph, int colorCount, Rng rng)
{
    private readonly Classes[] parents = [new(graph.VertexCount, colorCount), new(graph.VertexCount, colorCount)];
    private readonly int[] values = ValuesByDegree(graph);
    private readonly int[] child = new int[graph.VertexCount];
    private readonly int[] overlap = new int[colorCount];

    /// <summary>The child, valid until the next call. Vertices that no class brought have no color.</summary>
    public ReadOnlySpan<int> Breed(int[] first, int[] second)
    {
        parents[0].Load(first, values);
        parents[1].Load(second, values);
        Array.Fill(child, Coloring.None);
        for (int color = 0; color < colorCount; color++)
        {
            Classes giver = parents[color % 2];
            for (int v = giver.First[giver.MostValuable(rng)]; v >= 0; v = giver.Next[v])
            {
                if (child[v] != Coloring.None)
                    continue;
                child[v] = color;
                parents[0].Values[first[v]] -= values[v];
                parents[1].Values[second[v]] -= values[v];
            }
        }

        return child;
    }

    /// <summary>About how many vertices lie in different classes, whatever the classes are called.</summary>
    public int Distance(int[] first, int[] second)
    {
        Classes classes = parents[0];
        classes.Load(first, values);
        int alike = 0;
        foreach (int head in classes.First)
        {
            Array.Clear(overlap);
            int most = 0;
            for (int v = head; v >= 0; v = classes.Next[v])
                most = Math.Max(most, ++overlap[second[v]]);
            alike += most;
        }

        return first.Length - alike;
    }

    private static int[] ValuesByDegree(BitMatrix graph)
    {
        int[] degrees = [.. Enumerable.Range(0, graph.VertexCount).Select(graph.Degree)];
        double highest = Math.Max(1, degrees.Max());
        return Array.ConvertAll(degrees, degree => 1 + (int)(1e8 * Square(Square(Square(Square(degree / highest))))));

        // Not Math.Pow, whose last bit differs between platforms.
        static double Square(double x) => x * x;
    }

    /// <summary>The classes of a coloring as linked lists.</summary>
    private sealed class Classes(int vertexCount, int colorCount)
    {
        public int[] First { get; } = new int[colorCount];

        public int[] Next { get; } = new int[vertexCount];

        public long[] Values { get; } = new long[colorCount];

        public void Load(int[] colors, int[] vertexValues)
        {
            Array.Fill(First, -1);
            Array.Clear(Values);
            for (int v = 0; v < colors.Length; v++)
            {
                (Next[v], First[colors[v]]) = (First[colors[v]], v);
                Values[colors[v]] += vertexValues[v];
            }
        }

        public int MostValuable(Rng rng)
        {
            int best = rng.Next(Values.Length);
            for (int i = 0, c = best; i < Values.Length; i++, c = c + 1 == Values.Length ? 0 : c + 1)
            {
                if (Values[c] > Values[best])
                    best = c;
            }

            return best;
        }
    }
}
