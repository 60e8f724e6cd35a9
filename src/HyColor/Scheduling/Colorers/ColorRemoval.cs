using HyColor.Search;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>Takes the smallest class out of the best coloring, and lets a local search repair the core.</summary>
/// <param name="worker">The thread's state.</param>
/// <param name="name">The search's name.</param>
/// <param name="search">The search, which keeps what it has learned from one target to the next.</param>
/// <param name="shareFor">The search's share, given the core and the number of colors. By default 1.</param>
internal sealed class ColorRemoval(
    Worker worker, string name, IColoringSearch search, Func<Adjacency, int, double>? shareFor = null) : ITechnique
{
    private int begunFor;

    public string Name => name;

    public double Share => shareFor?.Invoke(worker.TargetCore, worker.TargetColors) ?? 1;

    public void TakeTurn(long work)
    {
        int colors = worker.TargetColors;
        if (begunFor != colors)
        {
            search.Begin(worker.TargetCore, worker.ColoringLessAClass(), colors, worker.Budget);
            begunFor = colors;
        }

        worker.OfferColors(search.Continue(worker.Budget.Allow(work)), name);
    }
}
