using HyColor.Execution;
using HyColor.Kernels;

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
        int width = Lanes.Padded<short>(random.Next(1, 100));
        int[] ties = new int[rows];
        (short least, int tieCount) = new Lanes().MinOverRows<short>(
            Numbers(
                random, rows * width), width, Numbers(random, rows), new short[rows * Lanes.Padded<short>(1)], ties);
        return [least, .. ties[..tieCount]];
    });

    [Fact]
    public void IntersectAndExcept() => AssertTwinsAgree(random =>
    {
        int words = random.Next(20);
        ulong[] set = Words();
        new Bits().IntersectWith(set, Words());
        new Bits().ExceptWith(set, Words());
        return [.. set.Select(word => (long)word)];

        ulong[] Words() =>
            [.. Enumerable.Range(0, words).Select(_ => (ulong)random.NextInt64(long.MinValue, long.MaxValue))];
    });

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
