namespace HyColor.Cli.Summaries;

/// <summary>
/// What is proved of moves and spacing, and what is not. The library proves all goals or makes no claim, so short of
/// that only a measure of 0 is known to be the least.
/// </summary>
internal static class Claims
{
    /// <summary>One sentence, or null if neither is a goal or there is nothing to add to their measures.</summary>
    public static string? OnOrder(SolveOutcome outcome)
    {
        ColoringResult result = outcome.Result;
        Vocabulary words = outcome.Vocabulary;
        List<string> gains = [];
        if (result.Moved?.Count > 0)
            gains.Add($"moves fewer {words.Item.Many}");
        if (result.SpacingCost > 0)
            gains.Add(result.Moved is null ? "is spaced better" : "is spaced better with as few moves");

        string gain = gains.Count > 0 ? string.Join(", or ", gains) : "does better";
        if (result.Status == ColoringStatus.Optimal && outcome.HasOrderGoals)
            return $"The {words.Coloring} is optimal: none with these {words.Color.Many} {gain}.";
        return gains.Count > 0 ? $"A {words.Coloring} that {gain} was not ruled out." : null;
    }
}
