using HyColor.Search;

namespace HyColor.Scheduling;

/// <summary>
/// Takes the smallest class out of the best coloring, and lets a local search repair the core. This makes a technique
/// of any search for a fixed number of colors, and aims it anew whenever the best coloring improves.
/// </summary>
/// <param name="worker">The thread's state.</param>
/// <param name="name">The search's name.</param>
/// <param name="search">The search, which keeps what it has learned from one target to the next.</param>
/// <param name="shareFor">The search's share of the work, for the present target.</param>
internal sealed class ColorRemoval(
    Worker worker, string name, IColoringSearch search, Func<Worker, double> shareFor) : ITechnique
{
    private int begunForColors;

    public string Name => name;

    public double Share => shareFor(worker);

    public void TakeTurn(long work)
    {
        int colors = worker.TargetColors;
        if (begunForColors != colors)
        {
            search.Begin(worker.TargetCore, worker.ColoringLessAClass(), colors, worker.Budget);
            begunForColors = colors;
        }

        worker.OfferColors(search.Continue(worker.Budget.Allow(work)), name);
    }
}
