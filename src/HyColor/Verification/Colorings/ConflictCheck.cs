namespace HyColor.Verification;

/// <summary>Items that conflict have different colors. Where clashes are allowed, it counts them.</summary>
internal static class ConflictCheck
{
    public static Verdict? Fault(GivenColoring coloring)
    {
        var clashes = new Clashes(coloring);
        if (coloring.Options.Relax == Relaxation.Clashes)
        {
            foreach ((int low, int high) in clashes.All())
                coloring.GivenUp.Add(new Concession(low, high, coloring.WeightOf(low, high)));
            return null;
        }

        return clashes.First() is (int a, int b)
            ? Verdict.Rejected(
                $"The same color is on {coloring.Items.Describe(a)} and {coloring.Items.Describe(b)}, which conflict.")
            : null;
    }
}
