using HyColor.Bounds;

namespace HyColor.Scheduling;

/// <summary>
/// Turns the best clique into a bound under distances. A bound above the plain coloring would end the plain searches,
/// whose colorings are the best starts, so it waits until those are done.
/// </summary>
internal sealed class Spanning(Worker worker) : ITechnique
{
    private bool isDone;

    public string Name => "span";

    public double Share => isDone || worker.AreConflictsOpen ? 0 : PlannerTuning.ExactPlanShare;

    public void TakeTurn(long work)
    {
        worker.Best.Offer(CliqueSpan.Of(worker.Model, worker.Best.Bound.Clique), Name);
        isDone = true;
    }
}
