using HyColor.Bounds;
using HyColor.Storage;

namespace HyColor.Strategies;

/// <summary>The best coloring and bound that one thread knows of. Only improvements get in.</summary>
internal sealed class Incumbent(Coloring coloring, Bound bound, int? targetColors)
{
    private string coloringTechnique = "";
    private string boundTechnique = "";

    public Coloring Coloring { get; private set; } = coloring;

    public Bound Bound { get; private set; } = bound;

    /// <summary>Told of each step: colors, lower bound and technique.</summary>
    public Action<int, int, string>? OnStep { get; init; }

    /// <summary>Fewer colors than this are impossible, or not asked for.</summary>
    public int Floor => Math.Max(Bound.Value, targetColors ?? 0);

    /// <summary>Whether the question is answered: the bounds meet, or the target is reached or refuted.</summary>
    public bool IsSettled => Coloring.Count <= Floor || Bound.Value > targetColors;

    public void Offer(Coloring candidate, string technique)
    {
        if (candidate.Count >= Coloring.Count)
            return;
        (Coloring, coloringTechnique) = (candidate, technique);
        OnStep?.Invoke(Coloring.Count, Bound.Value, technique);
    }

    /// <summary>Takes a higher bound, or the same bound with smaller evidence.</summary>
    public void Offer(Bound candidate, string technique)
    {
        bool isHigher = candidate.Value > Bound.Value;
        if (isHigher || (candidate.Value == Bound.Value && EvidenceSize(candidate) < EvidenceSize(Bound)))
            (Bound, boundTechnique) = (candidate, technique);
        if (isHigher)
            OnStep?.Invoke(Coloring.Count, Bound.Value, technique);
    }

    public void Absorb(Incumbent other)
    {
        Offer(other.Coloring, other.coloringTechnique);
        Offer(other.Bound, other.boundTechnique);
    }

    /// <summary>A copy that reports to no one.</summary>
    public Incumbent Fork() => new(Coloring, Bound, targetColors);

    private static int EvidenceSize(Bound bound) => (bound.Subgraph ?? bound.Clique).Length;
}
