using HyColor.Construction;
using HyColor.Execution;
using HyColor.Search;

namespace HyColor.Scheduling;

/// <summary>
/// What a thread does before the portfolio shares its work out: DSatur on the core, and then one color after another by
/// the one search that suits it best, for as long as they fall quickly. Most calls from a program have only
/// milliseconds, which the first turns and the set-up of a dozen techniques would use up.
/// </summary>
/// <param name="worker">The thread's state.</param>
/// <param name="colorers">The portfolio's own, so that it keeps what the sprint has set up and learned.</param>
internal sealed class Sprint(Worker worker, ITechnique?[] colorers)
{
    public const string Name = "sprint";

    // It ends when a color has stood for so much work, and so much more for each entry of the core.
    private const long LeastPatience = Budget.Millisecond;
    private const long PatiencePerEntry = 2;

    /// <summary>A turn is short, so that the threads soon hear of each other's colors.</summary>
    private const long TurnWork = Budget.Millisecond / 4;

    private ITechnique? descent;
    private long lastResultAt;

    public bool IsOver { get; private set; } = !Suits(worker);

    public void TakeTurn()
    {
        if (descent is null)
            Begin();
        else
            Descend(descent);
    }

    private void Begin()
    {
        worker.OfferColors(DSatur.Color(worker.Reduced.Graph, worker.Budget.AllowAll())?.Colors, "DSatur");
        bool isAnswered = !worker.AreConflictsOpen || worker.Reduced.CoreSize(worker.TargetColors) == 0;
        descent = isAnswered || worker.Budget.IsExhausted ? null : ChooseDescent();
        IsOver = descent is null;
        lastResultAt = worker.Budget.Spent;
    }

    private void Descend(ITechnique search)
    {
        int before = worker.Plain.Count;
        search.TakeTurn(TurnWork);
        if (worker.Plain.Count < before)
            lastResultAt = worker.Budget.Spent;
        IsOver = worker.Budget.Spent - lastResultAt > LeastPatience + PatiencePerEntry * worker.TargetCore.EntryCount;
    }

    private ITechnique? ChooseDescent()
    {
        // On a huge core, edge weighting takes longer to set up than the first colors take to fall.
        ITechnique? memetic = Memetic.HasEvenDegrees(worker.TargetCore) ? Ready(Colorers.MemeticName) : null;
        ITechnique? edgeWeighting = IsHuge(worker) ? null : Ready(Colorers.EdgeWeightingName);
        return memetic ?? edgeWeighting ?? Ready(Colorers.PartialName);
    }

    private ITechnique? Ready(string name) =>
        worker.MayUse(name) ? Array.Find(colorers, colorer => colorer?.Name == name && colorer.Share > 0) : null;

    private static bool IsHuge(Worker worker) => worker.Reduced.Graph.EntryCount >= Thresholds.Current.HugeEntries;

    private static bool Suits(Worker worker)
    {
        // Under lists the opening has run DSatur, and for a plan a plain coloring is only a start.
        if (!worker.Lists.IsEmpty || worker.Context.Demands.NeedsPlan || !worker.MayUse(Name))
            return false;

        // The exact search settles a small core at once, and a huge one is not worth a pass on every thread.
        bool isSmall = worker.Reduced.Graph.VertexCount <= ProverTuning.Exact.PromisingSize;
        return !isSmall && (!IsHuge(worker) || worker.Index == 0);
    }
}
