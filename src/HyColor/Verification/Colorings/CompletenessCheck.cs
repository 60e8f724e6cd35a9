namespace HyColor.Verification;

/// <summary>Every item needs a color, but of a one-of group exactly one does. It counts what may be left out.</summary>
internal static class CompletenessCheck
{
    public static Verdict? Fault(GivenColoring coloring)
    {
        if (coloring.Items.Entries is { IsBidirectional: true })
            return null;

        int[] colors = coloring.Colors;
        IReadOnlyList<IReadOnlyList<int>> groups = coloring.Options.OneOf ?? [];
        if (groups.Count == 0 && !coloring.HasBlanks)
            return null;

        // Each group without a color is stood for by its lightest item.
        Dictionary<int, int> groupSizeOf = [];
        HashSet<int> lightestOfMissing = [];
        foreach (int[] group in groups.Select(row => row.Distinct().Order().ToArray()))
        {
            int[] colored = Array.FindAll(group, item => colors[item] >= 0);
            if (colored is [int a, int b, ..])
            {
                return Verdict.Rejected(
                    $"Only one of {coloring.Items.Describe(a)} and {coloring.Items.Describe(b)} may have a color.");
            }

            if (colored.Length == 0)
                lightestOfMissing.Add(group.MinBy(coloring.WeightOf));
            foreach (int item in group)
                groupSizeOf[item] = group.Length;
        }

        for (int item = 0; item < colors.Length; item++)
        {
            if (colors[item] >= 0 || (groupSizeOf.ContainsKey(item) && !lightestOfMissing.Contains(item)))
                continue;
            if (coloring.Options.Relax != Relaxation.Drop)
            {
                string others = groupSizeOf.GetValueOrDefault(item) > 1 ? ", or for any other of its one-of group" : "";
                return Verdict.Rejected($"There is no color for {coloring.Items.Describe(item)}{others}.");
            }

            coloring.GivenUp.Add(new Concession(item, null, coloring.WeightOf(item)));
        }

        return null;
    }
}
