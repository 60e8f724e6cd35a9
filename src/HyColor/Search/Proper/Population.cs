using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// The two parents, their children and the elites of <see cref="Memetic"/>, from their first colorings until they have
/// become alike. The number of colors may fall on the way: a child simply takes fewer classes.
/// </summary>
internal sealed class Population(int vertexCount, PartitionCrossover crossover)
{
    /// <summary>After so many generations, the best child of the cycle before replaces a parent, as in HEAD.</summary>
    private const int GenerationsPerCycle = 10;

    /// <summary>
    /// Parents that differ in fewer than one in so many vertices have nothing left to teach each other.
    /// Many colorings are found just before: giving up at one in twenty takes twice the moves.
    /// </summary>
    private const int AlikeRatio = 100;

    private int[][] parents = [Coloring.Blank(vertexCount), Coloring.Blank(vertexCount)];
    private int[][] children = [new int[vertexCount], new int[vertexCount]];
    private int[] elite = new int[vertexCount];
    private int[] olderElite = new int[vertexCount];
    private int eliteConflicts = int.MaxValue;
    private int generation;

    // Which of the generation's two children is being improved: 0 or 1.
    private int turn;

    /// <summary>The next partial coloring to improve. In the first generation it is blank.</summary>
    public ReadOnlySpan<int> NextChild(int colorCount, Budget budget)
    {
        budget.Spend(crossover.Work);
        return generation == 0 ? parents[turn] : crossover.Breed(parents[turn], parents[turn ^ 1], colorCount);
    }

    /// <summary>Takes the improved child. False if the parents have become alike.</summary>
    public bool Keep(int[] child, int conflicts)
    {
        child.CopyTo(children[turn], 0);
        if (generation == 0)
            child.CopyTo(olderElite, 0);
        if (conflicts < eliteConflicts)
        {
            eliteConflicts = conflicts;
            child.CopyTo(elite, 0);
        }

        turn ^= 1;
        if (turn == 1)
            return true;

        (parents, children) = (children, parents);
        generation++;
        if (generation % GenerationsPerCycle == 0)
        {
            olderElite.CopyTo(parents[0], 0);
            (elite, olderElite) = (olderElite, elite);
            eliteConflicts = int.MaxValue;
        }

        return crossover.Distance(parents[0], parents[1]) > child.Length / AlikeRatio;
    }
}
