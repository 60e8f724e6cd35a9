using System.Runtime.InteropServices;
using HyColor.Execution;
using HyColor.Model;

namespace HyColor.Search;

/// <summary>
/// Evens out two classes at a time by Kempe chains. The conflicts between two classes split them into connected
/// parts, and any part can trade its two colors. One part trades, or two together, which covers the exchange of a
/// heavy unit for a light one. When nothing gains, random trades shake the classes, and the best state is kept.
/// </summary>
internal sealed class ChainBalancing(PlanModel model, MoveEvaluator moves, TradeRules trades, Budget budget)
{
    /// <summary>It gives up after so many shakes without a gain, if the work has not run out before.</summary>
    private const int MaxIdleShakes = 300;

    /// <summary>After so many shakes without a gain it goes back to the best state, and does not drift.</summary>
    private const int ShakesPerReturn = 2;
    private const int WorkPerUnit = 60;

    private readonly ClassLoads loads = moves.Loads;
    private readonly bool[] isChained = new bool[moves.Colors.Length];

    /// <summary>The units of the two classes, chain after chain.</summary>
    private readonly List<int> chained = [];
    private readonly List<Chain> chains = [];
    private readonly List<int> rivals = [];
    private readonly List<int> traded = [];

    /// <summary>What is made small: first the spread, and then the sum of squares.</summary>
    private (double Spread, double Squares) Unevenness => (loads.Spread, loads.SumOfSquares);

    /// <summary>The most even coloring that it comes across.</summary>
    public int[] Run(Rng rng)
    {
        int[] best = [.. moves.Colors];
        int[] byLoad = [.. Enumerable.Range(0, loads.Count)];
        (double, double) bestUnevenness = Unevenness;
        for (int idleShakes = 0; ; idleShakes++)
        {
            Descend(byLoad);
            if (Unevenness.CompareTo(bestUnevenness) < 0)
            {
                bestUnevenness = Unevenness;
                idleShakes = 0;
                moves.Colors.CopyTo(best, 0);
            }

            if (idleShakes == MaxIdleShakes || !budget.HasLeft || trades.AreClassesEven)
                return best;
            if (idleShakes > 0 && idleShakes % ShakesPerReturn == 0)
                ReturnTo(best);
            Shake(byLoad, rng);
        }
    }

    private void ReturnTo(int[] colors)
    {
        for (int unit = 0; unit < colors.Length; unit++)
        {
            if (moves.Colors[unit] != colors[unit])
                moves.Move(unit, colors[unit]);
        }

        budget.Spend(colors.Length);
    }

    private void Descend(int[] byLoad)
    {
        bool hasGained = true;
        while (hasGained && budget.HasLeft && !trades.AreClassesEven)
        {
            Array.Sort(byLoad, (a, b) => (loads[a], a).CompareTo((loads[b], b)));
            budget.Spend((long)WorkPerUnit * byLoad.Length);

            // The classes that lie farthest apart come first.
            hasGained = false;
            for (int distance = byLoad.Length - 1; distance > 0 && budget.HasLeft; distance--)
            {
                for (int i = 0; i + distance < byLoad.Length && budget.HasLeft; i++)
                    hasGained |= Even(byLoad[i + distance], byLoad[i]);
            }
        }
    }

    /// <summary>Trades random chains, half of them from the heaviest or the lightest class.</summary>
    private void Shake(int[] byLoad, Rng rng)
    {
        int count = byLoad.Length;
        for (int left = 1 + rng.Next(count); left > 0 && budget.HasLeft; left--)
        {
            int place = rng.Next(2) == 0 ? rng.Next(count) : rng.Next(2) * (count - 1);
            int one = byLoad[place];
            int other = byLoad[(place + 1 + rng.Next(count - 1)) % count];
            FindChains(one, other);
            chains.RemoveAll(chain => !trades.HaveRoom(one, other, chain.Shift));
            if (chains.Count > 0)
                TryTrade(one, other, chains[rng.Next(chains.Count)], default);
        }
    }

    /// <summary>Makes the best trade between two classes, and returns whether there was one.</summary>
    private bool Even(int heavy, int light)
    {
        double gap = loads[heavy] - loads[light];
        FindChains(heavy, light);

        // The empty chain lets one trade alone. Two pointers find the pair whose sum is nearest to half the gap.
        chains.Add(default);
        chains.Sort((a, b) => (a.Shift, a.Start, a.End).CompareTo((b.Shift, b.Start, b.End)));
        (Chain First, Chain Second) best = default;
        double bestGap = Math.Abs(gap) - trades.Tolerance;
        int low = 0;
        int high = chains.Count - 1;
        while (low < high)
        {
            double shift = chains[low].Shift + chains[high].Shift;
            double gapAfter = gap - 2 * shift;
            if (Math.Abs(gapAfter) < bestGap && trades.HaveRoom(heavy, light, shift))
            {
                best = (chains[low], chains[high]);
                bestGap = Math.Abs(gapAfter);
            }

            if (gapAfter > 0)
                low++;
            else
                high--;
        }

        return best != default && TryTrade(heavy, light, best.First, best.Second);
    }

    /// <summary>Lists the two classes chain by chain, and keeps the chains that the rules allow to trade.</summary>
    private void FindChains(int heavy, int light)
    {
        foreach (int unit in chained)
            isChained[unit] = false;
        chained.Clear();
        chains.Clear();
        budget.Spend(WorkPerUnit);
        foreach (int first in moves.MembersOf(heavy).Concat(moves.MembersOf(light)))
        {
            if (isChained[first])
                continue;
            Chain chain = Follow(first, heavy, light);

            // A chain that the budget has cut short may be incomplete.
            if (!budget.HasLeft)
                return;
            if (trades.Allow(UnitsOf(chain), heavy, light))
                chains.Add(chain);
        }
    }

    private Chain Follow(int first, int heavy, int light)
    {
        int start = chained.Count;
        double shift = 0;
        Link(first);
        for (int i = start; i < chained.Count && budget.HasLeft; i++)
        {
            int unit = chained[i];
            int otherColor = heavy + light - moves.Colors[unit];
            shift += otherColor == light ? moves.WeightOf(unit) : -moves.WeightOf(unit);
            rivals.Clear();
            budget.Spend(WorkPerUnit + model.Problem.Conflicts.FindRivals(unit, moves.Colors, otherColor, rivals));
            foreach (int rival in rivals)
                Link(rival);
        }

        return new Chain(start, chained.Count, shift);
    }

    private void Link(int unit)
    {
        if (!isChained[unit])
            chained.Add(unit);
        isChained[unit] = true;
    }

    private ReadOnlySpan<int> UnitsOf(Chain chain) => CollectionsMarshal.AsSpan(chained)[chain.Start..chain.End];

    /// <summary>
    /// Two chains that may each trade alone may be tied to each other by a rule, so it is asked again.
    /// </summary>
    private bool TryTrade(int heavy, int light, Chain first, Chain second)
    {
        traded.Clear();
        traded.AddRange(UnitsOf(first));
        traded.AddRange(UnitsOf(second));
        if (!trades.Allow(CollectionsMarshal.AsSpan(traded), heavy, light))
            return false;
        foreach (int unit in traded)
            moves.Move(unit, heavy + light - moves.Colors[unit]);
        return true;
    }

    /// <summary>A range of the chained units, and the weight that its trade takes from heavy to light.</summary>
    private readonly record struct Chain(int Start, int End, double Shift);
}
