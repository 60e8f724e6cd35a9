using HyColor.Execution;
using HyColor.Search;
using static HyColor.Scheduling.MessageTuning;

namespace HyColor.Scheduling;

/// <summary>
/// Makes one <see cref="PropagationTry"/> after another at one color fewer, each slower than the last. It is for large
/// sparse cores with few triangles, where local search stalls a color too high. Its share follows how near the last try
/// came. Beliefs are cheaper and go first, and in up to four colors surveys take over when they have failed. Only one
/// try is alive at a time, since its messages are several times the size of the core.
/// </summary>
internal sealed class MessagePassing(Worker worker) : ITechnique
{
    public const string BeliefsName = "belief propagation";
    public const string SurveysName = "survey propagation";

    private readonly Horizon horizon = new(worker);
    private Aim aim = FirstAim(worker, colorCount: 0);

    public string Name => aim.UsesSurveys ? SurveysName : BeliefsName;

    public double Share
    {
        get
        {
            // A better coloring ends the try, and what was learned of the last number of colors.
            if (aim.ColorCount != worker.TargetColors)
                aim = FirstAim(worker, worker.TargetColors);
            int maxColors = aim.UsesSurveys ? Propagation.MaxSurveyColors : MessageGraph.MaxColors;
            return aim.IsGivenUp || !MaySuit(worker, maxColors) ? 0 : MessageTuning.Share(aim.Miss, aim.Failures);
        }
    }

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
            aim.Miss = (double)current.FewestConflicts / worker.TargetCore.VertexCount;
            PlanRetry();
        }
    }

    /// <summary>Surveys go first only where an experiment has switched beliefs off.</summary>
    private static Aim FirstAim(Worker worker, int colorCount) =>
        new(colorCount) { UsesSurveys = !worker.MayUse(BeliefsName) };

    /// <summary>Surveys take over if they suit and can end in time. Otherwise a slower try follows.</summary>
    private void PlanRetry()
    {
        bool surveysSuit = aim.ColorCount <= Propagation.MaxSurveyColors && worker.MayUse(SurveysName);
        if (!aim.UsesSurveys && surveysSuit && AffordableSweeps(Propagation.SurveyWorkPerSlot) >= LeastSweeps)
        {
            aim = new Aim(aim.ColorCount) { UsesSurveys = true, Miss = aim.Miss };
            return;
        }

        aim.Failures++;
        aim.Sweeps *= SweepGrowth;
    }

    /// <summary>A try that can end before the limit, or null if there is none or the core does not suit.</summary>
    private PropagationTry? BeginTry()
    {
        Budget budget = worker.Budget;
        int workPerSlot =
            aim.UsesSurveys ? Propagation.SurveyWorkPerSlot : Propagation.BeliefWorkPerSlot(aim.ColorCount);
        int sweeps = (int)Math.Min(aim.Sweeps, AffordableSweeps(workPerSlot));
        if (sweeps < LeastSweeps || !Suits(worker.TargetCore, aim.ColorCount, budget))
            return null;

        Memory.ReleaseGarbageBefore(worker.TargetCore.EntryCount * Propagation.BytesPerSlot(aim.ColorCount));
        var graph = new MessageGraph(worker.TargetCore, worker.Lists, aim.ColorCount, budget);
        if (!graph.HasColorForAll)
            return null;
        Rng rng = worker.Rng;
        Propagation messages = aim.UsesSurveys ? Propagation.OfSurveys(graph, rng) : Propagation.OfBeliefs(graph, rng);
        budget.Spend((long)graph.SlotCount * workPerSlot);
        return new PropagationTry(graph, messages, sweeps, rng);
    }

    /// <summary>The sweeps that can end before the limit, on the part of the turns that the next try gets.</summary>
    private double AffordableSweeps(int workPerSlot)
    {
        bool isFirstTry = aim.Miss == 0;
        double part = isFirstTry ? UsablePart : RetryPart(aim.Miss, aim.Failures, worker.RivalShare);
        return part * horizon.WorkAhead / ((1 + worker.TargetCore.EntryCount) * workPerSlot);
    }

    /// <summary>The tries of one kind at one number of colors.</summary>
    private sealed class Aim(int colorCount)
    {
        public int ColorCount => colorCount;

        public bool UsesSurveys { get; init; }

        public PropagationTry? Try { get; set; }

        /// <summary>The length of the next try.</summary>
        public double Sweeps { get; set; } = FirstSweeps;

        public int Failures { get; set; }

        /// <summary>The conflicts per vertex that the last try of either kind left, or 0 before the first.</summary>
        public double Miss { get; set; }

        public bool IsGivenUp { get; set; }
    }
}
