namespace HyColor;

/// <summary>
/// A SAT solver that takes turns with HyColor's own clause learning. The package HyColor.Sat has one.
/// </summary>
public interface ISatSolver
{
    /// <summary>
    /// Decides a formula. Several threads may call it at once. The same arguments must give the same result,
    /// unless the call is canceled.
    /// </summary>
    /// <param name="variableCount">The variables are numbered from 1 to this.</param>
    /// <param name="clauses">As in DIMACS CNF: the literals of each clause, negative when negated, and then 0.</param>
    /// <param name="workLimit">When to give up, in the units of <c>ColoringOptions.WorkLimit</c>.</param>
    /// <param name="cancellationToken">Makes the call return soon, undecided.</param>
    /// <exception cref="NotSupportedException">The solver cannot run on this machine.</exception>
    SatResult Solve(int variableCount, ReadOnlySpan<int> clauses, long workLimit, CancellationToken cancellationToken);
}
