namespace HyColor.Verification;

/// <summary>Some of the heaviest items, and how many colors they need, whatever becomes of the lighter ones.</summary>
/// <param name="Alone">So many have no room beside them for even the lightest, and so take a color each.</param>
/// <param name="Others">The number of the rest.</param>
/// <param name="Load">What the rest weigh together.</param>
/// <param name="MostTogether">No more of the rest fit into one color. It is at least 1.</param>
/// <param name="Room">What a color holds.</param>
internal readonly record struct HeavyItems(int Alone, int Others, double Load, int MostTogether, double Room)
{
    public int ColorsByNumber => (Others + MostTogether - 1) / MostTogether;

    public int Colors => Alone + Math.Max(ColorsByNumber, (int)Math.Ceiling(Load / Room));

    /// <summary>Whether it is enough to say how few fit together.</summary>
    public bool IsPlain => Others == 0 || (Alone == 0 && ColorsByNumber == Colors);

    /// <summary>Tries the k heaviest for each k, and gives those that need the most colors.</summary>
    /// <param name="weights">At least one weight.</param>
    /// <param name="room">What a color holds, which is finite and above 0.</param>
    public static HeavyItems Neediest(IEnumerable<double> weights, double room)
    {
        double[] ascending = [.. weights.Order()];
        List<double> sums = [0];
        foreach (double weight in ascending)
            sums.Add(sums[^1] + weight);
        return Enumerable.Range(0, ascending.Length).Select(From).MaxBy(heavy => (heavy.Colors, heavy.IsPlain));

        HeavyItems From(int first)
        {
            int count = ascending.Length - first;
            int others = CountWhile(count, i => ascending[first] + ascending[first + i] <= room);
            int most = CountWhile(others, i => sums[first + i + 1] - sums[first] <= room);
            return new HeavyItems(count - others, others, sums[first + others] - sums[first], Math.Max(1, most), room);
        }
    }

    /// <summary>How many numbers from 0 and below the end meet a condition that, once false, stays so.</summary>
    private static int CountWhile(int end, Func<int, bool> holds)
    {
        int start = 0;
        while (start < end)
        {
            int middle = start + (end - start) / 2;
            if (holds(middle))
                start = middle + 1;
            else
                end = middle;
        }

        return start;
    }
}
