using HyColor.Construction;
using HyColor.Execution;
using HyColor.Reduction;
using HyColor.Search;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>
/// Colors grids, stencils and meshes by a <see cref="VertexByVertexTry"/> from one seed, with twins merged. It begins at the bound
/// and not just below the best coloring: with colors to spare, no pattern forms and the growth jams.
/// </summary>
internal sealed class Lattice(Worker worker) : ITechnique
{
    /// <summary>A seed of a few dozen colors forms within so much work, or not at all.</summary>
    private const long FirstPatience = 10 * Budget.Millisecond;

    /// <summary>A pattern forms at most so many colors above the bound.</summary>
    private const int SpareColors = 3;

    private Twins? twins;
    private bool hasLookedForTwins;
    private VertexByVertexTry? growth;
    private int vertexCount;
    private int tries;

    public string Name => "lattice";

    /// <summary>The set-up cannot be paused, so on a huge core the other searches get a head start.</summary>
    public double Share =>
        worker.Budget.Spent < 2 * worker.Reduced.Graph.EntryCount || Fewest * BlockSize > worker.TargetColors ? 0
        : !hasLookedForTwins || twins is not null || IsEvenAndSparse(worker.Reduced.Graph) ? 8.0 / (1 + tries)
        : 0;

    private int BlockSize => twins?.BlockSize ?? 1;

    private int Fewest => (worker.Best.Floor + BlockSize - 1) / BlockSize;

    public void TakeTurn(long work)
    {
        Budget budget = worker.Budget;
        if (!hasLookedForTwins)
            (twins, hasLookedForTwins) = (Twins.Merge(worker.Reduced.Graph, budget), true);
        else if (growth is null)
            Begin(twins?.Merged ?? worker.Reduced.Graph, budget);
        else if (growth.ColorCount * BlockSize > worker.TargetColors)
            (growth, tries) = (null, tries + 1);
        else if (growth.Continue(budget.Allow(work)) is { } colors)
            Offer(colors);
        else if (growth.StuckFor > FirstPatience + tries * FirstPatience / 4)
            WidenOrEnd(growth, budget);
    }

    private static bool IsEvenAndSparse(Adjacency graph) =>
        Memetic.IsEven(graph) && 4L * graph.MaxDegree < graph.VertexCount;

    private void Begin(Adjacency graph, Budget budget)
    {
        int[]? order = VertexByVertexTry.CanReorder(graph) ? AdjacencyOrder.Of(graph, worker.Rng, budget) : null;
        var search = new WeightedPartialSearch(worker.Rng) { PacksTightly = (tries + worker.Index) % 2 == 0 };
        growth = VertexByVertexTry.Begin(graph, order, search, Fewest, budget);
        vertexCount = graph.VertexCount;
    }

    /// <summary>A pattern that covers most of the graph is worth finishing with more colors.</summary>
    private void WidenOrEnd(VertexByVertexTry stuck, Budget budget)
    {
        if (stuck.ColorCount < Fewest + SpareColors || 2 * stuck.Size > vertexCount)
            stuck.AddColor(budget);
        else
            (growth, tries) = (null, tries + 1);
    }

    private void Offer(int[] colors)
    {
        growth = null;
        worker.OfferColors(twins?.Expand(colors) ?? colors, Name);
    }
}
