using HyColor.Execution;
using HyColor.Model;

namespace HyColor.Scheduling;

/// <summary>
/// Asks clause learning whether a small problem has a plan in so many colors, under all its rules. Two questions take
/// turns: one climbs from the bound, since low numbers are quickly refuted, and the other would end the run.
/// </summary>
internal sealed class PlanRefutation(Worker worker) : ITechnique
{
    private const int MaxUnits = 400;

    /// <summary>
    /// A question that takes no more than this lets the climb double its step. A slower one resets it.
    /// </summary>
    private const long QuickWork = 10 * Budget.Millisecond;

    private const int WorkPerLiteral = 60;

    private readonly PlanModel model = worker.Model;
    private readonly Func<Formula, IProver> newProver = Provers.CheckedProvers(worker);
    private int[]? units;
    private Question? climbing;
    private Question? deciding;

    /// <summary>The climb asks next for so many colors past those that are refuted.</summary>
    private int step = 1;
    private int turns;
    private long spent;

    /// <summary>From so many colors on, the formula has a model or is too large.</summary>
    private int useless = Demands.Endless;

    public string Name => "plan SAT";

    public double Share
    {
        get
        {
            // Under one distance for all, the plain searches do best, and a higher bound would end them.
            bool waits = model.Demands.Apart?.Distance is not null && worker.AreConflictsOpen;
            bool isOver = worker.Best.PlanFloor > MostToAsk || worker.Best.IsOutOfReach;
            return waits || isOver || model.Problem.Count > MaxUnits
                ? 0
                : PlannerTuning.PlanRefutationShare(worker, spent);
        }
    }

    private int MostToAsk => Math.Min(
        Math.Min(useless - 1, model.Demands.MostColors),
        worker.Best.Lossless?.Count - 1 ?? model.UsefulColors);

    public void TakeTurn(long work)
    {
        long before = worker.Budget.Spent;
        turns++;
        bool isClimbing = turns % 2 == 0 || climbing is null || climbing.ColorCount == MostToAsk || spent < QuickWork;
        if (isClimbing)
            Climb(work);
        else
            deciding = Pursue(deciding?.ColorCount == MostToAsk ? deciding : Ask(MostToAsk), work);
        spent += worker.Budget.Spent - before;
    }

    private void Climb(long work)
    {
        int floor = worker.Best.PlanFloor;
        if (climbing is { Spent: > QuickWork } && climbing.ColorCount > floor)
        {
            climbing = null;
            step = 1;
        }

        if (climbing is null || climbing.ColorCount < floor || climbing.ColorCount > MostToAsk)
        {
            int colors = Math.Min(floor + step - 1, MostToAsk);
            climbing = deciding?.ColorCount == colors ? deciding : Ask(colors);
        }

        Question? asked = climbing;
        climbing = Pursue(asked, work);
        if (climbing is null)
            step = asked?.Spent < QuickWork ? Math.Min(2 * step, MaxUnits) : 1;
    }

    private Question? Ask(int colorCount)
    {
        units ??= HardestFirst();
        PlanFormula? formula = worker.Context.Encode(units, colorCount);
        worker.Budget.Spend(Budget.Millisecond / 4 + WorkPerLiteral * (formula?.Formula.Clauses.Length ?? 0L));
        if (formula is not null)
            return new Question(colorCount, formula, newProver(formula.Formula));
        useless = Math.Min(useless, colorCount);
        return null;
    }

    /// <summary>Works on a question and offers its answer. Gives the question back while it is open.</summary>
    private Question? Pursue(Question? question, long work)
    {
        if (question is null)
            return null;
        long before = worker.Budget.Spent;
        bool? hasModel = question.Prover.Continue(worker.Budget.Allow(work));
        question.Spent += worker.Budget.Spent - before;
        if (hasModel == false)
        {
            var evidence = new PlanRefutationEvidence(units!, question.Prover);
            worker.Best.Offer(new Bound(question.ColorCount + 1, evidence), Name);
        }
        else if (hasModel == true)
        {
            useless = Math.Min(useless, question.ColorCount);
            int[] ofItems = question.Formula.ColorsIn(question.Prover.IsTrue);
            worker.OfferPlan(model.Problem.ToUnitColors(ofItems), Name);
        }

        return hasModel is null ? question : null;
    }

    /// <summary>The formula breaks the symmetry of the colors on the first units, where that rules out most.</summary>
    private int[] HardestFirst() =>
    [
        .. worker.Best.Bound.Clique.Union(Enumerable.Range(0, model.Problem.Count)
            .OrderByDescending(unit => (model.Problem.WeightOf(unit), model.Graph.Degree(unit)))),
    ];

    private sealed record Question(int ColorCount, PlanFormula Formula, IProver Prover)
    {
        public long Spent { get; set; }
    }
}
