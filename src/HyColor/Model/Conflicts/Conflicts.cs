using HyColor.Storage;

namespace HyColor.Model;

/// <summary>
/// Conflicts as pairs and as groups of items that all differ, or else as the few pairs that do not conflict. Every
/// problem takes this form in linear space, while its conflict graph may be quadratic.
/// </summary>
/// <param name="pairs">A graph on the first items, or null.</param>
/// <param name="members">The items of each group, without repeats.</param>
/// <param name="groupsOf">The groups of each item, or null if there are no groups.</param>
/// <param name="compatible">If given, all items conflict but the neighbors in this graph.</param>
internal sealed class Conflicts(Adjacency? pairs, Adjacency members, Adjacency? groupsOf, Adjacency? compatible = null)
{
    public int ItemCount { get; } = (groupsOf ?? pairs ?? compatible!).VertexCount;

    /// <summary>The items of each group.</summary>
    public Adjacency Members => members;

    /// <summary>The groups of each item, if there are groups.</summary>
    public Adjacency? Memberships => groupsOf;

    public Adjacency? Pairs => pairs;

    /// <summary>For a complement, the pairs that do not conflict.</summary>
    public Adjacency? Compatible => compatible;

    /// <summary>The conflict graph, if that is the form in which the conflicts came.</summary>
    public Adjacency? GivenGraph => groupsOf is null ? pairs : null;

    /// <summary>The entries of this form.</summary>
    public long Size => ((pairs ?? compatible)?.EntryCount ?? 0) + 2 * members.EntryCount;

    /// <summary>The steps of listing every item's conflicts, and so a bound on the conflict graph's entries.</summary>
    public long ListingCost { get; } = (pairs?.EntryCount ?? 0) + OrderedPairsIn(members)
        + (compatible is null ? 0 : compatible.VertexCount * (compatible.VertexCount - 1L) - compatible.EntryCount);

    /// <summary>The entries that the conflict graph has at the least.</summary>
    public long FewestEntries => compatible is null ? members.MaxDegree * (members.MaxDegree - 1L) : ListingCost;

    public static Conflicts Of(Adjacency graph) => new(graph, new Adjacency([]), null);

    public static Conflicts AllBut(Adjacency compatible) => new(null, new Adjacency([]), null, compatible);

    public static Conflicts OfGroups(int itemCount, Adjacency members, Adjacency? pairs = null) =>
        new(pairs, members, Transposed(members, itemCount));

    /// <summary>For each of so many numbers, the rows that hold it, ascending.</summary>
    public static Adjacency Transposed(Adjacency rows, int count)
    {
        int[] counts = new int[count];
        for (int row = 0; row < rows.VertexCount; row++)
        {
            foreach (int number in rows[row])
                counts[number]++;
        }

        var transposed = new Adjacency(counts);
        for (int row = rows.VertexCount - 1; row >= 0; row--)
        {
            foreach (int number in rows[row])
                transposed.Row(number)[--counts[number]] = row;
        }

        return transposed;
    }

    /// <summary>The ordered pairs within each group, summed over the groups.</summary>
    public static long OrderedPairsIn(Adjacency groups)
    {
        long count = 0;
        for (int group = 0; group < groups.VertexCount; group++)
            count += groups.Degree(group) * (groups.Degree(group) - 1L);
        return count;
    }

    public ReadOnlySpan<int> PairedWith(int item) => item < pairs?.VertexCount ? pairs[item] : [];

    public ReadOnlySpan<int> GroupsOf(int item) => groupsOf is null ? [] : groupsOf[item];

    /// <summary>
    /// Adds the items of a color that conflict with an item, perhaps repeated. Returns the steps taken.
    /// </summary>
    public long FindRivals(int item, int[] colors, int color, List<int> rivals)
    {
        if (compatible is not null)
        {
            for (int other = 0; other < colors.Length; other++)
            {
                if (colors[other] == color && other != item && !compatible.HasEdge(item, other))
                    rivals.Add(other);
            }

            return colors.Length;
        }

        long steps = Search(PairedWith(item));
        foreach (int group in GroupsOf(item))
            steps += Search(members[group]);
        return steps;

        int Search(ReadOnlySpan<int> others)
        {
            foreach (int other in others)
            {
                if (colors[other] == color && other != item)
                    rivals.Add(other);
            }

            return others.Length + 1;
        }
    }
}
