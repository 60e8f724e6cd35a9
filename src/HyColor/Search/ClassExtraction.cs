using HyColor.Execution;
using HyColor.Kernels;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// Makes color classes one by one from large independent sets (Chams, Hertz and de Werra 1987), preferring those that
/// take the most edges away. On dense graphs of thousands of vertices that beats searching all classes at once.
/// </summary>
internal sealed class ClassExtraction
{
    private readonly Rng rng;
    private readonly Adjacency graph;
    private readonly long workPerVertex;
    private int[] vertices = [];
    private int[] degrees = [];
    private BitMatrix matrix;
    private IndependentSetSearch search = null!;
    private long workLeft;

    /// <param name="graph">The graph.</param>
    /// <param name="workPerVertex">The search for a class gets so much work per vertex that is left.</param>
    /// <param name="rng">Breaks ties.</param>
    /// <param name="budget">Is charged for the set-up.</param>
    public ClassExtraction(Adjacency graph, long workPerVertex, Rng rng, Budget budget)
    {
        (this.graph, this.workPerVertex, this.rng) = (graph, workPerVertex, rng);
        Colors = Coloring.Blank(graph.VertexCount);
        Remaining = graph.VertexCount;
        matrix = new BitMatrix();
        Compact(budget);
    }

    /// <summary>The class of each vertex that has one.</summary>
    public int[] Colors { get; }

    public int ClassCount { get; private set; }

    /// <summary>The number of vertices without a class.</summary>
    public int Remaining { get; private set; }

    public int[] UncoloredVertices() => [.. Enumerable.Range(0, Colors.Length).Where(v => Colors[v] == Coloring.None)];

    /// <summary>Spends up to so much work on the next class, and makes that class if its share is used up.</summary>
    public void Continue(long work, Budget budget)
    {
        long before = budget.Spent;
        search.Run(budget.Allow(Math.Min(work, workLeft)));
        workLeft -= budget.Spent - before;
        if (workLeft > 0)
            return;

        foreach (int member in search.Best)
        {
            Colors[vertices[member]] = ClassCount;
            foreach (int u in Bits.Members(matrix[member]))
                degrees[u]--;
            budget.Spend(vertices.Length);
        }

        ClassCount++;
        Remaining -= search.Best.Count;
        search.ExcludeBest();
        workLeft = workPerVertex * Remaining;

        // Excluded vertices still cost their lanes.
        if (Remaining < 0.85 * vertices.Length)
            Compact(budget);
    }

    private void Compact(Budget budget)
    {
        vertices = UncoloredVertices();
        matrix = BitMatrix.Of(graph, vertices, budget);
        degrees = [.. Enumerable.Range(0, vertices.Length).Select(matrix.Degree)];
        search = new IndependentSetSearch(matrix, degrees, rng);
        workLeft = workPerVertex * Remaining;
    }
}
