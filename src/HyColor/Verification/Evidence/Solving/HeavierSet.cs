using System.Numerics;
using System.Runtime.CompilerServices;
using HyColor.Execution;

namespace HyColor.Verification;

/// <summary>
/// The checker's own complete search for items without a conflict that weigh more than a limit. Such a set has at
/// most one item of any clique. So if cliques with prices that add up to the limit pay each item its weight, there is
/// none, and otherwise it has one of the items that are not paid in full.
/// </summary>
internal sealed class HeavierSet
{
    /// <summary>A clique pays this part of the median weight on top of what its first item owes.</summary>
    private const int TipsPerMedian = 16;

    private readonly int[] items;
    private readonly long[] weights;
    private readonly long[] owed;
    private readonly ulong[][] conflicts;
    private readonly ulong[] joinable;

    public HeavierSet(int[][] neighbors, long[] given)
    {
        items = [.. Enumerable.Range(0, given.Length).Where(item => given[item] > 0).OrderBy(item => given[item])];
        weights = Array.ConvertAll(items, item => given[item]);
        owed = new long[items.Length];
        joinable = new ulong[items.Length / 64 + 1];
        Memory.Require(3L * sizeof(ulong) * joinable.Length * items.Length, "The subgraph");

        int[] placeOf = new int[given.Length];
        foreach ((int place, int item) in items.Index())
            placeOf[item] = place;
        conflicts = Array.ConvertAll(
            items, item => SetOf(neighbors[item].Where(other => given[other] > 0).Select(other => placeOf[other])));
    }

    /// <summary>A set above the limit. Null if there is none, or if the budget has nothing left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[]? Find(long limit, Budget budget)
    {
        // For each number of chosen items: what may still be added, and which of that has yet to be tried.
        List<(ulong[] Free, ulong[] Untried)> stack = [(SetOf(Enumerable.Range(0, items.Length)), SetOf([]))];
        List<int> chosen = [];
        long room = limit;
        FindUnpaid(stack[0].Free, room, stack[0].Untried, budget);
        while (budget.HasLeft)
        {
            (ulong[] free, ulong[] untried) = stack[chosen.Count];
            int word = untried.Length - 1;
            while (word >= 0 && untried[word] == 0)
                word--;
            if (word < 0 && chosen.Count == 0)
                return null;
            if (word < 0)
            {
                room += weights[chosen[^1]];
                chosen.RemoveAt(chosen.Count - 1);
                continue;
            }

            int next = 64 * word + BitOperations.Log2(untried[word]);
            untried[word] &= ~(1UL << next);
            free[word] &= ~(1UL << next);
            chosen.Add(next);
            room -= weights[next];
            if (room < 0)
                return [.. chosen.Select(place => items[place])];

            if (stack.Count == chosen.Count)
                stack.Add((SetOf([]), SetOf([])));
            (ulong[] stillFree, ulong[] toTry) = stack[chosen.Count];
            for (int i = 0; i < free.Length; i++)
                stillFree[i] = free[i] & ~conflicts[next][i];
            FindUnpaid(stillFree, room, toTry, budget);
        }

        return null;
    }

    /// <summary>Spends the room on cliques of the free items, and gives the items that are not paid in full.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindUnpaid(ulong[] free, long room, ulong[] unpaid, Budget budget)
    {
        long[] debts = owed;
        ulong[] rest = joinable;
        long tip = weights.Length == 0 ? 0 : weights[weights.Length / 2] / TipsPerMedian;
        for (int word = 0; word < free.Length; word++)
        {
            unpaid[word] = free[word];
            for (ulong left = free[word]; left != 0; left &= left - 1)
                debts[Lowest(word, left)] = weights[Lowest(word, left)];
        }

        long payments = 0;
        for (int first = 0; first < unpaid.Length; first++)
        {
            while (unpaid[first] != 0 && room > 0)
            {
                // Any price is sound. A little on top also settles the neighbors that owe only a little more.
                long due = debts[Lowest(first, unpaid[first])];
                long price = Math.Min(room, due + tip);
                room -= price;
                for (int i = first; i < rest.Length; i++)
                    rest[i] = unpaid[i];
                for (int word = first; word < rest.Length; word++)
                {
                    for (; rest[word] != 0; payments++)
                    {
                        int member = Lowest(word, rest[word]);
                        long debt = debts[member] - price;
                        debts[member] = debt;
                        unpaid[word] ^= (debt > 0 ? 0UL : 1UL) << member;
                        ulong[] row = conflicts[member];
                        for (int i = word; i < rest.Length; i++)
                            rest[i] &= row[i];
                    }
                }
            }
        }

        budget.Spend(50 + free.Length + payments * (12 + free.Length));
    }

    private static int Lowest(int word, ulong bits) => 64 * word + BitOperations.TrailingZeroCount(bits);

    private ulong[] SetOf(IEnumerable<int> places)
    {
        ulong[] set = new ulong[joinable.Length];
        foreach (int place in places)
            set[place / 64] |= 1UL << place;
        return set;
    }
}
