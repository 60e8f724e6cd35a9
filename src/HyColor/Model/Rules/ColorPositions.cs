namespace HyColor.Model;

/// <summary>
/// Where each color lies on a line: at its number, or where the palette says. Distance is between positions, so
/// channels 1, 6 and 11 are five apart, and slots on two days have a night between them.
/// </summary>
internal sealed class ColorPositions
{
    private readonly int[]? given;

    /// <exception cref="ArgumentException">The palette's positions are incomplete, or do not ascend.</exception>
    public ColorPositions(IReadOnlyList<PaletteColor>? palette)
    {
        if (palette is null || palette.All(color => color.Position is null))
            return;
        given = new int[palette.Count];
        for (int color = 0; color < given.Length; color++)
        {
            string name = palette[color].Name;
            given[color] = palette[color].Position
                ?? throw Demand.Refusal($"'{name}' has no position, and other colors of the palette have one.");
            if (color > 0 && given[color] <= given[color - 1])
                throw Demand.Refusal($"Positions must ascend, and '{name}' is not after '{palette[color - 1].Name}'.");
        }
    }

    /// <summary>Whether each color lies at its number.</summary>
    public bool AreNumbers => given is null;

    /// <summary>The distance of two colors. It is never less than the difference of their numbers.</summary>
    public long Distance(int one, int other) => Math.Abs(given is null ? one - other : (long)given[one] - given[other]);

    /// <summary>The lowest color that is at least so far above one. It may be past the palette.</summary>
    public long FirstAbove(int color, int distance)
    {
        if (given is null)
            return (long)color + distance;
        int above = color;
        while (above < given.Length && Distance(above, color) < distance)
            above++;
        return above;
    }
}
