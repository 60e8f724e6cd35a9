using HyColor.Search;
using static HyColor.Scheduling.ProverTuning;

namespace HyColor.Scheduling;

/// <summary>Looks for a larger clique by local search, until the exact search ends.</summary>
internal sealed class CliqueSearch(Worker worker, ExactClique exact) : ITechnique
{
    private const long SetUpWorkPerVertex = 100;

    private CliqueTabu? search;
    private int vertexCount;
    private int largest;
    private long fruitless;

    public string Name => "clique search";

    public double Share => exact.IsFinished || worker.Reduced.CoreSize(worker.Best.Floor) == 0
        ? 0
        : Cliques.SearchShare(WeightBound.IsFarAboveClique(worker.Best.Bound), fruitless, vertexCount);

    public void TakeTurn(long work)
    {
        // Only a clique above the bound counts, and that lies in the bound's core.
        int wanted = Math.Min(Cliques.MaxSearchedVertices, worker.Reduced.CoreSize(worker.Best.Floor));
        if (search is null || 2 * wanted < vertexCount)
        {
            search = new CliqueTabu(worker.Reduced.Graph.Prefix(wanted), worker.Rng);
            vertexCount = wanted;
            worker.Budget.Spend(SetUpWorkPerVertex * wanted);
        }

        int[]? clique = search.FindLargerThan(largest, worker.Budget.Allow(work));
        largest = clique?.Length ?? largest;
        fruitless = clique is null ? fruitless + work : 0;
        worker.OfferClique(clique, Name);
    }
}
