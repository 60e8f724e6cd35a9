using HyColor.Bounds;
using HyColor.Construction;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Search;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>The main loop of the paper (Algorithm 1) on one thread. docs/paper.md lists the departures.</summary>
internal sealed class PaperLoop(Worker worker, PaperSettings settings)
{
    /// <summary>Findclq's work in a round, per adjacency entry: about half of what coloring takes.</summary>
    private const int FindclqWork = 3;

    private Adjacency working = worker.Reduced.Graph;
    private Findclq? findclq;
    private int reducedFor;

    // Exactlb has no randomness, so a second thread would only repeat the first.
    private bool usesExactlb = settings.UseExactlb && worker.Index == 0;

    // The first round counts as one with a reduction, as ub* = |V| does in the paper.
    private bool wasReduced = true;

    private int LowerBound => worker.Best.Bound.Value;

    public void RunRound()
    {
        Budget budget = worker.Budget;
        findclq ??= new Findclq(working, ShuffledVertices(), worker.Rng);
        budget.Allow(FindclqWork * working.EntryCount);
        worker.OfferClique(findclq.FindLargerThan(LowerBound, budget), "Findclq");
        if (!Reduce())
            return;

        if (usesExactlb)
        {
            int[]? clique = Exactlb.FindLargerThan(LowerBound, working, budget);
            worker.OfferClique(clique, "Exactlb");
            usesExactlb = clique is not null;
            if (!Reduce())
                return;
        }

        int limit = worker.Plain.Count - 1;
        if (wasReduced && settings.UseMddColor)
        {
            double? lambda = worker.Rng.Chance(settings.Alpha) ? settings.Lambda : null;
            worker.OfferColors(MddColor.Color(working, limit, lambda, budget.AllowAll()), "MddColor");
        }
        else
        {
            worker.OfferColors(DSatur.TryColor(working, limit, worker.Rng, budget.AllowAll()), "DSatur");
        }

        wasReduced = false;
    }

    /// <summary>Applies ReduRule if the bound has risen, and says whether there is anything left to do.</summary>
    private bool Reduce()
    {
        if (settings.UseReduRule && LowerBound > reducedFor)
        {
            reducedFor = LowerBound;
            Adjacency core = worker.Reduced.CoreFor(LowerBound, worker.Budget);
            if (core.VertexCount < working.VertexCount)
            {
                working = core;
                findclq = null;
                wasReduced = true;
            }

            if (working.VertexCount == 0)
                worker.OfferColors([], "ReduRule");
        }

        return !worker.Best.IsSettled;
    }

    private int[] ShuffledVertices()
    {
        int[] vertices = [.. Enumerable.Range(0, working.VertexCount)];
        worker.Rng.Shuffle(vertices);
        return vertices;
    }
}
