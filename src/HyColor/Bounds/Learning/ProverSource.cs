using HyColor.Execution;
using HyColor.Model;

namespace HyColor.Bounds;

/// <summary>
/// Makes a prover for each formula: clause learning, in turns with the caller's SAT solver if there is one. That solver
/// shows no steps, so only its models count. Where it says that there is none, clause learning goes on alone.
/// </summary>
/// <param name="solver">The caller's solver.</param>
/// <param name="warn">Is told if that cannot run.</param>
/// <param name="stop">Ends a call of it.</param>
internal sealed class ProverSource(ISatSolver? solver, Action<string>? warn, CancellationToken stop)
{
    /// <summary>A solver cannot be stopped while it loads a formula, so it gets none that is larger.</summary>
    private const long MaxClauses = 200_000;

    private const long FirstTurn = 20 * Budget.Millisecond;

    /// <summary>Clause learning gets so many times the work of the solver's last turn before its next.</summary>
    private const int OwnAdvantage = 8;

    /// <summary>The solver cannot resume, so each turn is so many times the last.</summary>
    private const int TurnGrowth = 4;

    // The solver counts only its search, and not what it takes to start it and to load the clauses.
    private const long WorkPerCall = Budget.Millisecond / 2;
    private const long WorkPerLiteral = 500;

    private ISatSolver? outside = solver;

    public ILoggingProver For(Formula formula)
    {
        long edgeClauses = formula.Neighbors.Zip(formula.Colors, (row, own) => (long)row.Length * own.Length).Sum() / 2;
        return outside is null || edgeClauses + formula.ClauseCount > MaxClauses
            ? new ClauseLearning(formula)
            : new InTurns(this, formula);
    }

    private SatResult? Ask(Formula formula, long work, Budget budget)
    {
        List<int> literals = [];
        formula.ForEachClause(clause => literals.AddRange([.. clause, 0]));
        try
        {
            SatResult? result = outside?.Solve(formula.VariableCount, [.. literals], work, stop);
            budget.Spend(WorkPerCall + WorkPerLiteral * literals.Count + Math.Clamp(result?.Work ?? 0, 0, work));
            return result;
        }
        catch (NotSupportedException error)
        {
            outside = null;
            warn?.Invoke($"{error.Message} The search went on without that SAT solver.");
            return null;
        }
    }

    private sealed class InTurns(ProverSource source, Formula formula) : ILoggingProver
    {
        private readonly ClauseLearning own = new(formula);
        private IReadOnlyList<bool>? model;
        private long turn = FirstTurn;
        private long untilNextTurn;

        public ProofLog Log => own.Log;

        public bool IsTrue(int variable) => model?[variable - 1] ?? own.IsTrue(variable);

        public bool? Continue(Budget budget)
        {
            if (untilNextTurn <= 0 && budget.HasLeft)
                AskSolver(budget);
            if (model is not null)
                return true;
            long before = budget.Spent;
            bool? answer = own.Continue(budget);
            untilNextTurn -= budget.Spent - before;
            return answer;
        }

        private void AskSolver(Budget budget)
        {
            SatResult? result = source.Ask(formula, Math.Min(turn, budget.Remaining), budget);
            untilNextTurn = result is { IsSatisfiable: null } ? OwnAdvantage * turn : long.MaxValue;
            turn *= TurnGrowth;
            if (result is not { IsSatisfiable: true, Model: var values } || values.Count < formula.VariableCount)
                return;
            if (formula.IsSatisfiedBy(variable => values[variable - 1]))
                model = values;
        }
    }
}
