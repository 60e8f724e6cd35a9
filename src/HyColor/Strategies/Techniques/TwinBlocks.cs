using HyColor.Construction;
using HyColor.Reduction;

namespace HyColor.Strategies.Techniques;

/// <summary>Colors the graph of merged twins by the paper's randomized DSatur.</summary>
internal sealed class TwinBlocks(Worker worker) : ITechnique
{
    private Twins? twins;
    private int tries;

    public string Name => "twins";

    /// <summary>The look for twins cannot be paused, so on a huge core the searches get a head start.</summary>
    public double Share => worker.Budget.Spent < 4 * worker.Reduced.Graph.EntryCount ? 0
        : tries > 0 && twins is null ? 0
        : 4.0 / (1 + tries);

    public void TakeTurn(long work)
    {
        if (tries++ == 0)
            twins = Twins.Merge(worker.Reduced.Graph, worker.Budget);
        if (twins is null)
            return;
        int limit = worker.TargetColors / twins.BlockSize;
        if (DSatur.TryColor(twins.Merged, limit, worker.Rng, worker.Budget.AllowAll()) is { } colors)
            worker.OfferColors(twins.Expand(colors), Name);
    }
}
