using HyColor.Execution;
using HyColor.Search;
using HyColor.Storage;
using HyColor.Strategies.Techniques;

namespace HyColor.Strategies;

/// <summary>
/// The default strategy on one thread. Each turn goes to the technique that is furthest behind its share of the work,
/// and a result raises the share of the technique that got it.
/// </summary>
internal sealed class Portfolio
{
    private const long TurnWork = 2 * Budget.Millisecond;
    private const double CreditFactor = 4;

    private readonly Worker worker;
    private readonly List<Entry> entries = [];
    private double now;
    private long lastResultAt;

    public Portfolio(Worker worker, SolveRequest request, Run run)
    {
        this.worker = worker;
        List<ITechnique> techniques =
        [
            new ColorRemoval(worker, "weighted partial", rng => new WeightedPartialSearch(rng)),
            new ColorRemoval(worker, "conflict queue", rng => new ConflictQueueSearch(rng)),
            new ColorRemoval(worker, "edge weighting", rng => new EdgeWeightingSearch(rng)),
            new ColorRemoval(worker, "memetic", rng => new Memetic(rng)) { ShareFor = MemeticShare, Restarts = false },
            new Extraction(worker),
            new Reconstruction(worker),
            new TwinBlocks(worker),
        ];
        if (worker.Index == request.Threads - 1)
        {
            var exact = new ExactClique(worker);
            techniques.InsertRange(0, [exact, new CliqueSearch(worker, exact)]);
            if (request.SatSolver is not null)
                techniques.Add(new Proof(worker, request.SatSolver, run));
        }

        foreach (ITechnique technique in techniques)
        {
            if (!request.Without.Contains(technique.Name))
                entries.Add(new Entry(technique));
        }
    }

    public void TakeTurn()
    {
        if (worker.TargetCore.VertexCount == 0)
        {
            worker.OfferColors([], "ReduRule");
            return;
        }

        Entry? next = null;
        foreach (Entry entry in entries)
        {
            if (entry.Technique.Share == 0)
                entry.Due = Math.Max(entry.Due, now);
            else if (next is null || entry.Due < next.Due)
                next = entry;
        }

        if (next is null)
        {
            worker.Budget.Spend(TurnWork);
            return;
        }

        (Coloring before, long spent, double share) = (worker.Best.Coloring, worker.Budget.Spent, next.Technique.Share);
        next.Technique.TakeTurn(TurnWork);
        now = next.Due;
        next.Due += (1000 + worker.Budget.Spent - spent) / (share * (1 + CreditFactor * next.Credit));
        if (worker.Best.Coloring != before)
            Reward(next);
    }

    /// <summary>It is the best search on dense graphs, and a poor one where a few hubs decide everything.</summary>
    private static double MemeticShare(Adjacency core, int colors) =>
        !Memetic.Suits(core, colors) ? 0 : core.MaxDegree < 2 * core.EntryCount / core.VertexCount ? 3 : 0.3;

    /// <summary>A result counts by how long it was in coming: the first colors fall to any technique.</summary>
    private void Reward(Entry winner)
    {
        double weight = Math.Min(1, 2.0 * (worker.Budget.Spent - lastResultAt) / worker.Budget.Spent) * 0.7;
        lastResultAt = worker.Budget.Spent;
        foreach (Entry entry in entries)
            entry.Credit += weight * ((entry == winner ? 1 : 0) - entry.Credit);
    }

    private sealed class Entry(ITechnique technique)
    {
        public ITechnique Technique => technique;

        /// <summary>The work it has had, divided by its share. The least is next.</summary>
        public double Due { get; set; }

        /// <summary>Its part in the recent results, from 0 to 1.</summary>
        public double Credit { get; set; }
    }
}
