using HyColor.Search;

namespace HyColor.Scheduling;

/// <summary>Looks for a larger clique by local search, until the exact search ends.</summary>
internal sealed class CliqueSearch(Worker worker, ExactClique exact) : ITechnique
{
    /// <summary>A step costs by the vertices, so of a huge core it sees only the deepest.</summary>
    private const int MaxVertices = 1 << 15;

    /// <summary>Its share is halved after so much work without a result, per vertex.</summary>
    private const double PatiencePerVertex = 5e4;

    private CliqueTabu? search;
    private int vertexCount;
    private int largest;
    private long fruitless;

    public string Name => "clique search";

    public double Share => exact.IsFinished || worker.Reduced.CoreSize(worker.Best.Floor) == 0 ? 0
        : (WeightBound.IsFarAboveClique(worker.Best.Bound) ? 0.3 : 4) / (1 + fruitless / (PatiencePerVertex * (1 + vertexCount)));

    public void TakeTurn(long work)
    {
        // Only a clique above the bound counts, and that lies in the bound's core.
        int wanted = Math.Min(MaxVertices, worker.Reduced.CoreSize(worker.Best.Floor));
        if (search is null || 2 * wanted < vertexCount)
        {
            (search, vertexCount) = (new CliqueTabu(worker.Reduced.Graph.Prefix(wanted), worker.Rng), wanted);
            worker.Budget.Spend(100L * wanted);
        }

        int[]? clique = search.FindLargerThan(largest, worker.Budget.Allow(work));
        (largest, fruitless) = clique is null ? (largest, fruitless + work) : (clique.Length, 0);
        worker.OfferClique(clique, Name);
    }
}
