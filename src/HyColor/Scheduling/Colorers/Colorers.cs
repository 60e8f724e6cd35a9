using HyColor.Execution;
using HyColor.Model;
using HyColor.Search;

namespace HyColor.Scheduling;

/// <summary>
/// The techniques of the portfolio that look for a coloring in fewer colors. <see cref="ColorerTuning"/> has their
/// shares of the work.
/// </summary>
internal static class Colorers
{
    public const string PartialName = "weighted partial";
    public const string EdgeWeightingName = "edge weighting";
    public const string MemeticName = "memetic";
    private const string RegrowthName = "regrowth";

    public static IReadOnlyList<string> Names { get; } =
    [
        PartialName, EdgeWeightingName, MemeticName, RegrowthName, "lattice",
        MessagePassing.BeliefsName, MessagePassing.SurveysName,
    ];

    /// <summary>Every thread runs them all, except that two cannot honor pins and lists.</summary>
    public static ITechnique?[] For(Worker worker)
    {
        Rng rng = worker.Rng;
        ColorLists lists = worker.Lists;
        var partial = new WeightedPartialSearch(rng, lists);
        var edgeWeighting = new EdgeWeightingSearch(rng, lists);
        var regrowth = new Regrowth(rng, lists, () => worker.Best.Floor, worker.Index);
        return
        [
            new ColorRemoval(worker, PartialName, partial, ColorerTuning.PartialShare),
            new ColorRemoval(worker, EdgeWeightingName, edgeWeighting, ColorerTuning.EdgeWeightingShare),
            lists.IsEmpty ? new ColorRemoval(worker, MemeticName, new Memetic(rng), ColorerTuning.MemeticShare) : null,
            new ColorRemoval(worker, RegrowthName, regrowth, ColorerTuning.PartialShare),
            lists.IsEmpty ? new Lattice(worker) : null,
            new MessagePassing(worker),
        ];
    }
}
