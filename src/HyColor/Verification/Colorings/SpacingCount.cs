namespace HyColor.Verification;

/// <summary>Recounts the goal of spacing.</summary>
internal static class SpacingCount
{
    /// <summary>The pairs that cost something, the dearest first. Null unless spacing is asked for.</summary>
    public static Concession[]? ClosePairs(GivenColoring coloring)
    {
        if (coloring.Options.Spacing is not { } costs)
            return null;
        List<Concession> close = [];
        foreach ((int low, int high) in new NearPairs(coloring, costs.Count).Distinct())
        {
            long distance = coloring.Options.DistanceOf(coloring.Colors[low], coloring.Colors[high]);
            if (distance == 0)
                continue;
            double cost = coloring.WeightOf(low, high) * costs[(int)distance - 1];
            if (cost > 0)
                close.Add(new Concession(low, high, cost));
        }

        return [.. close.OrderByDescending(pair => pair.Weight)];
    }
}
