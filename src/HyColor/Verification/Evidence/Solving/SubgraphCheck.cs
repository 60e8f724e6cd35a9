using HyColor.Execution;
using HyColor.Model;

namespace HyColor.Verification;

/// <summary>
/// Solves the subgraph of a certificate afresh, in turns: by trying every coloring, and by a prover for each of its
/// <see cref="Questions"/>, since any may be the easy one. No step of a prover counts before it is replayed.
/// </summary>
/// <param name="newProver">Makes a prover, which is not trusted.</param>
/// <param name="budget">Ends the check.</param>
internal sealed class SubgraphCheck(Func<Formula, ILoggingProver> newProver, Budget budget)
{
    /// <summary>This settles most small subgraphs, before any formula is made.</summary>
    private const long FirstPlainTurn = 2 * Budget.Millisecond;

    private const int TurnGrowth = 4;

    /// <summary>Where both can answer, a prover is mostly the stronger, and so gets this many times the work.</summary>
    private const int ProverAdvantage = 4;

    /// <summary>Turns stop growing here, well before they could overflow.</summary>
    private const long MaxTurn = long.MaxValue / 16;

    /// <summary>The prover whose model would be a coloring of the subproblem, if any.</summary>
    private IProver? exact;

    /// <summary>Why there is no answer, where that is not the limit.</summary>
    public string? Obstacle { get; private set; }

    /// <summary>Whether the subproblem has a coloring, or null if that stays open.</summary>
    public bool? IsColorable(Subproblem part)
    {
        bool canExhaust = Exhaustion.Suits(part);
        List<IProver>? open = null;
        for (long turn = FirstPlainTurn; !budget.IsExhausted; turn = Math.Min(turn * TurnGrowth, MaxTurn))
        {
            long plainTurn = Obstacle is null ? turn : long.MaxValue;
            if (canExhaust && Exhaustion.IsColorable(part, budget.Allow(plainTurn)) is bool answer)
                return answer;
            if (Obstacle is not null)
                break;
            open ??= Begin(Questions.About(part, budget), null);
            if (AskProvers(open, ProverAdvantage * turn) is bool proved)
                return proved;
        }

        return null;
    }

    /// <summary>The same by the provers alone, whose steps are written as DRAT once they have passed.</summary>
    public bool? IsColorable(Questions questions, TextWriter proof)
    {
        List<IProver> open = Begin(questions, proof);
        while (!budget.IsExhausted && Obstacle is null)
        {
            if (AskProvers(open, FirstPlainTurn) is bool proved)
                return proved;
        }

        return null;
    }

    private List<IProver> Begin(Questions questions, TextWriter? proof)
    {
        List<IProver> provers = [.. questions.Formulas.Select((formula, i) =>
            new CheckedProver(formula, newProver(formula), proof is null ? null : questions.WriterFor(i, proof)))];
        exact = questions.IsExact ? provers[^1] : null;
        return provers;
    }

    private bool? AskProvers(List<IProver> provers, long turn)
    {
        foreach (IProver prover in provers.ToArray())
        {
            if (prover.Continue(budget.Allow(turn)) is not bool hasModel)
                continue;
            if (!hasModel || prover == exact)
                return hasModel;

            // A model answers the weaker formulas too.
            provers.RemoveRange(0, provers.IndexOf(prover) + 1);
        }

        if (provers.Count == 0)
            Obstacle = "Its conflicts alone allow a coloring, and the other demands were not refuted.";
        return null;
    }
}
