using HyColor.Construction;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>
/// What all phases of one call share: the problem, the limits, the best so far, and the record of steps.
/// </summary>
internal sealed class SolveContext
{
    public const string ShortOfMemory =
        "Memory is short, so the search took a leaner path. The result may differ from that of a run with more.";

    private readonly IProgress<ColoringProgress>? progress;
    private readonly List<string> warnings = [];
    private Solution? reported;
    private ColoringProgress? lastStep;

    public SolveContext(UnitProblem problem, Clock clock, IProgress<ColoringProgress>? progress)
    {
        this.progress = progress;
        Model = new PlanModel(problem);
        Clock = clock;
        Best = new Incumbent(problem.Demands) { OnStep = Report };
    }

    public PlanModel Model { get; }

    public UnitProblem Problem => Model.Problem;

    public Demands Demands => Model.Demands;

    public ColoringOptions Options => Demands.Options;

    public Clock Clock { get; }

    public Incumbent Best { get; }

    /// <summary>The plain coloring of the whole problem that the openings have made.</summary>
    public PlainColoring Plain { get; } = new();

    /// <summary>
    /// Has the checker confirm now a bound whose check takes a search, since at the end the time for that could be
    /// lacking. Null if the budget ends first.
    /// </summary>
    public Func<Bound, Budget, Bound?> Confirm { get; init; } = (bound, _) => bound;

    /// <summary>
    /// Puts the checker behind a prover, so that each of its refutations is replayed before it counts.
    /// </summary>
    public Func<Formula, ILoggingProver, IProver> Checked { get; init; } = (_, prover) => prover;

    /// <summary>
    /// Has the checker state whether some units have a plan in so many colors. Null if that is too large.
    /// </summary>
    public Func<int[], int, PlanFormula?> Encode { get; init; } = (_, _) => null;

    /// <summary>Hands results to the caller during the search, if that is asked for.</summary>
    public Checkpoints? Checkpoints { get; set; }

    /// <summary>When the best solution came, not counting those that only evened it out.</summary>
    public TimeSpan? TimeToBest { get; private set; }

    /// <summary>The work spent so far, per thread.</summary>
    public long Work { get; set; }

    public long? WorkLeft => Options.WorkLimit is long limit ? Math.Max(0, limit - Work) : null;

    public bool IsOver => Clock.IsOver || WorkLeft == 0;

    /// <summary>The warnings so far.</summary>
    public string[] Warnings()
    {
        lock (warnings)
            return [.. warnings];
    }

    /// <summary>Records a warning, once however often it is given.</summary>
    public void Warn(string message)
    {
        lock (warnings)
        {
            if (!warnings.Contains(message))
                warnings.Add(message);
        }
    }

    /// <summary>Offers a plain coloring of the whole problem. Where no plan is needed, it is a solution too.</summary>
    public void OfferPlain(Coloring? coloring, string technique)
    {
        if (!Plain.Offer(coloring))
            return;
        if (!Demands.NeedsPlan)
            Best.Offer(Model.AsSolution(Plain.Coloring), technique);
        Report(technique);
    }

    /// <summary>Offers a proper partial coloring, with the number of colors that would do if any does.</summary>
    public void OfferPartial(int[] colors, int ceiling)
    {
        Plain.OfferPartial(colors, ceiling);
        if (!Plain.IsComplete)
            Best.Ceiling = ceiling;
        Report("lists");
    }

    /// <summary>The plan that keeps as much as it can of a plain coloring, if that is one.</summary>
    public Solution? PlanFrom(int[] plain) => Model.Measure(PlanGreedy.From(Model, plain));

    /// <summary>Tells the caller of a step, if something in it is new. Before the first try, bounds wait.</summary>
    private void Report(string technique)
    {
        if (Best.Bound.Value == Demands.Endless || (Best.Solution is null && !Plain.HasBegun))
            return;
        if (Best.Solution is { } solution && IsNews(solution))
            TimeToBest = Clock.Elapsed;
        reported = Best.Solution;

        var step = new ColoringProgress(Clock.Elapsed, Best.ColorCount, Best.Bound.Value, technique)
        {
            GivenUp = Best.Solution?.Loss ?? 0,
        };
        bool isRepeat = lastStep is not null && step == lastStep with { Elapsed = step.Elapsed, Technique = technique };
        if (!isRepeat)
        {
            lastStep = step;
            progress?.Report(step);
        }

        Checkpoints?.SaveIfDue(Best);
    }

    /// <summary>Whether a solution differs from the last reported in more than its evenness.</summary>
    private bool IsNews(Solution solution)
    {
        int goals = Demands.Goals.Length - (Demands.WantsBalance ? 1 : 0);
        for (int rank = 0; rank < goals; rank++)
        {
            if (solution.Measures[rank] != reported?.Measures[rank])
                return true;
        }

        return false;
    }
}
