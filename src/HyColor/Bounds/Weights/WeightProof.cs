using HyColor.Execution;
using HyColor.Model;
using HyColor.Search;

namespace HyColor.Bounds;

/// <summary>Turns the weights of a fractional coloring into whole ones that an exact search has proved.</summary>
internal sealed class WeightProof
{
    /// <summary>
    /// The whole weight of the heaviest known set. Rounding then costs less than the weights are off.
    /// </summary>
    private const int Scale = 100_000;

    /// <summary>A vertex below this part of the mean adds more to the search than to the bound.</summary>
    private const float Negligible = 0.004f;

    /// <summary>Trying equal weights gets at most this. It mostly fails within a few steps.</summary>
    private const long EqualWeightsWork = 5 * Budget.Millisecond;

    /// <summary>An estimate that is less than this above a whole number leaves too little for the proof.</summary>
    private const double LeastSpare = 0.005;

    private readonly FractionalColoring fractional;
    private readonly HeaviestSet search;
    private readonly int limit;

    public WeightProof(FractionalColoring fractional, Budget budget)
    {
        this.fractional = fractional;
        int[] weights = Array.ConvertAll(
            fractional.Weights.ToArray(),
            weight => weight < Negligible ? 0 : (int)Math.Min(Scale, weight / fractional.Heaviest * Scale));

        // The bound is rounded up. Half of what that leaves to spare eases the limit, and half pays for lightening.
        double estimate = fractional.Estimate;
        double spare = estimate - (Promise(fractional) - 1);
        limit = (int)(Scale * (1 + spare / 2 / estimate));
        search = new HeaviestSet(fractional.Matrix, weights, limit, budget);
    }

    public bool IsFinished => search.IsFinished;

    /// <summary>The bound that the weights give if no heavier set turns up.</summary>
    public static int Promise(FractionalColoring fractional) => (int)Math.Ceiling(fractional.Estimate - LeastSpare);

    /// <summary>Searches on while the budget lasts. The sets that were too heavy go into the pool.</summary>
    public void Continue(Budget budget)
    {
        while (search.Continue(budget) is { } set)
            fractional.Add(set, budget);
    }

    /// <summary>Once finished: the bound, without a clique, if it is above the known one.</summary>
    public Bound? BoundAbove(int known, Budget budget)
    {
        int[] weights = search.Weights();
        long total = weights.Sum(weight => (long)weight);
        int value = (int)((total + limit - 1) / limit);
        if (!IsFinished || value <= Math.Max(1, known))
            return null;

        // A plain count is the easier to explain.
        int[] ones = Array.ConvertAll(weights, Math.Sign);
        int most = (ones.Sum() - 1) / (value - 1);
        var counting = new HeaviestSet(fractional.Matrix, ones, most, budget);
        if (counting.Continue(budget.Allow(EqualWeightsWork)) is null && counting.IsFinished)
        {
            weights = ones;
            total = ones.Sum();
        }

        // The loosest limit that still proves the bound is the quickest to check.
        long heaviest = (total - 1) / (value - 1);
        int[] vertices = [.. fractional.Vertices.Where((_, v) => weights[v] > 0)];
        int[] positive = Array.FindAll(weights, weight => weight > 0);
        return new Bound(value, new WeightsEvidence([], vertices, positive, heaviest));
    }
}
