using HyColor.Execution;
using HyColor.Model;

namespace HyColor.Verification;

/// <summary>
/// Stands between a prover and whoever asks it. A model is passed on once it meets every clause, and a refutation once
/// its steps have been replayed. A short try that ends undecided is never replayed, and so costs nothing here.
/// </summary>
/// <param name="formula">The formula.</param>
/// <param name="untrusted">The prover.</param>
/// <param name="writer">Gets each step that has passed.</param>
internal sealed class CheckedProver(Formula formula, ILoggingProver untrusted, DratWriter? writer = null) : IProver
{
    private readonly Formula formula = formula;

    // Both are let go after a refutation, since evidence keeps this object as its receipt.
    private ILoggingProver? prover = untrusted;
    private Replay? replay;
    private bool? answer;

    /// <summary>Whether a prover is one of these, and has replayed a refutation of just that formula.</summary>
    public static bool HasRefuted(IProver? receipt, Formula formula) =>
        receipt is CheckedProver { answer: false } passed && passed.formula.IsSameAs(formula);

    public bool IsTrue(int variable) => prover!.IsTrue(variable);

    /// <exception cref="InvalidOperationException">The prover is wrong, which is a bug.</exception>
    public bool? Continue(Budget budget)
    {
        while (answer is null && budget.HasLeft)
        {
            bool? claimed = prover!.Continue(budget);
            if (claimed == true)
            {
                Require(formula.IsSatisfiedBy(prover.IsTrue), "The model breaks a clause.");
                budget.Spend(20L * formula.VariableCount + 5L * formula.Clauses.Length);
                answer = true;
            }
            else if (claimed == false || prover.Log.IsFull)
            {
                Follow(prover.Log, budget);
                Require(claimed is null || answer == false, "The steps reach no contradiction.");
            }
        }

        return answer;
    }

    private static void Require(bool holds, string fault)
    {
        if (!holds)
            throw new InvalidOperationException($"A proof failed its check, which is a bug in HyColor. {fault}");
    }

    private void Follow(ProofLog log, Budget budget)
    {
        replay ??= new Replay(formula, writer);
        Require(replay.Follow(log, budget), "A step does not follow.");
        log.Clear();
        if (!replay.IsRefuted)
            return;
        answer = false;
        prover = null;
        replay = null;
    }
}
