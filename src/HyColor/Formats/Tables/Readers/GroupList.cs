using System.Runtime.InteropServices;
using HyColor.Formats.Drafts;
using HyColor.Formats.Text;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Formats.Tables;

/// <summary>
/// Which items are in which groups, while a table is read; and the way from there to a graph or a matrix.
/// </summary>
internal sealed class GroupList(TextInput input, CellPool pool)
{
    private readonly NameTable items = new(input);
    private readonly List<int> groupOfEntry = [];
    private readonly List<int> itemOfEntry = [];

    /// <summary>For each group the cell that names it, or a blank.</summary>
    private readonly List<int> labels = [];

    /// <summary>For each cell its group plus one, or 0.</summary>
    private readonly int[] groupOfLabel = new int[pool.Count];

    public int ItemCount => items.Count;

    public int GroupCount => labels.Count;

    /// <summary>The group with this label, new if need be. Each blank is a group of its own.</summary>
    public int Group(int label)
    {
        if (label != Table.Blank && groupOfLabel[label] > 0)
            return groupOfLabel[label] - 1;
        labels.Add(label);
        if (label != Table.Blank)
            groupOfLabel[label] = labels.Count;
        return labels.Count - 1;
    }

    public int Item(int cell) => items.Add(pool.Cells, cell);

    public int NumberedItem(int number) => items.Add(number);

    public void Add(int group, int item)
    {
        groupOfEntry.Add(group);
        itemOfEntry.Add(item);
    }

    public Graph ToGraph(GraphDraft draft)
    {
        WarnOfLookalikes();
        int count = ItemCount;
        VertexNames names = TakeItemNames();
        Adjacency members = Sorted(groupOfEntry, itemOfEntry, GroupCount);

        // Two groups may share a pair without that being a parallel edge.
        draft.ListingsPerEdge = int.MaxValue;
        draft.Groups = members;
        draft.GroupNames = NamesOfGroups(labels, pool, input);
        if (GroupPairs.AreTooMany(count, members))
            return Graph.JoinedByGroups(draft.Build(count, names));
        if (draft.KeepsListing)
        {
            for (int group = 0; group < GroupCount; group++)
                draft.JoinAll(members.Row(group));
        }
        else
        {
            JoinOnce(draft, members, Conflicts.Transposed(members, count));
        }

        return draft.Build(count, names);
    }

    public SparsePattern ToPattern(GraphFormat format, string reading, Wording wording)
    {
        input.Finish();
        WarnOfLookalikes();
        int size = GraphDraft.Declared(input, (long)GroupCount + ItemCount);
        VertexNames columnNames = TakeItemNames();
        VertexNames? rowNames =
            labels.Contains(Table.Blank) ? null : VertexNames.Listed([.. labels.ConvertAll(pool.Text)]);
        if (input.Spelling is { } spelling)
        {
            columnNames = spelling.Spell(columnNames, size - GroupCount, input);
            rowNames = rowNames is null ? null : spelling.Spell(rowNames, GroupCount, input);
        }

        var entries = new EdgeBuffer();
        for (int i = 0; i < groupOfEntry.Count; i++)
            entries.Add(groupOfEntry[i], GroupCount + itemOfEntry[i]);
        return new SparsePattern(GroupCount, AdjacencyBuilder.Build(size, entries), firstName: 1)
        {
            Format = format,
            Reading = reading,
            Warnings = input.Warnings,
            Wording = wording,
            ColumnNames = columnNames,
            RowNames = rowNames,
        };
    }

    /// <summary>The names stay cells until one is asked for, unless a sheet shows them otherwise than stored.</summary>
    private static Func<int, string> NamesOfGroups(List<int> labels, CellPool pool, TextInput input)
    {
        if (input.Spelling is not { } spelling || labels.Contains(Table.Blank))
            return group => labels[group] == Table.Blank ? "" : pool.Text(labels[group]);
        VertexNames shown = spelling.Spell(VertexNames.Listed([.. labels.ConvertAll(pool.Text)]), labels.Count, input);
        return group => shown[group];
    }

    /// <summary>One student who is taken for two loses conflicts.</summary>
    private void WarnOfLookalikes()
    {
        List<int> named = labels.FindAll(label => label != Table.Blank);
        if (Lookalikes.First(named.Count, NameOf, HashOf) is var (first, second))
        {
            input.Warn($"The names {first.AsSpan()} and {second.AsSpan()} differ only in case, zeros or form, "
                + $"and were read as two. If they are one, conflicts are missing: spell them alike.");
        }

        string NameOf(int group) => pool.Text(named[group]);

        int HashOf(int group) => Lookalikes.Hash(pool.Cells[named[group]]);
    }

    /// <summary>
    /// Adds each conflict once, however many groups have it, so that memory follows the size of the graph.
    /// </summary>
    private void JoinOnce(GraphDraft draft, Adjacency members, Adjacency groupsOf)
    {
        draft.RequireRoom(members.MaxDegree * (members.MaxDegree - 1L) / 2);
        int[] lastMet = new int[groupsOf.VertexCount];
        List<int> met = [];
        for (int item = 0; item < groupsOf.VertexCount; item++)
        {
            met.Clear();
            foreach (int group in groupsOf[item])
            {
                foreach (int other in members[group])
                {
                    if (other >= item)
                        break;
                    if (lastMet[other] != item)
                        met.Add(other);
                    lastMet[other] = item;
                }
            }

            input.Canceled.ThrowIfCancellationRequested();
            draft.Join([item], CollectionsMarshal.AsSpan(met));
        }
    }

    /// <summary>For each key its values, ascending and without repeats.</summary>
    private static Adjacency Sorted(List<int> keys, List<int> values, int keyCount)
    {
        int[] lengths = new int[keyCount];
        foreach (int key in keys)
            lengths[key]++;
        var all = new Adjacency(lengths);
        Array.Clear(lengths);
        for (int i = 0; i < keys.Count; i++)
            all.Row(keys[i])[lengths[keys[i]]++] = values[i];

        for (int key = 0; key < keyCount; key++)
            lengths[key] = EdgeSort.SortDistinct(all.Row(key));
        return all.CutTo(lengths);
    }

    /// <summary>Items go by ascending id, or else by first appearance, as the vertices of any file do.</summary>
    private VertexNames TakeItemNames()
    {
        if (!items.HasOnlyNumbers)
            return VertexNames.Listed(items.ToArray());
        (long[] ids, int[] places) = items.TakeSortedIds();
        foreach (ref int item in CollectionsMarshal.AsSpan(itemOfEntry))
            item = places[item];
        return VertexNames.Ascending(ids);
    }
}
