using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// GPX (Galinier and Hao 1999): a child takes the best remaining class from each parent in turn. Best is not largest
/// here: a vertex counts by its odds of being adjacent to another, because those left over should be the easy ones.
/// </summary>
/// <remarks>
/// On random graphs the odds take a quarter fewer moves than plain sizes, and their 8th power three times as many.
/// </remarks>
/// <param name="graph">The graph.</param>
/// <param name="maxColors">No parent has more colors.</param>
/// <param name="rng">Breaks ties.</param>
internal sealed class PartitionCrossover(Adjacency graph, int maxColors, Rng rng)
{
    /// <summary>
    /// The value of a vertex of the highest degree. It is large, so that rounding to integers keeps values apart.
    /// </summary>
    private const double HighestValue = 1e8;

    private readonly Classes[] parents = [new(graph.VertexCount, maxColors), new(graph.VertexCount, maxColors)];
    private readonly int[] values = ValuesByOdds(graph);
    private readonly int[] child = new int[graph.VertexCount];
    private readonly int[] overlap = new int[maxColors];

    /// <summary>The work of <see cref="Breed"/> and <see cref="Distance"/> together.</summary>
    public long Work => 12L * child.Length + (long)maxColors * maxColors;

    /// <summary>The child, valid until the next call. Vertices that no class brought have no color.</summary>
    public ReadOnlySpan<int> Breed(int[] first, int[] second, int colorCount)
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
            {
                overlap[second[v]]++;
                most = Math.Max(most, overlap[second[v]]);
            }

            alike += most;
        }

        return first.Length - alike;
    }

    private static int[] ValuesByOdds(Adjacency graph)
    {
        int[] values = new int[graph.VertexCount];
        for (int v = 0; v < values.Length; v++)
            values[v] = 1 + (int)(HighestValue * (Odds(graph.Degree(v)) / Odds(graph.MaxDegree)));
        return values;

        double Odds(int degree) => (degree + 1.0) / (graph.VertexCount - degree);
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
                Next[v] = First[colors[v]];
                First[colors[v]] = v;
                Values[colors[v]] += vertexValues[v];
            }
        }

        /// <summary>
        /// The class of the highest value. The scan goes round from a random class, which breaks ties.
        /// </summary>
        public int MostValuable(Rng rng)
        {
            int best = rng.Next(Values.Length);
            int color = best;
            for (int i = 0; i < Values.Length; i++)
            {
                if (Values[color] > Values[best])
                    best = color;
                color = color + 1 == Values.Length ? 0 : color + 1;
            }

            return best;
        }
    }
}
