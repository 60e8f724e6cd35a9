using System.Diagnostics;
using System.Runtime.CompilerServices;
using HyColor.Execution;
using HyColor.Kernels;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// Approaches the fractional coloring of a subgraph (Mehrotra and Trick 1996) without an LP solver. Each set of a pool
/// of independent sets gets a share that falls steeply with its distance from the heaviest. A vertex that the shares
/// cover too little gets heavier, and a tabu search adds the sets that are heavy now. The weights then bound the
/// colors, and the shares say which classes to take.
/// </summary>
/// <remarks>Only the basic operations and square roots are used, which round alike on every platform.</remarks>
internal sealed class FractionalColoring
{
    /// <summary>The sharpness for weights that are still far off.</summary>
    private const float Coarse = 30;

    /// <summary>The weights move so many times between two searches for sets.</summary>
    private const int StepsPerRound = 30;

    /// <summary>A larger pool costs more time than it saves in searching. With 2, the weights run away.</summary>
    private const int SetsPerVertex = 5;

    /// <summary>Sets are collected down to a share of about e to the minus this.</summary>
    private const float Reach = 4;

    /// <summary>
    /// Short walks from known sets find the large sets of light vertices, which long ones drift away from.
    /// </summary>
    private const int WalkPerMember = 4;

    /// <summary>This part of the walks start from a known set, and the others from a single vertex.</summary>
    private const double WalksFromPool = 0.8;

    /// <summary>A weight keeps this part of its last move, which evens out the swings between steps.</summary>
    private const float Momentum = 0.8f;

    /// <summary>A step of the weights is this divided by the sharpness. A value much above 1 overshoots.</summary>
    private const float StepSize = 0.4f;

    /// <summary>A single set far ahead takes all shares, and would throw its vertices to zero.</summary>
    private const float MaxSurplus = 4;

    /// <summary>
    /// A vertex that joins a subgraph later is less needed, so it starts at this part of the mean weight.
    /// </summary>
    private const float NewcomerWeight = 0.6f;

    /// <summary>No weight falls below this part of the mean, since a weight of zero could never rise again.</summary>
    private const float LeastWeight = 1e-3f;

    /// <summary>A round adds at most so many sets for each vertex, which keeps the pool near its size.</summary>
    private const int NewSetsPerVertex = 2;

    /// <summary>
    /// While the pool is small, the search for sets gets the work of a pool with so many entries a vertex.
    /// </summary>
    private const int LeastEntriesPerVertex = 10;

    /// <summary>The weights of so many sets show closely enough below which weight the pool is to drop them.</summary>
    private const int PruneSample = 256;

    private readonly Rng rng;
    private readonly SetPool pool = new();
    private readonly HeavySetSearch search;
    private readonly float[] weights;
    private readonly float[] velocity;
    private readonly float[] cover;
    private float[] totals = [];
    private float[] shares = [];

    /// <param name="graph">The whole graph.</param>
    /// <param name="vertices">The subgraph, of at most 65,536 vertices. Vertex i stands for <c>vertices[i]</c>.</param>
    /// <param name="earlier">Another subgraph of that graph, whose weights and sets are taken over.</param>
    /// <param name="rng">Drives the search for sets.</param>
    /// <param name="budget">Is charged for the set-up.</param>
    public FractionalColoring(Adjacency graph, int[] vertices, FractionalColoring? earlier, Rng rng, Budget budget)
    {
        Debug.Assert(vertices.Length <= ushort.MaxValue + 1, "The pool keeps a vertex in 16 bits.");
        int n = vertices.Length;
        Vertices = vertices;
        Matrix = BitMatrix.Of(graph, vertices, budget);
        this.rng = rng;
        weights = new float[n];
        velocity = new float[n];
        cover = new float[n];
        search = new HeavySetSearch(Matrix, rng);
        Array.Fill(weights, earlier is null ? 1 : NewcomerWeight);
        if (earlier is not null)
            Inherit(earlier, budget);
        if (pool.Count == 0)
            Add([0], budget);
        Normalize();
        Weigh();
    }

    public int[] Vertices { get; }

    public BitMatrix Matrix { get; }

    /// <summary>The weight of each vertex. Their mean is 1.</summary>
    public ReadOnlySpan<float> Weights => weights;

    /// <summary>The weight of the heaviest set that is known.</summary>
    public float Heaviest { get; private set; }

    /// <summary>The bound that the weights give unless there is a heavier set.</summary>
    public double Estimate => weights.Length / Heaviest;

    /// <summary>The mean size of the sets in the pool.</summary>
    public double SetSize => (double)pool.EntryCount / pool.Count;

    /// <summary>The sharpness on the way to a final one, as the progress goes from 0 to 1.</summary>
    public static float Sharpness(double progress, double last) =>
        (float)(Coarse + (last - Coarse) * Math.Min(1, progress * progress));

    /// <summary>One round: looks for sets, and then moves the weights.</summary>
    /// <param name="sharpness">How steeply the shares fall. The higher, the finer and slower the moves.</param>
    /// <param name="budget">Ends the round early only when it is exhausted.</param>
    public void Improve(float sharpness, Budget budget)
    {
        Collect(sharpness, budget);
        Prune(budget);
        for (int step = 0; step < StepsPerRound && !budget.IsExhausted; step++)
        {
            Share(sharpness);
            MoveWeights(sharpness);
            Weigh();
            budget.Spend(pool.EntryCount + 5L * pool.Count + 6L * weights.Length);
        }

        Share(sharpness);
    }

    /// <summary>Adds an independent set that was found elsewhere.</summary>
    public void Add(int[] set, Budget budget) =>
        pool.Add(Array.ConvertAll(Filled(set, new ulong[Matrix.Words], budget), v => (ushort)v));

    /// <summary>Up to so many disjoint sets, by falling share in the last round.</summary>
    public List<int[]> LeadingSets(int count, Budget budget)
    {
        long[] ranked = new long[pool.Count];
        for (int set = 0; set < ranked.Length; set++)
            ranked[set] = (long)BitConverter.SingleToInt32Bits(shares[set]) << 32 | (uint)set;
        Array.Sort(ranked);
        budget.Spend(60L * ranked.Length);

        var sets = new List<int[]>();
        ulong[] taken = new ulong[Matrix.Words];
        for (int rank = 1; rank <= ranked.Length && sets.Count < count; rank++)
        {
            int[] set = Array.ConvertAll(pool[(int)ranked[^rank]].ToArray(), v => (int)v);
            if (Array.Exists(set, v => Bits.Get(taken, v) != 0))
                continue;
            sets.Add(Filled(set, taken, budget));
            Array.ForEach(sets[^1], v => Bits.Add(taken, v));
        }

        return sets;
    }

    /// <summary>The set and whatever else fits in, heaviest first, except what is taken.</summary>
    private int[] Filled(int[] set, ulong[] taken, Budget budget)
    {
        var bits = new Bits();
        var members = new List<int>();
        ulong[] free = Array.ConvertAll(taken, word => ~word);
        free[^1] &= Bits.LastWordMask(weights.Length);
        int next = set[0];
        while (next >= 0)
        {
            members.Add(next);
            Bits.Remove(free, next);
            bits.ExceptWith(free, Matrix[next]);
            next = members.Count < set.Length ? set[members.Count] : HeaviestOf(free);
        }

        budget.Spend(200 + members.Count * (10L + free.Length));
        return [.. members];
    }

    private int HeaviestOf(ulong[] vertices)
    {
        int heaviest = -1;
        foreach (int v in Bits.Members(vertices))
            heaviest = heaviest < 0 || weights[v] > weights[heaviest] ? v : heaviest;
        return heaviest;
    }

    private void Inherit(FractionalColoring earlier, Budget budget)
    {
        Dictionary<int, int> placeOf = Vertices.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        int[] places = Array.ConvertAll(earlier.Vertices, v => placeOf.GetValueOrDefault(v, -1));
        for (int v = 0; v < places.Length; v++)
        {
            if (places[v] >= 0)
                weights[places[v]] = earlier.weights[v];
        }

        ushort[] kept = new ushort[places.Length];
        for (int set = 0; set < earlier.pool.Count; set++)
        {
            int size = 0;
            foreach (ushort v in earlier.pool[set])
            {
                if (places[v] >= 0)
                    kept[size++] = (ushort)places[v];
            }

            if (size > 0)
                pool.Add(kept.AsSpan(0, size));
        }

        budget.Spend(4L * earlier.pool.EntryCount + 30L * earlier.pool.Count + 40L * weights.Length);
    }

    private void Collect(float sharpness, Budget budget)
    {
        search.Weigh(weights, Heaviest);
        int known = pool.Count;

        // The search gets as much work as the steps of the weights take.
        long stepWork = Math.Max(pool.EntryCount, LeastEntriesPerVertex * weights.Length);
        long end = budget.Spent + StepsPerRound * stepWork;
        int mostSets = known + NewSetsPerVertex * weights.Length;
        while (budget.Spent < end && pool.Count < mostSets && !budget.IsExhausted)
        {
            int before = pool.Count;
            int steps = (int)(WalkPerMember * (SetSize + 1));
            ReadOnlySpan<ushort> start = rng.Chance(WalksFromPool) ? pool[rng.Next(known)] : [];
            search.Collect(start, rng.Next(weights.Length), steps, 1 - Reach / sharpness, pool);
            budget.Spend(
                (steps + start.Length / 2) * search.StepWork + weights.Length / 2 + 50L * (pool.Count - before));
        }

        Weigh();
    }

    /// <summary>Drops the lightest sets.</summary>
    private void Prune(Budget budget)
    {
        int capacity = SetsPerVertex * weights.Length;
        float least = 0;
        if (pool.Count > capacity)
        {
            float[] sample = new float[PruneSample];
            for (int i = 0; i < sample.Length; i++)
                sample[i] = totals[rng.Next(pool.Count)];
            Array.Sort(sample);
            least = sample[(int)((long)sample.Length * (pool.Count - capacity) / pool.Count)];
        }

        pool.Keep(totals, least);
        Weigh();
        budget.Spend(2L * pool.EntryCount + 25L * pool.Count + 5000);
    }

    private void Weigh()
    {
        if (totals.Length < pool.Count)
        {
            totals = new float[2 * pool.Count];
            shares = new float[2 * pool.Count];
        }

        Heaviest = pool.Weigh(weights, totals);
    }

    /// <summary>
    /// A share is about exp(sharpness × (weight ÷ heaviest − 1)), as the 16th power of its first terms.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Share(float sharpness)
    {
        float slope = sharpness / 16 / Heaviest;
        float offset = 1 - sharpness / 16;
        Span<float> from = totals.AsSpan(0, pool.Count);
        Span<float> to = shares.AsSpan(0, from.Length);
        for (int set = 0; set < from.Length; set++)
        {
            // The floor keeps clear of subnormal numbers, which are slow.
            float share = float.MaxNative(offset + slope * from[set], 0.05f);
            share *= share;
            share *= share;
            share *= share;
            to[set] = share * share;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MoveWeights(float sharpness)
    {
        pool.Spread(shares, cover);
        float covered = 0;
        for (int v = 0; v < weights.Length; v++)
            covered += weights[v] * cover[v];

        float perMean = weights.Length / covered;
        float step = StepSize / sharpness;
        for (int v = 0; v < weights.Length; v++)
        {
            float lack = float.MaxNative(1 - cover[v] * perMean, -MaxSurplus);
            velocity[v] = Momentum * velocity[v] + step * lack * MathF.Sqrt(weights[v]);
            weights[v] = float.MaxNative(weights[v] + velocity[v], LeastWeight);
        }

        Normalize();
    }

    private void Normalize()
    {
        float sum = 0;
        foreach (float weight in weights)
            sum += weight;
        float factor = weights.Length / sum;
        foreach (ref float weight in weights.AsSpan())
            weight *= factor;
    }
}
