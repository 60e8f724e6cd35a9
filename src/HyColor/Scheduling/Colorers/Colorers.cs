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
    public static IReadOnlyList<string> Names { get; } =
    [
        "weighted partial", "edge weighting", "memetic", "regrowth", "lattice",
        MessagePassing.BeliefsName, MessagePassing.SurveysName,
    ];

    /// <summary>Every thread runs them all, except that two cannot honor pins and lists.</summary>
    public static ITechnique?[] For(Worker worker)
    {
        Rng rng = worker.Rng;
        ColorLists lists = worker.Lists;
        var partial = new WeightedPartialSearch(rng, lists);
        var edgeWeighting = new EdgeWeightingSearch(rng, lists);
        var vertexByVertex = new VertexByVertexSearch(rng, lists, () => worker.Best.Floor, worker.Index);
        var beliefs = MessagePassing.OfBeliefs(worker);
        return
        [
            new ColorRemoval(worker, "weighted partial", partial, ColorerTuning.PartialShare),
            new ColorRemoval(worker, "edge weighting", edgeWeighting, ColorerTuning.EdgeWeightingShare),
            lists.IsEmpty ? new ColorRemoval(worker, "memetic", new Memetic(rng), ColorerTuning.MemeticShare) : null,
            new ColorRemoval(worker, "regrowth", vertexByVertex, ColorerTuning.PartialShare),
            lists.IsEmpty ? new Lattice(worker) : null,
            beliefs,
            MessagePassing.OfSurveys(worker, beliefs),
        ];
    }
}
