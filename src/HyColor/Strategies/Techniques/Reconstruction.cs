using HyColor.Construction;

namespace HyColor.Strategies.Techniques;

/// <summary>The paper's randomized DSatur, which colors regular structures that local search cannot untangle.</summary>
internal sealed class Reconstruction(Worker worker) : ITechnique
{
    private int tries;

    public string Name => "DSatur";

    /// <summary>A try cannot be paused, so on a huge core the searches get a head start.</summary>
    public double Share => worker.Budget.Spent < 20 * worker.TargetCore.EntryCount ? 0 : 1 / (1 + tries / 8.0);

    public void TakeTurn(long work)
    {
        tries++;
        int[]? colors = DSatur.TryColor(worker.TargetCore, worker.TargetColors, worker.Rng, worker.Budget.AllowAll());
        worker.OfferColors(colors, Name);
    }
}
