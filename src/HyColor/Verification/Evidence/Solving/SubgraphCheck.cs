using HyColor.Execution;

namespace HyColor.Verification;

/// <summary>Solves the subgraph of a certificate afresh: by trying every coloring, and by SAT, in turns.</summary>
internal sealed class SubgraphCheck(
    Subproblem part, RelaxedListColoring question, ISatSolver? solver, Budget budget, CancellationToken stop)
{
    /// <summary>
    /// Loading a SAT solver takes longer than this, which settles what a search without one has proved.
    /// </summary>
    private const long FirstPlainTurn = 100 * Budget.Millisecond;

    private const long FirstSatTurn = 200 * Budget.Millisecond;

    /// <summary>Where both can answer, the solver is the stronger, and so gets this many times the work.</summary>
    private const int SatAdvantage = 4;

    private readonly bool canExhaust = Exhaustion.Suits(part);
    private List<Formula>? open;
    private Formula? whole;

    /// <summary>Why there is no answer, where that is not the limit.</summary>
    public string? Obstacle { get; private set; } = solver is null ? "The options name no SAT solver." : null;

    private bool HasSolver => Obstacle is null;

    /// <summary>Whether the subproblem has a coloring, or null if that stays open.</summary>
    public bool? IsColorable()
    {
        for (long turn = FirstSatTurn; !budget.IsExhausted; turn = Math.Min(turn, long.MaxValue / 4) * 4)
        {
            long plainTurn = HasSolver ? Math.Max(FirstPlainTurn, turn / SatAdvantage) : long.MaxValue;
            if (canExhaust && Exhaustion.IsColorable(part, budget.Allow(plainTurn)) is bool answer)
                return answer;
            if (!HasSolver)
                break;
            if (AskSolver(turn) is bool solved)
                return solved;
        }

        return null;
    }

    /// <summary>Takes each of the question's stages in turn, since any may be the easy one.</summary>
    private bool? AskSolver(long turn)
    {
        try
        {
            open ??= question.Stages().ConvertAll(lists => new Formula(question, [lists], stop));
            whole ??= open[^1];
            foreach (Formula formula in open.ToArray())
            {
                stop.ThrowIfCancellationRequested();

                // The solver forgets what it has learned between calls, so after a few turns it keeps the rest.
                bool isLast = open.Count == 1 && question.IsExact && (!canExhaust || turn > 4 * FirstSatTurn);
                long work = isLast ? budget.Remaining : Math.Min(turn, budget.Remaining);
                SatResult result = solver!.Solve(formula.VariableCount, formula.Clauses, work, stop);
                budget.Spend(result.IsSatisfiable is null ? work : Math.Min(work, result.Work));
                if (result.IsSatisfiable is not bool isSatisfiable)
                    continue;
                bool modelSettles = formula == whole && question.IsExact;
                if (!isSatisfiable || modelSettles)
                    return isSatisfiable;
                if (formula == whole)
                    Obstacle = "Its conflicts alone allow a coloring, and the other demands were not refuted.";
                open.Remove(formula);
            }
        }
        catch (NotSupportedException error)
        {
            Obstacle = error.Message;
        }

        return null;
    }
}
