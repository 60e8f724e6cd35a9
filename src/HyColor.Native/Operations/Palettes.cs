namespace HyColor.Native;

/// <summary>A palette crosses as parallel lists, in which NaN stands for what a color does not have.</summary>
internal static class Palettes
{
    public static Reply Load(Request request)
    {
        var file = new SideFile(request.Required<string>("path"));
        IReadOnlyList<PaletteColor> palette =
            request.Flag("positions") ? file.ReadPaletteWithPositions() : file.ReadPalette();
        return new Reply
        {
            ["palette"] = palette.Select(color => color.Name),
            ["capacities"] = palette.Select(color => color.Capacity ?? double.NaN),
            ["positions"] = palette.Select(color => color.Position ?? double.NaN),
            ["warnings"] = file.Warnings,
        };
    }

    public static PaletteColor[] In(Request request)
    {
        string[] names = request.Required<string[]>("palette");
        double[]? capacities = request.Optional<double[]>("capacities");
        double[]? positions = request.Optional<double[]>("positions");
        return [.. names.Select(ColorAt)];

        PaletteColor ColorAt(string name, int i) => new(name, At(capacities, i)) { Position = Whole(At(positions, i)) };
    }

    private static int? Whole(double? position) => position is null || position == (int)position
        ? (int?)position
        : throw new ArgumentException($"A position must be a whole number, not {position}.");

    private static double? At(double[]? values, int index) =>
        index < values?.Length && !double.IsNaN(values[index]) ? values[index] : null;
}
