using HyColor.Model;

namespace HyColor.Verification;

/// <summary>
/// Checks a coloring against the problem and the demands as they were given, never against a translation.
/// </summary>
internal sealed class ColoringCheck
{
    private readonly ItemKind kind;
    private readonly Demands demands;
    private readonly int[] colors;
    private readonly int highest;
    private readonly bool hasBlanks;

    /// <summary>The same classes with numbers below the item count, so that no color sizes an array.</summary>
    private readonly int[] classes;

    private ColoringCheck(ItemKind kind, Demands demands, int[] colors)
    {
        (this.kind, this.demands, this.colors) = (kind, demands, colors);
        (int most, int signs) = (-1, 0);
        foreach (int color in colors)
            (most, signs) = (Math.Max(most, color), signs | color);
        (highest, hasBlanks) = (most, signs < 0);
        classes = highest < colors.Length ? colors : Ranks(colors);
    }

    private int ClassBound => Math.Min(highest, colors.Length - 1) + 1;

    public static Verdict Check(ItemKind kind, Demands demands, int[] colors) => colors.Length == kind.Count
        ? new ColoringCheck(kind, demands, colors).Check()
        : Verdict.Rejected($"There are {colors.Length} colors for {kind.Count} items.");

    private static int[] Ranks(int[] colors)
    {
        int[] sorted = [.. colors];
        Array.Sort(sorted);
        return Array.ConvertAll(colors, color => color < 0 ? color : Array.BinarySearch(sorted, color));
    }

    private Verdict Check()
    {
        List<Concession> givenUp = [];
        if ((Incomplete(givenUp) ?? OffList() ?? Parted() ?? Clashing(givenUp) ?? Overfull()) is { } rejected)
            return rejected;

        int used = CountClasses();
        bool goesByNumber = demands.Options.HasLists || demands.Palette is not null;
        int count = goesByNumber ? Math.Min(highest, int.MaxValue - 1) + 1 : used;
        if (count > demands.Limit)
            return Verdict.Rejected($"The coloring takes {count} colors, and there are only {demands.Limit}.");
        if (used < demands.ClassCount)
            return Verdict.Rejected($"The coloring has {used} classes, and {demands.ClassCount} are demanded.");
        if (givenUp.Count == 0)
            return Verdict.Accepted($"The coloring is proper, with {count} color{(count == 1 ? "" : "s")}.", count);

        Concession[] worstFirst =
            [.. givenUp.OrderByDescending(loss => loss.Weight).ThenBy(loss => (loss.Item, loss.ClashesWith))];
        string lost = demands.Relax == Relaxation.Drop
            ? $"leaves out {kind.Wording.Item.Counted(givenUp.Count)}"
            : $"has {new Noun("clash", "clashes").Counted(givenUp.Count)}";
        double weight = worstFirst.Sum(loss => loss.Weight);
        return Verdict.Accepted(
            $"The coloring {lost}, of weight {weight:G10}, and keeps all else with {new Noun("color").Counted(count)}.",
            count,
            worstFirst);
    }

    /// <summary>Every item needs a color, but of a one-of group exactly one does.</summary>
    private Verdict? Incomplete(List<Concession> givenUp)
    {
        if (demands.OneOf is null && !hasBlanks)
            return null;
        for (int group = 0; group < (demands.OneOf?.Count ?? colors.Length); group++)
        {
            int[] members = demands.OneOf is { } groups ? [.. groups[group]] : [group];
            int[] colored = Array.FindAll(members, item => colors[item] >= 0);
            if (colored is [int a, int b, ..])
                return Verdict.Rejected($"Only one of {kind.Describe(a)} and {kind.Describe(b)} may have a color.");
            if (colored.Length == 1)
                continue;

            int lightest = members.MinBy(demands.WeightOf);
            string others = members.Length > 1 ? ", or for any other of its one-of group" : "";
            if (demands.Relax != Relaxation.Drop)
                return Verdict.Rejected($"There is no color for {kind.Describe(lightest)}{others}.");
            givenUp.Add(new Concession(lightest, null, demands.WeightOf(lightest)));
        }

        return null;
    }

    private Verdict? OffList()
    {
        if (demands.Options.Pins is { } pins)
        {
            foreach ((int item, int color) in pins)
            {
                if (colors[item] != color)
                    return Verdict.Rejected($"The color of {kind.Describe(item)} is not the one it is pinned to.");
            }
        }

        if (demands.Options.Allowed is { } allowed)
        {
            foreach ((int item, int[] list) in allowed)
            {
                if (colors[item] >= 0 && Array.IndexOf(list, colors[item]) < 0)
                    return Verdict.Rejected($"The color of {kind.Describe(item)} is not on its allowed list.");
            }
        }

        return null;
    }

    private Verdict? Parted()
    {
        foreach (IReadOnlyList<int> row in demands.Options.Together ?? [])
        {
            foreach (int item in row.Where(item => Math.Max(colors[item], -1) != Math.Max(colors[row[0]], -1)))
            {
                return Verdict.Rejected(
                    $"One color is demanded for {kind.Describe(row[0])} and {kind.Describe(item)}.");
            }
        }

        return null;
    }

    private Verdict? Clashing(List<Concession> givenUp)
    {
        var clashes = new Clashes(kind, classes);
        if (demands.Relax == Relaxation.Clashes)
        {
            foreach ((int low, int high) in clashes.All())
                givenUp.Add(new Concession(low, high, demands.ClashWeight(low, high)));
            return null;
        }

        return clashes.First() is (int a, int b)
            ? Verdict.Rejected($"The same color is on {kind.Describe(a)} and {kind.Describe(b)}, which conflict.")
            : null;
    }

    private Verdict? Overfull()
    {
        if (!demands.HasCapacity)
            return null;
        double[] loads = new double[ClassBound];
        for (int item = 0; item < colors.Length; item++)
        {
            if (colors[item] >= 0)
                loads[classes[item]] += demands.WeightOf(item);
        }

        for (int item = 0; item < colors.Length; item++)
        {
            if (colors[item] is >= 0 and int color && loads[classes[item]] is var load && load > demands.RoomIn(color))
            {
                return Verdict.Rejected(
                    $"The load of {demands.Describe(color)} is {load:G10}, and it holds {demands.CapacityOf(color):G10}.");
            }
        }

        return null;
    }

    private int CountClasses()
    {
        bool[] isUsed = new bool[ClassBound];
        int count = 0;
        for (int item = 0; item < classes.Length && count < isUsed.Length; item++)
        {
            if (classes[item] >= 0 && !isUsed[classes[item]])
                (isUsed[classes[item]], count) = (true, count + 1);
        }

        return count;
    }
}
