namespace HyColor;

/// <summary>What a run established.</summary>
public enum ColoringStatus
{
    /// <summary>The coloring meets every demand. One with fewer colors may exist.</summary>
    Feasible,

    /// <summary>
    /// The coloring meets every demand and the lower bound: none has fewer colors. Under
    /// <see cref="ColoringOptions.Spacing"/> or <see cref="ColoringOptions.Keep"/>, every goal is proved at its least.
    /// </summary>
    Optimal,

    /// <summary>It is proved that no coloring keeps to the target and the demands.</summary>
    Impossible,

    /// <summary>No coloring that keeps to the target and the demands was found or ruled out.</summary>
    Undecided,

    /// <summary>
    /// Something was given up, as <see cref="ColoringOptions.Relax"/> allows. All other demands are kept.
    /// </summary>
    Relaxed,
}
