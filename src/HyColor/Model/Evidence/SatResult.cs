namespace HyColor;

/// <summary>The answer of an <see cref="ISatSolver"/>.</summary>
/// <param name="IsSatisfiable">Whether the formula can be satisfied, or null if that is undecided.</param>
/// <param name="Model">When it can: the value of variable i at index i - 1. Otherwise empty.</param>
/// <param name="Work">The work spent, counted and not timed.</param>
public sealed record SatResult(bool? IsSatisfiable, IReadOnlyList<bool> Model, long Work);
