namespace HyColor.Cli;

/// <summary>
/// Counts people as people. The weight of some pairs counts a student once for each pair, and a sentence must not.
/// </summary>
internal static class GroupCounts
{
    /// <summary>The groups that hold both items of at least one pair, or at least one item that stands alone.</summary>
    public static int Affected(Graph graph, IEnumerable<Concession> concessions)
    {
        // An item that stands alone is its own partner.
        var partners = new List<int>?[graph.VertexCount];
        foreach (Concession concession in concessions)
        {
            partners[concession.Item] ??= [];
            partners[concession.Item]!.Add(concession.ClashesWith ?? concession.Item);
        }

        int[] latestGroup = new int[graph.VertexCount];
        Array.Fill(latestGroup, -1);
        return Enumerable.Range(0, graph.GroupCount).Count(IsAffected);

        bool IsAffected(int group)
        {
            ReadOnlySpan<int> members = graph.MembersOf(group);
            foreach (int item in members)
                latestGroup[item] = group;
            foreach (int item in members)
            {
                if (partners[item]?.Exists(partner => latestGroup[partner] == group) == true)
                    return true;
            }

            return false;
        }
    }

    /// <summary>The members of all groups, such as the enrolments of all students.</summary>
    public static long Memberships(Graph graph) =>
        Enumerable.Range(0, graph.GroupCount).Sum(group => (long)graph.MembersOf(group).Length);
}
