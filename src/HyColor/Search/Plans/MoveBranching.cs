using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// Decides whether a plan exists that costs no more than a limit, under a price where each unit has a home that is
/// cheaper than any other color. All units begin at home. Whatever is broken there makes one of its units leave, and a
/// unit that has left may drive others out of its new color. So the tree grows with the moves alone.
/// </summary>
internal sealed class MoveBranching
{
    private readonly PlanModel model;
    private readonly Budget budget;
    private readonly MoveEvaluator moves;
    private readonly PriceTable breaches;
    private readonly Func<int, int, double> place;

    /// <summary>
    /// Each unit's cheapest color, or none if several are as cheap, and the least that it costs elsewhere.
    /// </summary>
    private readonly int[] homes;
    private readonly double[] awayCosts;

    /// <summary>The units that no longer move in this branch, and those that wait for a color.</summary>
    private readonly bool[] isFixed;
    private readonly List<int> waiting = [];
    private readonly List<(int, int)> brokenAtHome = [];
    private readonly List<int> rivals = [];

    /// <param name="model">A problem without choices, concessions or a number of classes.</param>
    /// <param name="price">Whole costs of places.</param>
    /// <param name="budget">The allowance.</param>
    public MoveBranching(PlanModel model, Price price, Budget budget)
    {
        this.model = model;
        this.budget = budget;
        place = price.Place!;
        moves = new MoveEvaluator(model, model.UsefulColors);
        breaches = moves.Track(model.StrictPrice, budget);
        int count = model.Problem.Count;
        homes = new int[count];
        awayCosts = new double[count];
        isFixed = new bool[count];
        for (int unit = 0; unit < count; unit++)
            PutAtHome(unit);
    }

    /// <summary>What the units cost at the least, each on its own.</summary>
    public double LeastCost { get; private set; }

    /// <summary>The plan, once one is found.</summary>
    public int[]? Found { get; private set; }

    /// <summary>
    /// Says whether the search came to its end, with a plan within the limit or the proof that there is none.
    /// </summary>
    public bool Run(double limit) => Extend(limit - LeastCost) || Found is not null;

    private void PutAtHome(int unit)
    {
        double least = double.PositiveInfinity;
        awayCosts[unit] = double.PositiveInfinity;
        for (int color = 0; color < moves.ColorCount; color++)
        {
            double cost = model.Suits(unit, color) ? place(unit, color) : double.PositiveInfinity;
            awayCosts[unit] = Math.Min(awayCosts[unit], Math.Max(least, cost));
            homes[unit] = cost < least ? color : homes[unit];
            least = Math.Min(least, cost);
        }

        LeastCost += least;
        budget.Spend(10 * moves.ColorCount);
        if (least == awayCosts[unit])
        {
            homes[unit] = Coloring.None;
            waiting.Add(unit);
            return;
        }

        breaches.FindRivals(unit, homes[unit], rivals);
        brokenAtHome.AddRange(rivals.Select(rival => (rival, unit)));
        budget.Spend(moves.Put(unit, homes[unit]));
    }

    /// <summary>
    /// Tries all ways to finish with so much to spend. True if all fail, and false if a plan or the budget ended it.
    /// </summary>
    private bool Extend(double spare)
    {
        if (!budget.Spend(100 + 5 * brokenAtHome.Count + (2L + waiting.Count) * moves.ColorCount))
            return false;
        (int disjoint, int[]? culprits) = Broken();
        if (disjoint > spare)
            return true;
        if (culprits is not null)
            return LetOneLeave(culprits, spare);
        if (waiting.Count > 0)
            return PlaceTightest(spare);
        Found = [.. moves.Colors];
        return false;
    }

    /// <summary>Units of which one must leave, and how many such sets there are that share no unit.</summary>
    private (int Disjoint, int[]? Culprits) Broken()
    {
        int[]? culprits = null;
        HashSet<int>? counted = null;
        foreach ((int one, int other) in brokenAtHome)
        {
            if (moves.Colors[one] != homes[one] || moves.Colors[other] != homes[other])
                continue;
            culprits ??= [one, other];
            counted ??= [];
            if (!counted.Contains(one) && !counted.Contains(other))
                counted.UnionWith([one, other]);
        }

        for (int color = 0; culprits is null && color < moves.ColorCount; color++)
        {
            if (!moves.Loads.HasRoom(color, 0))
                return (1, [.. moves.MembersOf(color)]);
        }

        return (counted?.Count / 2 ?? 0, culprits);
    }

    /// <summary>Each culprit in turn is the first that leaves, so those before it stay.</summary>
    private bool LetOneLeave(int[] culprits, double spare)
    {
        int[] free = Array.FindAll(culprits, unit => !isFixed[unit]);
        foreach (int unit in free)
        {
            if (!ExtendWithout([unit], spare))
                return false;
            isFixed[unit] = true;
        }

        foreach (int unit in free)
            isFixed[unit] = false;
        return true;
    }

    private bool PlaceTightest(double spare)
    {
        int unit = waiting.MinBy(candidate => CountAffordable(candidate, spare));
        waiting.Remove(unit);
        isFixed[unit] = true;
        foreach (int color in Enumerable.Range(0, moves.ColorCount).Where(color => IsAffordable(unit, color, spare))
            .OrderBy(color => breaches.Of(unit)[color]).ToArray())
        {
            budget.Spend(breaches.FindRivals(unit, color, rivals));
            if (rivals.Exists(rival => isFixed[rival]))
                continue;
            int[] evicted = [.. rivals.Distinct()];
            budget.Spend(2 * moves.Put(unit, color));
            if (!ExtendWithout(evicted, spare - (place(unit, color) - awayCosts[unit])))
                return false;
            moves.Lift(unit);
        }

        isFixed[unit] = false;
        waiting.Add(unit);
        return true;
    }

    /// <summary>Goes on with some units driven from their homes, and puts them back.</summary>
    private bool ExtendWithout(int[] leaving, double spare)
    {
        spare -= leaving.Sum(unit => awayCosts[unit] - place(unit, homes[unit]));
        if (spare < 0)
            return true;
        foreach (int unit in leaving)
            budget.Spend(2 * moves.Lift(unit));
        waiting.AddRange(leaving);
        if (!Extend(spare))
            return false;
        foreach (int unit in leaving)
        {
            waiting.Remove(unit);
            moves.Put(unit, homes[unit]);
        }

        return true;
    }

    private int CountAffordable(int unit, double spare)
    {
        int count = 0;
        for (int color = 0; color < moves.ColorCount; color++)
            count += IsAffordable(unit, color, spare) ? 1 : 0;
        return count;
    }

    /// <summary>Each rival costs at least one move. Only under the conflicts alone does the table count them.</summary>
    private bool IsAffordable(int unit, int color, double spare)
    {
        double breach = breaches.Of(unit)[color];
        double leastRivals = model.RulePrice.IsFree ? breach : Math.Min(breach, 1);
        return color != homes[unit] && double.IsFinite(breach) && leastRivals <= spare;
    }
}
