using HyColor.Storage;

namespace HyColor.Verification;

/// <summary>
/// The conflicts among some items, read from the problem as it was given. Two items conflict when they are
/// neighbors, where that counts, or when they meet at a place: a vertex, a row or a column.
/// </summary>
internal sealed class InducedConflicts
{
    private readonly ColoringProblem problem;
    private readonly IReadOnlyList<int> items;
    private readonly Dictionary<int, int> positionOf = [];
    private readonly Dictionary<int, List<int>> positionsAt = [];

    /// <param name="problem">The problem.</param>
    /// <param name="items">Distinct items. Everything else here speaks of positions in this list.</param>
    public InducedConflicts(ColoringProblem problem, IReadOnlyList<int> items)
    {
        (this.problem, this.items) = (problem, items);
        for (int position = 0; position < items.Count; position++)
        {
            positionOf.Add(items[position], position);
            foreach (int place in PlacesOf(problem, items[position]))
            {
                if (!positionsAt.TryGetValue(place, out List<int>? met))
                    positionsAt[place] = met = [];
                met.Add(position);
            }
        }
    }

    /// <summary>Whether all the items meet at one place. This confirms the clique of a hub in linear time.</summary>
    public static bool AllMeet(ColoringProblem problem, IReadOnlyList<int> items)
    {
        if (items.Count == 0 || problem.Kind == ProblemKind.Vertex)
            return false;
        int[] met = new int[problem.Input.VertexCount];
        foreach (int item in items)
        {
            foreach (int place in PlacesOf(problem, item))
                met[place]++;
        }

        return met.AsSpan().Contains(items.Count);
    }

    /// <summary>The position of an item, or -1.</summary>
    public int PositionOf(int item) => positionOf.TryGetValue(item, out int position) ? position : -1;

    /// <summary>The positions that conflict with one.</summary>
    public HashSet<int> Of(int position)
    {
        int item = items[position];
        var others = new HashSet<int>();
        foreach (int place in PlacesOf(problem, item))
        {
            foreach (int other in positionsAt[place])
                others.Add(other);
        }

        if (problem.Kind is ProblemKind.Vertex or ProblemKind.Total && item < problem.FirstEdgeItem)
            AddNeighbors(problem.Input, item, others);
        others.Remove(position);
        return others;
    }

    private static ReadOnlySpan<int> PlacesOf(ColoringProblem problem, int item) => problem.Kind switch
    {
        ProblemKind.Vertex => Array.Empty<int>(),
        ProblemKind.Rows => problem.Input[item],
        ProblemKind.Columns => problem.Input[problem.Pattern!.RowCount + item],
        ProblemKind.Distance2 => (int[])[item, .. problem.Input[item]],
        _ => problem.EndsOf(item) is (int source, >= 0 and int target) ? new[] { source, target } : [item],
    };

    private void AddNeighbors(Adjacency graph, int vertex, HashSet<int> others)
    {
        if (graph.Degree(vertex) <= items.Count)
        {
            foreach (int neighbor in graph[vertex])
            {
                if (positionOf.TryGetValue(neighbor, out int position))
                    others.Add(position);
            }

            return;
        }

        for (int position = 0; position < items.Count; position++)
        {
            if (graph[vertex].BinarySearch(items[position]) >= 0)
                others.Add(position);
        }
    }
}
