using System.Numerics;
using HyColor.Execution;
using HyColor.Kernels;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Construction;

/// <summary>
/// One pass that gives most edges one of Δ colors. Each vertex keeps the colors of its edges as bits, 64 to a word.
/// A vertex of low degree has fewer words than the palette, and folds the colors onto them. It then takes some free
/// colors for used, which does no harm, and a hub costs the other vertices no memory.
/// </summary>
internal static class EdgeGreedy
{
    /// <summary>
    /// A vertex gets a word for every so many edges, so that at most a quarter of its bits are taken.
    /// </summary>
    private const int EdgesPerWord = 16;

    /// <summary>A color per edge, and the ends of the edges that are left without one.</summary>
    public static (int[] Colors, List<(int U, int V)> Stuck) Color(Adjacency graph, EdgeNumbers numbers, Rng rng)
    {
        int paletteWords = Bits.WordsFor(graph.MaxDegree);
        ulong lastWord = Bits.LastWordMask(graph.MaxDegree);
        int[] first = new int[graph.VertexCount + 1];
        for (int v = 0; v < graph.VertexCount; v++)
        {
            int words = Math.Min(paletteWords, (graph.Degree(v) + EdgesPerWord - 1) / EdgesPerWord);
            first[v + 1] = first[v] + (int)BitOperations.RoundUpToPowerOf2((uint)words);
        }

        ulong[] taken = new ulong[first[^1]];
        int[] colors = GC.AllocateUninitializedArray<int>((int)graph.EdgeCount);
        List<(int, int)> stuck = [];
        for (int u = 0, edge = 0; u < graph.VertexCount; u++)
        {
            // Δ colors are needed anyway. Starting anywhere among them and going round finds a free one soonest.
            int word = rng.Next(paletteWords);
            foreach (int v in numbers.HigherNeighbors(u))
            {
                colors[edge] = Take(u, v, ref word);
                if (colors[edge] == Coloring.None)
                    stuck.Add((u, v));
                edge++;
            }
        }

        return (colors, stuck);

        int Take(int u, int v, ref int word)
        {
            for (int tried = 0; tried < paletteWords; tried++, word = word + 1 == paletteWords ? 0 : word + 1)
            {
                // A vertex's number of words is a power of two, so a mask folds the palette onto them.
                ref ulong atU = ref taken[first[u] + (word & (first[u + 1] - first[u] - 1))];
                ref ulong atV = ref taken[first[v] + (word & (first[v + 1] - first[v] - 1))];
                ulong free = ~(atU | atV) & (word + 1 == paletteWords ? lastWord : ulong.MaxValue);
                if (free == 0)
                    continue;
                int bit = BitOperations.TrailingZeroCount(free);
                atU |= 1UL << bit;
                atV |= 1UL << bit;
                return 64 * word + bit;
            }

            return Coloring.None;
        }
    }
}
