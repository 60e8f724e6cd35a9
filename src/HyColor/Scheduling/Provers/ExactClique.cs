using HyColor.Bounds;
using static HyColor.Scheduling.ProverTuning;

namespace HyColor.Scheduling;

/// <summary>
/// Runs <see cref="MaximumClique"/>. On sparse graphs it soon finishes; on others its share dwindles.
/// </summary>
internal sealed class ExactClique(Worker worker) : ITechnique
{
    private MaximumClique? search;
    private long spent;

    public string Name => "exact clique";

    public bool IsFinished => search?.IsFinished == true;

    public double Share => IsFinished ? 0 : Cliques.ExactShare(spent, worker.Reduced.Graph.EntryCount);

    public void TakeTurn(long work)
    {
        search ??= new MaximumClique(worker.Reduced.Graph);
        long before = worker.Budget.Spent;
        worker.OfferClique(search.FindLargerThan(worker.Best.Bound.Value, work, worker.Budget), Name);
        spent += worker.Budget.Spent - before;
    }
}
