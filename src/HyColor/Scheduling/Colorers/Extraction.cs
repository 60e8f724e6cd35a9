using HyColor.Execution;
using HyColor.Search;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>
/// Colors a large dense core by extracting classes, in ever longer passes of which the last ends with the limit.
/// </summary>
internal sealed class Extraction(Worker worker, SharedWeights shared) : ITechnique
{
    /// <summary>A pass lasts so many times the work before it.</summary>
    private const int PassGrowth = 5;

    /// <summary>The first pass gets this per pair of vertices.</summary>
    private const long FirstWorkPerPair = 200;

    /// <summary>Weights that get less than this per pair of vertices guide worse than the size of a set.</summary>
    private const long GuidedWorkPerPair = 800;

    /// <summary>A pass takes all the work ahead unless so many of its length still fit.</summary>
    private const int LeastPassesAhead = 4;

    /// <summary>A pass has nothing to show until it ends, so it must outweigh the credit of searches that do.</summary>
    private const double MaxShare = 120;

    /// <summary>Larger classes are so hard to find that the searches of all classes at once mostly do better.</summary>
    private const int MaxClassSize = 20;

    /// <summary>Of the work ahead, the last pass leaves this part to the searches that polish its result.</summary>
    private const double PolishPart = 0.04;

    /// <summary>
    /// The weights guide while the vertices times the size of a class are below this. Beyond it they lack the sets
    /// that matter, since a long search is needed for each.
    /// </summary>
    private const int GuidedReach = 17_000;

    private readonly int restSize = Thresholds.Current.ExtractionRest;
    private readonly Horizon horizon = new(worker);
    private ExtractionPass? pass;
    private long passEnd;
    private double setbacks;

    // Whether the pass is too short for the weights that a longer one would use, and so says nothing about that.
    private bool isRushed;

    public string Name => "extraction";

    /// <summary>The larger the core, the further it is ahead of searching all classes at once.</summary>
    public double Share
    {
        get
        {
            Adjacency core = worker.TargetCore;
            double size = (double)core.VertexCount / restSize;
            if (worker.MayCloseSoon || size <= 1 || !Memetic.Suits(core, worker.TargetColors) || !worker.LooksRandom)
                return 0;

            // Few vertices in a class make a small core as hard for the memetic search as a large one.
            double share = GuidedSize > 0 ? Math.Clamp(100 * (size - 1.25) + 80 / ClassSize - 8, 0, MaxShare)
                : size > 2 ? Math.Clamp(4 * size - 7, 1, 30)
                : 0;
            return share / (1 + setbacks * setbacks);
        }
    }

    private double ClassSize => (double)worker.TargetCore.VertexCount / worker.Best.Coloring.Count;

    private int GuidedSize => ClassSize > MaxClassSize ? 0 : (int)(GuidedReach / Math.Max(4, ClassSize));

    private long UsableWork => (long)((1 - PolishPart) * horizon.WorkAhead - PolishPart * worker.Budget.Spent);

    public void TakeTurn(long work)
    {
        long now = worker.Budget.Spent;
        if (pass is null)
        {
            long n = worker.TargetCore.VertexCount, length = Math.Max(PassGrowth * now, FirstWorkPerPair * n * n);
            bool isLast = LeastPassesAhead * length > UsableWork;
            passEnd = isLast ? long.MaxValue : now + length;
            length = isLast ? Math.Max(0, UsableWork) : length;
            int guidedSize = (int)Math.Min(GuidedSize, Math.Sqrt(length / GuidedWorkPerPair));
            isRushed = guidedSize < Math.Min(n, GuidedSize) && GuidedSize >= n / 2;
            int rest = guidedSize > restSize ? restSize * 5 / 8 : restSize;
            pass = new ExtractionPass(worker, shared, guidedSize, rest, length);
        }

        if (pass.Continue(work, Math.Min(passEnd - now, UsableWork)))
            return;

        // Each percent by which the pass fell short of the best counts against the next. One color is chance.
        int best = worker.Best.Coloring.Count;
        setbacks = passEnd == long.MaxValue ? double.PositiveInfinity
            : isRushed ? setbacks
            : setbacks / 2 + 100.0 * Math.Max(0, (pass.ColorCount ?? best) - best - 1) / best;
        pass = null;
    }
}
