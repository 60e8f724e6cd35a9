using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// The search for acyclic coloring. Cycles in two colors are too many to count, so it never has one: it keeps a valid
/// partial coloring. A waiting vertex takes the color in which it evicts the least weight: its neighbors of that color,
/// and the lightest vertex on each path that it would close. Each time that it evicts any, it gains weight.
/// </summary>
internal sealed class ForestSearch(EntryGraph entries, Rng rng) : IDerivativeSearch
{
    /// <summary>Weights are halved once their mean has risen by this, so that old trouble fades.</summary>
    private const int MostMeanBurden = 10;

    private readonly Adjacency graph = entries.Graph;
    private readonly TwoColorForests forests = new(entries.Graph);
    private readonly FaultSet waiting = new(entries.ItemCount);
    private readonly long[] weights = new long[entries.ItemCount];

    // A question is one vertex in one color. Numbering the questions spares clearing these marks.
    private readonly long[] evictedIn = new long[entries.ItemCount];
    private readonly long[] reachedIn = new long[entries.ItemCount];
    private readonly int[] reachedThrough = new int[entries.ItemCount];
    private long question;

    /// <summary>The neighbors of the present vertex in each color.</summary>
    private List<int>[] neighborsIn = [];
    private List<int> evicted = [];
    private List<int> bestEvicted = [];

    /// <summary>What the neighbors in each color weigh, which is the least that taking the color costs.</summary>
    private long[] clashWeights = [];

    /// <summary>The work of placing the present vertex.</summary>
    private long steps;

    /// <summary>About what all vertices weigh beyond their first weight.</summary>
    private long burden;

    public int FewestFaults { get; private set; }

    public void Begin(int[] start, int columnColors, int rowColors, Budget budget)
    {
        neighborsIn = [.. Enumerable.Range(0, columnColors).Select(_ => new List<int>())];
        clashWeights = new long[columnColors];
        forests.Reset(columnColors);
        waiting.Clear();
        burden = 0;
        budget.AllowAll();
        for (int vertex = 0; vertex < start.Length && budget.Spend(10 + columnColors / 4); vertex++)
        {
            weights[vertex] = 1;
            if (start[vertex] == Coloring.None)
                waiting.Set(vertex, isMember: true);
            else
                budget.Spend(3L * forests.Add(vertex, start[vertex]));
        }

        FewestFaults = waiting.Count;
    }

    public int[]? Continue(Budget budget)
    {
        while (waiting.Count > 0 && budget.HasLeft)
        {
            steps = 0;
            Place(waiting.PickRandom(rng));
            FewestFaults = Math.Min(FewestFaults, waiting.Count);
            budget.Spend(60 + 7 * steps);
        }

        return waiting.Count == 0 && !budget.IsExhausted ? [.. forests.Colors] : null;
    }

    private void Place(int vertex)
    {
        GroupNeighborsByColor(vertex);
        int color = CheapestColor();
        if (bestEvicted.Count > 0)
            Burden(vertex);
        foreach (int other in bestEvicted)
        {
            forests.Remove(other);
            waiting.Set(other, isMember: true);
            steps += graph.Degree(other);
        }

        steps += forests.Add(vertex, color);
        waiting.Set(vertex, isMember: false);
    }

    /// <summary>The best color for the present vertex. It leaves its evictions in <see cref="bestEvicted"/>.</summary>
    private int CheapestColor()
    {
        int colorCount = neighborsIn.Length;
        int bestColor = Coloring.None;
        long leastCost = long.MaxValue;
        int first = rng.Next(colorCount);
        for (int i = 0; i < colorCount; i++)
        {
            int color = (first + i) % colorCount;
            if (clashWeights[color] >= leastCost)
                continue;
            long cost = PlanEvictions(color, leastCost);
            if (cost < leastCost)
            {
                leastCost = cost;
                bestColor = color;
                (evicted, bestEvicted) = (bestEvicted, evicted);
            }
        }

        return bestColor;
    }

    private void Burden(int vertex)
    {
        weights[vertex]++;
        burden++;
        if (burden <= (long)MostMeanBurden * weights.Length)
            return;
        foreach (ref long weight in weights.AsSpan())
            weight -= weight / 2;
        burden /= 2;
    }

    private void GroupNeighborsByColor(int vertex)
    {
        Array.Clear(clashWeights);
        foreach (List<int> neighbors in neighborsIn)
            neighbors.Clear();
        foreach (int neighbor in graph[vertex])
        {
            if (forests.Colors[neighbor] is not Coloring.None and int color)
            {
                neighborsIn[color].Add(neighbor);
                clashWeights[color] += weights[neighbor];
            }
        }

        steps += graph.Degree(vertex) + neighborsIn.Length;
    }

    /// <summary>Lists who must leave for the present vertex to take a color, and weighs them up to a limit.</summary>
    private long PlanEvictions(int color, long limit)
    {
        question++;
        evicted.Clear();
        long cost = 0;
        foreach (int neighbor in neighborsIn[color])
            cost += Evict(neighbor);
        for (int otherColor = 0; otherColor < neighborsIn.Length && cost < limit; otherColor++)
        {
            List<int> neighbors = neighborsIn[otherColor];
            if (neighbors.Count < 2 || otherColor == color)
                continue;
            int first = rng.Next(neighbors.Count);
            for (int i = 0; i < neighbors.Count && cost < limit; i++)
                cost += Climb(neighbors[(first + i) % neighbors.Count], color, otherColor);
        }

        steps += neighborsIn.Length / 2;
        return cost;
    }

    /// <summary>
    /// Climbs from a neighbor toward its root. If that meets the trail of an earlier neighbor, the two would close a
    /// cycle, so it evicts the lightest vertex of its own trail and gives that weight.
    /// </summary>
    private long Climb(int neighbor, int color, int neighborColor)
    {
        int lightest = neighbor;
        int parentColor = color;
        for (int vertex = neighbor; vertex != TwoColorForests.NoParent && evictedIn[vertex] != question; steps++)
        {
            if (weights[vertex] < weights[lightest])
                lightest = vertex;
            if (reachedIn[vertex] == question && reachedThrough[vertex] == neighborColor)
                return Evict(lightest);
            reachedIn[vertex] = question;
            reachedThrough[vertex] = neighborColor;
            vertex = forests.ParentOf(vertex, parentColor);
            parentColor = parentColor == color ? neighborColor : color;
        }

        return 0;
    }

    private long Evict(int vertex)
    {
        evictedIn[vertex] = question;
        evicted.Add(vertex);
        return weights[vertex];
    }
}
