using System.Diagnostics;
using System.Runtime.CompilerServices;
using HyColor.Execution;

namespace HyColor.Search;

/// <summary>
/// Mends the last conflicts of a coloring by a walk that stays near it. The weighted searches would push on until they
/// had lost what the messages found. This walk takes turns between a vertex in conflict, which may add conflicts by a
/// small chance, and any vertex, which may add none but keeps the surroundings changing.
/// </summary>
internal sealed class NearRepair
{
    /// <summary>A move is taken with this chance for each conflict that it adds. At 0.2 the walk drifts away.</summary>
    private const double UphillChance = 0.1;

    private readonly MessageGraph graph;
    private readonly Rng rng;
    private readonly int[] colors;

    // For each vertex and color, how many neighbors have that color.
    private readonly int[] holders;
    private readonly FaultSet inConflict;
    private int conflicts;

    /// <param name="graph">The question.</param>
    /// <param name="colors">A color from its list for each vertex. The walk changes them.</param>
    /// <param name="rng">Chooses the moves.</param>
    /// <param name="budget">Is charged for the set-up.</param>
    public NearRepair(MessageGraph graph, int[] colors, Rng rng, Budget budget)
    {
        this.graph = graph;
        this.colors = colors;
        this.rng = rng;
        holders = new int[colors.Length * graph.ColorCount];
        inConflict = new FaultSet(colors.Length);
        for (int v = 0; v < colors.Length; v++)
        {
            foreach (int u in graph.Graph[v])
                Holders(v, colors[u])++;
            conflicts += Holders(v, colors[v]);
            Relist(v);
        }

        conflicts /= 2;
        FewestConflicts = conflicts;
        budget.Spend(10L * colors.Length + 2L * graph.SlotCount);
    }

    public int FewestConflicts { get; private set; }

    /// <summary>Walks on while the budget lasts. Gives the coloring once it is proper.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[]? Continue(Budget budget)
    {
        while (conflicts > 0 && budget.Spend(30))
        {
            TryMove(inConflict.PickRandom(rng), mayClimb: true, budget);
            TryMove(rng.Next(colors.Length), mayClimb: false, budget);
            FewestConflicts = Math.Min(FewestConflicts, conflicts);
        }

        Debug.Assert(conflicts == graph.CountConflicts(colors), "The moves kept the count.");
        return conflicts == 0 ? colors : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref int Holders(int vertex, int color) => ref holders[vertex * graph.ColorCount + color];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TryMove(int vertex, bool mayClimb, Budget budget)
    {
        int color = rng.Next(graph.ColorCount - 1);
        color += color >= colors[vertex] ? 1 : 0;
        int added = Holders(vertex, color) - Holders(vertex, colors[vertex]);

        // Each added conflict must win its own draw.
        int unpaid = added;
        while (mayClimb && unpaid > 0 && rng.Chance(UphillChance))
            unpaid--;
        if (unpaid > 0 || (graph.Allowed(vertex) >> color & 1) == 0)
            return;

        conflicts += added;
        Move(vertex, color);
        budget.Spend(20 + 5L * graph.Graph.Degree(vertex));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(int vertex, int color)
    {
        int old = colors[vertex];
        bool touchesConflicts = Holders(vertex, old) + Holders(vertex, color) > 0;
        colors[vertex] = color;
        foreach (int u in graph.Graph[vertex])
        {
            Holders(u, old)--;
            Holders(u, color)++;
            if (touchesConflicts)
                Relist(u);
        }

        Relist(vertex);
    }

    /// <summary>Enters the vertex among those in conflict, or takes it out, as its counts say.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Relist(int vertex) => inConflict.Set(vertex, isMember: Holders(vertex, colors[vertex]) > 0);
}
