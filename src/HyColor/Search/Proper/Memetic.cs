using System.Diagnostics;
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
    /// <summary>
    /// The first population improves each child by so many moves, half of what HEAD takes for 500 vertices.
    /// </summary>
    private const int FirstMovesPerChild = 4000;

    /// <summary>Each new population gets so many more moves a child for each vertex.</summary>
    private const int MoreMovesPerVertex = 5;

    /// <summary>
    /// The trial of a tenure has so many moves, enough for a short tenure to get trapped if it is going to.
    /// </summary>
    private const int TrialMoves = 30_000;

    /// <summary>The search suits a graph in which at least one in so many pairs of vertices is an edge.</summary>
    private const int MaxPairsPerEdge = 100;

    /// <summary>Degrees count as even while the highest is at most so many times the mean.</summary>
    private const int MaxDegreeOverMean = 2;

    private Adjacency graph = null!;
    private TabuCol? tabu;
    private Population? population;
    private int[] start = [];
    private int colorCount;
    private Stage stage;
    private int usualTenureConflicts;
    private long movesPerChild = FirstMovesPerChild;

    private enum Stage
    {
        UsualTenure,
        ShortTenure,
        Breeding,
    }

    /// <summary>A move sweeps all vertices, which pays only when a fair share of them are neighbors.</summary>
    public static bool Suits(Adjacency graph, int colorCount) =>
        TabuCol.Fits(graph, colorCount)
        && MaxPairsPerEdge * graph.EntryCount >= (long)graph.VertexCount * graph.VertexCount;

    /// <summary>Counting conflicts is a poor guide where a few hubs decide the number of colors.</summary>
    public static bool HasEvenDegrees(Adjacency graph) =>
        (long)graph.MaxDegree * graph.VertexCount <= MaxDegreeOverMean * graph.EntryCount;

    public void Begin(Adjacency graph, int[] start, int colorCount, Budget budget)
    {
        if (tabu is null || graph != this.graph)
        {
            tabu = new TabuCol(graph, rng, budget);
            population = null;
        }

        if (colorCount > this.colorCount)
            population = null;
        this.graph = graph;
        this.start = start;
        this.colorCount = colorCount;
        BeginTrial(tabu, Stage.UsualTenure, budget);
    }

    public int[]? Continue(Budget budget)
    {
        Debug.Assert(tabu is not null, "The search has begun.");
        while (true)
        {
            long moves = stage == Stage.Breeding ? movesPerChild : TrialMoves;
            tabu.Run(moves, budget);
            if (tabu.BestConflicts > 0 && tabu.Moves < moves)
                return null;

            bool areParentsAlike = stage == Stage.Breeding && !population!.Keep(tabu.Best, tabu.BestConflicts);
            if (areParentsAlike)
            {
                population = null;
                movesPerChild += MoreMovesPerVertex * graph.VertexCount;
            }

            if (tabu.BestConflicts == 0)
                return [.. tabu.Best];

            if (areParentsAlike)
                BeginTrial(tabu, Stage.UsualTenure, budget);
            else if (stage == Stage.UsualTenure)
                BeginTrial(tabu, Stage.ShortTenure, budget);
            else
                BeginChild(tabu, budget);
        }
    }

    private void BeginTrial(TabuCol search, Stage trial, Budget budget)
    {
        stage = trial;
        usualTenureConflicts = search.BestConflicts;
        search.HasShortTenure = trial == Stage.ShortTenure;
        search.Load(start, colorCount, budget);
    }

    private void BeginChild(TabuCol search, Budget budget)
    {
        if (stage == Stage.ShortTenure)
        {
            stage = Stage.Breeding;
            search.HasShortTenure = search.BestConflicts < usualTenureConflicts;
        }

        population ??= new Population(graph.VertexCount, new PartitionCrossover(graph, colorCount, rng));
        search.Load(population.NextChild(colorCount, budget), colorCount, budget);
    }
}
