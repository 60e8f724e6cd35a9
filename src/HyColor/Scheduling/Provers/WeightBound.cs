using HyColor.Bounds;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Search;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>
/// Raises the bound by vertex weights, in stages. Each keeps the heavy vertices of the last, adds those with most
/// neighbors among them, settles the weights and proves them. The subgraph grows as far as the proof stays affordable.
/// </summary>
internal sealed class WeightBound(Worker worker, SharedWeights shared) : ITechnique
{
    private const int FirstSize = 64;
    private const int MaxSize = 3000;
    private const long SettlingPerVertex = 60_000;

    /// <summary>Of the work of up to two threads. The rest belongs to the colors.</summary>
    private const double MaxPart = 0.14;

    /// <summary>Keeps a certificate within a minute for a plain checker on a slow machine.</summary>
    private const long MaxProofWork = 3000 * Budget.Millisecond;

    /// <summary>A proof and its check together take about so many times the proof.</summary>
    private const int CheckedProofCost = 4;

    /// <summary>With larger sets a proof is out of reach, except on the few vertices that SAT handles too.</summary>
    private const int MaxSetSize = 14;

    /// <summary>Settling the same subgraph again seldom raises its estimate by more than this part.</summary>
    private const double GainOfRefining = 0.005;

    /// <summary>
    /// Of the size, from one stage to the next. The weights and sets of the last must still be of use.
    /// </summary>
    private const double MaxGrowth = 1.6;

    /// <summary>Of a proof that is no longer cheap. Forecasts over a longer step fail.</summary>
    private const double MaxProofGrowth = 6;

    private const long CheapProof = 20 * Budget.Millisecond;
    private const int MaxFruitlessStages = 4;

    private readonly Horizon horizon = new(worker);
    private Adjacency? core;
    private FractionalColoring? fractional;
    private WeightProof? proof;
    private int size;
    private int refinements;
    private int fruitless;
    private (long Done, long Due) settling;
    private long proofWork;
    private (int Size, long Work) smallerProof = (1, Budget.Millisecond);

    // By what part a proof's work grows with each percent of the size.
    private double rise;
    private long spent;
    private bool isOver;

    public string Name => "weights";

    /// <summary>Whether the last stage brought progress, so that slower ways to the same bound should wait.</summary>
    public bool IsRising => !isOver && fruitless == 0 && core is not null;

    /// <summary>Growing a subgraph takes a pass, so on a huge core the searches get a head start.</summary>
    public double Share =>
        isOver || worker.Budget.Spent < 4 * Budget.Millisecond + worker.Reduced.Graph.EntryCount ? 0
        : (WeightBound.IsFarAboveClique(worker.Best.Bound) ? 80.0 : 8) / (1 + fruitless * fruitless);

    private long Allowance =>
        (long)(MaxPart * Math.Min(2, worker.Index + 1) * (worker.Budget.Spent + horizon.WorkAhead)) - spent;

    /// <summary>Whether weights have gone beyond the reach of cliques, and of SAT, which cannot count.</summary>
    public static bool IsFarAboveClique(Bound bound) =>
        bound.Evidence is WeightsEvidence or OddSetEvidence && bound.Value > bound.Clique.Length + 3;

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
        (refinements, size) = (wanted <= size ? refinements + 1 : 0, wanted);
        int[] vertices = new SubgraphGrowth(core, kept, worker.Budget).Take(size, worker.Budget);
        FractionalColoring? earlier = size == core.VertexCount && refinements == 0 ? shared.Widest : fractional;
        fractional = new FractionalColoring(core, vertices, earlier, worker.Rng, worker.Budget);
        (proof, settling) = (null, (0, SettlingPerVertex * size * (1 + refinements)));
    }

    private void Settle(FractionalColoring weights, long work)
    {
        Budget budget = worker.Budget;
        for (long end = Math.Min(settling.Due, settling.Done + work); settling.Done < end && !budget.IsExhausted;)
        {
            long before = budget.Spent;
            double from = refinements == 0 ? 0.1 : 0.5, progress = from + (1 - from) * settling.Done / settling.Due;
            weights.Improve(FractionalColoring.Sharpness(progress, 400 * (1 + refinements)), budget);
            settling.Done += budget.Spent - before;
        }

        if (settling.Done < settling.Due || budget.IsExhausted)
            return;
        shared.Offer(weights);
        if (WeightProof.Promise(weights) > worker.Best.Bound.Value)
            (proof, proofWork) = (new WeightProof(weights, budget), 0);
        else
            EndStage(weights, hasRaised: false);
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

    /// <summary>
    /// The factor for the next size. A proof's work grows as a power of the size: two thirds of the sets' size, or
    /// somewhat more than it was over the last step, if that is higher.
    /// </summary>
    private double GrowthWithin(double affordable, double setSize)
    {
        if (proof is not null && size > smallerProof.Size)
        {
            // Counted in percents of the size, since logarithms differ between platforms.
            int percents = Steps(0.01, (double)size / smallerProof.Size);
            double ratio = (double)proofWork / smallerProof.Work;
            for (rise = 0.01; rise < 0.2 && Steps(rise / 1.2, ratio) > percents;)
                rise += 0.005;
            smallerProof = (size, Math.Max(Budget.Millisecond, proofWork));
        }

        double work = proofWork + 1, most = Math.Min(affordable, Math.Max(MaxProofGrowth * work, CheapProof));
        double growth = 1;
        for (int i = Steps(Math.Max(rise, 0.007 * setSize), most / work); i > 0 && growth < MaxGrowth; i--)
            growth *= 1.01;
        return growth;

        static int Steps(double rise, double ratio)
        {
            int steps = 0;
            while ((ratio /= 1 + rise) > 1)
                steps++;
            return steps;
        }
    }

    private void EndStage(FractionalColoring last, bool hasRaised)
    {
        fruitless = hasRaised ? 0 : fruitless + 1;

        double affordable = Math.Min(MaxProofWork, (Allowance - 2 * SettlingPerVertex * size) / CheckedProofCost);
        double growth = GrowthWithin(affordable, last.SetSize);
        bool canGrow = size < Math.Min(MaxSize, core!.VertexCount) && growth > 1.02
            && (hasRaised || last.SetSize <= MaxSetSize);
        bool isNear = last.Estimate * (1 + GainOfRefining) > worker.Best.Bound.Value
            && (proof is not null || last.Estimate > worker.Best.Bound.Clique.Length);
        isOver = fruitless > MaxFruitlessStages || affordable < proofWork || !(canGrow || isNear);
        if (isOver)
            return;

        // The lightest eighth makes room for others.
        float[] weights = last.Weights.ToArray();
        int[] kept = [.. Enumerable.Range(0, size).OrderByDescending(v => weights[v]).Take(size - size / 8)
            .Where(v => weights[v] > 0.05).Select(v => last.Vertices[v])];
        BeginStage(canGrow ? (int)(size * growth) : size, kept);
    }
}
