using System.Diagnostics;
using System.Runtime.CompilerServices;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// Lessens a soft goal by simulated annealing on Kempe chains (Thompson and Dowsland 1998). A unit goes to another
/// color, its neighbors there come to its own, and so on, so no conflict is ever added. Nearly all chains are turned
/// down, and long ones most of all, so a chain is given up as soon as its first members cost far too much.
/// </summary>
internal sealed class ChainAnnealing
{
    /// <summary>
    /// A chain is given up once it passes its slack by so many times the temperature. Half of this gains 1% on
    /// a timetable of thousands of exams, and loses as much on those of hundreds.
    /// </summary>
    private const double Patience = 6;

    /// <summary>
    /// One chain in so many is followed to its end all the same, so that whole classes can trade places.
    /// </summary>
    private const int ChainsPerFullOne = 256;

    private const int WorkPerProposal = 9;

    private readonly PlanModel model;
    private readonly Price price;
    private readonly Rng rng;
    private readonly MoveEvaluator moves;
    private readonly TradeRules trades;
    private readonly ChainTable table;
    private readonly int[] colors;
    private readonly int[] chain;
    private readonly int[] record;
    private double cost;
    private double recordCost;
    private bool isAtRecord;
    private bool isRecordNew;
    private int next;
    private long work;

    /// <param name="model">The problem.</param>
    /// <param name="goal">What is made small. No goal that ranks higher gets worse.</param>
    /// <param name="start">Where it begins.</param>
    /// <param name="colorCount">The colors at hand, at least two.</param>
    /// <param name="rng">The random numbers.</param>
    /// <param name="budget">Pays for the setting up.</param>
    public ChainAnnealing(PlanModel model, Goal goal, Solution start, int colorCount, Rng rng, Budget budget)
    {
        this.model = model;
        this.rng = rng;
        price = model.PriceOf(goal);
        moves = new MoveEvaluator(model, colorCount);
        trades = new TradeRules(model, moves, goal);
        table = new ChainTable(model.Graph, price, colorCount);
        colors = moves.Colors;
        chain = new int[colors.Length];
        record = new int[colors.Length];
        for (int unit = 0; unit < colors.Length && !budget.IsExhausted; unit++)
        {
            if (start.Colors[unit] != Coloring.None)
                budget.Spend(moves.Put(unit, start.Colors[unit]) + table.Move(unit, Coloring.None, start.Colors[unit]));
        }

        budget.Spend(10 * model.Graph.EntryCount + 5L * colors.Length * colorCount);
        cost = start.Measures[Array.IndexOf(model.Demands.Goals, goal)];
        recordCost = cost;
        double pairWeight =
            Enumerable.Range(0, colors.Length).Sum(unit => price.Pairs.Sum(pairs => Sum(pairs.Weights[unit])));
        TypicalCost = price.Place is null ? table.MeanPairCost * pairWeight / 2 / colors.Length : 1;
    }

    /// <summary>What a unit costs in a random coloring, which gives temperatures their scale.</summary>
    public double TypicalCost { get; }

    /// <summary>Whether it has come upon colors that cost nothing.</summary>
    public bool HasReachedZero => recordCost <= 0;

    /// <summary>Makes moves at one temperature while the allowance lasts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Continue(double temperature, Budget budget)
    {
        const int ProposalsPerPoll = 256;
        while (budget.HasLeft && !HasReachedZero)
        {
            work = WorkPerProposal * ProposalsPerPoll;
            for (int i = 0; i < ProposalsPerPoll; i++)
            {
                next = next + 1 == colors.Length ? 0 : next + 1;
                if (colors[next] != Coloring.None)
                    Propose(next, temperature);
            }

            budget.Spend(work);
        }
    }

    /// <summary>The best colors so far, if they have not been taken before.</summary>
    public int[]? TakeRecord()
    {
        CopyRecord();
        bool isNew = isRecordNew;
        isRecordNew = false;
        return isNew ? [.. record] : null;
    }

    private static double Sum(ReadOnlySpan<double> values)
    {
        double sum = 0;
        foreach (double value in values)
            sum += value;
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Propose(int unit, double temperature)
    {
        int from = colors[unit];
        int to = rng.Next(table.ColorCount - 1);
        to += to >= from ? 1 : 0;
        double slack = temperature * Cooling.Exponential(rng);
        double hopeless = rng.Next(ChainsPerFullOne) == 0 ? double.MaxValue : slack + Patience * temperature;
        double change = table.ChangeInChain(unit, from, to);
        if (change > hopeless)
            return;

        chain[0] = unit;
        int length = table.HasNeighborsIn(unit, to) ? Follow(from, to, hopeless, ref change) : 1;
        if (change <= slack)
            TryTrade(chain.AsSpan(0, length), from, to, change);
    }

    /// <summary>
    /// Grows the chain from its first unit and adds up its change, until that is hopeless. Gives its length.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Follow(int from, int to, double hopeless, ref double change)
    {
        table.Toggle(chain[0], from);
        int length = 1;
        for (int done = 0; done < length && change <= hopeless; done++)
        {
            int own = colors[chain[done]];
            int other = from + to - own;
            int known = length;
            length = table.LinkNeighbors(chain[done], other, chain, length, ref work);
            for (int i = known; i < length; i++)
                change += table.ChangeInChain(chain[i], other, own);
        }

        for (int i = 0; i < length; i++)
            table.Toggle(chain[i], colors[chain[i]]);
        work += 15 + 6 * length;
        return length;
    }

    private void TryTrade(ReadOnlySpan<int> units, int from, int to, double change)
    {
        if (!KeepsTheLoads(units, from, to) || !trades.Allow(units, from, to))
        {
            work += trades.WorkOf(units);
            return;
        }

        AssertTrue(units, from, to, change);
        if (change >= 0)
            CopyRecord();
        foreach (int unit in units)
        {
            int own = colors[unit];
            int other = from + to - own;
            cost += table.CostOf(unit, other) - table.CostOf(unit, own);
            work += table.Move(unit, own, other) + moves.Move(unit, other);
        }

        work += trades.WorkOf(units);
        if (cost >= recordCost)
            return;
        recordCost = cost;
        isAtRecord = true;
        isRecordNew = true;
    }

    private bool KeepsTheLoads(ReadOnlySpan<int> units, int from, int to)
    {
        if (!model.Demands.LimitsLoads)
            return true;
        double shift = 0;
        foreach (int unit in units)
            shift += colors[unit] == from ? moves.WeightOf(unit) : -moves.WeightOf(unit);

        // A longer chain leaves a unit in both classes.
        bool emptiesClass = units.Length == 1 && moves.Loads.SizeOf(from) == 1;
        return trades.HaveRoom(from, to, shift) && !(emptiesClass && moves.Loads.ForbidsEmptyClasses);
    }

    /// <summary>A record is copied only when it is left, since a descent sets one with every move.</summary>
    private void CopyRecord()
    {
        if (!isAtRecord)
            return;
        colors.CopyTo(record, 0);
        isAtRecord = false;
        work += colors.Length / 8;
    }

    /// <summary>
    /// Where two members clash, the sum over the members is too high. Otherwise it is the true change.
    /// </summary>
    [Conditional("DEBUG")]
    private void AssertTrue(ReadOnlySpan<int> units, int from, int to, double change)
    {
        if (model.MayClash)
            return;
        double plain = moves.ChangeOfTrade(price, units, from, to);
        Debug.Assert(Math.Abs(plain - change) <= 1e-2 * (TypicalCost + Math.Abs(plain)), "A chain has its true delta.");
    }
}
