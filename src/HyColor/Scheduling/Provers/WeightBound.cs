using HyColor.Bounds;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Search;
using HyColor.Storage;
using static HyColor.Scheduling.ProverTuning.Weights;

namespace HyColor.Scheduling;

/// <summary>
/// Raises the bound by vertex weights, in stages. Each keeps the heavy vertices of the last, adds those with most
/// neighbors among them, settles the weights and proves them. The subgraph grows as far as the proof stays affordable.
/// </summary>
internal sealed class WeightBound(Worker worker, SharedWeights shared) : ITechnique
{
    private readonly ProofForecast forecast = new();
    private readonly Horizon horizon = new(worker);
    private Adjacency? core;
    private FractionalColoring? fractional;
    private WeightProof? proof;
    private int size;
    private int refinements;
    private int fruitless;
    private long settlingDone;
    private long settlingDue;
    private long proofWork;
    private long spent;
    private bool isOver;

    public string Name => "weights";

    /// <summary>Whether the last stage brought progress, so that slower ways to the same bound should wait.</summary>
    public bool IsRising => !isOver && fruitless == 0 && core is not null;

    public double Share => isOver || worker.Budget.Spent < Delay + worker.Reduced.Graph.EntryCount
        ? 0
        : ProverTuning.Weights.Share(IsFarAboveClique(worker.Best.Bound), fruitless);

    /// <summary>What is left of its part of all the work that the run is expected to have.</summary>
    private long Allowance =>
        (long)(MaxPart * Math.Min(2, worker.Index + 1) * (worker.Budget.Spent + horizon.WorkAhead)) - spent;

    /// <summary>Whether weights have gone beyond the reach of cliques, and of SAT, which cannot count.</summary>
    public static bool IsFarAboveClique(Bound bound) =>
        bound.Evidence is WeightsEvidence or OddSetEvidence && bound.Value > bound.Clique.Length + ReachOfCliques;

    public void TakeTurn(long work)
    {
        Budget budget = worker.Budget;
        long before = budget.Spent;
        if (core is null)
            Begin();
        else if (proof is null)
            Settle(fractional!, work);
        else
            Prove(proof, work);
        spent += budget.Spent - before;
    }

    private void Begin()
    {
        core = worker.Reduced.CoreFor(worker.Best.Floor, worker.Budget);
        int[] clique = worker.BestCliqueIn(core);
        isOver = core.VertexCount == 0 || 2 * clique.Length > MaxSize;
        if (!isOver)
            BeginStage(Math.Max(FirstSize, 2 * clique.Length), clique.Length > 0 ? clique : [0]);
    }

    private void BeginStage(int wanted, int[] kept)
    {
        wanted = Math.Min(wanted, Math.Min(MaxSize, core!.VertexCount));
        refinements = wanted <= size ? refinements + 1 : 0;
        size = wanted;
        int[] vertices = new SubgraphGrowth(core, kept, worker.Budget).Take(size, worker.Budget);
        FractionalColoring? earlier = size == core.VertexCount && refinements == 0 ? shared.Widest : fractional;
        fractional = new FractionalColoring(core, vertices, earlier, worker.Rng, worker.Budget);
        proof = null;
        settlingDone = 0;
        settlingDue = SettlingPerVertex * size * (1 + refinements);
    }

    private void Settle(FractionalColoring weights, long work)
    {
        Budget budget = worker.Budget;
        long end = Math.Min(settlingDue, settlingDone + work);
        double from = refinements == 0 ? FirstProgress : FirstProgressOfRefining;
        while (settlingDone < end && !budget.IsExhausted)
        {
            long before = budget.Spent;
            double progress = from + (1 - from) * settlingDone / settlingDue;
            weights.Improve(FractionalColoring.Sharpness(progress, FinalSharpness * (1 + refinements)), budget);
            settlingDone += budget.Spent - before;
        }

        if (settlingDone < settlingDue || budget.IsExhausted)
            return;
        shared.Offer(weights);
        if (WeightProof.Promise(weights) > worker.Best.Bound.Value)
        {
            proof = new WeightProof(weights, budget);
            proofWork = 0;
        }
        else
        {
            EndStage(weights, hasRaised: false);
        }
    }

    private void Prove(WeightProof running, long work)
    {
        Budget budget = worker.Budget;
        long before = budget.Spent;
        running.Continue(budget.Allow(work));
        proofWork += budget.Spent - before;
        if (!running.IsFinished)
        {
            isOver = proofWork > 2 * MaxProofWork || Allowance < 0;
            return;
        }

        Bound? bound = running.BoundAbove(worker.Best.Bound.Value, budget);
        if (bound is not null)
        {
            Bound shown = WithClique(bound.Renamed(worker.Reduced.OriginalVertex));
            worker.Best.Offer(worker.Context.Confirm(shown, budget), Name);
        }

        EndStage(fractional!, hasRaised: bound is not null);
    }

    /// <summary>A certificate also shows the best clique, whose vertices need no weight.</summary>
    private Bound WithClique(Bound bound) =>
        bound with { Evidence = ((WeightsEvidence)bound.Evidence).WithClique(worker.Best.Bound.Clique) };

    private void EndStage(FractionalColoring last, bool hasRaised)
    {
        fruitless = hasRaised ? 0 : fruitless + 1;
        if (proof is not null)
            forecast.Record(size, proofWork);

        long afterSettling = Allowance - 2 * SettlingPerVertex * size;
        double affordable = Math.Min(MaxProofWork, afterSettling / CheckedProofCost);
        double growth = forecast.GrowthWithin(affordable, proofWork, last.SetSize);
        bool hasRoom = size < Math.Min(MaxSize, core!.VertexCount) && growth > MinGrowth;
        bool canGrow = hasRoom && (hasRaised || last.SetSize <= MaxSetSize);
        bool isSpent = fruitless > MaxFruitlessStages || affordable < proofWork;
        isOver = isSpent || !(canGrow || IsWorthRefining(last));
        if (!isOver)
            BeginStage(canGrow ? (int)(size * growth) : size, HeavyVertices(last));
    }

    private bool IsWorthRefining(FractionalColoring last)
    {
        Bound best = worker.Best.Bound;
        bool isAboveClique = proof is not null || last.Estimate > best.Clique.Length;
        return isAboveClique && last.Estimate * (1 + GainOfRefining) > best.Value;
    }

    private int[] HeavyVertices(FractionalColoring last)
    {
        float[] weights = last.Weights.ToArray();
        return [.. Enumerable.Range(0, size)
            .OrderByDescending(v => weights[v])
            .Take(size - size / DroppedDivisor)
            .Where(v => weights[v] > LeastKeptWeight)
            .Select(v => last.Vertices[v])];
    }
}
