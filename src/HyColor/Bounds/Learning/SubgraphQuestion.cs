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
    /// <summary>The solver cannot be stopped while it loads a formula, and gets nowhere on a larger one.</summary>
    private const long MaxClauses = 200_000;

    /// <summary>Dropping dominated vertices takes a bit matrix, and time by its size.</summary>
    private const int MaxReducedVertices = 6000;

    private const long LocalSearchWorkPerEntry = 300;

    // The solver counts only its search, and not what it takes to start it and to load the clauses.
    private const long WorkPerCall = Budget.Millisecond / 2;
    private const long WorkPerClause = 1500;

    private readonly Adjacency subgraph;
    private readonly ColorLists lists;
    private readonly int cliqueSize;
    private readonly int colorCount;

    // The kernel is the part of the subgraph on which the answer depends.
    private readonly Adjacency kernel;
    private readonly int[] kept;
    private readonly int[] removed;
    private readonly int[] kernelVertices;

    private SubgraphQuestion(
        int[] vertices, Adjacency subgraph, ColorLists lists, int cliqueSize, int colorCount, Budget budget)
    {
        this.subgraph = subgraph;
        this.lists = lists;
        this.cliqueSize = cliqueSize;
        this.colorCount = colorCount;

        // A vertex with a list may be unable to copy another's color, so under lists all stay.
        (kept, removed) = lists.IsEmpty
            ? Domination.Reduce(subgraph, colorCount, cliqueSize, budget)
            : ([.. Enumerable.Range(0, vertices.Length)], []);
        kernel = InducedSubgraph.Of(subgraph, kept, new Budget())!;
        budget.Spend(5 * kernel.EntryCount);
        kernelVertices = Array.ConvertAll(kept, v => vertices[v]);
    }

    /// <summary>Once it is found: the color of each vertex, in their given order.</summary>
    public int[]? Colors { get; private set; }

    /// <summary>Once the solver has refuted the question: the evidence.</summary>
    public RefutationEvidence? Refutation { get; private set; }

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
        return InducedSubgraph.Of(graph, vertices, budget) is { } subgraph
            ? new SubgraphQuestion(vertices, subgraph, own, cliqueSize, colorCount, budget)
            : null;
    }

    /// <summary>Looks for a coloring or a refutation. False if the formula would be too large to try.</summary>
    public bool TryAnswer(ISatSolver solver, long work, Rng rng, Budget budget, CancellationToken stop)
    {
        if (lists.IsEmpty && SearchLocally(rng, budget) is { } colors)
        {
            Accept(colors);
            return true;
        }

        var formula = ColoringFormula.Of(kernel, lists, cliqueSize, colorCount, MaxClauses, budget);
        if (formula is null || budget.IsExhausted)
            return false;

        SatResult result = solver.Solve(formula.VariableCount, formula.Clauses, Math.Min(work, budget.Remaining), stop);
        budget.Spend(WorkPerCall + result.Work + WorkPerClause * formula.ClauseCount);
        if (result.IsSatisfiable == true)
            Accept(formula.ColorsIn(result.Model));
        else if (result.IsSatisfiable == false)
            Refutation = new(kernelVertices[..cliqueSize], kernelVertices, kernel, lists, colorCount);
        return true;
    }

    /// <summary>A short local search answers most easy questions far sooner than the solver.</summary>
    private int[]? SearchLocally(Rng rng, Budget budget)
    {
        if (kernel.VertexCount == 0)
        {
            budget.Spend(WorkPerCall);
            return [];
        }

        var search = new WeightedPartialSearch(rng);
        search.Begin(kernel, Coloring.Blank(kernel.VertexCount), colorCount, budget);
        return search.Continue(budget.Allow(Budget.Millisecond + LocalSearchWorkPerEntry * kernel.EntryCount));
    }

    private void Accept(int[] kernelColors)
    {
        int[] colors = Coloring.Blank(subgraph.VertexCount);
        for (int i = 0; i < kept.Length; i++)
            colors[kept[i]] = kernelColors[i];
        Colors = lists.IsEmpty ? Greedy.Complete(subgraph, colors, removed).Colors : colors;
    }
}
