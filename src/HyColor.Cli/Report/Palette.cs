namespace HyColor.Cli.Report;

/// <summary>
/// How a color looks. The hues are Okabe and Ito's, which color-blind readers can tell apart. No larger set has
/// that property, so later colors change their shape instead, and each always carries its number.
/// </summary>
internal static class Palette
{
    private static readonly (string Fill, string Ink)[] Hues =
    [
        ("#0072b2", "#fff"), ("#e69f00", "#000"), ("#009e73", "#000"), ("#cc79a7", "#000"),
        ("#56b4e9", "#000"), ("#d55e00", "#000"), ("#f0e442", "#000"), ("#24292f", "#fff"),
    ];

    public static string Styles =>
        string.Concat(Hues.Select((hue, index) => $".c{index}{{--fill:{hue.Fill};--ink:{hue.Ink}}}"));

    public static bool IsSquare(int color) => color / Hues.Length % 2 == 1;

    /// <summary>The CSS classes of a color, counted from 0.</summary>
    public static string ClassOf(int color) =>
        $"c{color % Hues.Length}{(IsSquare(color) ? " square" : "")}{(color / Hues.Length % 4 >= 2 ? " ring" : "")}";

    public static void WriteChip(Html page, int color) =>
        page.Add($"""<span class="chip {ClassOf(color)}">{color + 1L}</span>""");
}
