using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// HEAD (Moalic and Gondran 2018): two colorings breed, <see cref="TabuCol"/> improves both children, and the best
/// coloring of an earlier cycle returns now and then. Short tabu runs converge fast and long ones go deep, so they
/// start short and double whenever the two parents have become alike.
/// </summary>
internal sealed class Memetic(Rng rng) : IColoringSearch
{
    private const int GenerationsPerCycle = 10;
    private const int FirstMoves = 2000;
    private const int Grow = 200;
    private const int Alike = 20;

    private BitMatrix matrix = new();
    private Population? population;
    private long movesPerChild = FirstMoves;

    /// <summary>A move sweeps all vertices, which pays only when a fair share of them are neighbors.</summary>
    public static bool Suits(Adjacency graph, int colorCount) =>
        TabuCol.Fits(graph, colorCount) && 100 * graph.EntryCount >= (long)graph.VertexCount * graph.VertexCount;

    public void Begin(Adjacency graph, int[] start, int colorCount, Budget budget)
    {
        int n = graph.VertexCount;
        if (matrix.VertexCount != n)
            matrix = BitMatrix.Of(graph, budget);

        int[] second = population is { Generation: > 0 }
            ? new Coloring(population.Parents[population.Turn ^ 1], population.ColorCount).KeepLargestClasses(colorCount, n)
            : Coloring.Resized([], n);
        population = new Population(matrix, colorCount, rng, start, second);
        population.LoadChild(budget);
    }

    public int[]? Continue(Budget budget)
    {
        Population state = population!;
        while (true)
        {
            state.Tabu.Run(movesPerChild, budget);
            if (state.Tabu.BestConflicts == 0)
                return state.Tabu.Best;
            if (state.Tabu.Moves < movesPerChild)
                return null;
            if (!state.KeepChild())
                movesPerChild = movesPerChild * Grow / 100;
            state.LoadChild(budget);
        }
    }

    /// <summary>The parents, children and elites for one number of colors.</summary>
    private sealed class Population(BitMatrix graph, int colorCount, Rng rng, int[] first, int[] second)
    {
        private readonly PartitionCrossover crossover = new(graph.VertexCount, colorCount, rng);
        private int[][] children = [new int[first.Length], new int[first.Length]];
        private int[] elite = new int[first.Length];
        private int[] olderElite = new int[first.Length];
        private int eliteConflicts = int.MaxValue;

        public TabuCol Tabu { get; } = new(graph, colorCount, rng);

        public int[][] Parents { get; private set; } = [first, second];

        public int ColorCount => colorCount;

        public int Generation { get; private set; }

        /// <summary>Which of the two children is being improved.</summary>
        public int Turn { get; private set; }

        /// <summary>The first generation improves the parents themselves.</summary>
        public void LoadChild(Budget budget)
        {
            budget.Spend(10L * graph.VertexCount + colorCount * colorCount);
            Tabu.Load(Generation == 0 ? Parents[Turn] : crossover.Breed(Parents[Turn], Parents[Turn ^ 1]), budget);
        }

        /// <summary>Takes the child from the tabu search. False if that ended in a restart.</summary>
        public bool KeepChild()
        {
            Tabu.Best.CopyTo(children[Turn], 0);
            if (Generation == 0)
                Tabu.Best.CopyTo(olderElite, 0);
            if (Tabu.BestConflicts < eliteConflicts)
            {
                eliteConflicts = Tabu.BestConflicts;
                Tabu.Best.CopyTo(elite, 0);
            }

            Turn ^= 1;
            if (Turn == 1)
                return true;

            (Parents, children) = (children, Parents);
            if (++Generation % GenerationsPerCycle == 0)
            {
                olderElite.CopyTo(Parents[0], 0);
                (elite, olderElite, eliteConflicts) = (olderElite, elite, int.MaxValue);
            }

            if (crossover.Distance(Parents[0], Parents[1]) > graph.VertexCount / Alike)
                return true;
            Array.Fill(Parents[1], Coloring.None);
            (Generation, eliteConflicts) = (0, int.MaxValue);
            return false;
        }
    }
}
