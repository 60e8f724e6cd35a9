using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Google.OrTools.Sat;

namespace HyColor.Sat;

/// <summary>
/// The CP-SAT solver of Google OR-Tools. Creating one is free: the native library loads with the first formula.
/// </summary>
public sealed class CpSatSolver : ISatSolver
{
    /// <summary>HyColor's units of work in one of CP-SAT's deterministic seconds.</summary>
    private const double WorkPerSecond = 5e8;

    /// <inheritdoc/>
    public SatResult Solve(
        int variableCount, ReadOnlySpan<int> clauses, long workLimit, CancellationToken cancellationToken)
    {
        try
        {
            return SolveNatively(variableCount, clauses, workLimit, cancellationToken);
        }
        catch (Exception error) when (error is TypeInitializationException or DllNotFoundException
            or BadImageFormatException or IOException or MissingMemberException)
        {
            string cause = error.GetBaseException().Message.Split('\n')[0].Split(". ")[0].Trim();
            throw new NotSupportedException($"OR-Tools cannot be loaded ({cause}).{Remedy()}", error);
        }
    }

    private static string Remedy()
    {
        if (RuntimeInformation.RuntimeIdentifier.Contains("musl", StringComparison.Ordinal))
            return " It needs a Linux with glibc.";
        bool isWindowsX64 = OperatingSystem.IsWindows() && RuntimeInformation.ProcessArchitecture == Architecture.X64;
        return isWindowsX64 ? " It needs the Microsoft Visual C++ Redistributable (x64)." : "";
    }

    // Not inlined, so that a missing assembly fails inside the caller's try block.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static SatResult SolveNatively(
        int variableCount, ReadOnlySpan<int> clauses, long workLimit, CancellationToken cancellationToken)
    {
        using var solver = new SolveWrapper();
        solver.SetStringParameters(CpSatParameters.AsText(workLimit / WorkPerSecond));
        using CancellationTokenRegistration stop = cancellationToken.Register(solver.StopSearch);
        CpModelProto model = ToModel(variableCount, clauses, cancellationToken);
        if (cancellationToken.IsCancellationRequested)
            return new SatResult(null, [], 0);
        CpSolverResponse response = solver.Solve(model);

        long work = (long)(response.DeterministicTime * WorkPerSecond);
        return response.Status switch
        {
            CpSolverStatus.Optimal or CpSolverStatus.Feasible =>
                new SatResult(true, [.. response.Solution.Select(value => value != 0)], work),
            CpSolverStatus.Infeasible when !cancellationToken.IsCancellationRequested => new SatResult(false, [], work),
            CpSolverStatus.ModelInvalid => throw new ArgumentException(response.SolutionInfo, nameof(clauses)),
            _ => new SatResult(null, [], work),
        };
    }

    private static CpModelProto ToModel(int variableCount, ReadOnlySpan<int> clauses, CancellationToken stop)
    {
        var model = new CpModelProto();
        var boolean = new IntegerVariableProto { Domain = { 0, 1 } };
        for (int i = 0; i < variableCount; i++)
            model.Variables.Add(boolean);

        var clause = new BoolArgumentProto();
        foreach (int literal in clauses)
        {
            if (literal != 0)
            {
                // CP-SAT counts variables from 0, and writes the negation of i as -i - 1.
                clause.Literals.Add(literal > 0 ? literal - 1 : literal);
                continue;
            }

            if (stop.IsCancellationRequested)
                break;
            model.Constraints.Add(new ConstraintProto { BoolOr = clause });
            clause = new BoolArgumentProto();
        }

        return model;
    }
}
