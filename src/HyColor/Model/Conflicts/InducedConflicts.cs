using HyColor.Storage;

namespace HyColor.Model;

/// <summary>The conflicts among some items, read from the problem as it was given. The search never uses it.</summary>
internal sealed class InducedConflicts
{
    private readonly ItemKind kind;
    private readonly int[] items;
    private readonly Dictionary<int, int> positionOf = [];
    private readonly Dictionary<int, List<int>> positionsIn = [];
    private readonly bool[] isMarked;

    /// <param name="kind">The problem.</param>
    /// <param name="items">Distinct items. Everything else here speaks of positions in this list.</param>
    public InducedConflicts(ItemKind kind, int[] items)
    {
        this.kind = kind;
        this.items = items;
        isMarked = new bool[items.Length];
        for (int position = 0; position < items.Length; position++)
        {
            positionOf.Add(items[position], position);
            foreach (int group in kind.GroupsOf(items[position]))
            {
                if (!positionsIn.TryGetValue(group, out List<int>? met))
                {
                    met = [];
                    positionsIn.Add(group, met);
                }

                met.Add(position);
            }
        }
    }

    /// <summary>Two items that do not conflict, if there are such. Hubs and complements take linear time.</summary>
    public (int, int)? FindCompatiblePair()
    {
        foreach (List<int> met in positionsIn.Values)
        {
            if (met.Count == items.Length)
                return null;
        }

        Adjacency? compatible = kind.GroupCount == 0 ? kind.Pairs?.Compatible : null;
        for (int a = 0; a < items.Length; a++)
        {
            List<int> partners = compatible is null ? CompatibleWith(a) : NeighborsIn(compatible, items[a]);
            if (partners.Count > 0)
                return (items[a], items[partners[0]]);
        }

        return null;
    }

    /// <summary>The position of an item, or -1.</summary>
    public int PositionOf(int item) => positionOf.TryGetValue(item, out int position) ? position : -1;

    /// <summary>The positions that conflict with one, ascending.</summary>
    public int[] Of(int position)
    {
        int item = items[position];
        List<int> others = [];
        isMarked[position] = true;
        foreach (int group in kind.GroupsOf(item))
            positionsIn[group].ForEach(Add);

        if (item < kind.Pairs?.VertexCount && kind.Pairs.Compatible is { } compatible)
        {
            List<int> spared = NeighborsIn(compatible, item);
            spared.Sort();
            for (int other = 0; other < items.Length; other++)
            {
                if (items[other] < compatible.VertexCount && spared.BinarySearch(other) < 0)
                    Add(other);
            }
        }
        else if (item < kind.Pairs?.VertexCount)
        {
            NeighborsIn(kind.Pairs.Adjacency, item).ForEach(Add);
        }

        isMarked[position] = false;
        foreach (int other in others)
            isMarked[other] = false;
        others.Sort();
        return [.. others];

        void Add(int other)
        {
            if (!isMarked[other])
                others.Add(other);
            isMarked[other] = true;
        }
    }

    /// <summary>The other positions that do not conflict with one, ascending.</summary>
    private List<int> CompatibleWith(int position)
    {
        int[] rivals = Of(position);
        bool conflictsWithAll = rivals.Length == items.Length - 1;
        return conflictsWithAll ? [] : [.. Enumerable.Range(0, items.Length).Except([position, .. rivals])];
    }

    /// <summary>Walks the row or the items, whichever is shorter.</summary>
    private List<int> NeighborsIn(Adjacency graph, int vertex)
    {
        const int StepsPerSearch = 4;
        List<int> positions = [];
        if (graph.Degree(vertex) <= (long)StepsPerSearch * items.Length)
        {
            foreach (int neighbor in graph[vertex])
            {
                if (positionOf.TryGetValue(neighbor, out int position))
                    positions.Add(position);
            }

            return positions;
        }

        for (int position = 0; position < items.Length; position++)
        {
            if (graph[vertex].BinarySearch(items[position]) >= 0)
                positions.Add(position);
        }

        return positions;
    }
}
