using HyColor.Maps.Files;

namespace HyColor.Cli.Report;

/// <summary>
/// How a color looks. The hues are Okabe and Ito's, which color-blind readers can tell apart. No larger set has
/// that property, so later colors change their shape instead, and each always carries its number. A map, or a
/// palette of paints, gives each color a paint of its own.
/// </summary>
internal sealed class Palette(SolveOutcome outcome)
{
    /// <summary>Colors past these keep the repeating hues, so that the style sheet stays small.</summary>
    private const int MostPainted = 1000;

    private static readonly (string Fill, string Ink)[] Hues =
    [
        ("#0072b2", "#fff"), ("#e69f00", "#000"), ("#009e73", "#000"), ("#cc79a7", "#000"),
        ("#56b4e9", "#000"), ("#d55e00", "#000"), ("#f0e442", "#000"), ("#24292f", "#fff"),
    ];

    private readonly Vocabulary words = outcome.Vocabulary;

    public Paints Paints { get; } = new(outcome.Options.Palette);

    public string Styles =>
        string.Concat(Hues.Select((hue, index) => $".c{index}{{--fill:{hue.Fill};--ink:{hue.Ink}}}"))
        + string.Concat(Enumerable.Range(0, PaintedCount)
            .Select(color => $".k{color}{{--fill:{Paints[color]};--ink:{InkOn(Paints[color])}}}"));

    private int PaintedCount =>
        outcome.Input.ColoredMap is not null || Paints.AreNamed ? Math.Min(outcome.Result.ColorCount, MostPainted) : 0;

    public static bool IsSquare(int color) => color / Hues.Length % 2 == 1;

    /// <summary>The CSS classes of a color, counted from 0.</summary>
    public static string ClassOf(int color) =>
        $"c{color % Hues.Length} k{color}{(IsSquare(color) ? " square" : "")}"
        + (color / Hues.Length % 4 >= 2 ? " ring" : "");

    public static void WriteChip(Html page, int color) =>
        page.Add($"""<span class="chip {ClassOf(color)}">{color + 1L}</span>""");

    /// <inheritdoc cref="Vocabulary.ColorName"/>
    public string Describe(int color) => words.ColorName(color);

    /// <summary>A cell with the chip and any name, or with a word in place of a negative color.</summary>
    public void WriteCell(Html page, int color, string none = "")
    {
        page.Add($"""<td class="color">""");
        if (color < 0)
        {
            page.Add($"<small>{none}</small>");
            return;
        }

        WriteChip(page, color);
        if (words.PaletteName(color) is not null)
            page.Add($" <b>{Describe(color)}</b>");
    }

    /// <summary>Black or white, by the paint's brightness as television weighs it.</summary>
    private static string InkOn(string paint) =>
        Convert.FromHexString(paint[1..]) is [byte red, byte green, byte blue]
        && 299 * red + 587 * green + 114 * blue < 100_000
            ? "#fff"
            : "#000";
}
