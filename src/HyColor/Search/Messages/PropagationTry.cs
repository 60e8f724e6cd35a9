using HyColor.Execution;

namespace HyColor.Search;

/// <summary>
/// One try at coloring by messages: so many sweeps under a rising reinforcement, and then the <see cref="NearRepair"/>
/// of the best colors that were seen on the way. The more sweeps, the fewer conflicts are left.
/// </summary>
/// <param name="graph">The question, with a color for every vertex.</param>
/// <param name="propagation">Fresh messages on it.</param>
/// <param name="sweeps">How often each vertex is updated.</param>
/// <param name="rng">Chooses the moves of the repair.</param>
internal sealed class PropagationTry(MessageGraph graph, Propagation propagation, int sweeps, Rng rng)
{
    /// <summary>
    /// With one conflict left, the repair gets this part of the work of the sweeps. It is divided by the conflicts,
    /// since the walk seldom mends more than a few that it does not mend at once.
    /// </summary>
    private const double RepairPart = 1;

    /// <summary>The many conflicts that are easy to mend fall within this part.</summary>
    private const double LeastRepairPart = 0.1;

    /// <summary>A sweep takes so many vertices in a row, and can pause after them.</summary>
    private const int BlockSize = 64;

    /// <summary>Counting the conflicts costs a third of a sweep, so it is done only after so many.</summary>
    private const int SweepsPerCount = 8;

    private readonly int[] blocks = ShuffledBlocks(graph.Graph.VertexCount, rng);
    private int sweep;
    private int nextBlock;
    private int[] bestColors = [];
    private int bestConflicts = int.MaxValue;
    private NearRepair? repair;
    private long repairWork;

    public int FewestConflicts => repair?.FewestConflicts ?? bestConflicts;

    public bool HasFailed => repairWork > Math.Max(LeastRepairPart, RepairPart / FewestConflicts) * SweepingWork;

    private double SweepingWork => (double)sweeps * graph.SlotCount * propagation.WorkPerSlot;

    /// <summary>Goes on while the budget lasts. Gives the proper coloring once it is found.</summary>
    public int[]? Continue(Budget budget)
    {
        while (sweep < sweeps && bestConflicts > 0 && budget.HasLeft)
            UpdateBlock(budget);
        if (bestConflicts == 0)
            return bestColors;
        if (sweep < sweeps || !budget.HasLeft)
            return null;

        long before = budget.Spent;
        repair ??= new NearRepair(graph, bestColors, rng, budget);
        int[]? colors = repair.Continue(budget);
        repairWork += budget.Spent - before;
        return colors;
    }

    /// <summary>
    /// A core is numbered by the waves of its peeling. Swept in that order, a large one at times missed its hidden
    /// coloring.
    /// </summary>
    private static int[] ShuffledBlocks(int vertexCount, Rng rng)
    {
        int[] blocks = [.. Enumerable.Range(0, (vertexCount + BlockSize - 1) / BlockSize)];
        rng.Shuffle(blocks);
        return blocks;
    }

    private void UpdateBlock(Budget budget)
    {
        int start = blocks[nextBlock] * BlockSize;
        int end = Math.Min(start + BlockSize, graph.Graph.VertexCount);
        propagation.Update(start, end, (float)sweep / sweeps);
        budget.Spend(1 + (long)propagation.WorkPerSlot * graph.SlotsBetween(start, end));
        nextBlock++;
        if (nextBlock < blocks.Length)
            return;

        nextBlock = 0;
        sweep++;
        if (sweep % SweepsPerCount == 0 || sweep == sweeps)
            KeepIfBest(budget);
    }

    private void KeepIfBest(Budget budget)
    {
        int[] colors = new int[graph.Graph.VertexCount];
        for (int v = 0; v < colors.Length; v++)
            colors[v] = propagation.Favorite(v);
        int conflicts = graph.CountConflicts(colors);
        budget.Spend(10L * colors.Length + graph.SlotCount);
        if (conflicts > bestConflicts)
            return;
        bestColors = colors;
        bestConflicts = conflicts;
    }
}
