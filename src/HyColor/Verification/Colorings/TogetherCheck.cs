namespace HyColor.Verification;

/// <summary>The items of a row all have one color, or all have none.</summary>
internal static class TogetherCheck
{
    public static Verdict? Fault(GivenColoring coloring)
    {
        foreach (IReadOnlyList<int> row in coloring.Options.Together ?? [])
        {
            foreach (int item in row.Where(item => ColorOf(item) != ColorOf(row[0])))
            {
                string first = coloring.Items.Describe(row[0]);
                return Verdict.Rejected($"One color is demanded for {first} and {coloring.Items.Describe(item)}.");
            }
        }

        return null;

        int ColorOf(int item) => Math.Max(coloring.Colors[item], -1);
    }
}
