using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Model;

/// <summary>
/// The pairs within groups. Ordinary enrolments have few, and are searched best as a plain graph. One group of 20,000
/// has 200 million, which say no more than the group does.
/// </summary>
internal static class GroupPairs
{
    /// <summary>A graph of so many entries takes 64 MB and a fraction of a second, whatever its input.</summary>
    private const long FewEntries = 1 << 24;

    /// <summary>A graph of so many entries for each membership takes about as long to build as to read.</summary>
    private const int EntriesPerMembership = 8;

    /// <summary>Whether the graph of these groups may be both large and far larger than they are.</summary>
    public static bool AreTooMany(int vertexCount, Adjacency members)
    {
        long mostEntries = Math.Min(Conflicts.OrderedPairsIn(members), vertexCount * (vertexCount - 1L));
        return mostEntries > Math.Max(FewEntries, EntriesPerMembership * members.EntryCount);
    }

    /// <summary>Every pair of every group, as a file of these groups lists them.</summary>
    /// <exception cref="InsufficientMemoryException">The pairs do not fit.</exception>
    public static ListedEdges List(Adjacency members)
    {
        long count = Conflicts.OrderedPairsIn(members) / 2;
        string what = FormattableString.Invariant($"A list of {count:N0} edges");
        if (count > Array.MaxLength)
            throw new InsufficientMemoryException($"{what} is too long.");
        Memory.Require(2 * sizeof(int) * count, what);

        var edges = new ListedEdges(new int[count], new int[count]);
        int listed = 0;
        for (int group = 0; group < members.VertexCount; group++)
        {
            ReadOnlySpan<int> vertices = members[group];
            for (int place = 1; place < vertices.Length; place++)
            {
                edges.Sources.AsSpan(listed, place).Fill(vertices[place]);
                vertices[..place].CopyTo(edges.Targets.AsSpan(listed));
                listed += place;
            }
        }

        return edges;
    }
}
