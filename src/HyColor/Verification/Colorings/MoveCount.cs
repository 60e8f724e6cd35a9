namespace HyColor.Verification;

/// <summary>Recounts the goal of keeping an earlier coloring.</summary>
internal static class MoveCount
{
    /// <summary>The items that had a color and now have another, or none. Null unless keeping is asked for.</summary>
    public static int[]? Moved(GivenColoring coloring) => coloring.Options.Keep is { } earlier
        ? [.. Enumerable.Range(0, earlier.Count).Where(item =>
            earlier[item] >= 0 && earlier[item] != coloring.Colors[item])]
        : null;
}
