using HyColor.Bounds;
using HyColor.Execution;
using HyColor.Storage;
using static HyColor.Scheduling.ProverTuning;

namespace HyColor.Scheduling;

/// <summary>Follows the colors that the lists force, once for each number of colors that comes into question.</summary>
internal sealed class ListPropagation(Worker worker) : ITechnique
{
    private const long WorkPerEntry = 10;

    private readonly long delay = Thresholds.Current.WorkBeforeSat;
    private int askedFor = -1;
    private long askedAt;

    public string Name => "lists";

    public double Share => askedFor == Provers.DecidingColors(worker) ? 0 : Lists.PropagationShare;

    /// <summary>Whether it has had its turn at this number of colors, and the searches a fair try since.</summary>
    public bool HasFailedLongAgo => Share == 0 && worker.Budget.Spent >= askedAt + delay;

    public void TakeTurn(long work)
    {
        askedFor = Provers.DecidingColors(worker);
        Adjacency core = worker.Reduced.CoreFor(askedFor, worker.Budget);
        askedAt = worker.Budget.Spent;
        worker.Budget.Spend(WorkPerEntry * (core.EntryCount + core.VertexCount));
        if (ForcedColors.Refute(core, worker.Lists, askedFor) is { } deadEnd)
            worker.OfferBound(deadEnd, Name);
    }
}
