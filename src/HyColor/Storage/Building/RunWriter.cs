using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace HyColor.Storage;

/// <summary>
/// Writes pairs of numbers as <see cref="Runs"/>, and counts the loops instead. Each way gives the length of the runs,
/// which is at most that of the pairs, or -1 if a number is out of the range.
/// </summary>
/// <param name="first">The number of vertex 0.</param>
/// <param name="range">How many vertices there may be.</param>
/// <param name="keyColumn">Which of a pair's numbers is its key: 0 or 1.</param>
internal readonly struct RunWriter(int first, int range, int keyColumn)
{
    /// <summary>The numbers in a vector: four pairs, each a key and then the other end.</summary>
    private const int Lanes = 8;

    public int WritePlainly(ReadOnlySpan<long> ends, Span<int> target, out int loops)
    {
        int count = 0;
        long last = -1;
        loops = 0;
        for (int i = 0; i + 1 < ends.Length; i += 2)
        {
            long key = ends[i + keyColumn] - first;
            long other = ends[i + 1 - keyColumn] - first;
            if ((ulong)key >= (uint)range || (ulong)other >= (uint)range)
                return -1;
            if (key == other)
            {
                loops++;
                continue;
            }

            // The key is always written and kept only if it is new, since a branch on that is hard to predict.
            target[count] = ~(int)key;
            count += key != last ? 1 : 0;
            target[count++] = (int)other;
            last = key;
        }

        return count;
    }

    /// <summary>Writes four pairs at a time. It may repeat a key that the plain twin would not.</summary>
    public int WriteByVectors(ReadOnlySpan<long> ends, Span<int> target, out int loops)
    {
        int whole = ends.Length / Lanes * Lanes;
        (int count, int earlierLoops) = WriteWholeVectors(ends[..whole], target, Shuffles.ByMask);
        int rest = WritePlainly(ends[whole..], target[Math.Max(count, 0)..], out loops);
        loops += earlierLoops;
        return count < 0 || rest < 0 ? -1 : count + rest;
    }

    /// <summary>
    /// Each lane is compared with the key before it, which shows both repeated keys and loops. A table has the shuffle
    /// that leaves those out.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Count, int Loops) WriteWholeVectors(ReadOnlySpan<long> ends, Span<int> target, Shuffle[] shuffles)
    {
        if (!Vector256.IsHardwareAccelerated)
            return (WritePlainly(ends, target, out int plainLoops), plainLoops);

        Vector256<long> lowest = Vector256.Create((long)first);
        Vector256<long> highest = Vector256.Create(range - 1L);
        Vector256<int> keysFirst = Vector256<int>.Indices ^ Vector256.Create(keyColumn);
        Vector256<int> earlier = Vector256.Create(-1);
        int count = 0;
        int loops = 0;
        uint same = 0;
        Vector256<long> outside = default;
        foreach (ref readonly FourPairs next in MemoryMarshal.Cast<long, FourPairs>(ends))
        {
            // A number below or above the range leaves its sign in a lane of "outside".
            Vector256<long> one = next.One - lowest;
            Vector256<long> two = next.Two - lowest;
            outside |= one | two | (highest - one) | (highest - two);
            var pairs = Vector256.ShuffleNative(Vector256.Narrow(one, two), keysFirst);
            var keys = Vector256.Shuffle(pairs, Vector256.Create(6, 0, 0, 2, 2, 4, 4, 6));
            var before = Vector256.ConditionalSelect(Vector256.Create(-1, 0, 0, 0, 0, 0, 0, 0), earlier, keys);

            // After a loop, the key may not have been written.
            same = Vector256.Equals(pairs, before).ExtractMostSignificantBits() & ~(same >> (Lanes - 1));
            ref readonly Shuffle kept = ref shuffles[same];
            Vector256<int> entries = pairs ^ Vector256.Create(-1, 0, -1, 0, -1, 0, -1, 0);
            Vector256.ShuffleNative(entries, kept.Lanes).CopyTo(target.Slice(count, Lanes));
            count += kept.Count;
            loops += kept.Loops;
            earlier = keys;
        }

        return (outside.ExtractMostSignificantBits() == 0 ? count : -1, loops);
    }

    private readonly record struct FourPairs(Vector256<long> One, Vector256<long> Two);

    /// <summary>The lanes to keep, how many they are, and how many loops are left out.</summary>
    private readonly record struct Shuffle(Vector256<int> Lanes, int Count, int Loops);

    private static class Shuffles
    {
        /// <summary>The shuffle for each mask of the lanes that equal the key before them.</summary>
        public static readonly Shuffle[] ByMask = Make();

        private static Shuffle[] Make()
        {
            var shuffles = new Shuffle[1 << Lanes];
            int[] kept = new int[Lanes];
            for (int same = 0; same < shuffles.Length; same++)
            {
                int count = 0;
                int loops = 0;
                for (int key = 0; key < Lanes; key += 2)
                {
                    bool isLoop = (same >> key & 2) != 0;
                    if (isLoop)
                    {
                        loops++;
                        continue;
                    }

                    bool followsLoop = (same << 1 >> key & 1) != 0;
                    bool isNewKey = (same >> key & 1) == 0;
                    if (isNewKey || followsLoop)
                        kept[count++] = key;
                    kept[count++] = key + 1;
                }

                shuffles[same] = new(Vector256.Create(kept), count, loops);
            }

            return shuffles;
        }
    }
}
