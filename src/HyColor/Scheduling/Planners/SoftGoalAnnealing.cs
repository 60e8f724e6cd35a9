using HyColor.Execution;
using HyColor.Model;
using HyColor.Search;

namespace HyColor.Scheduling;

/// <summary>
/// Lessens the soft goals of the best plan by rounds of annealing. One long round is better than many short ones, but
/// has nothing to show until it is cold. So the rounds grow fast, and the last one ends with the limit.
/// </summary>
internal sealed class SoftGoalAnnealing(Worker worker) : ITechnique
{
    /// <summary>The first temperature of a round, as a part of what a unit costs in a random coloring.</summary>
    private const double Hot = 1.8;

    /// <summary>A round has so many temperatures, each this part of the last.</summary>
    private const int Stages = 200;
    private const double StageFactor = 0.972;

    /// <summary>The first round gets this for each unit and color, and each later one so many times the last.</summary>
    private const long FirstWorkPerPlace = 500;
    private const int RoundGrowth = 8;

    /// <summary>The last round leaves this part of the work ahead, in case the forecast is off.</summary>
    private const double SparePart = 0.01;

    /// <summary>
    /// Measuring a plan takes a pass, so a round offers one only after this much work for each entry.
    /// </summary>
    private const long WorkPerOffer = 300;

    private readonly PlanModel model = worker.Model;
    private readonly Horizon horizon = new(worker);
    private Round? round;
    private int rounds;
    private long length;
    private long offeredAt;

    public string Name => "spacing";

    public double Share
    {
        get
        {
            if (worker.Best.Solution is not { } best || NextRank() < 0 || !Fits(best.Count))
                return 0;
            bool isEarly = worker.Budget.Spent < horizon.WorkAhead;
            return isEarly && worker.Best.OpenGoal < NextRank()
                ? PlannerTuning.EarlySpacingShare
                : PlannerTuning.SpacingShare;
        }
    }

    public void TakeTurn(long work)
    {
        Solution best = worker.Best.Solution!;
        if (round is null || round.IsOutrankedBy(best))
            round = Begin(best);

        Budget budget = worker.Budget;
        long end = round.End ?? EndOfLastRound();
        double progress = (budget.Spent - round.From) / Math.Max(1.0, end - round.From);
        round.Search.Continue(
            round.Search.TypicalCost * TemperatureAt(progress), budget.Allow(Math.Min(work, length / Stages)));

        bool isOver = budget.Spent >= end || budget.IsExhausted || round.Search.HasReachedZero;
        if (isOver || budget.Spent - offeredAt > WorkPerOffer * model.Graph.EntryCount)
        {
            worker.OfferPlan(round.Search.TakeRecord(), Name);
            offeredAt = budget.Spent;
        }

        if (isOver)
            round = null;
    }

    /// <summary>By multiplying, since powers differ between platforms.</summary>
    private static double TemperatureAt(double progress)
    {
        double temperature = Hot;
        for (int stage = 0; stage < Math.Min(1, progress) * Stages; stage++)
            temperature *= StageFactor;
        return temperature;
    }

    private bool Fits(int colors) => ChainTable.BytesFor(model.Graph, colors) <= MoveEvaluator.MostBytes;

    /// <summary>
    /// The goal for the next round, or -1. Open goals take turns, but the moves of a plan that gives nothing up are
    /// left to <see cref="Keeping"/>.
    /// </summary>
    private int NextRank()
    {
        Goal[] goals = model.Demands.Goals;
        for (int i = 0; i < goals.Length; i++)
        {
            int rank = (rounds + i) % goals.Length;
            bool isLeftToKeeping = goals[rank].Home is not null && worker.Best.Lossless is not null;
            bool isOpen = rank >= worker.Best.ProvedGoals && worker.Best.Solution!.Measures[rank] > 0;
            if (goals[rank].IsSoft && !isLeftToKeeping && isOpen && ColorsAtHand() > 1)
                return rank;
        }

        return -1;
    }

    private int ColorsAtHand()
    {
        int used = worker.Best.Solution!.Count;
        int colors = model.Demands.MayUseAllColors ? model.UsefulColors : used;
        while (colors > used && !Fits(colors))
            colors = Math.Max(used, colors / 2);
        return Math.Max(used, colors);
    }

    private Round Begin(Solution start)
    {
        int rank = NextRank();
        int colors = ColorsAtHand();
        var search = new ChainAnnealing(model, model.Demands.Goals[rank], start, colors, worker.Rng, worker.Budget);

        long planned = PlannedLength(colors);
        bool isLast = horizon.WorkAhead < (1 + RoundGrowth) * planned;
        length = Math.Max(Stages, isLast ? horizon.WorkAhead : planned);
        rounds++;
        return new Round(search, start, rank, worker.Budget.Spent, isLast ? null : worker.Budget.Spent + length);
    }

    /// <summary>A round that a better plan has cut short is repeated at its length.</summary>
    private long PlannedLength(int colors) =>
        Math.Max(round is null ? RoundGrowth * length : length, FirstWorkPerPlace * model.Problem.Count * colors);

    /// <summary>It is forecast again on each turn, since the speed of the machine is only known as it goes.</summary>
    private long EndOfLastRound() =>
        worker.Budget.Spent + (long)((1 - SparePart) * horizon.WorkAhead - SparePart * length);

    /// <summary>
    /// One annealing from hot to cold, between two points of the thread's work. The last has no fixed end.
    /// </summary>
    private sealed record Round(ChainAnnealing Search, Solution Start, int Rank, long From, long? End)
    {
        public bool IsOutrankedBy(Solution best) =>
            !best.Measures.AsSpan(0, Rank).SequenceEqual(Start.Measures.AsSpan(0, Rank));
    }
}
