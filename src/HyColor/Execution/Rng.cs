using System.Runtime.CompilerServices;

namespace HyColor.Execution;

/// <summary>
/// Random numbers by SplitMix64. <see cref="Random"/> is slower, and its seeded sequence may change between runtimes.
/// </summary>
internal sealed class Rng(int seed, int stream = 0)
{
    private const ulong GoldenRatioStep = 0x9E3779B97F4A7C15;

    private ulong state = Mix((ulong)(uint)seed << 32 | (uint)stream);

    /// <summary>A number from 0 to <paramref name="count"/> - 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int count)
    {
        state += GoldenRatioStep;

        // Scaling 32 random bits takes a multiplication, where a remainder would take a division.
        ulong bits = Mix(state) >> 32;
        return (int)(bits * (ulong)count >> 32);
    }

    public bool Chance(double probability) => Next(1 << 30) < probability * (1 << 30);

    public void Shuffle(Span<int> items)
    {
        for (int i = items.Length - 1; i > 0; i--)
        {
            int j = Next(i + 1);
            (items[i], items[j]) = (items[j], items[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong z)
    {
        z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9;
        z = (z ^ z >> 27) * 0x94D049BB133111EB;
        return z ^ z >> 31;
    }
}
