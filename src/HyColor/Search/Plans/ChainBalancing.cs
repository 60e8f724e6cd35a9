using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// Evens out two classes at a time by Kempe chains. The conflicts between two classes split them into connected
/// parts, and any part can trade its two colors. One part trades, or two together, which covers the exchange of a
/// heavy item for a light one. When nothing gains, random trades shake the classes, and the best state is kept.
/// </summary>
internal sealed class ChainBalancing(
    Conflicts conflicts, ColorLists lists, int[] colors, ClassLoads loads, Budget budget)
{
    private const int MaxIdleShakes = 300;
    private const int WorkPerItem = 60;

    private readonly List<int>?[] classes = new List<int>[loads.Count];
    private readonly bool[] isChained = new bool[colors.Length];
    private readonly List<int> chained = [];
    private readonly List<int> rivals = [];
    private readonly List<Chain> chains = [];

    /// <summary>The most even coloring that it comes across.</summary>
    public int[] Run(Rng rng)
    {
        for (int item = 0; item < colors.Length; item++)
        {
            if (colors[item] != Coloring.None)
                ItemsOf(colors[item]).Add(item);
        }

        int[] best = [.. colors], byLoad = [.. Enumerable.Range(0, loads.Count)];
        (double, double) bestUnevenness = loads.Unevenness();
        for (int idleShakes = 0; ; idleShakes++)
        {
            Descend(byLoad);
            if (loads.Unevenness().CompareTo(bestUnevenness) < 0)
            {
                (bestUnevenness, idleShakes) = (loads.Unevenness(), 0);
                colors.CopyTo(best, 0);
            }

            if (idleShakes == MaxIdleShakes || !budget.HasLeft || loads.AreEven())
                return best;
            Shake(byLoad, rng);
        }
    }

    private List<int> ItemsOf(int color) => classes[color] ??= [];

    private void Descend(int[] byLoad)
    {
        for (bool hasGained = true; hasGained && budget.HasLeft && !loads.AreEven();)
        {
            Array.Sort(byLoad, (a, b) => (loads[a], a).CompareTo((loads[b], b)));
            budget.Spend((long)WorkPerItem * byLoad.Length);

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
        for (int trades = 1 + rng.Next(2 * count); trades > 0 && budget.HasLeft; trades--)
        {
            int place = rng.Next(2) == 0 ? rng.Next(count) : rng.Next(2) * (count - 1);
            int a = byLoad[place], b = byLoad[(place + 1 + rng.Next(count - 1)) % count];
            FindChains(a, b);
            chains.RemoveAll(chain => !loads.MayShift(a, b, chain.Shift));
            Trade(a, b, chains.Count == 0 ? [] : [chains[rng.Next(chains.Count)]]);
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
        double bestGap = Math.Abs(gap) - loads.Tolerance;
        for (int low = 0, high = chains.Count - 1; low < high;)
        {
            double gapAfter = gap - 2 * (chains[low].Shift + chains[high].Shift);
            if (Math.Abs(gapAfter) < bestGap && loads.MayShift(heavy, light, chains[low].Shift + chains[high].Shift))
                (best, bestGap) = ((chains[low], chains[high]), Math.Abs(gapAfter));
            (low, high) = gapAfter > 0 ? (low + 1, high) : (low, high - 1);
        }

        Trade(heavy, light, best.First, best.Second);
        return best != default;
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

    /// <summary>Trades some of the chains that were just found, and forgets them all.</summary>
    private void Trade(int heavy, int light, params ReadOnlySpan<Chain> chosen)
    {
        foreach (Chain chain in chosen)
        {
            for (int i = chain.Start; i < chain.End; i++)
                colors[chained[i]] = heavy + light - colors[chained[i]];
            loads.Shift(heavy, light, chain.Shift);
        }

        ItemsOf(heavy).Clear();
        ItemsOf(light).Clear();
        foreach (int item in chained)
        {
            ItemsOf(colors[item]).Add(item);
            isChained[item] = false;
        }
    }

    /// <summary>A stretch of the chained items, and the weight that its trade takes from heavy to light.</summary>
    private readonly record struct Chain(int Start, int End, double Shift);
}
