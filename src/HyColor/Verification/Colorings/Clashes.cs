using System.Runtime.CompilerServices;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Verification;

/// <summary>Finds conflicting items of one color, in time linear in the problem as it was given.</summary>
internal sealed class Clashes(GivenColoring coloring)
{
    private readonly ItemKind kind = coloring.Items;
    private readonly int[] colors = coloring.Classes;

    /// <summary>One clash, and always the same, or null.</summary>
    public (int, int)? First()
    {
        if (kind.Pairs is { Compatible: null } pairs && FirstOfNeighbors(pairs.Adjacency) is { } found)
            return found;
        if (kind.Pairs?.Compatible is null && kind.GroupCount == 0)
            return null;
        foreach ((int, int) clash in BeyondNeighbors())
            return clash;
        return null;
    }

    /// <summary>Every clash once, the lower item first, in ascending order.</summary>
    public IEnumerable<(int Low, int High)> All() => DistinctPairs.Of(OfNeighbors().Concat(BeyondNeighbors()));

    private List<(int, int)> OfNeighbors()
    {
        List<(int, int)> all = [];
        Adjacency? graph = kind.Pairs is { Compatible: null } pairs ? pairs.Adjacency : null;
        for (int v = 0; v < graph?.VertexCount; v++)
        {
            foreach (int u in colors[v] < 0 ? [] : graph[v])
            {
                if (u > v && colors[u] == colors[v])
                    all.Add((v, u));
            }
        }

        return all;
    }

    private IEnumerable<(int, int)> BeyondNeighbors()
    {
        IEnumerable<(int, int)> inGroups = kind.GroupCount > 0 ? InGroups() : [];
        return kind.Pairs?.Compatible is { } compatible ? InComplement(compatible).Concat(inGroups) : inGroups;
    }

    /// <summary>Searches the rows in parallel. The lowest range wins, so the message is always the same.</summary>
    private (int, int)? FirstOfNeighbors(Adjacency graph)
    {
        var gate = new Lock();
        (int, int)? first = null;
        int firstFrom = int.MaxValue;
        bool isLarge = graph.EntryCount >= Thresholds.Current.HugeEntries;

        // The lowest byte tells most colors apart, and stays in the cache where the colors would not.
        byte[] lowBytes = LargeArray.Unset<byte>(colors.Length);
        Slices.ForRanges(colors.Length, colors.Length, (from, to) =>
        {
            int[] all = colors;
            byte[] low = lowBytes;
            for (int v = from; v < to; v++)
                low[v] = (byte)all[v];
        });
        Slices.ForRanges(graph.VertexCount, graph.EntryCount, (from, to) =>
        {
            (int, int)? found =
                isLarge ? FirstOptimized(graph, lowBytes, from, to) : FirstIn(graph, lowBytes, from, to);
            if (found is not { } clash)
                return;
            lock (gate)
            {
                if (from > firstFrom)
                    return;
                first = clash;
                firstFrom = from;
            }
        });
        return first;
    }

    /// <summary>Compiled on first use, which a small graph does not repay.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private (int, int)? FirstOptimized(Adjacency graph, byte[] lowBytes, int from, int to) =>
        FirstIn(graph, lowBytes, from, to);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int, int)? FirstIn(Adjacency graph, byte[] lowBytes, int from, int to)
    {
        for (int v = from; v < to; v++)
        {
            int color = colors[v];
            foreach (int u in color < 0 ? [] : graph[v])
            {
                // Rows ascend, so this looks at each edge once.
                if (u > v)
                    break;
                if (lowBytes[u] == (byte)color && colors[u] == color)
                    return (u, v);
            }
        }

        return null;
    }

    /// <summary>Within each group, the places of each color form a chain.</summary>
    private IEnumerable<(int, int)> InGroups()
    {
        var last = new (int GroupPlusOne, int Place)[coloring.ClassBound];
        int[] members = [];
        int[] earlier = [];
        ItemKind.GroupReader read = kind.ReadGroups();
        for (int group = 0; group < kind.GroupCount; group++)
        {
            int size = kind.GroupSize(group);
            if (size > members.Length)
            {
                members = new int[2 * size];
                earlier = new int[2 * size];
            }

            read(group, members.AsSpan(0, size));
            for (int place = 0; place < size; place++)
            {
                int color = colors[members[place]];
                if (color < 0)
                    continue;
                earlier[place] = last[color].GroupPlusOne == group + 1 ? last[color].Place : -1;
                last[color] = (group + 1, place);
                for (int other = earlier[place]; other >= 0; other = earlier[other])
                    yield return (members[other], members[place]);
            }
        }
    }

    /// <summary>
    /// Each pair of a class must be compatible, so a proper coloring has no more pairs to look at than were given.
    /// </summary>
    private IEnumerable<(int, int)> InComplement(Adjacency compatible)
    {
        int[] last = Coloring.Blank(coloring.ClassBound);
        int[] earlier = new int[compatible.VertexCount];
        for (int v = 0; v < compatible.VertexCount; v++)
        {
            if (colors[v] < 0)
                continue;
            earlier[v] = last[colors[v]];
            last[colors[v]] = v;
            for (int u = earlier[v]; u >= 0; u = earlier[u])
            {
                if (!compatible.HasEdge(u, v))
                    yield return (u, v);
            }
        }
    }
}
