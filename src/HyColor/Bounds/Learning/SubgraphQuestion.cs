using HyColor.Construction;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Reduction;
using HyColor.Search;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>Whether some vertices of a graph have a coloring from their lists in so many colors.</summary>
internal sealed class SubgraphQuestion
{
    /// <summary>Dropping dominated vertices takes a bit matrix, and time by its size.</summary>
    private const int MaxReducedVertices = 6000;

    /// <summary>Laying out a formula cannot be paused, and a larger one is never refuted.</summary>
    private const long MaxVariables = 1_000_000;

    /// <summary>Local search mostly colors a subgraph within so much work for each end of an edge, or never.</summary>
    private const long LocalSearchWorkPerEntry = 300;

    /// <summary>What the many small allocations of a question take.</summary>
    private const long WorkPerQuestion = Budget.Millisecond / 50;

    private readonly Adjacency subgraph;
    private readonly ColorLists lists;
    private readonly int colorCount;

    // The kernel is the part of the subgraph on which the answer depends.
    private readonly Adjacency kernel;
    private readonly int[] kept;
    private readonly int[] removed;
    private readonly RefutationEvidence unproved;
    private Formula? formula;
    private IProver? prover;

    private SubgraphQuestion(
        int[] vertices, Adjacency subgraph, ColorLists lists, int cliqueSize, int colorCount, Budget budget)
    {
        this.subgraph = subgraph;
        this.lists = lists;
        this.colorCount = colorCount;

        // A vertex with a list may be unable to copy another's color, so under lists all stay.
        (kept, removed) = lists.IsEmpty
            ? Domination.Reduce(subgraph, colorCount, cliqueSize, budget)
            : ([.. Enumerable.Range(0, vertices.Length)], []);
        kernel = InducedSubgraph.Of(subgraph, kept, new Budget())!;
        budget.Spend(WorkPerQuestion + 5 * kernel.EntryCount);
        int[] kernelVertices = Array.ConvertAll(kept, v => vertices[v]);
        unproved = new RefutationEvidence(kernelVertices[..cliqueSize], kernelVertices, kernel, lists, colorCount);
    }

    /// <summary>Once it is found: the color of each vertex, in their given order.</summary>
    public int[]? Colors { get; private set; }

    /// <summary>Once it is refuted: the evidence.</summary>
    public RefutationEvidence? Refutation { get; private set; }

    public bool IsOpen => Colors is null && Refutation is null;

    /// <summary>Null when there are too many vertices, or the budget has ended.</summary>
    /// <param name="graph">The whole graph.</param>
    /// <param name="lists">Its pins and lists.</param>
    /// <param name="vertices">The vertices that are asked about.</param>
    /// <param name="cliqueSize">So many of the first are a clique. It must be 0 under lists.</param>
    /// <param name="colorCount">The colors at hand.</param>
    /// <param name="budget">Is charged for the set-up.</param>
    public static SubgraphQuestion? About(
        Adjacency graph, ColorLists lists, int[] vertices, int cliqueSize, int colorCount, Budget budget)
    {
        ColorLists own = lists.For(vertices);
        if (own.IsEmpty && vertices.Length > MaxReducedVertices)
            return null;

        if (vertices.Sum(v => Math.Min(graph.Degree(v) + 1L, lists[v]?.Length ?? colorCount)) > MaxVariables)
            return null;
        return InducedSubgraph.Of(graph, vertices, budget) is { } subgraph
            ? new SubgraphQuestion(vertices, subgraph, own, cliqueSize, colorCount, budget)
            : null;
    }

    /// <summary>A short local search answers most easy questions far sooner than a prover.</summary>
    public void SearchLocally(Rng rng, Budget budget, bool isBrief = false)
    {
        if (!lists.IsEmpty)
            return;
        if (kernel.VertexCount <= colorCount)
        {
            Accept([.. Enumerable.Range(0, kernel.VertexCount)]);
            return;
        }

        var search = new WeightedPartialSearch(rng);
        search.Begin(kernel, Coloring.Blank(kernel.VertexCount), colorCount, budget);
        budget.Allow(LocalSearchWorkPerEntry * kernel.EntryCount + (isBrief ? 0 : Budget.Millisecond));
        if (search.Continue(budget) is { } colors)
            Accept(colors);
    }

    /// <summary>Lets a prover go on for so much work, if the question is still open.</summary>
    public void Prove(Func<Formula, IProver> newProver, long work, Budget budget)
    {
        if (!IsOpen)
            return;
        formula ??= unproved.Encode(budget);
        prover ??= newProver(formula);
        bool? hasModel = prover.Continue(budget.Allow(work));
        if (hasModel == true)
            Accept(formula.ColorsIn(prover.IsTrue));
        else if (hasModel == false)
            Refutation = unproved with { Receipt = prover };
    }

    private void Accept(int[] kernelColors)
    {
        int[] colors = Coloring.Blank(subgraph.VertexCount);
        for (int i = 0; i < kept.Length; i++)
            colors[kept[i]] = kernelColors[i];
        Colors = lists.IsEmpty ? Greedy.Complete(subgraph, colors, removed).Colors : colors;
    }
}
