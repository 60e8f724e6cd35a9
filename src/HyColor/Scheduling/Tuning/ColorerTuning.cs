using HyColor.Execution;
using HyColor.Search;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>
/// How much of a thread's work each colorer gets, and on which cores. No search wins everywhere, so the shares follow
/// the core's size, density and spread of degrees. They are relative: 2 gets twice the work of 1, and 0 sits out.
/// </summary>
internal static class ColorerTuning
{
    /// <summary>The searches on partial colorings suit most cores, so they get more than edge weighting.</summary>
    private const double UsualPartialShare = 1.5;

    private const double UsualEdgeWeightingShare = 1;

    /// <summary>Only lists of a few far-flung colors make the colors exceed the highest degree by so many.</summary>
    private const int MaxColorsBeyondDegree = 256;

    /// <summary>The memetic search seldom wins on a structured core, and gets just enough to earn credit.</summary>
    private const double StructuredMemeticShare = 0.2;

    /// <summary>The denser a random core, the further the memetic search is ahead of the others.</summary>
    private const double MemeticSharePerDensity = 20;

    private const double MinMemeticShare = 1;
    private const double MaxMemeticShare = 8;

    /// <summary>Dense random graphs never have a bound of this part of the colors. Structured ones often do.</summary>
    private const double NearBoundPart = 0.85;

    /// <summary>A small gap that is still open after so much work no longer holds the other searches back.</summary>
    private const long QuickClosingWork = 500 * Budget.Millisecond;

    /// <summary>A clique of this part of the colors is a sign of structure, if the classes are large too.</summary>
    private const double LargeCliquePart = 0.7;

    /// <summary>
    /// Classes of more vertices are so hard to find one by one that searching all classes at once mostly does better.
    /// </summary>
    private const int LargeClassSize = 20;

    /// <summary>
    /// The weights guide extraction while the vertices times the size of a class are below this. Beyond it they lack
    /// the sets that matter, since a long search is needed for each.
    /// </summary>
    private const int GuidedReach = 17_000;

    /// <summary>Smaller classes than this take the weights no further, which caps the size of their tables.</summary>
    private const double MinGuidedClassSize = 4;

    /// <summary>A pass has nothing to show until it ends, so it must outweigh the credit of searches that do.</summary>
    private const double MaxGuidedShare = 120;

    /// <summary>Guided extraction starts to beat the memetic search on a core of so many times its rest.</summary>
    private const double GuidedBreakEvenSize = 1.25;

    /// <summary>It pulls ahead fast, so its share rises by this with each further size of the rest.</summary>
    private const double GuidedSharePerSize = 100;

    /// <summary>Classes below this size make a small core as hard for the memetic search as a large one.</summary>
    private const double NeutralClassSize = 10;

    /// <summary>Classes of half the neutral size add this to the share, and huge ones would take it off.</summary>
    private const double SmallClassBonus = 8;

    /// <summary>Without the weights, extraction is only tried on a core of more than so many times its rest.</summary>
    private const double MinUnguidedSize = 2;

    /// <summary>It then gains less than with them, so its share starts low, rises slowly and stops early.</summary>
    private const double MinUnguidedShare = 1;

    private const double UnguidedSharePerSize = 4;
    private const double MaxUnguidedShare = 30;

    /// <summary>A pattern forms soon or not at all, so the lattice starts high and each failure lowers it.</summary>
    private const double FirstLatticeShare = 8;

    /// <summary>The lattice's set-up cannot be paused, so the other searches get this head start.</summary>
    private const long LatticeDelayPerEntry = 2;

    /// <summary>A mesh has at least so many times more vertices than any of them has neighbors.</summary>
    private const long MeshVerticesPerDegree = 4;

    /// <summary>The share of each search on partial colorings.</summary>
    public static double PartialShare(Worker worker) => HasFarFlungColors(worker) ? 0 : UsualPartialShare;

    /// <summary>Edge weighting also runs where it is slow, if no other search can.</summary>
    public static double EdgeWeightingShare(Worker worker) =>
        EdgeWeightingSearch.Suits(worker.TargetCore) || HasFarFlungColors(worker) ? UsualEdgeWeightingShare : 0;

    public static double MemeticShare(Worker worker)
    {
        Adjacency core = worker.TargetCore;
        if (!Memetic.Suits(core, worker.TargetColors))
            return 0;
        if (!LooksRandom(worker))
            return StructuredMemeticShare;
        if (MayCloseSoon(worker))
            return MinMemeticShare;

        double byDensity = MemeticSharePerDensity * core.EntryCount / core.VertexCount / core.VertexCount;
        return Math.Clamp(byDensity, MinMemeticShare, MaxMemeticShare);
    }

    /// <summary>The larger the core, the further extraction is ahead of searching all classes at once.</summary>
    /// <param name="worker">The thread's state.</param>
    /// <param name="restSize">The number of vertices that extraction leaves to the memetic search.</param>
    public static double ExtractionShare(Worker worker, int restSize)
    {
        Adjacency core = worker.TargetCore;
        if (core.VertexCount <= restSize || MayCloseSoon(worker))
            return 0;
        if (!Memetic.Suits(core, worker.TargetColors) || !LooksRandom(worker))
            return 0;

        double size = (double)core.VertexCount / restSize;
        return GuidedSize(worker) > 0 ? GuidedShare(size, MeanClassSize(worker)) : UnguidedShare(size);
    }

    /// <summary>The most vertices among which the weights can guide extraction, or 0 if they cannot.</summary>
    public static int GuidedSize(Worker worker)
    {
        double classSize = MeanClassSize(worker);
        return classSize > LargeClassSize ? 0 : (int)(GuidedReach / Math.Max(MinGuidedClassSize, classSize));
    }

    public static double LatticeShare(Worker worker, int failedTries) =>
        worker.Budget.Spent < LatticeDelayPerEntry * worker.Reduced.Graph.EntryCount
            ? 0
            : FirstLatticeShare / (1 + failedTries);

    /// <summary>Whether the degrees are even and low, as in grids and meshes.</summary>
    public static bool LooksLikeMesh(Adjacency graph) =>
        Memetic.HasEvenDegrees(graph) && MeshVerticesPerDegree * graph.MaxDegree < graph.VertexCount;

    private static double GuidedShare(double size, double classSize)
    {
        double bySize = GuidedSharePerSize * (size - GuidedBreakEvenSize);
        double bySmallClasses = SmallClassBonus * NeutralClassSize / classSize;
        return Math.Clamp(bySize + bySmallClasses - SmallClassBonus, 0, MaxGuidedShare);
    }

    private static double UnguidedShare(double size) => size > MinUnguidedSize
        ? Math.Min(MinUnguidedShare + UnguidedSharePerSize * (size - MinUnguidedSize), MaxUnguidedShare)
        : 0;

    private static double MeanClassSize(Worker worker) =>
        (double)worker.TargetCore.VertexCount / worker.Plain.Count;

    /// <summary>A search on partial colorings keeps a cost for every color, which such colors would waste.</summary>
    private static bool HasFarFlungColors(Worker worker) =>
        worker.TargetColors > worker.TargetCore.MaxDegree + MaxColorsBeyondDegree;

    /// <summary>
    /// Whether the run is young and the bound is near the colors. The weighted searches often close such a gap within
    /// moments, so they go first.
    /// </summary>
    private static bool MayCloseSoon(Worker worker) =>
        worker.Best.Bound.Value >= NearBoundPart * worker.Plain.Count && worker.Budget.Spent < QuickClosingWork;

    /// <summary>
    /// Whether the core is of the kind on which breeding and extraction win: its degrees are even, and it does not have
    /// both large classes and a clique of most of the colors, as geometric graphs do.
    /// </summary>
    private static bool LooksRandom(Worker worker)
    {
        Adjacency core = worker.TargetCore;
        int colors = worker.Plain.Count;
        bool hasLargeClique = worker.Best.Bound.Clique.Length >= LargeCliquePart * colors;
        bool hasLargeClasses = core.VertexCount >= (long)LargeClassSize * colors;
        return Memetic.HasEvenDegrees(core) && !(hasLargeClique && hasLargeClasses);
    }
}
