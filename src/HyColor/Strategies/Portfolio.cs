using System.Diagnostics;
using HyColor.Execution;
using HyColor.Search;
using HyColor.Storage;
using HyColor.Strategies.Techniques;

namespace HyColor.Strategies;

/// <summary>
/// The default strategy on one thread. Each turn goes to the technique that is furthest behind its share of the work.
/// A better coloring raises the share of the technique that found it, and that credit fades while no other follows.
/// </summary>
internal sealed class Portfolio
{
    private const long TurnWork = 2 * Budget.Millisecond;

    /// <summary>Full credit adds so many times a technique's own share.</summary>
    private const double CreditBonus = 4;

    private readonly Worker worker;
    private readonly List<Entry> entries = [];
    private double now;
    private long lastResultAt;

    public Portfolio(Worker worker, SolveRequest request, Run run)
    {
        this.worker = worker;

        // One thread is enough for the bounds.
        bool leadsBounds = worker.Index == request.Threads - 1;
        var exactClique = new ExactClique(worker);
        ITechnique?[] techniques =
        [
            leadsBounds ? exactClique : null,
            leadsBounds ? new CliqueSearch(worker, exactClique) : null,
            new ColorRemoval(worker, "weighted partial", new WeightedPartialSearch(worker.Rng), (_, _) => 1.5),
            new ColorRemoval(worker, "edge weighting", new EdgeWeightingSearch(worker.Rng)),
            new ColorRemoval(worker, "memetic", new Memetic(worker.Rng), MemeticShare),
            new Extraction(worker),
            new Reconstruction(worker),
            new TwinBlocks(worker),
            request.SatSolver is null ? null : new Refutation(worker, request.SatSolver, run, leadsBounds),
        ];
        foreach (ITechnique? technique in techniques)
        {
            Debug.Assert(technique is null || TechniqueNames.Contains(technique.Name), "Every technique is listed.");
            if (technique is not null && !request.Without.Contains(technique.Name))
                entries.Add(new Entry(technique));
        }
    }

    /// <summary>The techniques that an experiment may switch off.</summary>
    public static IReadOnlyList<string> TechniqueNames { get; } =
    [
        "weighted partial", "edge weighting", "memetic", "extraction", "DSatur", "twins",
        "exact clique", "clique search", "SAT",
    ];

    /// <summary>The part of all the work that was spent since the last better coloring.</summary>
    private double Stall => 1 - (lastResultAt + 1.0) / (worker.Budget.Spent + 1.0);

    public void TakeTurn()
    {
        if (worker.Reduced.CoreSize(worker.Best.Floor) == 0)
        {
            worker.OfferColors([], "ReduRule");
            return;
        }

        if (FurthestBehind() is not { } next)
        {
            worker.Budget.Spend(TurnWork);
            return;
        }

        (Coloring before, long spent) = (worker.Best.Coloring, worker.Budget.Spent);
        double share = next.Technique.Share * (1 + CreditBonus * next.Credit * (1 - Stall));
        next.Technique.TakeTurn(TurnWork);
        (now, next.Due) = (next.Due, next.Due + (1 + worker.Budget.Spent - spent) / share);
        if (worker.Best.Coloring != before)
            Reward(next);
    }

    /// <summary>The denser the core, the further it is ahead of the other searches.</summary>
    private double MemeticShare(Adjacency core, int colors) =>
        !Memetic.Suits(core, colors) ? 0
        : !Memetic.IsEven(core) ? 0.2
        : Math.Clamp(20.0 * core.EntryCount / core.VertexCount / core.VertexCount, 1, worker.MayCloseSoon ? 1 : 8);

    private Entry? FurthestBehind()
    {
        Entry? next = null;
        foreach (Entry entry in entries)
        {
            // A technique that sits out gathers no claim to later turns.
            if (entry.Technique.Share == 0)
                entry.Due = Math.Max(entry.Due, now);
            else if (next is null || entry.Due < next.Due)
                next = entry;
        }

        return next;
    }

    /// <summary>A result counts by how long it was in coming: the first colors fall to any technique.</summary>
    private void Reward(Entry winner)
    {
        double weight = Math.Min(0.7, 1.5 * Stall);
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
