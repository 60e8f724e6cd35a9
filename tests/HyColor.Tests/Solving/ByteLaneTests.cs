using HyColor.Execution;
using HyColor.Kernels;

namespace HyColor.Tests.Solving;

/// <summary>The byte kernels and their plain twins, against their definitions.</summary>
public class ByteLaneTests
{
    private const int Width = ByteLanes.Width;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AddWhereChangesTheCountsOfTheMembers(bool useVectors) => ForManySeeds(useVectors, random =>
    {
        byte[] counts = Bytes(random, ByteLanes.BitWidth * random.Next(1, 4), 256);
        byte[] expected = [.. counts];
        ulong[] set = new ulong[counts.Length / 64];
        int amount = 2 * random.Next(2) - 1;
        foreach (int i in Enumerable.Range(0, counts.Length).Where(_ => random.Next(2) == 0))
        {
            Bits.Add(set, i);
            expected[ByteLanes.PlaceOf(i)] += (byte)amount;
        }

        new ByteLanes().AddWhere(counts, set, amount);

        Assert.Equal(expected, counts);
    });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void MinOverLanesFindsEveryLeastLane(bool useVectors) => ForManySeeds(useVectors, random =>
    {
        int lowest = random.Next(256);
        byte[] rows = Bytes(random, 4 * Width * random.Next(1, 6), 256);
        byte[] offsets = [.. Enumerable.Range(0, Width).Select(_ => (byte)random.Next(lowest, 256))];
        int[] minima = [.. Enumerable.Range(0, Width)
            .Select(lane => Math.Min(255, offsets[lane] + rows.Chunk(Width).Min(row => row[lane])))];

        (int least, ulong lanes) = new ByteLanes().MinOverLanes(rows, offsets);

        int[] expected = [.. Enumerable.Range(0, Width).Where(lane => minima[lane] == minima.Min())];
        Assert.Equal((minima.Min(), expected.Length), (least, (int)ulong.PopCount(lanes)));
        Assert.Equal(expected, expected.Select((_, below) => new ByteLanes().NthBit(lanes, below)));
    });

    private static byte[] Bytes(Random random, int count, int limit) =>
        [.. Enumerable.Range(0, count).Select(_ => (byte)random.Next(limit))];

    private static void ForManySeeds(bool useVectors, Action<Random> test)
    {
        Thresholds.Current = new() { UseVectors = useVectors };
        for (int seed = 0; seed < 100; seed++)
            test(new Random(seed));
    }
}
