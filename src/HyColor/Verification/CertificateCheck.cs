using HyColor.Execution;

namespace HyColor.Verification;

/// <summary>Checks a certificate against the problem as it was given.</summary>
internal static class CertificateCheck
{
    private const long FirstTurn = 200 * Budget.Millisecond;

    public static Verdict Check(
        ColoringProblem problem, Certificate certificate, ColoringOptions options, CancellationToken cancellationToken)
    {
        if (CheckForm(problem, certificate, options) is { } verdict)
            return verdict;

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        if (options.EffectiveTimeLimit is { TotalMilliseconds: < int.MaxValue } limit)
            stop.CancelAfter(limit);
        try
        {
            return Refute(new Question(problem, certificate, options, stop.Token), certificate, options, stop.Token);
        }
        catch (OperationCanceledException)
        {
            return OutOfTime();
        }
        catch (Exception error) when (error is NotSupportedException or InsufficientMemoryException)
        {
            return Verdict.Undecided($"The subgraph could not be solved. {error.Message}");
        }
    }

    /// <summary>Checks all that needs no solver. Null means that only the subgraph is left to refute.</summary>
    public static Verdict? CheckForm(ColoringProblem problem, Certificate certificate, ColoringOptions options)
    {
        if ((Mismatch(problem, certificate, options) ?? FaultInItems(problem, certificate)) is { } rejected)
            return rejected;
        int size = certificate.Clique.Count;
        if (certificate.LowerBound <= size)
            return Verdict.Accepted($"A clique of {size} proves the lower bound {certificate.LowerBound}.");
        if (certificate.Subgraph is null && !certificate.IsConstrained)
            return Verdict.Rejected($"A clique of {size} does not prove the lower bound {certificate.LowerBound}.");
        return null;
    }

    private static Verdict Refute(
        Question question, Certificate certificate, ColoringOptions options, CancellationToken stop)
    {
        if (!question.HasDeadEnd && options.SatSolver is null)
            return Verdict.Undecided($"The subgraph could not be solved: the options name no SAT solver.");
        bool? isColorable = question.HasDeadEnd ? false : IsColorable(question, options, stop);
        int size = question.Count;
        return (isColorable, certificate.LowerBound) switch
        {
            (null, _) => OutOfTime(),
            (true, null) => Verdict.Rejected($"The subgraph has a coloring that keeps to the pins and lists."),
            (true, int bound) =>
                Verdict.Rejected($"The subgraph has a {bound - 1}-coloring, so the bound is not proved."),
            (false, null) =>
                Verdict.Accepted($"A subgraph of {size} has no coloring that keeps to the pins and lists."),
            (false, int bound) => Verdict.Accepted(
                $"A subgraph of {size} has no {bound - 1}-coloring, which proves the lower bound {bound}."),
        };
    }

    /// <summary>Takes the question's stages in turns of growing length, since any may be the easy one.</summary>
    private static bool? IsColorable(Question question, ColoringOptions options, CancellationToken stop)
    {
        List<Formula> open = question.Stages().ConvertAll(lists => new Formula(question, [lists], stop));
        Formula whole = open[^1];
        long left = options.WorkLimit ?? long.MaxValue;
        for (long turn = FirstTurn; left > 0; turn = Math.Min(turn, long.MaxValue / 4) * 4)
        {
            foreach (Formula formula in open.ToArray())
            {
                stop.ThrowIfCancellationRequested();
                long work = open.Count == 1 ? left : Math.Min(turn, left);
                SatResult result = options.SatSolver!.Solve(formula.VariableCount, formula.Clauses, work, stop);
                if (result.IsSatisfiable == false || (result.IsSatisfiable == true && formula == whole))
                    return result.IsSatisfiable;
                if (result.IsSatisfiable == true)
                    open.Remove(formula);
                left -= result.IsSatisfiable is null ? work : Math.Min(work, result.Work);
            }
        }

        return null;
    }

    private static Verdict OutOfTime() => Verdict.Undecided($"The subgraph was not solved within the limit.");

    private static Verdict? Mismatch(ColoringProblem problem, Certificate certificate, ColoringOptions options)
    {
        if (certificate.Problem != problem.Kind)
        {
            return Verdict.Rejected(
                $"The certificate is for the problem {Name(certificate.Problem)}, not {Name(problem.Kind)}.");
        }

        if (certificate.IsComplement && !problem.IsComplement)
            return Verdict.Rejected($"The certificate is for the complement, not the graph itself.");
        if (!certificate.IsComplement && problem.IsComplement)
            return Verdict.Rejected($"The certificate is for the graph itself, not the complement.");
        if (certificate.IsConstrained && !options.IsConstrained)
            return Verdict.Rejected($"The certificate relies on pins or allowed lists, and none are given.");
        if (certificate.LowerBound is null && !certificate.IsConstrained)
            return Verdict.Rejected($"The certificate has no lower bound, but without constraints a coloring exists.");
        return certificate.LowerBound < 0 ? Verdict.Rejected($"The lower bound is negative.") : null;

        static string Name(ProblemKind kind) => $"'{kind}'".ToLowerInvariant();
    }

    private static Verdict? FaultInItems(ColoringProblem problem, Certificate certificate)
    {
        HashSet<int> clique = [], subgraph = [];
        if ((Collect(certificate.Clique, "clique", clique) ?? Collect(certificate.Subgraph ?? [], "subgraph", subgraph))
            is { } rejected)
            return rejected;
        foreach (int item in certificate.Subgraph is null ? [] : certificate.Clique)
        {
            if (!subgraph.Contains(item))
                return Verdict.Rejected($"The subgraph lacks {problem.Describe(item)}, which is in the clique.");
        }

        return MissingConflict(problem, certificate.Clique) is (int a, int b)
            ? Verdict.Rejected(
                $"The clique is no clique: {problem.Describe(a)} and {problem.Describe(b)} do not conflict.")
            : null;

        Verdict? Collect(IReadOnlyList<int> items, string part, HashSet<int> seen)
        {
            foreach (int item in items)
            {
                if ((uint)item >= (uint)problem.ItemCount)
                    return Verdict.Rejected($"The {part} names item {item}, which does not exist.");
                if (!seen.Add(item))
                    return Verdict.Rejected($"The {part} lists {problem.Describe(item)} twice.");
            }

            return null;
        }
    }

    private static (int, int)? MissingConflict(ColoringProblem problem, IReadOnlyList<int> clique)
    {
        if (InducedConflicts.AllMeet(problem, clique))
            return null;
        var conflicts = new InducedConflicts(problem, clique);
        for (int a = 0; a < clique.Count; a++)
        {
            HashSet<int> others = conflicts.Of(a);
            for (int b = a + 1; b < clique.Count; b++)
            {
                if (!others.Contains(b))
                    return (clique[a], clique[b]);
            }
        }

        return null;
    }
}
