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
    /// <summary>
    /// Excluded vertices still cost their lanes, so the matrix is rebuilt once less than this part is left.
    /// </summary>
    private const double CompactBelowPart = 0.85;

    private readonly Rng rng;
    private readonly Adjacency graph;
    private readonly int[] colors;
    private int[] vertices = [];
    private int[] degrees = [];
    private BitMatrix matrix = new();
    private IndependentSetSearch search = null!;
    private int remaining;

    /// <param name="graph">The graph.</param>
    /// <param name="colors">A partial coloring, which is continued in place.</param>
    /// <param name="rng">Breaks ties.</param>
    /// <param name="budget">Is charged for the set-up.</param>
    public ClassExtraction(Adjacency graph, int[] colors, Rng rng, Budget budget)
    {
        this.graph = graph;
        this.colors = colors;
        this.rng = rng;
        Compact(budget);
    }

    /// <summary>Looks for the next class while the budget lasts.</summary>
    public void Search(Budget budget) => search.Run(budget);

    /// <summary>Gives the best set so far a color, and says how many vertices that took.</summary>
    public int TakeBest(int color, Budget budget)
    {
        int taken = search.Best.Count;
        foreach (int member in search.Best)
        {
            colors[vertices[member]] = color;
            foreach (int u in Bits.Members(matrix[member]))
                degrees[u]--;
            budget.Spend(vertices.Length);
        }

        remaining -= taken;
        search.ExcludeBest();
        if (remaining < CompactBelowPart * vertices.Length)
            Compact(budget);
        return taken;
    }

    private void Compact(Budget budget)
    {
        vertices = [.. Enumerable.Range(0, colors.Length).Where(v => colors[v] == Coloring.None)];
        matrix = BitMatrix.Of(graph, vertices, budget);
        remaining = vertices.Length;
        degrees = [.. Enumerable.Range(0, vertices.Length).Select(matrix.Degree)];
        search = new IndependentSetSearch(matrix, degrees, rng);
    }
}
