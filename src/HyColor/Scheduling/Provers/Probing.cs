using HyColor.Bounds;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;
using static HyColor.Scheduling.ProverTuning;

namespace HyColor.Scheduling;

/// <summary>
/// Looks for the hard part all over a large core, a moment at each place, since it need not be where the core is
/// densest. Two kinds of place take turns. Every subgraph that needs more than k colors has a vertex outside the k
/// largest classes of the best coloring, so those are suspects. And a large clique leaves its neighbors little choice,
/// so a sweep looks for cliques of k, which are rare and quickly passed by, and then for any as large as the best.
/// </summary>
/// <param name="worker">The thread.</param>
/// <param name="newProver">Makes a checked prover.</param>
internal sealed class Probing(Worker worker, Func<Formula, IProver> newProver) : ITechnique
{
    private readonly long delay = Thresholds.Current.WorkBeforeSat;
    private readonly HashSet<long> probed = [];
    private Places? places;
    private int colorCount = -1;
    private int size;
    private long fruitless;

    // The work that each kind of place has had.
    private long suspectWork;
    private long sweepWork;

    public string Name => "SAT";

    public double Share
    {
        get
        {
            int floor = worker.Best.Floor;
            int coreSize = worker.Reduced.CoreSize(floor);
            bool isLarge = coreSize >= Probes.MinProbesPerCore * Probes.FirstSize && floor <= Probes.MaxColors;
            bool isDone = floor == colorCount && size > Probes.MaxSize;
            if (!isLarge || isDone || worker.Budget.Spent < delay || WeightBound.IsFarAboveClique(worker.Best.Bound))
                return 0;
            return Probes.Share(fruitless, coreSize, Math.Max(1, worker.Plain.Count - floor));
        }
    }

    public void TakeTurn(long work)
    {
        Budget budget = worker.Budget;
        long start = budget.Spent;
        if (colorCount != worker.Best.Floor)
        {
            colorCount = worker.Best.Floor;
            size = Probes.FirstSize;
            places = null;
        }

        places ??= BeginPass();
        long end = start + work;
        do
        {
            Step(places);
        }
        while (places is not null && colorCount == worker.Best.Floor && budget.Spent < end && !budget.IsExhausted);
        fruitless = colorCount == worker.Best.Floor ? fruitless + budget.Spent - start : 0;
    }

    private Places BeginPass()
    {
        Adjacency core = worker.Reduced.CoreFor(colorCount, worker.Budget);
        int[] all = [.. Enumerable.Range(0, core.VertexCount)];
        int[] colors = worker.Plain.Coloring.KeepLargestClasses(colorCount, core.VertexCount);
        int[] suspects = Array.FindAll(all, v => colors[v] == Coloring.None);
        worker.Rng.Shuffle(suspects);
        worker.Budget.Spend(20L * all.Length);
        probed.Clear();
        suspectWork = 0;
        sweepWork = 0;
        var sweep = new Starts(core, all, colorCount, worker.Rng);
        return new Places(new Vicinity(core), new Starts(core, suspects, 1, worker.Rng), sweep);
    }

    private void Step(Places open)
    {
        Budget budget = worker.Budget;
        long before = budget.Spent;
        if (open.Suspects.Left > 0 && (suspectWork <= sweepWork || open.Sweep.Left == 0))
        {
            Probe(open.Vicinity, open.Suspects.NextClique(budget));
            suspectWork += budget.Spent - before;
        }
        else if (open.Sweep.Left > 0)
        {
            Probe(open.Vicinity, open.Sweep.NextClique(budget));
            open.Sweep.RepeatFor(worker.Best.Bound.Clique.Length);
            sweepWork += budget.Spent - before;
        }
        else
        {
            size *= 2;
            places = null;
        }
    }

    private static long Scrambled(int v) => unchecked((v + 1L) * (v + 1L) * (v + 1L)) % int.MaxValue;

    private void Probe(Vicinity vicinity, int[]? clique)
    {
        // Each member finds the same clique. Two that agree in this sum by chance only cost a probe.
        if (clique is null || !probed.Add(clique.Sum(Scrambled)))
            return;
        if (clique.Length > colorCount)
        {
            worker.OfferClique(clique, "Findclq");
            return;
        }

        Budget budget = worker.Budget;
        (int[] vertices, Adjacency subgraph) = vicinity.Around(clique, size, budget);
        int[] all = [.. Enumerable.Range(0, vertices.Length)];
        var question = SubgraphQuestion.About(subgraph, ColorLists.None, all, clique.Length, colorCount, budget);
        question?.SearchLocally(worker.Rng, budget, isBrief: true);
        question?.Prove(newProver, Probes.WorkPerVertex * size, budget);
        if (question?.Refutation is not { } proof)
            return;
        var shrinking = new ProofShrinking(subgraph, ColorLists.None, newProver, worker.Rng, budget);
        worker.OfferBound(shrinking.Shrink(proof, Sat.ShrinkWork).ToBound().Renamed(vertices), Name);
    }

    private sealed record Places(Vicinity Vicinity, Starts Suspects, Starts Sweep);

    /// <summary>Vertices from each of which one clique is grown. Only those of some size count.</summary>
    private sealed class Starts(Adjacency core, int[] vertices, int firstLeastSize, Rng rng)
    {
        private readonly Findclq findclq = new(core, vertices, rng);
        private int leastSize = firstLeastSize;

        public int Left { get; private set; } = vertices.Length;

        public int[]? NextClique(Budget budget)
        {
            Left--;
            return findclq.TryNextStart(leastSize - 1, budget);
        }

        /// <summary>After the last vertex, begins again if smaller cliques are to count.</summary>
        public void RepeatFor(int size)
        {
            if (Left > 0 || size >= leastSize)
                return;
            leastSize = size;
            Left = vertices.Length;
        }
    }
}
