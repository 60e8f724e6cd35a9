using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Verification;

/// <summary>
/// Finds the conflicting items whose colors lie near each other. A group is put in the order of its colors, and each
/// member looks only as far as it must, so a huge group does not cost all its pairs.
/// </summary>
/// <param name="coloring">The coloring.</param>
/// <param name="reach">The longest distance that counts as near.</param>
internal sealed class NearPairs(GivenColoring coloring, long reach)
{
    private readonly ItemKind items = coloring.Items;
    private readonly int[] colors = coloring.Colors;

    /// <summary>Each pair once, the lower item first, in ascending order.</summary>
    public IEnumerable<(int Low, int High)> Distinct() => DistinctPairs.Of(WithRepeats());

    /// <summary>The pairs, the lower item first. One that is in several groups comes once for each.</summary>
    public IEnumerable<(int Low, int High)> WithRepeats()
    {
        IEnumerable<(int, int)> ofGraph = items.Pairs switch
        {
            null => [],
            { Compatible: { } compatible } => InComplement(compatible),
            { } graph => OfNeighbors(graph.Adjacency),
        };
        return ofGraph.Concat(InGroups());
    }

    private IEnumerable<(int, int)> OfNeighbors(Adjacency graph)
    {
        for (int low = 0; low < graph.VertexCount; low++)
        {
            for (int i = 0; colors[low] >= 0 && i < graph.Degree(low); i++)
            {
                int high = graph[low][i];
                if (high > low && colors[high] >= 0 && AreNear(low, high))
                    yield return (low, high);
            }
        }
    }

    private IEnumerable<(int, int)> InComplement(Adjacency compatible) =>
        Among([.. Enumerable.Range(0, compatible.VertexCount)]).Where(pair => !compatible.HasEdge(pair.Low, pair.High));

    private IEnumerable<(int, int)> InGroups()
    {
        ItemKind.GroupReader read = items.ReadGroups();
        for (int group = 0; group < items.GroupCount; group++)
        {
            int[] members = new int[items.GroupSize(group)];
            read(group, members);
            foreach ((int, int) pair in Among(members))
                yield return pair;
        }
    }

    /// <summary>The near pairs among some items, which it puts in order. Positions ascend with the colors.</summary>
    private IEnumerable<(int Low, int High)> Among(int[] members)
    {
        Array.Sort(Array.ConvertAll(members, item => colors[item]), members);
        for (int first = 0; first < members.Length; first++)
        {
            int one = members[first];
            if (colors[one] < 0)
                continue;
            for (int second = first + 1; second < members.Length && AreNear(one, members[second]); second++)
                yield return (Math.Min(one, members[second]), Math.Max(one, members[second]));
        }
    }

    private bool AreNear(int one, int other) => coloring.Options.DistanceOf(colors[one], colors[other]) <= reach;
}
