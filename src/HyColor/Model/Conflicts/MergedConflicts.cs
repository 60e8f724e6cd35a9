using HyColor.Storage;

namespace HyColor.Model;

/// <summary>The conflicts between parts: two conflict when any of their items do.</summary>
internal static class MergedConflicts
{
    /// <summary>The merged conflicts, and a conflicting pair of items from each part that has one.</summary>
    public static (Conflicts Between, List<(int, int)> Within) Of(Conflicts conflicts, Partition parts)
    {
        SortedDictionary<int, (int, int)> within = [];
        Conflicts between = Merge(conflicts, parts, within);
        return (between, [.. within.Values]);
    }

    /// <summary>The merged conflicts have the form in which the given ones came.</summary>
    private static Conflicts Merge(Conflicts conflicts, Partition parts, SortedDictionary<int, (int, int)> within)
    {
        if (conflicts.Compatible is { } compatible)
            return Conflicts.AllBut(MergeCompatible(compatible, parts, within));
        if (conflicts.GivenGraph is { } graph)
            return Conflicts.Of(MergePairs(graph, parts, within));

        Adjacency groups = MergeGroups(conflicts.Members, parts, within);
        Adjacency? pairs = conflicts.Pairs is null ? null : MergePairs(conflicts.Pairs, parts, within);
        return Conflicts.OfGroups(parts.Count, groups, pairs);
    }

    private static Adjacency MergePairs(Adjacency pairs, Partition parts, SortedDictionary<int, (int, int)> within)
    {
        var edges = new EdgeBuffer();
        for (int a = 0; a < pairs.VertexCount; a++)
        {
            foreach (int b in pairs[a])
            {
                if (a < b && parts.PartOf(a) == parts.PartOf(b))
                    within.TryAdd(parts.PartOf(a), (a, b));
                else if (a < b)
                    edges.Add(parts.PartOf(a), parts.PartOf(b));
            }
        }

        return AdjacencyBuilder.Build(parts.Count, edges);
    }

    private static Adjacency MergeGroups(Adjacency groups, Partition parts, SortedDictionary<int, (int, int)> within)
    {
        var seen = new (int GroupPlusOne, int Item)[parts.Count];
        int[] sizes = new int[groups.VertexCount];
        List<int> listed = [];
        for (int group = 0; group < sizes.Length; group++)
        {
            foreach (int item in groups[group])
            {
                int part = parts.PartOf(item);
                if (seen[part].GroupPlusOne == group + 1)
                {
                    within.TryAdd(part, (seen[part].Item, item));
                    continue;
                }

                seen[part] = (group + 1, item);
                listed.Add(part);
                sizes[group]++;
            }
        }

        var merged = new Adjacency(sizes);
        for (int group = 0, next = 0; group < sizes.Length; group++)
        {
            foreach (ref int part in merged.Row(group))
                part = listed[next++];
        }

        return merged;
    }

    /// <summary>Two parts are free of conflict only if every pair of their items is compatible.</summary>
    private static Adjacency MergeCompatible(
        Adjacency compatible, Partition parts, SortedDictionary<int, (int, int)> within)
    {
        var edges = new EdgeBuffer();
        long[] counts = new long[parts.Count];
        for (int part = 0; part < parts.Count; part++)
        {
            ReadOnlySpan<int> items = parts[part];
            foreach (int item in items)
            {
                foreach (int other in compatible[item])
                {
                    int otherPart = parts.PartOf(other);
                    counts[otherPart]++;
                    bool areAllCompatible = counts[otherPart] == (long)items.Length * parts[otherPart].Length;
                    if (areAllCompatible && otherPart > part)
                        edges.Add(part, otherPart);
                }
            }

            foreach (int item in items)
            {
                foreach (int other in compatible[item])
                    counts[parts.PartOf(other)] = 0;
                for (int i = 0; items[i] < item && !within.ContainsKey(part); i++)
                {
                    if (!compatible.HasEdge(items[i], item))
                        within[part] = (items[i], item);
                }
            }
        }

        return AdjacencyBuilder.Build(parts.Count, edges);
    }
}
