namespace HyColor.Model;

/// <summary>No class holds more than so much: one capacity for all colors, or a color's own from the palette.</summary>
internal sealed class CapacityRule(ColoringOptions options, ItemWeights weights) : Rule
{
    public bool HasOwnCapacities { get; } = HasOwn(options.Palette);

    public override bool AllowsRenumbering => !HasOwnCapacities;

    public static CapacityRule? Of(ColoringOptions options, ItemWeights weights)
    {
        if (!IsCapacity(options.Capacity))
            throw Refusal($"The capacity must be a number that is not negative.");
        if (options.Palette?.FirstOrDefault(color => !IsCapacity(color.Capacity)) is { } faulty)
            throw Refusal($"The capacity of '{faulty.Name}' must be a number that is not negative.");
        return options.Capacity is not null || HasOwn(options.Palette) ? new CapacityRule(options, weights) : null;
    }

    /// <summary>What a color holds, as it was given.</summary>
    public double CapacityOf(int color)
    {
        double? own = color < options.Palette?.Count ? options.Palette[color].Capacity : null;
        return Math.Min(options.Capacity ?? double.PositiveInfinity, own ?? double.PositiveInfinity);
    }

    /// <summary>The highest load that counts as within <see cref="CapacityOf"/>.</summary>
    public double RoomIn(int color) =>
        weights.AreWhole ? Math.Floor(CapacityOf(color)) : CapacityOf(color) * (1 + weights.RoundingError);

    public override bool Suits(UnitProblem problem, int unit, int color) => problem.WeightOf(unit) <= RoomIn(color);

    public override void Limit(ClassLoads loads)
    {
        for (int color = 0; color < loads.Count; color++)
            loads.Cap(color, RoomIn(color));
    }

    private static bool HasOwn(IReadOnlyList<PaletteColor>? palette) =>
        palette?.Any(color => color.Capacity is not null) == true;

    private static bool IsCapacity(double? capacity) => capacity is null or >= 0;
}
