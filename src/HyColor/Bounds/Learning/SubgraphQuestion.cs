using HyColor.Construction;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Reduction;
using HyColor.Search;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>Whether some vertices of a graph, starting with a clique, have a coloring in so many colors.</summary>
internal sealed class SubgraphQuestion
{
    /// <summary>The solver cannot be stopped while it loads a formula, and gets nowhere on a larger one.</summary>
    private const long MaxClauses = 200_000;

    private const int MaxVertices = 6000;

    private readonly Adjacency subgraph;
    private readonly Adjacency kernel;
    private readonly int[] kept;
    private readonly int[] removed;
    private readonly int cliqueSize;
    private readonly int colorCount;

    private SubgraphQuestion(int[] vertices, Adjacency subgraph, int cliqueSize, int colorCount, Budget budget)
    {
        (this.subgraph, this.cliqueSize, this.colorCount) = (subgraph, cliqueSize, colorCount);
        (kept, removed) = Domination.Reduce(subgraph, colorCount, cliqueSize, budget);
        kernel = InducedSubgraph.Of(subgraph, kept, new Budget())!;
        budget.Spend(5 * kernel.EntryCount);
        Essential = Array.ConvertAll(kept, v => vertices[v]);
    }

    /// <summary>The vertices on which the answer depends, in their given order.</summary>
    private int[] Essential { get; }

    /// <summary>Once it is found: the color of each vertex, in their given order.</summary>
    public int[]? Colors { get; private set; }

    /// <summary>Once the solver has refuted the question: the evidence.</summary>
    public RefutationEvidence? Refutation { get; private set; }

    /// <summary>Null when there are too many vertices, or the budget has ended.</summary>
    public static SubgraphQuestion? About(
        Adjacency graph, int[] vertices, int cliqueSize, int colorCount, Budget budget) =>
        vertices.Length <= MaxVertices && InducedSubgraph.Of(graph, vertices, budget) is { } subgraph
            ? new SubgraphQuestion(vertices, subgraph, cliqueSize, colorCount, budget)
            : null;

    /// <summary>Looks for a coloring or a refutation. False if the formula would be too large to try.</summary>
    public bool TryAnswer(ISatSolver solver, long work, Rng rng, Budget budget, CancellationToken stop)
    {
        // A short local search answers most easy questions far sooner than the solver.
        var search = new WeightedPartialSearch(rng);
        search.Begin(kernel, Coloring.Blank(kernel.VertexCount), colorCount, budget);
        if (search.Continue(budget.Allow(Budget.Millisecond + 300 * kernel.EntryCount)) is { } colors)
        {
            Accept(colors);
            return true;
        }

        if (ColoringFormula.Of(kernel, cliqueSize, colorCount, MaxClauses, budget) is not { } formula
            || budget.IsExhausted)
        {
            return false;
        }

        SatResult result = solver.Solve(formula.VariableCount, formula.Clauses, Math.Min(work, budget.Remaining), stop);
        budget.Spend(Budget.Millisecond / 2 + result.Work + 1500L * formula.ClauseCount);
        if (result.IsSatisfiable == true)
            Accept(formula.ColorsIn(result.Model));
        else if (result.IsSatisfiable == false)
            Refutation = new RefutationEvidence(Essential[..cliqueSize], Essential, kernel, ColorLists.None, colorCount);
        return true;
    }

    private void Accept(int[] kernelColors)
    {
        int[] colors = Coloring.Blank(subgraph.VertexCount);
        for (int i = 0; i < kept.Length; i++)
            colors[kept[i]] = kernelColors[i];
        Colors = Greedy.Complete(subgraph, colors, removed).Colors;
    }
}
