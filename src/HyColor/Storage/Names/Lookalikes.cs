using System.Globalization;
using System.Text;
using HyColor.Execution;

namespace HyColor.Storage;

/// <summary>Finds names that differ just in case, zeros, spacing or a period, without keeping any name.</summary>
internal static class Lookalikes
{
    /// <summary>Hashing a name takes about as long as passing over so many entries of a graph.</summary>
    private const int EntriesPerName = 16;

    /// <summary>A slot is asked for so many names before it is read.</summary>
    private const int WarmDistance = 16;

    private const StringComparison IgnoreCase = StringComparison.OrdinalIgnoreCase;

    /// <summary>The first name that looks like an earlier one, after that one; or null.</summary>
    public static (string First, string Second)? First(int count, Func<int, string> nameOf, Func<int, int> hashOf)
    {
        int[] hashes = LargeArray.Unset<int>(count);
        Slices.ForRanges(count, (long)EntriesPerName * count, (from, to) =>
        {
            for (int v = from; v < to; v++)
                hashes[v] = hashOf(v);
        });

        // Open addressing with linear probing. A slot holds a vertex plus one, or 0.
        int[] slots = LargeArray.Grown<int>([], 3 * count + 1);
        for (int v = 0; v < count; v++)
        {
            if (v + WarmDistance < count)
                Prefetch.Line(ref slots[Home(hashes[v + WarmDistance], slots)]);
            int at = Home(hashes[v], slots);
            while (slots[at] != 0)
            {
                int earlier = slots[at] - 1;
                if (hashes[earlier] == hashes[v] && AreAlike(nameOf(earlier), nameOf(v)))
                    return (nameOf(earlier), nameOf(v));
                at = at + 1 < slots.Length ? at + 1 : 0;
            }

            slots[at] = v + 1;
        }

        return null;
    }

    /// <summary>A hash that is the same for names that look alike.</summary>
    public static int Hash(string name) =>
        CaselessHash(Encoding.UTF8.GetBytes(Plain(name).ToString().ToUpperInvariant()));

    /// <summary>The same hash for a name in UTF-8. Most names are plain already, and need no string for it.</summary>
    public static int Hash(ReadOnlySpan<byte> name)
    {
        bool hasPlainEnds = name is [>= (byte)'A', .., > (byte)' ' and not (byte)'.'];
        bool isPlain = hasPlainEnds && Ascii.IsValid(name) && name.IndexOf("  "u8) < 0;
        return isPlain ? CaselessHash(name) : Hash(Encoding.UTF8.GetString(name));
    }

    private static int CaselessHash(ReadOnlySpan<byte> text)
    {
        const ulong CaseBits = 0x2020_2020_2020_2020;
        ulong tail = 0;
        int hash = text.Length;
        for (; text.Length >= sizeof(ulong); text = text[sizeof(ulong)..])
            hash = Mix(hash, BitConverter.ToUInt64(text) | CaseBits);
        foreach (byte letter in text)
            tail = tail << 8 | letter;
        return Mix(hash, tail | CaseBits);

        static int Mix(int hash, ulong word) => HashCode.Combine(hash, (int)word, (int)(word >> 32));
    }

    private static int Home(int hash, int[] slots) => (int)((ulong)(uint)hash * (uint)slots.Length >> 32);

    private static bool AreAlike(string one, string other) => Plain(one).Equals(Plain(other), IgnoreCase);

    /// <summary>
    /// A name without a final period, repeated or odd spaces, invisible characters and full-width forms.
    /// </summary>
    private static ReadOnlySpan<char> Plain(string name)
    {
        if (!Ascii.IsValid(name) || name.Contains("  ", StringComparison.Ordinal))
        {
            name = string.Concat(name.Where(c => char.GetUnicodeCategory(c) != UnicodeCategory.Format)
                .Select(c => c is >= '\uFF01' and <= '\uFF5E' ? (char)(c - '\uFF01' + '!') : c));
            name = string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        }

        return VertexNames.WithoutPadding(name is [_, .., '.'] ? name.AsSpan()[..^1] : name);
    }
}
