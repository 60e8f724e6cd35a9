namespace HyColor;

/// <summary>One step of a run: fewer colors, or a higher bound.</summary>
/// <param name="Elapsed">The time since the call began.</param>
/// <param name="ColorCount">The fewest colors so far, or null before the first coloring.</param>
/// <param name="LowerBound">The highest bound so far.</param>
/// <param name="Technique">What made the step. It is for people to read, and may change between versions.</param>
public sealed record ColoringProgress(TimeSpan Elapsed, int? ColorCount, int LowerBound, string Technique)
{
    /// <summary>The weight that the best coloring so far gives up, under <see cref="ColoringOptions.Relax"/>.</summary>
    public double GivenUp { get; init; }
}
