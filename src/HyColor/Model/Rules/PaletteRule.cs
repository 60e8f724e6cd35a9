namespace HyColor.Model;

/// <summary>Only the colors of a palette are used. To the searches that is a limit on the number of colors.</summary>
internal sealed class PaletteRule(int count) : Rule
{
    public override int NamedColors => count;

    public override bool AllowsPeeling => true;

    public static PaletteRule? Of(ColoringOptions options)
    {
        if (options.Palette is not { } palette)
            return null;
        if (palette.Count is 0 or > Arguments.ColorLimit)
            throw Refusal($"A palette must have from 1 to {Arguments.ColorLimit:N0} colors.");
        HashSet<string> names = [];
        foreach (PaletteColor? color in palette)
        {
            if (string.IsNullOrWhiteSpace(color?.Name))
                throw Refusal($"A color of the palette has no name.");
            if (!names.Add(color.Name.Trim()))
                throw Refusal($"The palette has '{color.Name}' twice.");
        }

        return new PaletteRule(palette.Count);
    }
}
