using HyColor.Execution;
using HyColor.Kernels;
using HyColor.Search;

namespace HyColor.Tests.Solving;

/// <summary>Every vector kernel against its plain twin.</summary>
public class KernelTests
{
    [Fact]
    public void AddWhereAndAddSpread() => AssertTwinsAgree(random =>
    {
        int length = Bits.PerVector * random.Next(1, 4);
        short[] narrow = Numbers(random, length);
        int[] wide = [.. narrow];
        ulong[] bits = new ulong[Bits.WordsFor(length)];
        for (int i = 0; i < length; i++)
            Bits.Add(bits, random.Next(length));
        new Lanes().AddWhere(narrow, bits, (short)random.Next(-3, 4));
        new Lanes().AddSpread(wide, bits, random.Next(-70_000, 70_000));
        return [.. narrow, .. wide];
    });

    [Fact]
    public void MinAndPickEqual() => AssertTwinsAgree(random =>
    {
        short[] narrow = Numbers(random, Lanes.Padded<short>(random.Next(1, 300)));
        int[] wide = [.. narrow.Select(value => 70_000 * value)];
        var lanes = new Lanes();
        Assert.Equal((narrow.Min(), wide.Min()), (lanes.Min<short>(narrow), lanes.Min<int>(wide)));
        var rng = new Rng(random.Next());
        return [lanes.PickEqual(narrow, narrow.Min(), rng), lanes.PickEqual(wide, wide.Min(), rng)];
    });

    [Fact]
    public void MinOverRows() => AssertTwinsAgree(random =>
    {
        int rows = random.Next(1, 20);
        int width = Lanes.Padded<int>(random.Next(1, 100));
        int[] costs = [.. Numbers(random, rows * width)];
        int[] offsets = [.. Numbers(random, rows)];
        int[] scratch = new int[rows * Lanes.Padded<int>(1)];
        int[] ties = new int[rows];
        (int least, int tieCount) = new Lanes().MinOverRows(costs, width, offsets, scratch, ties);
        return [least, .. ties[..tieCount]];
    });

    [Fact]
    public void AddTimesAndLeastOpen() => AssertTwinsAgree(random =>
    {
        int length = FloatRows.Padded(random.Next(1, 100));
        float[] row = [.. Numbers(random, length).Select(value => value > 15 ? float.PositiveInfinity : value / 7f)];
        float[] added = [.. Numbers(random, length).Select(value => value / 3f)];
        int[] barredUntil = [.. Numbers(random, length)];
        var rows = new FloatRows();
        rows.AddTimes(row, added, random.NextSingle());
        float least = rows.LeastOpen(row, barredUntil, step: random.Next(-21, 20));
        return [.. row.Append(least).Select(BitConverter.SingleToInt32Bits)];
    });

    [Fact]
    public void IntersectAndExcept() => AssertTwinsAgree(random =>
    {
        int words = random.Next(20);
        ulong[] set = Words(random, words);
        new Bits().IntersectWith(set, Words(random, words));
        new Bits().ExceptWith(set, Words(random, words));
        return [.. set.Select(word => (long)word)];
    });

    [Fact]
    public void Pack() => AssertTwinsAgree(random =>
    {
        ulong[] among = new ulong[random.Next(1, 6)];
        for (int count = random.Next(65); count > 0; count--)
            Bits.Add(among, random.Next(64 * among.Length));
        return [(long)new Bits().Pack(Words(random, among.Length), among)];
    });

    [Fact]
    public void BitCountersCountUpAndDown() => AssertTwinsAgree(random =>
    {
        const int WordCount = 2 * Bits.PerVector / 64;
        var counters = new BitCounters(WordCount, digits: 3);
        ulong[][] sets = [.. Enumerable.Range(0, 6).Select(_ => Words(random, WordCount))];
        foreach (ulong[] set in sets[..5])
            counters.Change(up: set, down: new ulong[WordCount]);
        counters.Change(up: sets[5], down: sets[0]);

        for (int i = 0; i < 64 * WordCount; i++)
        {
            int count = sets[1..].Sum(set => Bits.Get(set, i));
            Assert.Equal(count == 0, Bits.Get(counters.Zeros, i) == 1);
            Assert.Equal(count == 1, Bits.Get(counters.Ones, i) == 1);
        }

        return [.. counters.Zeros.Concat(counters.Ones).Select(word => (long)word)];
    });

    private static ulong[] Words(Random random, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => (ulong)random.NextInt64(long.MinValue, long.MaxValue))];

    private static short[] Numbers(Random random, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => (short)random.Next(-20, 20))];

    private static void AssertTwinsAgree(Func<Random, long[]> run)
    {
        for (int seed = 0; seed < 300; seed++)
        {
            Thresholds.Current = new() { UseVectors = false };
            long[] plain = run(new Random(seed));
            Thresholds.Current = new() { UseVectors = true };
            Assert.Equal(plain, run(new Random(seed)));
        }
    }
}
