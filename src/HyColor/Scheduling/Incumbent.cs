using HyColor.Construction;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>
/// The best that is known, to the whole call or to one thread. Only improvements get in. The coloring keeps to the
/// conflicts and the lists. Where more is demanded, the answer is the plan, and the coloring is a step toward it.
/// </summary>
internal sealed class Incumbent(Demands demands)
{
    private string coloringTechnique = "", planTechnique = "", boundTechnique = "";

    /// <summary>
    /// Without <see cref="HasColoring"/>, a partial one whose count is one more than could ever help.
    /// </summary>
    public Coloring Coloring { get; private set; } = new([], Demands.Endless);

    public bool HasColoring { get; private set; }

    /// <summary>Whether the search has begun, with a coloring or without.</summary>
    public bool HasTried => Coloring.Count < Demands.Endless;

    public Plan? Plan { get; private set; }

    /// <summary>Whether no plan gives up less, or as little with more even classes.</summary>
    public bool IsPlanProved { get; private set; }

    public Bound Bound { get; private set; } = Bound.OfClique([]);

    /// <summary>Told of each improvement, and of its technique.</summary>
    public Action<Incumbent, string>? OnStep { get; init; }

    /// <summary>The colors of the answer, if there is one.</summary>
    public int? ColorCount => demands.NeedsPlan ? Plan?.Count
        : HasColoring && Coloring.Count <= demands.Limit ? Coloring.Count : null;

    /// <summary>Fewer colors than this are impossible, or not asked for.</summary>
    public int Floor => Math.Max(Bound.Value, demands.Target ?? 0);

    /// <summary>Whether the colors at hand are proved too few to give nothing up.</summary>
    public bool IsOutOfReach => Bound.Value > demands.Goal || Bound.Value == Demands.Endless;

    /// <summary>Whether a better plain coloring, or a bound from the conflicts alone, could still matter.</summary>
    public bool AreConflictsOpen =>
        demands.OneOf is null && !IsOutOfReach && (!HasColoring || Coloring.Count > Floor);

    /// <summary>Whether the question is answered: the bounds meet, or the target is reached or refuted.</summary>
    public bool IsSettled => Bound.Value == Demands.Endless
        || (IsOutOfReach && demands.Relax == Relaxation.None)
        || IsPlanProved
        || (ColorCount <= Floor && (Plan is null || (Plan.Loss == 0 && Plan.Spread <= demands.EvenSpread)));

    /// <summary>Takes a complete coloring if it has fewer colors, and says whether it did.</summary>
    public bool Offer(Coloring? candidate, string technique)
    {
        if (candidate is null || (HasColoring && candidate.Count >= Coloring.Count))
            return false;
        (Coloring, HasColoring, coloringTechnique) = (candidate, true, technique);
        OnStep?.Invoke(this, technique);
        return true;
    }

    /// <summary>While the lists defeat every try, holds a partial coloring for the search to begin from.</summary>
    /// <param name="colors">A proper partial coloring.</param>
    /// <param name="ceiling">If there is any coloring, there is one in so many colors.</param>
    public void OfferPartial(int[] colors, int ceiling)
    {
        if (HasColoring)
            return;
        Coloring = new Coloring(colors, ceiling + 1);
        OnStep?.Invoke(this, "lists");
    }

    public void Offer(Plan? candidate, string technique)
    {
        if (candidate?.IsBetterThan(Plan) != true)
            return;
        (Plan, planTechnique) = (candidate, technique);
        OnStep?.Invoke(this, technique);
    }

    /// <summary>Offers the plan that keeps as much as it can of some colors, if plans are asked for.</summary>
    public void OfferPlanFrom(PlanRules? rules, int[] suggested, string technique) =>
        Offer(rules?.Measure(PlanGreedy.Color(rules, suggested)), technique);

    /// <summary>Takes a higher bound, or the same bound with smaller evidence.</summary>
    public void Offer(Bound? candidate, string technique)
    {
        if (candidate is null)
            return;

        Bound kept = BestBound.Of(Bound, candidate, demands, HasColoring ? Demands.Endless : Coloring.Count - 1);
        bool isHigher = kept.Value > Bound.Value;
        if (!ReferenceEquals(kept, Bound))
            (Bound, boundTechnique) = (kept, technique);
        if (isHigher)
            OnStep?.Invoke(this, technique);
    }

    public void MarkPlanProved() => IsPlanProved = true;

    /// <summary>Takes what is better in another whose coloring is numbered alike.</summary>
    public void Absorb(Incumbent other)
    {
        Offer(other.HasColoring ? other.Coloring : null, other.coloringTechnique);
        Offer(other.Plan, other.planTechnique);
        Offer(other.Bound, other.boundTechnique);
        IsPlanProved |= other.IsPlanProved;
    }

    /// <summary>Takes over from a fork. Plans and bounds are always numbered as the whole problem is.</summary>
    /// <param name="fork">The fork, whose steps have been reported.</param>
    /// <param name="extended">Its coloring in this numbering, if that is the better.</param>
    public void Conclude(Incumbent fork, Coloring? extended)
    {
        (Plan, IsPlanProved, Bound) = (fork.Plan, fork.IsPlanProved, fork.Bound);
        Offer(extended, "BF-Rule");
    }

    /// <summary>A copy whose coloring is that of some vertices, such as a core.</summary>
    /// <param name="vertices">The vertices, or null for the same.</param>
    /// <param name="onStep">Whom the copy tells of its steps.</param>
    public Incumbent Fork(int[]? vertices = null, Action<Incumbent, string>? onStep = null) => new(demands)
    {
        Coloring = vertices is null || !HasTried
            ? Coloring
            : Coloring with { Colors = Array.ConvertAll(vertices, v => Coloring.Colors[v]) },
        HasColoring = HasColoring,
        Plan = Plan,
        Bound = Bound,
        OnStep = onStep,
    };
}
