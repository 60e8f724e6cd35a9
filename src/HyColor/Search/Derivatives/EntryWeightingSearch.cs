using System.Diagnostics;
using HyColor.Execution;
using HyColor.Model;

namespace HyColor.Search;

/// <summary>
/// The search for star and bidirectional coloring. It picks an entry that cannot be read off, and recolors one of its
/// ends or a neighbor that hides it. It takes the best such move even if that loses, and the entry then gains weight.
/// </summary>
internal sealed class EntryWeightingSearch(EntryGraph entries, Rng rng) : IDerivativeSearch
{
    /// <summary>An item that has moved rests for up to so many steps, so that it does not just move back.</summary>
    private const int LongestRest = 3;

    /// <summary>Weights are halved once their mean has risen by this, so that old trouble fades.</summary>
    private const int MostMeanBurden = 10;

    /// <summary>An item with more than so many times the mean degree is priced less often, as it costs more.</summary>
    private const int HubFactor = 4;

    private readonly EntryTable table = new(entries);
    private readonly long[] restsUntil = new long[entries.ItemCount];
    private readonly int usualDegree = HubFactor * (1 + (int)(entries.Graph.EntryCount / entries.ItemCount));
    private int[] costs = [];
    private int columnColors;
    private int rowColors;
    private long step;

    public int FewestFaults { get; private set; }

    public void Begin(int[] start, int columnColors, int rowColors, Budget budget)
    {
        this.columnColors = columnColors;
        this.rowColors = rowColors;
        int mostColors = Math.Max(columnColors, rowColors);
        costs = new int[EntryTable.StrideFor(mostColors)];
        table.Reset(start, mostColors, budget);
        for (int item = 0; item < start.Length && budget.HasLeft; item++)
        {
            if (start[item] < 0 && !entries.IsBidirectional)
                Apply(BestMoveOf(item, Move.None, budget), budget);
        }

        FewestFaults = table.Faults.Count;
    }

    public int[]? Continue(Budget budget)
    {
        while (table.Faults.Count > 0 && budget.HasLeft)
        {
            Mend(table.Faults.PickRandom(rng), budget);
            FewestFaults = Math.Min(FewestFaults, table.Faults.Count);
        }

        // An exhausted budget may have cut the set-up short.
        if (budget.IsExhausted)
            return null;
        Debug.Assert(table.IsUpToDate(), "The moves have kept the tables true.");
        return table.Faults.Count == 0 ? Array.ConvertAll(table.Colors.ToArray(), color => color - 1) : null;
    }

    private void Mend(int entry, Budget budget)
    {
        step++;
        budget.Spend(60);
        (int low, int high) = table.EndsOf(entry);
        Move best = Move.None;
        ReadOnlySpan<int> candidates =
            [low, high, table.RivalOf(entry, low, rng, budget), table.RivalOf(entry, high, rng, budget)];
        foreach (int item in candidates)
        {
            if (item >= 0 && restsUntil[item] < step && IsWorthPricing(item))
                best = BestMoveOf(item, best, budget);
        }

        if (best.Change >= 0)
            table.Burden(entry);
        if (table.TotalBurden > MostMeanBurden * entries.Graph.EdgeCount)
            table.HalveBurdens(budget);
        if (best != Move.None)
        {
            Apply(best, budget);
            restsUntil[best.Item] = step + 1 + rng.Next(LongestRest);
        }
    }

    private bool IsWorthPricing(int item) =>
        entries.Graph.Degree(item) <= usualDegree || rng.Next(entries.Graph.Degree(item)) < usualDegree;

    private Move BestMoveOf(int item, Move best, Budget budget)
    {
        table.Price(item, costs);
        int own = table.Colors[item];
        int last = entries.IsRow(item) ? rowColors : columnColors;
        budget.Spend(30 + 2 * last + entries.Graph.Degree(item) * (8L + costs.Length / 6));
        for (int color = entries.IsBidirectional ? EntryTable.Blank : 1; color <= last; color++)
        {
            int change = costs[color] - costs[own];
            if (change > best.Change || color == own)
                continue;

            // A blank item can hide nothing, so the blank wins its ties.
            int ties = change < best.Change ? 1 : best.Ties + 1;
            if (ties > 1 && best.Color == EntryTable.Blank && best.Item == item)
                continue;
            best = ties == 1 || rng.Next(ties) == 0 ? new Move(item, color, change, ties) : best with { Ties = ties };
        }

        return best;
    }

    private void Apply(Move move, Budget budget)
    {
        table.Move(move.Item, move.Color);
        budget.Spend(20L * entries.Graph.Degree(move.Item));
    }

    /// <summary>A new color for an item, what it adds to the weight of the faults, and how many moves tie.</summary>
    private readonly record struct Move(int Item, int Color, int Change, int Ties)
    {
        public static Move None => new(-1, -1, int.MaxValue, 0);
    }
}
