using HyColor.Model;

namespace HyColor.Verification;

/// <summary>
/// What the checkers of rules and goals look at: a color per item, with the problem and the options as the caller gave
/// them. Nothing that the search has derived from those is here.
/// </summary>
internal sealed class GivenColoring
{
    public GivenColoring(ItemKind items, ColoringOptions options, int[] colors)
    {
        Items = items;
        Options = options;
        Colors = colors;
        (Highest, HasBlanks) = Survey(colors);
        Classes = Highest < colors.Length ? colors : Ranks(colors);
    }

    public ItemKind Items { get; }

    public ColoringOptions Options { get; }

    /// <summary>The color of each item, or a negative number for none.</summary>
    public int[] Colors { get; }

    public int Highest { get; }

    /// <summary>Whether some item has no color.</summary>
    public bool HasBlanks { get; }

    /// <summary>
    /// The same classes with numbers below <see cref="ClassBound"/>, so that no color sizes an array.
    /// </summary>
    public int[] Classes { get; }

    public int ClassBound => Math.Min(Highest, Colors.Length - 1) + 1;

    /// <summary>What the checkers have found to be given up, where the options allow that.</summary>
    public List<Concession> GivenUp { get; } = [];

    public double WeightOf(int item) =>
        Options.WeighMembers ? Items.Memberships!.Degree(item) : Options.Weights?[item] ?? 1;

    /// <summary>What a pair of conflicting items weighs, the lower item first.</summary>
    /// <exception cref="ArgumentException">The caller's function gave no weight.</exception>
    public double WeightOf(int low, int high)
    {
        double weight = Options.ClashWeight?.Invoke(low, high) ?? Items.ClashWeight(low, high);
        return weight >= 0 && double.IsFinite(weight)
            ? weight
            : throw new ArgumentException(FormattableString.Invariant(
                $"The clash of {Items.Describe(low)} and {Items.Describe(high)} weighs {weight}, which is no weight."));
    }

    /// <summary>A color as a message names it.</summary>
    public string Describe(int color) =>
        color < Options.Palette?.Count
            ? Options.Palette[color].Name
            : FormattableString.Invariant($"color {color + 1L}");

    /// <summary>A plain loop, since LINQ over numbers is compiled on first use, which a short run would feel.</summary>
    private static (int Highest, bool HasBlanks) Survey(int[] colors)
    {
        int highest = -1;
        bool hasBlanks = false;
        foreach (int color in colors)
        {
            highest = Math.Max(highest, color);
            hasBlanks |= color < 0;
        }

        return (highest, hasBlanks);
    }

    private static int[] Ranks(int[] colors)
    {
        int[] sorted = [.. colors];
        Array.Sort(sorted);
        return Array.ConvertAll(colors, color => color < 0 ? color : Array.BinarySearch(sorted, color));
    }
}
