namespace HyColor;

/// <summary>
/// One thing that a coloring gives up: a pair that clashes or is too close, or an item that is left out.
/// </summary>
/// <param name="Item">The item. For a one-of group that is left out, its lightest.</param>
/// <param name="ClashesWith">The higher item of the pair, or null if the item is left out.</param>
/// <param name="Weight">The weight of the clash, or of the item.</param>
public readonly record struct Concession(int Item, int? ClashesWith, double Weight);
