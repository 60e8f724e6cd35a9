using HyColor.Execution;
using HyColor.Search;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>
/// Where passing messages can pay, and its share of the work, on the scale of <see cref="ColorerTuning"/>.
/// </summary>
internal static class MessageTuning
{
    /// <summary>So few sweeps mostly color what beliefs can color, and tell how far off the rest is.</summary>
    public const int FirstSweeps = 250;

    /// <summary>A try that the limit leaves fewer sweeps would end far from a coloring.</summary>
    public const int LeastSweeps = 60;

    /// <summary>Sweeps may take this part of the work ahead. The repair and other techniques need the rest.</summary>
    public const double UsablePart = 0.5;

    /// <summary>Each failure makes the next try so much slower. Luck matters too, so it is less than double.</summary>
    public const double SweepGrowth = 1.7;

    /// <summary>A retry's sweeps may take this part of its own turns. Its repair needs the rest.</summary>
    private const double SweepingPart = 0.8;

    /// <summary>A try has nothing to show until it ends, and where it is near, no local search is.</summary>
    private const double FullShare = 30;

    /// <summary>A miss by so many conflicts per vertex halves the share. Slower tries have mended 0.004.</summary>
    private const double NearMiss = 0.005;

    /// <summary>So many failures halve the share too, so that the local searches are never shut out.</summary>
    private const double Patience = 8;

    /// <summary>Two colors are decided exactly, by a search for an odd cycle.</summary>
    private const int LeastColors = 3;

    /// <summary>On a smaller core, the local searches do as well.</summary>
    private const int LeastVertices = 1000;

    /// <summary>The local searches go first for so much work an entry, in which the easy colors fall.</summary>
    private const long DelayPerEntry = 100;

    /// <summary>The messages may take so many times <see cref="Thresholds.TableBytes"/>.</summary>
    private const int TablesOfMessages = 8;

    // Messages assume that neighbors are independent. So many edges are sampled, and so many may lie in a triangle.
    private const int SampledEdges = 128;
    private const int MostInTriangles = SampledEdges / 3;

    /// <param name="miss">The conflicts per vertex that the last try left, or 0 before the first.</param>
    /// <param name="failures">The failed tries at this number of colors.</param>
    public static double Share(double miss, int failures) =>
        FullShare / (1 + miss / NearMiss * (miss / NearMiss)) / (1 + failures / Patience);

    /// <summary>
    /// The part of the work ahead that a retry's sweeps may take. After a wide miss its share is small, and a try
    /// that planned for more turns than it gets would be cut off by the limit with nothing to show.
    /// </summary>
    public static double RetryPart(double miss, int failures, double rivalShare)
    {
        double share = Share(miss, failures);
        return Math.Min(UsablePart, SweepingPart * share / (share + rivalShare));
    }

    /// <summary>Whether the colors are few and the core is large. It is cheap enough to ask at every turn.</summary>
    public static bool MaySuit(Worker worker, int maxColors) =>
        worker.TargetColors >= LeastColors
        && worker.TargetColors <= maxColors
        && worker.Reduced.CoreSize(worker.TargetColors) >= LeastVertices
        && worker.Budget.Spent >= DelayPerEntry * worker.TargetCore.EntryCount;

    /// <summary>Whether the core has few triangles, and its messages fit the memory.</summary>
    public static bool Suits(Adjacency core, int colorCount, Budget budget)
    {
        long bytes = core.EntryCount * Propagation.BytesPerSlot(colorCount);
        return bytes <= TablesOfMessages * Thresholds.Current.TableBytes
            && HasFewTriangles(core, budget)
            && Memory.HasRoomFor(2 * bytes);
    }

    /// <summary>The samples are spread evenly over the vertices, and so over the depths of the core.</summary>
    private static bool HasFewTriangles(Adjacency core, Budget budget)
    {
        int inTriangles = 0;
        for (int sample = 0; sample < SampledEdges; sample++)
        {
            int v = (int)((long)sample * core.VertexCount / SampledEdges);
            if (core.Degree(v) > 0 && HaveCommonNeighbor(core, v, core[v][sample % core.Degree(v)]))
                inTriangles++;
            budget.Spend(20L * core.Degree(v));
        }

        return inTriangles <= MostInTriangles;
    }

    private static bool HaveCommonNeighbor(Adjacency core, int v, int u)
    {
        foreach (int w in core[v])
        {
            if (core.HasEdge(u, w))
                return true;
        }

        return false;
    }
}
