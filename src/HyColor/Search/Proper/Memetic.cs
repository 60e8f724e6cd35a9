using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// HEAD (Moalic and Gondran 2018): two colorings breed, <see cref="TabuCol"/> improves both children, and the best
/// coloring of an earlier cycle returns now and then. Short tabu runs converge fast and long ones go deep, so whenever
/// the two parents have become alike, a new population starts from nothing with longer runs.
/// </summary>
/// <remarks>
/// The given start gets a tabu run with each tenure, and the one that does better is used. It never breeds: it would
/// take over a young population, and hold it in the valley that has just been searched.
/// </remarks>
internal sealed class Memetic(Rng rng) : IColoringSearch
{
    /// <summary>Half of HEAD's choice for 500 vertices.</summary>
    private const int FirstMovesPerChild = 4000;

    /// <summary>Each new population gets so many more moves a child for each vertex.</summary>
    private const int MoreMovesPerVertex = 5;

    /// <summary>Long enough for a short tenure to get trapped, where it does.</summary>
    private const int TrialMoves = 30_000;

    private Adjacency graph = null!;
    private TabuCol? tabu;
    private Population? population;
    private int[] start = [];
    private int colorCount;
    private Stage stage;
    private int usualConflicts;
    private long movesPerChild = FirstMovesPerChild;

    private enum Stage
    {
        UsualTenure,
        ShortTenure,
        Breeding,
    }

    /// <summary>A move sweeps all vertices, which pays only when a fair share of them are neighbors.</summary>
    public static bool Suits(Adjacency graph, int colorCount) =>
        TabuCol.Fits(graph, colorCount) && 100 * graph.EntryCount >= (long)graph.VertexCount * graph.VertexCount;

    /// <summary>Counting conflicts is a poor guide where a few hubs decide the number of colors.</summary>
    public static bool IsEven(Adjacency graph) => (long)graph.MaxDegree * graph.VertexCount <= 2 * graph.EntryCount;

    public void Begin(Adjacency graph, int[] start, int colorCount, Budget budget)
    {
        if (tabu is null || graph != this.graph)
            (tabu, population) = (new TabuCol(graph, rng, budget), null);
        if (colorCount > this.colorCount)
            population = null;
        (this.graph, this.start, this.colorCount) = (graph, start, colorCount);
        BeginTrial(tabu, Stage.UsualTenure, budget);
    }

    public int[]? Continue(Budget budget)
    {
        while (true)
        {
            long moves = stage == Stage.Breeding ? movesPerChild : TrialMoves;
            tabu!.Run(moves, budget);
            if (tabu.BestConflicts > 0 && tabu.Moves < moves)
                return null;

            bool isAlike = stage == Stage.Breeding && !population!.Keep(tabu.Best, tabu.BestConflicts);
            if (isAlike)
                (population, movesPerChild) = (null, movesPerChild + MoreMovesPerVertex * graph.VertexCount);
            if (tabu.BestConflicts == 0)
                return [.. tabu.Best];

            if (isAlike)
                BeginTrial(tabu, Stage.UsualTenure, budget);
            else if (stage == Stage.UsualTenure)
                BeginTrial(tabu, Stage.ShortTenure, budget);
            else
                BeginChild(tabu, budget);
        }
    }

    private void BeginTrial(TabuCol search, Stage trial, Budget budget)
    {
        (stage, usualConflicts, search.HasShortTenure) = (trial, search.BestConflicts, trial == Stage.ShortTenure);
        search.Load(start, colorCount, budget);
    }

    private void BeginChild(TabuCol search, Budget budget)
    {
        if (stage == Stage.ShortTenure)
            (stage, search.HasShortTenure) = (Stage.Breeding, search.BestConflicts < usualConflicts);
        population ??= new Population(graph.VertexCount, new PartitionCrossover(graph, colorCount, rng));
        search.Load(population.NextChild(colorCount, budget), colorCount, budget);
    }
}
