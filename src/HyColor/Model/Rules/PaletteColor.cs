namespace HyColor;

/// <summary>One color of a palette, such as a slot, a channel or a table.</summary>
/// <param name="Name">What files and messages call it.</param>
/// <param name="Capacity">The most items, or the most weight, that it holds. Null means no limit of its own.</param>
public sealed record PaletteColor(string Name, double? Capacity = null)
{
    /// <summary>
    /// Where it lies, for <see cref="ColoringOptions.Apart"/> and <see cref="ColoringOptions.Spacing"/>. Either all
    /// colors have one, ascending, or none has, and each lies at its number.
    /// </summary>
    public int? Position { get; init; }
}
