using System.Text;

namespace HyColor.Storage;

/// <summary>
/// Unicode's canonical decomposition (NFD), by which an accent typed in two ways is the same. The framework does
/// nothing in a process without ICU, such as the command, and a graph must not depend on that.
/// </summary>
internal static class CanonicalText
{
    // Hangul syllables decompose by arithmetic: The Unicode Standard, section 3.12.
    private const int FirstSyllable = 0xAC00;
    private const int FirstLead = 0x1100;
    private const int FirstVowel = 0x1161;
    private const int BeforeFirstTail = 0x11A7;
    private const int Syllables = 11172;
    private const int Vowels = 21;
    private const int Tails = 28;

    /// <summary>A text that is the same for all texts that differ only in normalization.</summary>
    public static string Key(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange('\0', '\u00BF'))
            return text;
        List<int> codes = [];
        foreach (Rune rune in text.EnumerateRunes())
        {
            if (rune.Value - FirstSyllable is >= 0 and < Syllables and int syllable)
            {
                codes.AddRange([FirstLead + syllable / (Vowels * Tails), FirstVowel + syllable / Tails % Vowels]);
                if (syllable % Tails > 0)
                    codes.Add(BeforeFirstTail + syllable % Tails);
                continue;
            }

            foreach (int code in Data.Parts.GetValueOrDefault(rune.Value) ?? [rune.Value])
            {
                // Marks on one letter go by their class.
                int place = codes.Count;
                int rank = Data.Classes.GetValueOrDefault(code);
                while (rank > 0 && place > 0 && Data.Classes.GetValueOrDefault(codes[place - 1]) > rank)
                    place--;
                codes.Insert(place, code);
            }
        }

        var key = new StringBuilder(codes.Count);
        foreach (int code in codes)
            key.Append(new Rune(code).ToString());
        return key.ToString();
    }

    /// <summary>The tables are read on first use, which a file in ASCII never comes to.</summary>
    private static class Data
    {
        public static readonly Dictionary<int, int[]> Parts = [];
        public static readonly Dictionary<int, int> Classes = Read();

        private static Dictionary<int, int> Read()
        {
            using var file = new StreamReader(typeof(Data).Assembly.GetManifestResourceStream("CanonicalText.txt")!);
            file.ReadLine();
            Dictionary<int, int> classes = [];
            foreach (string entry in file.ReadToEnd().Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries))
            {
                int[] codes = Array.ConvertAll(entry.Split('=', '+', ':'), code => Convert.ToInt32(code, 16));
                if (entry.Contains(':'))
                    classes[codes[0]] = codes[1];
                else
                    Parts[codes[0]] = codes[1..];
            }

            return classes;
        }
    }
}
