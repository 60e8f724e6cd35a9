using BenchmarkDotNet.Attributes;
using HyColor.Execution;
using HyColor.Search;
using HyColor.Storage;

namespace HyColor.Benchmarks;

/// <summary>
/// The time of one TabuCol move on random graphs of density 0.5, at the color counts of DSJC500.5 and DSJC1000.5 that
/// tabu search alone does not reach. The two twins make the very same moves.
/// </summary>
public class TabuMoves
{
    private const int Moves = 100_000;

    private TabuCol vector = null!;
    private TabuCol plain = null!;

    [Params(500, 1000)]
    public int Vertices { get; set; }

    [GlobalSetup]
    public void Descend()
    {
        vector = Descended(useVectors: true);
        plain = Descended(useVectors: false);
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Moves)]
    public void Vector() => Move(vector);

    [Benchmark(OperationsPerInvoke = Moves)]
    public void Plain() => Move(plain);

    private static void Move(TabuCol search)
    {
        search.Run(search.Moves + Moves, new Budget().AllowAll());
        if (search.BestConflicts == 0)
            throw new InvalidOperationException("The search has ended, so there are no moves to time.");
    }

    private TabuCol Descended(bool useVectors)
    {
        Thresholds.Current = new() { UseVectors = useVectors };
        var budget = new Budget();
        var search = new TabuCol(Generators.Uniform(Vertices, 0.5), new Rng(1), budget);
        search.Load(Coloring.Blank(Vertices), Vertices == 500 ? 47 : 83, budget);
        Move(search);
        return search;
    }
}
