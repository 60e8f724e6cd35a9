using HyColor.Execution;

namespace HyColor.Problems;

/// <summary>
/// Evens out two classes at a time by Kempe chains. The conflicts between two classes split them into connected
/// parts, and any part can trade its two colors. One part trades, or two together, which covers the exchange of a
/// heavy item for a light one. When nothing gains, trades that change nothing shake the classes for a while.
/// </summary>
internal sealed class ChainBalancing(Conflicts conflicts, ColorLists lists, int[] colors, ClassLoads loads, Budget budget)
{
    private const int MaxIdleRounds = 40;
    private const int WorkPerItem = 60;

    private readonly List<int>?[] classes = new List<int>[loads.Count];
    private readonly bool[] isChained = new bool[colors.Length];
    private readonly List<int> chained = [];
    private readonly List<int> rivals = [];
    private readonly List<Chain> chains = [];

    public void Run(Rng rng)
    {
        for (int item = 0; item < colors.Length; item++)
            ItemsOf(colors[item]).Add(item);
        int[] byLoad = [.. Enumerable.Range(0, loads.Count)];
        for (int idleRounds = 0; idleRounds < MaxIdleRounds && budget.HasLeft && !loads.AreEven();)
        {
            Array.Sort(byLoad, (a, b) => (loads[a], a).CompareTo((loads[b], b)));
            budget.Spend((long)WorkPerItem * byLoad.Length);

            // The classes that lie farthest apart come first.
            bool hasGained = false;
            for (int distance = byLoad.Length - 1; distance > 0 && budget.HasLeft; distance--)
            {
                for (int i = 0; i + distance < byLoad.Length && budget.HasLeft; i++)
                    hasGained |= Even(byLoad[i + distance], byLoad[i], idleRounds > 0 ? rng : null);
            }

            idleRounds = hasGained ? 0 : idleRounds + 1;
        }
    }

    private List<int> ItemsOf(int color) => classes[color] ??= [];

    /// <summary>Makes the best trade between two classes, and returns whether it gained.</summary>
    private bool Even(int heavy, int light, Rng? shaker)
    {
        double gap = loads[heavy] - loads[light], tolerance = loads.Tolerance;
        FindChains(heavy, light);

        // The empty chain lets one trade alone. Two pointers find the pair whose sum is nearest to half the gap.
        chains.Add(default);
        chains.Sort((a, b) => (a.Shift, a.Start, a.End).CompareTo((b.Shift, b.Start, b.End)));
        (Chain First, Chain Second) best = default;
        double bestGap = Math.Abs(gap) - tolerance;
        for (int low = 0, high = chains.Count - 1; low < high;)
        {
            double gapAfter = gap - 2 * (chains[low].Shift + chains[high].Shift);
            if (Math.Abs(gapAfter) < bestGap)
                (best, bestGap) = ((chains[low], chains[high]), Math.Abs(gapAfter));
            (low, high) = gapAfter > 0 ? (low + 1, high) : (low, high - 1);
        }

        bool gains = best != default;
        if (!gains && shaker is not null && chains[shaker.Next(chains.Count)] is var any
            && Math.Abs(gap - 2 * any.Shift) <= Math.Abs(gap))
            best.First = any;
        Trade(best.First, heavy, light);
        Trade(best.Second, heavy, light);

        ItemsOf(heavy).Clear();
        ItemsOf(light).Clear();
        foreach (int item in chained)
        {
            ItemsOf(colors[item]).Add(item);
            isChained[item] = false;
        }

        return gains;
    }

    /// <summary>Lists the two classes chain by chain, and keeps the chains that the lists allow to trade.</summary>
    private void FindChains(int heavy, int light)
    {
        chained.Clear();
        chains.Clear();
        budget.Spend(WorkPerItem);
        foreach (int first in ItemsOf(heavy).Concat(ItemsOf(light)))
        {
            int start = chained.Count;
            double shift = 0;
            bool mayTrade = true;
            Link(first);
            for (int i = start; i < chained.Count; i++)
            {
                int item = chained[i], other = heavy + light - colors[item];
                shift += other == light ? loads.WeightOf(item) : -loads.WeightOf(item);
                mayTrade &= lists.Allows(item, other);
                rivals.Clear();
                mayTrade &= budget.HasLeft;
                if (budget.HasLeft)
                    budget.Spend(WorkPerItem + conflicts.FindRivals(item, colors, other, rivals));
                foreach (int rival in rivals)
                    Link(rival);
            }

            if (mayTrade && chained.Count > start)
                chains.Add(new Chain(start, chained.Count, shift));
        }
    }

    private void Link(int item)
    {
        if (!isChained[item])
            chained.Add(item);
        isChained[item] = true;
    }

    private void Trade(Chain chain, int heavy, int light)
    {
        for (int i = chain.Start; i < chain.End; i++)
            colors[chained[i]] = heavy + light - colors[chained[i]];
        loads.Shift(heavy, light, chain.Shift);
    }

    /// <summary>A stretch of the chained items, and the weight that its trade takes from heavy to light.</summary>
    private readonly record struct Chain(int Start, int End, double Shift);
}
