using HyColor.Execution;
using HyColor.Search;
using static HyColor.Scheduling.MessageTuning;

namespace HyColor.Scheduling;

/// <summary>
/// Makes one <see cref="PropagationTry"/> after another at one color fewer, each slower than the last. It is for large
/// sparse cores with few triangles, where local search stalls a color too high. Its share follows how near the last try
/// came. Beliefs are cheaper and go first, and in up to four colors surveys take over when they have failed.
/// </summary>
internal sealed class MessagePassing : ITechnique
{
    public const string BeliefsName = "belief propagation";
    public const string SurveysName = "survey propagation";

    private readonly Worker worker;
    private readonly Horizon horizon;
    private readonly bool usesSurveys;

    // For surveys: the beliefs that must fail first. It is null for beliefs, and when they are switched off.
    private readonly MessagePassing? forerunner;
    private Aim aim = new(0);

    private MessagePassing(Worker worker, bool usesSurveys, MessagePassing? forerunner)
    {
        this.worker = worker;
        this.usesSurveys = usesSurveys;
        this.forerunner = forerunner;
        horizon = new Horizon(worker);
    }

    public string Name => usesSurveys ? SurveysName : BeliefsName;

    public double Share
    {
        get
        {
            Aim present = PresentAim();
            int maxColors = usesSurveys ? Propagation.MaxSurveyColors : MessageGraph.MaxColors;
            if (present.IsGivenUp || !MaySuit(worker, maxColors))
                return 0;
            if (present.Failures > 0)
                return MessageTuning.Share(present.Miss, present.Failures) * (YieldsToSurveys ? PartBesideSurveys : 1);
            if (forerunner?.PresentAim() is { } earlier)
                return earlier.Failures > 0 ? MessageTuning.Share(earlier.Miss, failures: 0) : 0;
            return MessageTuning.Share(miss: 0, failures: 0);
        }
    }

    private bool YieldsToSurveys =>
        !usesSurveys && aim.ColorCount <= Propagation.MaxSurveyColors && IsOn(worker, SurveysName);

    public static MessagePassing OfBeliefs(Worker worker) => new(worker, usesSurveys: false, forerunner: null);

    public static MessagePassing OfSurveys(Worker worker, MessagePassing beliefs) =>
        new(worker, usesSurveys: true, IsOn(worker, BeliefsName) ? beliefs : null);

    public void TakeTurn(long work)
    {
        if (aim.Try is not { } current)
        {
            aim.Try = BeginTry();
            aim.IsGivenUp = aim.Try is null;
        }
        else if (current.Continue(worker.Budget.Allow(work)) is { } colors)
        {
            aim.Try = null;
            worker.OfferColors(colors, Name);
        }
        else if (current.HasFailed)
        {
            aim.Try = null;
            aim.Failures++;
            aim.Miss = (double)current.FewestConflicts / worker.TargetCore.VertexCount;
            aim.Sweeps *= SweepGrowth;
        }
    }

    private static bool IsOn(Worker worker, string technique) => !worker.Context.Options.Without.Contains(technique);

    /// <summary>A better coloring ends the try, and what was learned of the last number of colors.</summary>
    private Aim PresentAim()
    {
        if (aim.ColorCount != worker.TargetColors)
            aim = new Aim(worker.TargetColors);
        return aim;
    }

    /// <summary>A try that can end before the limit, or null if there is none or the core does not suit.</summary>
    private PropagationTry? BeginTry()
    {
        Budget budget = worker.Budget;
        long slots = worker.TargetCore.EntryCount;
        int workPerSlot = usesSurveys ? Propagation.SurveyWorkPerSlot : Propagation.BeliefWorkPerSlot(aim.ColorCount);
        double affordable = UsablePart * horizon.WorkAhead / ((1 + slots) * workPerSlot);
        int sweeps = (int)Math.Min(aim.Sweeps, affordable);
        if (sweeps < LeastSweeps || !Suits(worker.TargetCore, aim.ColorCount, budget))
            return null;

        var graph = new MessageGraph(worker.TargetCore, worker.Lists, aim.ColorCount, budget);
        if (!graph.HasColorForAll)
            return null;
        Rng rng = worker.Rng;
        Propagation propagation = usesSurveys ? Propagation.OfSurveys(graph, rng) : Propagation.OfBeliefs(graph, rng);
        budget.Spend(slots * workPerSlot);
        return new PropagationTry(graph, propagation, sweeps, rng);
    }

    /// <summary>The tries at one number of colors.</summary>
    private sealed class Aim(int colorCount)
    {
        public int ColorCount => colorCount;

        public PropagationTry? Try { get; set; }

        /// <summary>The length of the next try.</summary>
        public double Sweeps { get; set; } = FirstSweeps;

        public int Failures { get; set; }

        /// <summary>The conflicts per vertex that the last try left.</summary>
        public double Miss { get; set; }

        public bool IsGivenUp { get; set; }
    }
}
