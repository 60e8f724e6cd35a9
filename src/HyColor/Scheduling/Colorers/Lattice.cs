using HyColor.Construction;
using HyColor.Execution;
using HyColor.Reduction;
using HyColor.Search;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>
/// Colors grids, stencils and meshes by a <see cref="GrowthTry"/> from one seed, with twins merged. It begins at the
/// bound and not just below the best coloring: with colors to spare, no pattern forms and the try jams.
/// </summary>
internal sealed class Lattice(Worker worker) : ITechnique
{
    /// <summary>A seed of a few dozen colors forms within so much work, or not at all.</summary>
    private const long FirstPatience = 10 * Budget.Millisecond;

    /// <summary>Each failed try makes the next wait so much longer before it counts as stuck.</summary>
    private const long PatiencePerFailure = FirstPatience / 4;

    /// <summary>A pattern forms at most so many colors above the bound.</summary>
    private const int SpareColors = 3;

    private Twins? twins;
    private bool hasLookedForTwins;
    private GrowthTry? currentTry;
    private int vertexCount;
    private int failedTries;

    public string Name => "lattice";

    public double Share
    {
        get
        {
            if (!WouldImprove(FewestColors))
                return 0;
            bool mayBeMesh = !hasLookedForTwins || twins is not null || ColorerTuning.LooksLikeMesh(Unmerged);
            return mayBeMesh ? ColorerTuning.LatticeShare(worker, failedTries) : 0;
        }
    }

    private Adjacency Unmerged => worker.Reduced.Graph;

    /// <summary>Each color of the merged graph stands for so many real ones.</summary>
    private int BlockSize => twins?.BlockSize ?? 1;

    /// <summary>The lower bound, in colors of the merged graph.</summary>
    private int FewestColors => (worker.Best.Floor + BlockSize - 1) / BlockSize;

    public void TakeTurn(long work)
    {
        Budget budget = worker.Budget;
        if (!hasLookedForTwins)
            LookForTwins(budget);
        else if (currentTry is null)
            Begin(twins?.Merged ?? Unmerged, budget);
        else if (!WouldImprove(currentTry.ColorCount))
            GiveUpTry();
        else if (currentTry.Continue(budget.Allow(work)) is { } colors)
            Offer(colors);
        else if (currentTry.StuckFor > FirstPatience + failedTries * PatiencePerFailure)
            WidenOrEnd(currentTry, budget);
    }

    private bool WouldImprove(int mergedColors) => mergedColors * BlockSize <= worker.TargetColors;

    private void LookForTwins(Budget budget)
    {
        twins = Twins.Merge(Unmerged, budget);
        hasLookedForTwins = true;
    }

    private void GiveUpTry()
    {
        currentTry = null;
        failedTries++;
    }

    private void Begin(Adjacency graph, Budget budget)
    {
        int[]? order = GrowthTry.CanReorder(graph) ? AdjacencyOrder.Of(graph, worker.Rng, budget) : null;
        var search = new WeightedPartialSearch(worker.Rng) { PacksTightly = (failedTries + worker.Index) % 2 == 0 };
        currentTry = GrowthTry.Begin(graph, order, search, FewestColors, budget);
        vertexCount = graph.VertexCount;
    }

    /// <summary>A pattern that covers most of the graph is worth finishing with more colors.</summary>
    private void WidenOrEnd(GrowthTry stuck, Budget budget)
    {
        bool coversMost = 2 * stuck.Size > vertexCount;
        if (coversMost || stuck.ColorCount < FewestColors + SpareColors)
            stuck.AddColor(budget);
        else
            GiveUpTry();
    }

    private void Offer(int[] colors)
    {
        currentTry = null;
        worker.OfferColors(twins?.Expand(colors) ?? colors, Name);
    }
}
