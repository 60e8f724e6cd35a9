using HyColor.Execution;

namespace HyColor.Scheduling;

/// <summary>
/// Colors a large dense core by taking out one class after another, since searching all its classes at once is too
/// slow. A pass shows nothing until it ends, so the passes grow longer, and the last is planned to end with the limit.
/// </summary>
internal sealed class Extraction(Worker worker, SharedWeights shared) : ITechnique
{
    /// <summary>A pass lasts so many times the work before it, so that the earlier passes cost little in all.</summary>
    private const int PassGrowth = 5;

    /// <summary>The first pass gets this much work for each pair of vertices.</summary>
    private const long FirstWorkPerPair = 200;

    /// <summary>Weights that get less than this per pair of vertices guide worse than the size of a set.</summary>
    private const long GuidedWorkPerPair = 800;

    /// <summary>A pass takes all the work ahead unless so many of its length still fit.</summary>
    private const int LeastPassesAhead = 4;

    /// <summary>Of the work ahead, the last pass leaves this part to the searches that polish its result.</summary>
    private const double PolishPart = 0.04;

    /// <summary>Under the weights, the memetic search gets only this part of its usual vertices.</summary>
    private const double GuidedRestPart = 0.625;

    /// <summary>A pass that ends so many colors above the best was only unlucky.</summary>
    private const int ColorsOfChance = 1;

    private readonly int restSize = Thresholds.Current.ExtractionRest;
    private readonly Horizon horizon = new(worker);
    private ExtractionPass? pass;
    private long passEnd;

    // The percentages by which passes fell short of the best coloring. Each counts half as much as the next.
    private double setbacks;

    // Whether the pass is too short to use the weights fully. Its result then says nothing about a longer pass.
    private bool isRushed;

    public string Name => "extraction";

    public double Share => ColorerTuning.ExtractionShare(worker, restSize) / (1 + setbacks * setbacks);

    private bool IsLastPass => passEnd == long.MaxValue;

    /// <summary>The work ahead, less the part of the whole run that is kept for polishing.</summary>
    private long UsableWork => (long)((1 - PolishPart) * horizon.WorkAhead - PolishPart * worker.Budget.Spent);

    public void TakeTurn(long work)
    {
        long now = worker.Budget.Spent;
        pass ??= BeginPass(now);
        if (pass.Continue(work, Math.Min(passEnd - now, UsableWork)))
            return;

        CountSetback(pass);
        pass = null;
    }

    private ExtractionPass BeginPass(long now)
    {
        long vertices = worker.TargetCore.VertexCount;
        long length = Math.Max(PassGrowth * now, FirstWorkPerPair * vertices * vertices);
        passEnd = now + length;
        if (LeastPassesAhead * length > UsableWork)
        {
            passEnd = long.MaxValue;
            length = Math.Max(0, UsableWork);
        }

        int reach = ColorerTuning.GuidedSize(worker);
        int guidedSize = (int)Math.Min(reach, Math.Sqrt(length / GuidedWorkPerPair));
        bool weightsMatter = reach >= vertices / 2;
        isRushed = weightsMatter && guidedSize < Math.Min(vertices, reach);
        int rest = guidedSize > restSize ? (int)(GuidedRestPart * restSize) : restSize;
        return new ExtractionPass(worker, shared, guidedSize, rest, length);
    }

    /// <summary>Each percent by which a pass fell short of the best coloring lowers the share of the next.</summary>
    private void CountSetback(ExtractionPass ended)
    {
        if (IsLastPass)
        {
            setbacks = double.PositiveInfinity;
        }
        else if (!isRushed)
        {
            int best = worker.Plain.Count;
            int shortfall = Math.Max(0, (ended.ColorCount ?? best) - best - ColorsOfChance);
            setbacks = setbacks / 2 + 100.0 * shortfall / best;
        }
    }
}
