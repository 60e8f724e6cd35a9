using HyColor.Execution;
using HyColor.Problems;
using HyColor.Verification;

namespace HyColor;

/// <summary>
/// Finds colorings and checks them. Any number of threads may call it at once, on the same graph too.
/// </summary>
public static class GraphColoring
{
    /// <summary>Colors with as few colors as it can find, and proves a lower bound.</summary>
    /// <param name="problem">What to color. A <see cref="Graph"/> stands for its vertices.</param>
    /// <param name="options">Limits and constraints. By default it searches for up to 10 seconds.</param>
    /// <param name="progress">Told of each step, by one thread at a time.</param>
    /// <param name="cancellationToken">Ends the search, which then returns the best result so far.</param>
    /// <exception cref="ArgumentException">An option is out of range, or does not suit the problem.</exception>
    public static ColoringResult Solve(
        ColoringProblem problem,
        ColoringOptions? options = null,
        IProgress<ColoringProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        options = Arguments.Checked(problem, options);
        using var run = new Run(options.EffectiveTimeLimit, cancellationToken);
        if (problem.EdgeNumbers is not null && problem.Graph!.RepeatCount is > 0 and long repeats)
            run.Warn(FormattableString.Invariant($"Parallel edges were merged, and share one color: {repeats:N0}."));
        int[]? start = options.Start is null ? null : [.. options.Start];
        if (start is not null && ColoringCheck.Check(problem, start, options) is { IsAccepted: false } fault)
            run.Warn($"The start coloring had to be repaired. {fault.Reason}");

        var job = new Job(options, run, progress);
        new ProblemSolver(problem, job).Solve(start);
        return Outcome.Of(problem, job);
    }

    /// <summary>Colors the caller's own objects, and gives classes of them back.</summary>
    /// <inheritdoc cref="Solve(ColoringProblem, ColoringOptions, IProgress{ColoringProgress}, CancellationToken)"/>
    public static ColoringResult<T> Solve<T>(
        Graph<T> graph,
        ColoringOptions? options = null,
        IProgress<ColoringProgress>? progress = null,
        CancellationToken cancellationToken = default)
        where T : notnull =>
        new(Solve(ColoringProblem.Vertices(graph), options, progress, cancellationToken), graph);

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
        Arguments.Check(certificate);
        return CertificateCheck.Check(problem, certificate, Arguments.Checked(problem, options), cancellationToken);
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
        ColoringProblem problem, Certificate certificate, TextWriter writer, ColoringOptions? options = null)
    {
        Arguments.Check(certificate);
        ArgumentNullException.ThrowIfNull(writer);
        options = Arguments.Checked(problem, options);
        Verdict? verdict = CertificateCheck.CheckForm(problem, certificate, options);
        if (verdict is { IsAccepted: false })
            throw new ArgumentException(verdict.Reason, nameof(certificate));
        if (verdict is not null)
        {
            Formula.OfClique().Write(writer);
            return;
        }

        // A coloring would answer every stage, so together they ask no more than the last.
        var question = new Question(problem, certificate, options, CancellationToken.None);
        new Formula(question, question.Stages(), CancellationToken.None).Write(writer);
    }
}
