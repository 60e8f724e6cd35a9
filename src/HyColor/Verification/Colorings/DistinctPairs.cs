namespace HyColor.Verification;

/// <summary>Rids pairs of items of their repeats, which come from pairs that share several groups.</summary>
internal static class DistinctPairs
{
    /// <summary>Each pair once, the lower item first, in ascending order.</summary>
    public static IEnumerable<(int Low, int High)> Of(IEnumerable<(int One, int Other)> pairs)
    {
        // There may be many millions, and one number for a pair sorts far faster than two.
        long[] keys = [.. pairs.Select(pair => KeyOf(pair.One, pair.Other))];
        Array.Sort(keys);
        for (int i = 0; i < keys.Length; i++)
        {
            if (i == 0 || keys[i] != keys[i - 1])
                yield return ((int)(keys[i] >> 32), (int)keys[i]);
        }
    }

    private static long KeyOf(int one, int other) => (long)Math.Min(one, other) << 32 | (uint)Math.Max(one, other);
}
