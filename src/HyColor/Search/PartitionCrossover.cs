using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>GPX (Galinier and Hao 1999): a child takes the largest remaining class from each parent in turn.</summary>
internal sealed class PartitionCrossover(int vertexCount, int colorCount, Rng rng)
{
    private readonly Classes[] parents = [new(vertexCount, colorCount), new(vertexCount, colorCount)];
    private readonly int[] child = new int[vertexCount];

    /// <summary>The child, valid until the next call. Vertices that no class brought have no color.</summary>
    public ReadOnlySpan<int> Breed(int[] first, int[] second)
    {
        parents[0].Load(first);
        parents[1].Load(second);
        Array.Fill(child, Coloring.None);
        for (int color = 0; color < colorCount; color++)
        {
            Classes giver = parents[color % 2];
            for (int v = giver.First[giver.Largest(rng)]; v >= 0; v = giver.Next[v])
            {
                if (child[v] != Coloring.None)
                    continue;
                child[v] = color;
                parents[0].Sizes[first[v]]--;
                parents[1].Sizes[second[v]]--;
            }
        }

        return child;
    }

    /// <summary>About how many vertices lie in different classes, whatever the classes are called.</summary>
    public int Distance(int[] first, int[] second)
    {
        (Classes classes, int[] overlap) = (parents[0], parents[1].Sizes);
        classes.Load(first);
        int alike = 0;
        foreach (int head in classes.First)
        {
            Array.Clear(overlap);
            int most = 0;
            for (int v = head; v >= 0; v = classes.Next[v])
                most = Math.Max(most, ++overlap[second[v]]);
            alike += most;
        }

        return vertexCount - alike;
    }

    /// <summary>The classes of a coloring as linked lists.</summary>
    private sealed class Classes(int vertexCount, int colorCount)
    {
        public int[] First { get; } = new int[colorCount];

        public int[] Next { get; } = new int[vertexCount];

        public int[] Sizes { get; } = new int[colorCount];

        public void Load(int[] colors)
        {
            Array.Fill(First, -1);
            Array.Clear(Sizes);
            for (int v = 0; v < colors.Length; v++)
            {
                (Next[v], First[colors[v]]) = (First[colors[v]], v);
                Sizes[colors[v]]++;
            }
        }

        public int Largest(Rng rng)
        {
            int best = rng.Next(Sizes.Length);
            for (int i = 0, c = best; i < Sizes.Length; i++, c = c + 1 == Sizes.Length ? 0 : c + 1)
            {
                if (Sizes[c] > Sizes[best])
                    best = c;
            }

            return best;
        }
    }
}
