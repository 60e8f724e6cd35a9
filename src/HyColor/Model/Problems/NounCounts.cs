using System.Globalization;

namespace HyColor.Model;

/// <summary>Nouns as they go with a number.</summary>
internal static class NounCounts
{
    public static string For(this Noun noun, double count) => count == 1 ? noun.One : noun.Many;

    /// <summary>Such as "1 exam" and "1,200 students".</summary>
    public static string Counted(this Noun noun, double count) =>
        $"{count.ToString("#,0.######", CultureInfo.InvariantCulture)} {noun.For(count)}";
}
