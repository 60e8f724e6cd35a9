using HyColor.Execution;
using HyColor.Search;
using HyColor.Storage;

namespace HyColor.Strategies.Techniques;

/// <summary>Takes the smallest class out of the best coloring, and lets a local search repair the core.</summary>
/// <param name="worker">The thread's state.</param>
/// <param name="name">The search's name.</param>
/// <param name="newSearch">Makes the search, at first and after a stall.</param>
internal sealed class ColorRemoval(Worker worker, string name, Func<Rng, IColoringSearch> newSearch) : ITechnique
{
    private IColoringSearch? search;
    private int begunFor;
    private long workOnTarget;
    private int restarts;

    public string Name => name;

    /// <summary>The share, given the core and the number of colors.</summary>
    public Func<Adjacency, int, double> ShareFor { get; init; } = (_, _) => 1;

    /// <summary>False for a search that has its own way out of a stall.</summary>
    public bool Restarts { get; init; } = true;

    public double Share => ShareFor(worker.TargetCore, worker.TargetColors);

    /// <summary>The work on one target that counts as a stall. It doubles each time, as some targets just take long.</summary>
    private long Patience => (200 * Budget.Millisecond + 1000 * worker.TargetCore.EntryCount) << restarts;

    public void TakeTurn(long work)
    {
        int colors = worker.TargetColors;
        if (Restarts && begunFor == colors && workOnTarget > Patience)
            (search, begunFor, restarts) = (null, 0, restarts + 1);

        search ??= newSearch(worker.Rng);
        if (begunFor != colors)
        {
            Adjacency core = worker.TargetCore;
            search.Begin(core, worker.Best.Coloring.KeepLargestClasses(colors, core.VertexCount), colors, worker.Budget);
            (begunFor, workOnTarget) = (colors, 0);
        }

        workOnTarget += work;
        worker.OfferColors(search.Continue(worker.Budget.Allow(work)), name);
    }
}
