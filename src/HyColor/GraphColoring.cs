using HyColor.Bounds;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Scheduling;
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
        var clock = new Clock(options.EffectiveTimeLimit, cancellationToken);
        using Slices.Scope threads = Slices.Limit(options.Threads);
        var units = new UnitProblem(problem.Items, new Demands(problem.Items, options));
        var context = new SolveContext(units, clock, progress)
        {
            Confirm = (bound, budget) => CheckedBound.Confirmed(units, bound, budget),
            Encode = (subgraph, colors) => CheckedBound.FormulaAbout(units, subgraph, colors),
            Checked = (formula, prover) => new CheckedProver(formula, prover),
        };
        var results = new CheckedResult(context);
        if (options.Checkpoints is { } checkpoints)
        {
            context.Checkpoints = new Checkpoints(
                options.CheckpointInterval,
                clock,
                (solution, bound) => checkpoints.Report(results.Of(solution, bound)));
        }

        if (problem.Items.Warning is { } warning)
            context.Warn(warning);
        int[]? start = options.Start is null ? null : [.. options.Start];
        Verdict? ofStart = start is null ? null : ColoringCheck.Check(problem.Items, options, start);
        Solution? best = Solver.Solve(context, start is null ? null : units.ToUnitColors(start));
        if (ofStart is { IsAccepted: false })
            context.Warn(RepairWarning(units, start!, ofStart, best));
        return results.Of(best, context.Best.Bound);
    }

    /// <summary>Colors the caller's own objects, and gives classes of them back.</summary>
    /// <inheritdoc cref="Solve(ColoringProblem, ColoringOptions, IProgress{ColoringProgress}, CancellationToken)"/>
    public static ColoringResult<T> Solve<T>(
        Graph<T> graph,
        ColoringOptions? options = null,
        IProgress<ColoringProgress>? progress = null,
        CancellationToken cancellationToken = default)
        where T : notnull =>
        new(
            Solve(ColoringProblem.Vertices(graph), options, progress, cancellationToken),
            v => graph.Items[v],
            graph.IndexOf);

    /// <summary>Covers the caller's own objects with the fewest cliques: each class is all neighbors.</summary>
    /// <inheritdoc cref="Solve(ColoringProblem, ColoringOptions, IProgress{ColoringProgress}, CancellationToken)"/>
    public static ColoringResult<T> SolveComplement<T>(
        Graph<T> graph,
        ColoringOptions? options = null,
        IProgress<ColoringProgress>? progress = null,
        CancellationToken cancellationToken = default)
        where T : notnull =>
        new(
            Solve(Arguments.NotNull(graph).Complement(), options, progress, cancellationToken),
            v => graph.Items[v],
            graph.IndexOf);

    /// <summary>Colors the edges between the caller's own objects, and gives classes of pairs back.</summary>
    /// <inheritdoc cref="Solve(ColoringProblem, ColoringOptions, IProgress{ColoringProgress}, CancellationToken)"/>
    public static ColoringResult<(T Source, T Target)> SolveEdges<T>(
        Graph<T> graph,
        ColoringOptions? options = null,
        IProgress<ColoringProgress>? progress = null,
        CancellationToken cancellationToken = default)
        where T : notnull
    {
        var edges = ColoringProblem.Edges(graph);
        return new(
            Solve(edges, options, progress, cancellationToken),
            edge => (graph.Items[edges.EndsOf(edge).Source], graph.Items[edges.EndsOf(edge).Target]),
            pair => edges.IndexOf(graph.IndexOf(pair.Source), graph.IndexOf(pair.Target)));
    }

    /// <summary>
    /// Checks that a coloring is complete and proper and keeps the demands, or counts what it gives up.
    /// </summary>
    /// <param name="problem">What was colored.</param>
    /// <param name="colors">The color of each item. A negative color means none.</param>
    /// <param name="options">The demands.</param>
    public static Verdict Verify(ColoringProblem problem, IReadOnlyList<int> colors, ColoringOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(colors);
        options = Arguments.Checked(problem, options);
        using Slices.Scope threads = Slices.Limit(options.Threads);
        Demands.Check(problem.Items, options);
        return ColoringCheck.Check(problem.Items, options, colors as int[] ?? [.. colors]);
    }

    /// <summary>Checks a certificate's clique, and solves its subgraph afresh.</summary>
    /// <param name="problem">What the certificate is said to be about.</param>
    /// <param name="certificate">The claim and its evidence.</param>
    /// <param name="options">The demands and the limits.</param>
    /// <param name="cancellationToken">Ends the check, undecided.</param>
    public static Verdict Verify(
        ColoringProblem problem,
        Certificate certificate,
        ColoringOptions? options = null,
        CancellationToken cancellationToken = default) =>
        Check(problem, certificate, null, options, cancellationToken);

    /// <summary>
    /// Writes a certificate's question as DIMACS CNF, for any SAT solver: unsatisfiable confirms the claim.
    /// </summary>
    /// <param name="problem">What the certificate is said to be about.</param>
    /// <param name="certificate">The claim and its evidence.</param>
    /// <param name="writer">Where the formula goes.</param>
    /// <param name="options">The demands.</param>
    /// <exception cref="ArgumentException">The certificate is malformed, or is about another problem.</exception>
    public static void WriteCnf(
        ColoringProblem problem, Certificate certificate, TextWriter writer, ColoringOptions? options = null)
    {
        Arguments.Check(certificate);
        ArgumentNullException.ThrowIfNull(writer);
        options = Arguments.Checked(problem, options);
        var claim = new Claim(problem.Items, new Demands(problem.Items, options), certificate);
        RequireFormula(problem);
        if (CertificateCheck.CheckForm(claim) is { IsAccepted: false } fault)
            throw new ArgumentException(fault.Reason, nameof(certificate));
        Questions.ToWrite(claim).WriteCnf(writer);
    }

    /// <summary>
    /// Checks a certificate, and writes a refutation of the question of <see cref="WriteCnf"/> as DRAT text, in which
    /// every clause follows by unit propagation. Nothing is written for a certificate with weights or without a
    /// subgraph. The text is a whole proof only if the verdict accepts.
    /// </summary>
    /// <param name="problem">What the certificate is said to be about.</param>
    /// <param name="certificate">The claim and its evidence.</param>
    /// <param name="writer">Where the proof goes.</param>
    /// <param name="options">The demands and the limits.</param>
    /// <param name="cancellationToken">Ends the check, undecided.</param>
    public static Verdict WriteDrat(
        ColoringProblem problem,
        Certificate certificate,
        TextWriter writer,
        ColoringOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(writer);
        RequireFormula(Arguments.NotNull(problem));
        return Check(problem, certificate, writer, options, cancellationToken);
    }

    private static Verdict Check(
        ColoringProblem problem,
        Certificate certificate,
        TextWriter? proof,
        ColoringOptions? options,
        CancellationToken cancellationToken)
    {
        Arguments.Check(certificate);
        options = Arguments.Checked(problem, options);
        var clock = new Clock(options.EffectiveTimeLimit, cancellationToken);
        using Slices.Scope threads = Slices.Limit(options.Threads);
        var claim = new Claim(problem.Items, new Demands(problem.Items, options), certificate);
        return CertificateCheck.Check(claim, stop => new ProverSource(options.SatSolver, null, stop).For, clock, proof);
    }

    private static void RequireFormula(ColoringProblem problem)
    {
        if (problem.Items.Entries is not null)
            throw new ArgumentException("There is no formula for the problems of derivatives.", nameof(problem));
    }

    private static string RepairWarning(UnitProblem problem, int[] start, Verdict fault, Solution? best)
    {
        string warning = $"The start coloring had to be repaired. {fault.Reason}";
        int[] colors = best is null ? start : problem.ToItemColors(best.Colors);
        int changed = start.Zip(colors).Count(item => item.First >= 0 && item.First != item.Second);
        return changed == 0
            ? warning
            : $"{warning} In the result, the color has changed for {problem.Items.Wording.Item.Counted(changed)}.";
    }
}
