using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// HEAD (Moalic and Gondran 2018): two colorings breed, <see cref="TabuCol"/> improves both children, and the best
/// coloring of an earlier cycle returns now and then. Short tabu runs converge fast and long ones go deep, so they
/// start short and grow whenever the two parents have become alike.
/// </summary>
internal sealed class Memetic(Rng rng) : IColoringSearch
{
    private const int FirstMovesPerChild = 6000;
    private const int MoreMovesPerChild = 6000;

    private BitMatrix matrix = new();
    private Population? population;
    private TabuCol? tabu;
    private long movesPerChild = FirstMovesPerChild;

    /// <summary>A move sweeps all vertices, which pays only when a fair share of them are neighbors.</summary>
    public static bool Suits(Adjacency graph, int colorCount) =>
        TabuCol.Fits(graph, colorCount) && 100 * graph.EntryCount >= (long)graph.VertexCount * graph.VertexCount;

    /// <summary>Counting conflicts is a poor guide where a few hubs decide the number of colors.</summary>
    public static bool IsEven(Adjacency graph) => (long)graph.MaxDegree * graph.VertexCount <= 2 * graph.EntryCount;

    public void Begin(Adjacency graph, int[] start, int colorCount, Budget budget)
    {
        int n = graph.VertexCount;
        if (matrix.VertexCount != n)
            matrix = BitMatrix.Of(graph, budget);

        int[] second = population?.OtherParent?.KeepLargestClasses(colorCount, n) ?? Coloring.Blank(n);
        population = new Population(matrix, colorCount, rng, start, second);
        tabu = new TabuCol(matrix, colorCount, rng);
        tabu.Load(population.NextChild(), budget);
    }

    public int[]? Continue(Budget budget)
    {
        while (true)
        {
            tabu!.Run(movesPerChild, budget);
            if (tabu.BestConflicts == 0)
                return tabu.Best;
            if (tabu.Moves < movesPerChild)
                return null;
            if (!population!.Keep(tabu.Best, tabu.BestConflicts))
                movesPerChild += Math.Max(MoreMovesPerChild, movesPerChild / 8);
            tabu.Load(population.NextChild(), budget);
        }
    }
}
