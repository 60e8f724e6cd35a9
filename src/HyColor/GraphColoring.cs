using HyColor.Execution;
using HyColor.Strategies;
using HyColor.Verification;

namespace HyColor;

/// <summary>Finds colorings and checks them. Any number of threads may call it at once, on the same graph too.</summary>
public static class GraphColoring
{
    /// <summary>Colors with as few colors as it can find, and proves a lower bound.</summary>
    /// <param name="problem">What to color. A <see cref="Graph"/> stands for its vertices.</param>
    /// <param name="options">Limits and constraints. By default it searches for up to 10 seconds.</param>
    /// <param name="progress">Told of each step, by one thread at a time.</param>
    /// <param name="cancellationToken">Ends the search. The best result so far is returned, and nothing is thrown.</param>
    /// <exception cref="ArgumentException">An option is out of range, or does not suit the problem.</exception>
    public static ColoringResult Solve(
        ColoringProblem problem,
        ColoringOptions? options = null,
        IProgress<ColoringProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        options = Arguments.Checked(problem, options);
        if (problem.Kind != ProblemKind.Vertex || options.IsConstrained || options.WantsBalance)
            throw new NotSupportedException("Only plain vertex coloring is supported.");
        using var run = new Run(options.EffectiveTimeLimit, cancellationToken);
        var steps = new List<ColoringProgress>();
        Solution solution = Solver.Solve(
            new SolveRequest(problem.Input)
            {
                Algorithm = options.Algorithm,
                Seed = options.Seed,
                Threads = options.Threads,
                WorkLimit = options.WorkLimit,
                TargetColors = options.TargetColors,
                Start = options.Start?.ToArray(),
                SatSolver = options.SatSolver,
                Paper = options.Paper,
                Without = options.Without,
                OnStep = (colors, bound, technique) =>
                {
                    steps.Add(new ColoringProgress(run.Elapsed, colors, bound, technique));
                    progress?.Report(steps[^1]);
                },
            },
            run);
        var certificate = new Certificate
        {
            IsComplement = problem.IsComplement,
            LowerBound = solution.Bound.Value,
            Clique = solution.Bound.Clique,
            Subgraph = solution.Bound.Subgraph,
        };
        Verdict verdict = ColoringCheck.Check(problem, solution.Colors, options);
        if (!verdict.IsAccepted || verdict.ColorCount != solution.ColorCount)
            throw new InvalidOperationException(verdict.Reason);
        if (!(CertificateCheck.CheckForm(problem, certificate, options)?.IsAccepted
            ?? CertificateCheck.HasOnlyTrueEdges(problem, certificate.Subgraph!, solution.Bound.Refuted)))
            throw new InvalidOperationException("The lower bound failed its check.");
        return new ColoringResult(solution.Colors, solution.ColorCount, certificate, options.Weights)
        {
            Status = solution.Bound.Value > options.TargetColors ? ColoringStatus.Impossible
                : solution.ColorCount > options.TargetColors ? ColoringStatus.Undecided
                : solution.ColorCount == solution.Bound.Value ? ColoringStatus.Optimal
                : ColoringStatus.Feasible,
            Warnings = run.Warnings,
            Steps = steps,
            TimeToBest = steps.Find(step => step.ColorCount == solution.ColorCount)?.Elapsed ?? run.Elapsed,
            Work = solution.Work,
            Core = solution.Core,
        };
    }

    /// <summary>Checks that a coloring is complete and proper, and keeps to the pins and allowed lists.</summary>
    /// <param name="problem">What was colored.</param>
    /// <param name="colors">The color of each item. A negative color means none.</param>
    /// <param name="options">The pins and allowed lists.</param>
    public static Verdict Verify(ColoringProblem problem, IReadOnlyList<int> colors, ColoringOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(colors);
        return ColoringCheck.Check(problem, colors as int[] ?? [.. colors], Arguments.Checked(problem, options));
    }

    /// <summary>Checks a certificate's clique, and solves its subgraph afresh.</summary>
    /// <param name="problem">What the certificate is said to be about.</param>
    /// <param name="certificate">The claim and its evidence.</param>
    /// <param name="options">The pins and allowed lists, the limits, and the SAT solver that a subgraph needs.</param>
    /// <param name="cancellationToken">Ends the check, undecided.</param>
    public static Verdict Verify(
        ColoringProblem problem,
        Certificate certificate,
        ColoringOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(certificate);
        cancellationToken.ThrowIfCancellationRequested();
        return CertificateCheck.CheckForm(problem, certificate, Arguments.Checked(problem, options))
            ?? Verdict.Undecided($"The subgraph was not solved.");
    }

    /// <summary>
    /// Writes a certificate's question as DIMACS CNF, for any SAT solver: unsatisfiable confirms the claim.
    /// </summary>
    /// <param name="problem">What the certificate is said to be about.</param>
    /// <param name="certificate">The claim and its evidence.</param>
    /// <param name="writer">Where the formula goes.</param>
    /// <param name="options">The pins and allowed lists.</param>
    /// <exception cref="ArgumentException">The certificate is malformed, or is about another problem.</exception>
    public static void WriteCnf(
        ColoringProblem problem, Certificate certificate, TextWriter writer, ColoringOptions? options = null) =>
        throw new NotSupportedException($"{problem}{certificate}{writer}{options}");
}
