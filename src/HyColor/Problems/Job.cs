using HyColor.Execution;
using HyColor.Storage;
using HyColor.Strategies;

namespace HyColor.Problems;

/// <summary>One call's best coloring and proof, its steps and its work, over all the solves that it makes.</summary>
internal sealed class Job(ColoringOptions options, Run run, IProgress<ColoringProgress>? progress)
{
    /// <summary>What a share is taken of when neither time nor work has a limit.</summary>
    private const long WorkWithoutLimit = 10_000 * Budget.Millisecond;

    public ColoringOptions Options => options;

    public Run Run => run;

    public int[]? Colors { get; private set; }

    /// <summary>The highest color plus one, or <see cref="Proof.Endless"/> without a coloring.</summary>
    public int ColorCount { get; private set; } = Proof.Endless;

    public Proof Proof { get; private set; } = new(0, []);

    public List<ColoringProgress> Steps { get; } = [];

    public long Work { get; set; }

    public long? WorkLeft => options.WorkLimit is long limit ? Math.Max(0, limit - Work) : null;

    /// <summary>What the reductions left in the last solve.</summary>
    public (int Vertices, long Edges) Core { get; private set; }

    public bool IsOver => run.IsOver || WorkLeft == 0;

    /// <summary>Whether the question is answered: the bounds meet, or the target is reached or refuted.</summary>
    public bool IsSettled =>
        ColorCount <= Proof.Value || Proof.Value > options.TargetColors
        || (Colors is not null && ColorCount <= options.TargetColors);

    /// <summary>Takes a coloring if it is complete and has fewer colors.</summary>
    public void Offer(int[] colors, string technique)
    {
        if (!colors.AsSpan().Contains(Coloring.None) && CountOf(colors) < ColorCount)
            Replace(colors, technique);
    }

    public void Replace(int[] colors, string technique)
    {
        (Colors, ColorCount) = (colors, CountOf(colors));
        Report(ColorCount, Proof.Value, technique);
    }

    public void Offer(Proof proof, string technique)
    {
        if (proof.Value <= Proof.Value)
            return;
        Proof = proof;
        if (Steps.Count > 0)
            Report(null, proof.Value, technique);
    }

    /// <summary>Records a step, if either number is better than in the last one.</summary>
    public void Report(int? colors, int bound, string technique)
    {
        ColoringProgress? last = Steps.Count == 0 ? null : Steps[^1];
        colors = colors is null || last?.ColorCount < colors ? last?.ColorCount : colors;
        bound = Math.Max(Math.Max(bound, Proof.Value), last?.LowerBound ?? 0);
        if (bound == Proof.Endless || (last is not null && colors == last.ColorCount && bound == last.LowerBound))
            return;
        Steps.Add(new ColoringProgress(run.Elapsed, colors, bound, technique));
        progress?.Report(Steps[^1]);
    }

    /// <summary>A request with the caller's options, and all the work that is left.</summary>
    public SolveRequest Request(Adjacency graph) => new(graph)
    {
        Algorithm = options.Algorithm,
        Seed = options.Seed,
        Threads = options.Threads,
        WorkLimit = WorkLeft,
        TargetColors = options.TargetColors,
        SatSolver = options.SatSolver,
        Paper = options.Paper,
        Without = options.Without,
    };

    public Solution Solve(SolveRequest request)
    {
        Solution solution = Solver.Solve(request, run);
        Work += solution.Work;
        Core = solution.Core;
        return solution;
    }

    /// <summary>The work that is left, or else the time at a unit a nanosecond, divided into so many parts.</summary>
    public long Share(int parts) =>
        (WorkLeft ?? (long)Math.Max(0, run.TimeLeft?.TotalNanoseconds ?? WorkWithoutLimit)) / parts;

    private static int CountOf(int[] colors)
    {
        int highest = Coloring.None;
        foreach (int color in colors)
            highest = Math.Max(highest, color);
        return highest + 1;
    }
}
