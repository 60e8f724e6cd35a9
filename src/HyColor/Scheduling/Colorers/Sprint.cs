using HyColor.Construction;
using HyColor.Execution;
using HyColor.Search;

namespace HyColor.Scheduling;

/// <summary>
/// What a thread does before the portfolio shares its work out: DSatur on the core, and then one color after another by
/// the search that needs no set-up, for as long as they fall quickly. Most calls from a program have only milliseconds,
/// which the first turns of the provers and the tables of the stronger searches would use up.
/// </summary>
internal sealed class Sprint(Worker worker)
{
    public const string Name = "sprint";

    // It ends when a color has stood for so much work, and so much more for each entry of the core.
    private const long LeastPatience = Budget.Millisecond;
    private const long PatiencePerEntry = 2;

    /// <summary>A turn is short, so that the threads soon hear of each other's colors.</summary>
    private const long TurnWork = Budget.Millisecond / 4;

    private ColorRemoval? descent;
    private long lastResultAt;

    public bool IsOver { get; private set; } = !Suits(worker);

    public void TakeTurn()
    {
        int before = worker.Plain.Count;
        if (descent is null)
        {
            worker.OfferColors(DSatur.Color(worker.Reduced.Graph, worker.Budget.AllowAll())?.Colors, "DSatur");
            descent = new ColorRemoval(worker, Name, new WeightedPartialSearch(worker.Rng), _ => 1);
            lastResultAt = worker.Budget.Spent;
            return;
        }

        descent.TakeTurn(TurnWork);
        if (worker.Plain.Count < before)
            lastResultAt = worker.Budget.Spent;
        IsOver = worker.Budget.Spent - lastResultAt > LeastPatience + PatiencePerEntry * worker.TargetCore.EntryCount;
    }

    private static bool Suits(Worker worker)
    {
        // Under lists the opening has run DSatur, and for a plan a plain coloring is only a start.
        if (!worker.Lists.IsEmpty || worker.Context.Demands.NeedsPlan || worker.Context.Options.Without.Contains(Name))
            return false;

        // The exact search settles a small core at once, and a huge one is not worth a pass on every thread.
        bool isSmall = worker.Reduced.Graph.VertexCount <= ProverTuning.Exact.PromisingSize;
        bool isHuge = worker.Reduced.Graph.EntryCount >= Thresholds.Current.HugeEntries;
        return !isSmall && (!isHuge || worker.Index == 0);
    }
}
