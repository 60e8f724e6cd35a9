using HyColor.Execution;
using HyColor.Search;
using HyColor.Storage;

namespace HyColor.Strategies.Techniques;

/// <summary>
/// Looks for a larger clique among the deepest vertices by local search, until the exact search ends.
/// </summary>
internal sealed class CliqueSearch(Worker worker, ExactClique exact) : ITechnique
{
    private const int MaxVertices = 4096;

    private IndependentSetSearch? search;
    private long fruitless;

    public string Name => "clique search";

    public double Share => exact.IsFinished ? 0 : 3 / (1 + fruitless / 3e8);

    public void TakeTurn(long work)
    {
        Budget budget = worker.Budget;
        if (search is null)
        {
            Adjacency deepest = worker.Reduced.Graph.Prefix(Math.Min(worker.Reduced.Graph.VertexCount, MaxVertices));
            BitMatrix gaps = BitMatrix.Of(deepest, budget).Invert();
            search = new IndependentSetSearch(gaps, new int[deepest.VertexCount], worker.Rng);
        }

        int before = search.Best.Count;
        search.Run(budget.Allow(work));
        fruitless = search.Best.Count > before ? 0 : fruitless + work;
        worker.OfferClique([.. search.Best], Name);
    }
}
