using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>Decides whether the conflict graph is worth its time and memory, and builds it if so.</summary>
internal static class ConflictGraphGate
{
    /// <summary>A conflict graph of so few steps counts as part of the first coloring.</summary>
    private const long CheapListingCost = 1 << 23;

    /// <summary>Counting the edges alone would take minutes.</summary>
    private const long MaxListingCost = 1L << 34;

    private const int WorkPerListingStep = 3;

    /// <summary>
    /// Building is worth it if it takes no more than this part of what is left: peeling and copying follow.
    /// </summary>
    private const int PartsOfLimit = 4;

    /// <summary>The search copies the graph as it reduces it, and adds its tables.</summary>
    private const int RoomPerGraphByte = 4;

    /// <summary>A conflict graph may be so many times <see cref="Thresholds.TableBytes"/>.</summary>
    private const int TablesPerGraph = 32;

    /// <summary>Groups are huge if listing their pairs takes over so many steps for each entry of the input.</summary>
    private const int StepsPerEntryOfHugeGroups = 32;

    /// <summary>Weighing the pairs and fitting a first plan around them take about this for each entry.</summary>
    private const int WorkPerPricedEntry = 20;

    /// <summary>Whether the problem came as its conflict graph, or nearly so.</summary>
    public static bool IsGiven(UnitProblem problem) =>
        problem.Items is { GroupCount: 0, Pairs.Compatible: null } && problem.Conflicts.GivenGraph is not null;

    /// <summary>Whether huge groups hold more pairs than can be priced within the memory and the limit.</summary>
    public static bool HasTooManyPairsToPrice(SolveContext context)
    {
        Conflicts conflicts = context.Problem.Conflicts;
        bool areGroupsHuge = conflicts.ListingCost / StepsPerEntryOfHugeGroups > conflicts.Size;
        if (!areGroupsHuge || IsCheap(conflicts))
            return false;
        long entries = Math.Min(conflicts.ListingCost, (long)conflicts.ItemCount * conflicts.ItemCount);
        double work = (double)WorkPerListingStep * conflicts.ListingCost + (double)WorkPerPricedEntry * entries;
        return work > WorkAhead(context) || !Fits(conflicts, entries);
    }

    public static void WarnOfSize(SolveContext context) => context.Warn(
        FormattableString.Invariant(
            $"The conflict graph, of up to {context.Problem.Conflicts.ListingCost / 2:N0} edges, ")
        + "is too large for the memory or the limit. The coloring was made without it, and not searched further.");

    /// <exception cref="InsufficientMemoryException">The graph does not fit.</exception>
    public static Adjacency Build(SolveContext context)
    {
        Conflicts conflicts = context.Problem.Conflicts;
        Adjacency graph = conflicts.GivenGraph ?? ConflictGraph.Build(conflicts);
        context.Model.Use(graph);
        return graph;
    }

    /// <summary>The graph, or null with a warning if it is too large.</summary>
    public static Adjacency? TryBuild(SolveContext context)
    {
        UnitProblem problem = context.Problem;
        if (IsGiven(problem))
            return Build(context);

        // Once the time is up, a further pass must be cheap. It would not beat a plain edge coloring.
        bool isPlainEdge = problem.Items is { FirstEdgeItem: 0, Count: > 0 } && !context.Demands.ConstrainAnything;
        bool isOverWithAnswer = context.IsOver && context.Best.Solution is not null;
        if (isOverWithAnswer && (isPlainEdge || !IsCheap(problem.Conflicts)))
            return null;

        Adjacency? graph = BuildIfAffordable(context, problem.Conflicts);
        if (graph is not null)
            context.Model.Use(graph);
        else if (!context.Clock.IsOver)
            WarnOfSize(context);
        return graph;
    }

    private static bool IsCheap(Conflicts conflicts) => conflicts.ListingCost <= CheapListingCost;

    /// <summary>The work that the limit still allows, or null without one.</summary>
    private static double? WorkAhead(SolveContext context) =>
        context.WorkLeft ?? context.Clock.TimeLeft?.TotalNanoseconds;

    private static bool Fits(Conflicts conflicts, long entries) =>
        entries <= TablesPerGraph * Thresholds.Current.TableBytes / sizeof(int)
        && Memory.HasRoomFor(RoomPerGraphByte * Adjacency.BytesFor(4L * conflicts.ItemCount, entries));

    private static Adjacency? BuildIfAffordable(SolveContext context, Conflicts conflicts)
    {
        Clock clock = context.Clock;
        long work = WorkPerListingStep * Math.Min(conflicts.ListingCost, MaxListingCost);
        bool isCheap = IsCheap(conflicts);

        // The estimate only spares a hopeless try. On a slower machine, the clock ends one that goes badly.
        bool isHopeless = PartsOfLimit * work > WorkAhead(context);
        bool isTooLarge = !Fits(conflicts, conflicts.FewestEntries) || conflicts.ListingCost > MaxListingCost;
        if (isTooLarge || (isHopeless && !isCheap))
            return null;

        context.Work += work;
        TimeSpan began = clock.Elapsed;

        // Large groups are colored far better on their graph, so its build may take up to half of the time.
        int partsToLeave =
            context.Problem.Items is { Kind: ProblemKind.Vertex, GroupCount: > 0 } ? 1 : PartsOfLimit - 1;
        return ConflictGraph.TryBuild(
            conflicts,
            entries => Fits(conflicts, entries),
            () => !isCheap && (clock.IsOver || clock.TimeLeft < partsToLeave * (clock.Elapsed - began)));
    }
}
