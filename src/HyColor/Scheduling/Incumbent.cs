using HyColor.Model;

namespace HyColor.Scheduling;

/// <summary>
/// The best solution and the best bound that are known, to the whole call or to one thread. Only improvements get in.
/// Both are numbered as the whole problem is.
/// </summary>
internal sealed class Incumbent(Demands demands)
{
    private string solutionTechnique = "";
    private string boundTechnique = "";

    public Solution? Solution { get; private set; }

    /// <summary>The solution, if it gives nothing up.</summary>
    public Solution? Lossless => Solution is { Loss: 0 } ? Solution : null;

    /// <summary>An exact search has shown that no solution does better in so many of the first goals.</summary>
    public int ProvedGoals { get; private set; }

    public Bound Bound { get; private set; } = Bound.OfClique([]);

    /// <summary>If the conflicts and lists allow any coloring, they allow one in so many colors.</summary>
    public int Ceiling { get; set; } = Demands.Endless;

    /// <summary>Told of each improvement, and of its technique.</summary>
    public Action<string>? OnStep { get; init; }

    public int? ColorCount => Solution?.Count;

    /// <summary>Fewer colors than this are impossible, or not asked for.</summary>
    public int PlanFloor => Math.Max(Bound.Value, demands.Target ?? 0);

    /// <summary>
    /// Where the plain searches may stop. It differs from <see cref="PlanFloor"/> only where classes must be set apart:
    /// then fewer of them fit the target, and the searches aim at that number until the bound rules it out.
    /// </summary>
    public int Floor => demands.PlainTarget is int target && target >= Bound.Value ? target : PlanFloor;

    /// <summary>Whether the colors at hand are proved too few to give nothing up.</summary>
    public bool IsOutOfReach => Bound.Value > demands.MostColors || Bound.Value == Demands.Endless;

    /// <summary>Whether the question is answered: every goal is met, or the demands are proved impossible.</summary>
    public bool IsSettled => IsImpossible || OpenGoal == demands.Goals.Length;

    /// <summary>The rank of the first goal that is neither met nor proved. Past the last if there is none.</summary>
    public int OpenGoal
    {
        get
        {
            if (Solution is null)
                return 0;
            int rank = ProvedGoals;
            while (rank < demands.Goals.Length && demands.Goals[rank].MayStopAt(Solution.Measures[rank], PlanFloor))
                rank++;
            return rank;
        }
    }

    private bool IsImpossible => Bound.Value == Demands.Endless || (IsOutOfReach && demands.Relax == Relaxation.None);

    public void Offer(Solution? candidate, string technique)
    {
        if (candidate?.IsBetterThan(Solution) == true)
            Take(candidate, technique);
    }

    /// <summary>Takes a reworked form of the solution, also where the goals rank both alike.</summary>
    public void OfferInstead(Solution? candidate, string technique)
    {
        if (candidate is not null && Solution?.IsBetterThan(candidate) != true)
            Take(candidate, technique);
    }

    /// <summary>Takes a higher bound, or the same bound with smaller evidence.</summary>
    public void Offer(Bound? candidate, string technique)
    {
        Bound held = Bound;
        if (candidate is null || ReferenceEquals(candidate, held))
            return;
        Bound = BestBound.Of(held, candidate, demands, Ceiling);
        if (!ReferenceEquals(Bound, held))
            boundTechnique = technique;
        if (Bound.Value > held.Value)
            OnStep?.Invoke(technique);
    }

    public void MarkProved(int goals) => ProvedGoals = Math.Max(ProvedGoals, goals);

    /// <summary>Whether the solution is known to be the best there is, given a checked bound on the colors.</summary>
    public bool IsEveryGoalLeast(Solution solution, int lowerBound) => demands.Goals.Index().All(goal =>
        goal.Item.IsProvedLeast(solution.Measures[goal.Index], lowerBound)
        || (goal.Index < ProvedGoals && goal.Item is not FewestColors));

    /// <summary>Takes what is better in another.</summary>
    public void Absorb(Incumbent other)
    {
        Offer(other.Solution, other.solutionTechnique);
        Offer(other.Bound, other.boundTechnique);
        MarkProved(other.ProvedGoals);
    }

    /// <summary>A copy for one thread, which tells nobody of its steps.</summary>
    public Incumbent Fork() => new(demands) { Solution = Solution, Bound = Bound, Ceiling = Ceiling };

    private void Take(Solution solution, string technique)
    {
        Solution = solution;
        solutionTechnique = technique;
        OnStep?.Invoke(technique);
    }
}
