using HyColor.Storage;

namespace HyColor.Model;

/// <summary>
/// Which units must come before which. Two units of one choice never both get a color, and are not tied.
/// </summary>
internal sealed class UnitOrder
{
    private readonly HashSet<(int First, int Second)> arcs = [];

    public UnitOrder(UnitProblem problem, IReadOnlyList<(int First, int Second)> itemPairs)
    {
        var edges = new EdgeBuffer();
        foreach ((int firstItem, int secondItem) in itemPairs)
        {
            int first = problem.UnitOf(firstItem);
            int second = problem.UnitOf(secondItem);
            bool areOfOneChoice = problem.Choices.PartOf(first) == problem.Choices.PartOf(second);

            // A unit that must precede itself keeps that arc, which bars it from every color.
            if (first == second || !areOfOneChoice)
                arcs.Add((first, second));
            if (!areOfOneChoice)
                edges.Add(first, second);
        }

        Ties = AdjacencyBuilder.Build(problem.Count, edges);
        Depths = new int[problem.Count];
        foreach (int unit in Sorted(_ => true))
            Depths[unit] = Predecessors(unit).Select(earlier => Depths[earlier] + 1).DefaultIfEmpty().Max();
    }

    /// <summary>The pairs, in both directions.</summary>
    public Adjacency Ties { get; }

    /// <summary>The longest chain that leads up to each unit. It is 0 in and behind a circle.</summary>
    public int[] Depths { get; }

    public bool Precedes(int first, int second) => arcs.Contains((first, second));

    public bool PrecedesItself(int unit) => Precedes(unit, unit);

    public IEnumerable<int> Predecessors(int unit) => Ties[unit].ToArray().Where(other => Precedes(other, unit));

    /// <summary>
    /// The units that pass a test, each after those of them that precede it (Kahn's algorithm). Those in or behind a
    /// circle are missing.
    /// </summary>
    public List<int> Sorted(Func<int, bool> counts)
    {
        int[] waitingFor = new int[Ties.VertexCount];
        foreach ((int first, int second) in arcs)
            waitingFor[second] += counts(first) ? 1 : 0;
        List<int> sorted = [.. Enumerable.Range(0, waitingFor.Length).Where(u => waitingFor[u] == 0 && counts(u))];
        for (int i = 0; i < sorted.Count; i++)
        {
            foreach (int later in Ties[sorted[i]])
            {
                if (!Precedes(sorted[i], later))
                    continue;
                waitingFor[later]--;
                if (waitingFor[later] == 0 && counts(later))
                    sorted.Add(later);
            }
        }

        return sorted;
    }
}
