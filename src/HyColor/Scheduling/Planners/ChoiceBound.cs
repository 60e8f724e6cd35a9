using HyColor.Bounds;
using HyColor.Search;

namespace HyColor.Scheduling;

/// <summary>Looks for ever more choices within <see cref="TwoCliques"/>, by the local search for cliques.</summary>
internal sealed class ChoiceBound(Worker worker) : ITechnique
{
    private TwoCliques? splits;
    private CliqueTabu? search;
    private long fruitless;

    public string Name => "two cliques";

    public double Share => splits?.Graph.EntryCount == 0 ? 0 : PlannerTuning.ChoiceBoundShare(worker, fruitless);

    public void TakeTurn(long work)
    {
        if (splits is null)
        {
            splits = new TwoCliques(worker.Model, worker.Budget.AllowAll());
            return;
        }

        search ??= new CliqueTabu(splits.Graph, worker.Rng);
        int enoughForMore = (int)Math.Min(2L * worker.Best.Bound.Value, splits.Graph.VertexCount);
        int[]? clique = search.FindLargerThan(enoughForMore, worker.Budget.Allow(work));
        fruitless = clique is null ? fruitless + work : 0;
        if (clique is not null)
            worker.Best.Offer(worker.Context.Confirm(splits.BoundOf(clique), worker.Budget), Name);
    }
}
