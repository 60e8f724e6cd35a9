using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// The two parents, their children and the elites of <see cref="Memetic"/>, for one number of colors.
/// </summary>
internal sealed class Population(BitMatrix graph, int colorCount, Rng rng, int[] first, int[] second)
{
    private const int GenerationsPerCycle = 10;

    /// <summary>
    /// Parents that differ in fewer than one in so many vertices have nothing left to teach each other.
    /// </summary>
    private const int AlikeRatio = 20;

    private readonly PartitionCrossover crossover = new(graph, colorCount, rng);
    private int[][] parents = [first, second];
    private int[][] children = [new int[first.Length], new int[first.Length]];
    private int[] elite = new int[first.Length];
    private int[] olderElite = new int[first.Length];
    private int eliteConflicts = int.MaxValue;
    private int generation;
    private int turn;

    /// <summary>The parent that is not the main source of the present child, once the two have bred.</summary>
    public Coloring? OtherParent => generation > 0 ? new Coloring(parents[turn ^ 1], colorCount) : null;

    /// <summary>The next partial coloring to improve. In the first generation it is a parent itself.</summary>
    public ReadOnlySpan<int> NextChild() =>
        generation == 0 ? parents[turn] : crossover.Breed(parents[turn], parents[turn ^ 1]);

    /// <summary>Takes the improved child. False if the parents have become alike, and one was wiped for it.</summary>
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
        if (++generation % GenerationsPerCycle == 0)
        {
            olderElite.CopyTo(parents[0], 0);
            (elite, olderElite, eliteConflicts) = (olderElite, elite, int.MaxValue);
        }

        if (crossover.Distance(parents[0], parents[1]) > child.Length / AlikeRatio)
            return true;
        Array.Fill(parents[1], Coloring.None);
        (generation, eliteConflicts) = (0, int.MaxValue);
        return false;
    }
}
